// Builds the site for a folder of a static host, and reads it in Chromium as a newcomer would. The
// build itself fails on a dead link, and on a fault in the API reference.

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { SAFE_EXIT } from '@optim/testing/script';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { CHROMIUM_FLAGS, findProgram } from '../../examples/e2e/programs.js';

const BASE = '/some/folder/';
const PATIENCE = 120_000;
const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

let server;
let browser;
let origin;
const problems = [];

beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production', SITE_BASE: BASE };
  execFileSync(process.execPath, [SAFE_EXIT, path('build.js')], { env, encoding: 'utf8' });
  const files = sirv(path('dist'));
  server = createServer((request, response) => {
    if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length - 1);
    return files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  const executablePath = findProgram('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']);
  browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS, timeout: PATIENCE });
});

afterEach(() => expect(problems.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function open(page) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  tab.setDefaultTimeout(PATIENCE);
  tab.on('pageerror', (error) => problems.push(error.message));
  tab.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
  tab.on('response', (response) => response.status() < 400 || problems.push(response.url()));
  await tab.goto(origin + BASE + page, { waitUntil: 'networkidle' });
  return tab;
}

it('leads from the front page to a task, with its picture', async () => {
  const tab = await open('');
  await tab.locator('.VPSidebar').getByText('Fit a dose-response curve').click();
  await tab.getByRole('heading', { name: 'Fit a dose-response curve' }).waitFor();
  const width = await tab.locator('main img').evaluate(async (image) => {
    await image.decode();
    return image.naturalWidth;
  });
  expect(width).toBeGreaterThan(0);
});

it('searches the manual and the reference together', async () => {
  const tab = await open('');
  await tab.getByRole('button', { name: 'Search' }).click();
  await tab.locator('#localsearch-input').fill('profileIntervals');
  await tab.locator('a.result[href*="/reference/"]').first().waitFor();
  await tab.locator('a.result[href*="/docs/fitting-intervals"]').first().click();
  await tab.getByRole('heading', { name: 'Intervals, bands and reports' }).waitFor();
  expect(tab.url()).toContain('fitting-intervals');
});

it('holds a playground that fits its first sample', async () => {
  const tab = await open('docs/');
  await tab.locator('.VPNavBar').getByRole('link', { name: 'Playground' }).click();
  await tab.getByText('Solved').first().waitFor();
  expect(tab.url()).toContain(`${BASE}playground/`);
});
