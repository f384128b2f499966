import { describe, expect, it } from 'vitest';
import { LINKS } from '../../test/fixtures/links-1.js';
import { expectLine, expectOptimum, LINE, LP, near, solved } from '../cases.js';
import { site } from '../shared-site.js';
import type { Tab } from '../tab.js';

/** What every control of a tab shows, and the text of its results. */
const snapshot = async (tab: Tab) => ({
  controls: await tab.panel
    .locator('form :is(input, select, textarea), .axes input')
    .evaluateAll((all: HTMLInputElement[]) => all.map(({ value, checked }) => [value, checked])),
  results: await tab.panel.locator('.results').textContent(),
});

describe('links and reloads', () => {
  it('a copied link brings back the whole tab in another browser', async () => {
    const tab = await site.open('fit', { permissions: ['clipboard-read', 'clipboard-write'] });
    await tab.choose('example', 'Cooling, with outliers');
    await tab.drop('µ;b;c\n1;0;60,125\n2;0;50,250\n4;0;36,500\n8;0;25,125\n16;0;21,750');
    await tab.choose('y', 'c');
    await tab.press('It is 60.125');
    await tab.field('logX').check();
    await tab.choose('level', '99%');
    await tab.page.getByRole('button', { name: 'Copy link' }).click();
    await tab.page.getByText('The link is copied').waitFor();
    const link = await tab.page.evaluate(() => navigator.clipboard.readText());
    expect(await snapshot(await site.open(link.split('#')[1]))).toEqual(await snapshot(tab));
  });

  it('a reload keeps every tab, up to the last keystroke', async () => {
    const linear = await site.open(LINKS.linear.slice(1));
    await linear.drop(LP);
    const fit = await linear.switchTo('fit');
    await fit.drop(LINE);
    await fit.page.waitForURL(/#fit\/1\//);
    await fit.field('formula').fill('a + b * x');
    await fit.page.reload();
    expect(await fit.settled()).toEqual(solved);
    await expectLine(fit);
    await expectOptimum(await fit.switchTo('linear'));
  });

  it('a stored link opens, a damaged one says so, and a formula in one is never run', async () => {
    const tab = await site.open(LINKS.fit.slice(1));
    expect(await tab.column('Parameters', 'Value')).toEqual({ a: 1, b: near(2) });
    const notice = tab.page.getByRole('alert');

    const follow = (hash: string) => tab.page.evaluate((to) => location.assign(to), hash);
    await follow(LINKS.fit.slice(0, -9));
    await notice.getByText('damaged or was cut short').waitFor();
    expect(await tab.column('Parameters', 'Value')).toEqual({ a: 1, b: near(2) });

    await follow(LINKS.script);
    await tab.panel.and(tab.page.locator('[data-state=error]')).waitFor();
    expect(await tab.field('formula').inputValue()).toBe('a * x + (globalThis.ran = 1)');
    expect(await notice.count()).toBe(0);
    for (const scope of [tab.page, ...tab.page.workers()]) {
      expect(await scope.evaluate(() => 'ran' in globalThis)).toBe(false);
    }
  });
});
