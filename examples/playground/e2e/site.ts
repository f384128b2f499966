// Builds the page, serves it on a free loopback port, and opens it in Chromium.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { type BrowserContextOptions, chromium } from 'playwright-core';
import { build, type Plugin, preview } from 'vite';
import { CHROMIUM_FLAGS, findProgram } from '../../e2e/programs.js';
import { Tab } from './tab.js';

/** No eval, no WebAssembly, nothing inline and nothing from another origin. */
const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; report-uri /violations";

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The page is served from a folder, as on most static hosts. */
const BASE = '/some/folder/';

/** Generous, for slow machines. Nothing waits this long unless it has failed. */
export const PATIENCE = 120_000;

/** Serves one build, with or without the policy, and collects what the browser says it blocked. */
async function serve(outDir: string, policy?: string) {
  const blocked: string[] = [];
  const collector: Plugin = {
    name: 'violations',
    configurePreviewServer({ middlewares }) {
      middlewares.use('/violations', async (request, response) => {
        blocked.push(JSON.parse(await text(request))['csp-report']['blocked-uri']);
        response.end();
      });
    },
  };
  const headers = policy ? { 'Content-Security-Policy': policy } : {};
  const server = await preview({
    root: ROOT,
    base: BASE,
    logLevel: 'error',
    plugins: [collector],
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  return { url: server.resolvedUrls?.local[0], blocked, close: () => server.close() };
}

export async function startSite() {
  const executablePath = findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
  const outDir = mkdtempSync(join(tmpdir(), 'optim-playground-'));
  await build({ root: ROOT, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  const plain = await serve(outDir);
  const strict = await serve(outDir, STRICT_POLICY);
  const browser = await chromium.launch({
    executablePath,
    args: CHROMIUM_FLAGS,
    timeout: PATIENCE,
  });
  const problems: string[] = [];

  return {
    /** What the strict policy has blocked. */
    blocked: strict.blocked,

    /** `name` is a tab, or all that follows the # of a link. */
    async open(
      name: string,
      { csp = false, ...options }: BrowserContextOptions & { csp?: boolean } = {},
    ) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, ...options });
      const url = `${(csp ? strict : plain).url}`;
      page.setDefaultTimeout(PATIENCE);
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('request', (request) => {
        if (new URL(request.url()).origin !== new URL(url).origin) problems.push(request.url());
      });
      await page.goto(`${url}#${name}`);
      const tab = new Tab(page, name.split('/')[0]);
      await tab.settled();
      return tab;
    },

    /** Closes all pages, and gives their errors and their requests to other origins. */
    async closePages() {
      await Promise.all(browser.contexts().map((context) => context.close()));
      return problems.splice(0);
    },

    async close() {
      await Promise.all([browser.close(), plain.close(), strict.close()]);
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
