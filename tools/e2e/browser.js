import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { CHROMIUM_FLAGS, findProgram } from '../../examples/e2e/programs.js';

/** Starts Chromium, and a server on loopback for the scripts in `folder`, until the test ends. */
export async function startBrowser(folder) {
  let html;
  let scripts;
  const server = createServer(async ({ url }, response) => {
    if (!url.endsWith('.js')) return response.setHeader('Content-Type', 'text/html').end(html);
    scripts.push(url);
    const script = await readFile(join(folder, url)).catch(() => `throw Error('No ${url}')`);
    return response.setHeader('Content-Type', 'text/javascript').end(script);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const executablePath = findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS, timeout: 0 });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });

  /** Opens a page. Gives the first thing that it logs, and the scripts that it has asked for. */
  return async function open(text) {
    [html, scripts] = [text, []];
    const page = await browser.newPage();
    const logged = new Promise((resolve, reject) => {
      page.on('console', (message) => resolve(message.text())).on('pageerror', reject);
    });
    const loaded = page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 0 });
    const [line] = await Promise.all([logged, loaded]);
    return { line, scripts };
  };
}
