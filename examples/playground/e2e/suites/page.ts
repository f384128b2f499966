import { describe, expect, it } from 'vitest';
import {
  DECAY,
  expectOptimum,
  expectRosenbrock,
  failed,
  LINE,
  MPS,
  near,
  solved,
} from '../cases.js';
import { site } from '../shared-site.js';
import { PATIENCE } from '../site.js';
import type { Tab } from '../tab.js';

describe('the whole page', () => {
  it('shows markup in names, cells, formulas and file names as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const tab = await site.open('fit');
    const planted = () => tab.page.locator('main img').count();
    await tab.type('formula', '__proto__ + constructor * x');
    await tab.drop(`${markup}\n${LINE.replace('x,y', `${markup},${markup}`)}`, markup);
    expect(Object.entries(await tab.column('Parameters', 'Value'))).toEqual([
      ['__proto__', near(1.4)],
      ['constructor', near(1.8)],
    ]);
    for (const place of ['svg text', 'option', '.caption']) {
      expect((await tab.panel.locator(place).allTextContents()).join()).toContain(markup);
    }
    expect(await planted()).toBe(0);
    expect(await tab.type('formula', markup)).toEqual(failed(markup));
    expect(await planted()).toBe(0);
    expect(await tab.drop(LINE.replace('6.5', markup))).toEqual(failed(markup));
    expect(await planted()).toBe(0);

    const linear = await tab.switchTo('linear');
    await linear.drop(MPS.replaceAll(' x ', ' <img/src=x> '));
    expect(await linear.column('Variables', 'Value')).toEqual({ '<img/src=x>': 2, y: 6 });
    expect(await planted()).toBe(0);
  });

  it('works under a policy that forbids eval, WebAssembly and inline code', async () => {
    const tab = await site.open('fit', { csp: true });
    await tab.type('formula', 'a * exp(-b * x) + c');
    expect(await tab.drop(DECAY.join('\n'))).toEqual(solved);
    expect(await tab.column('Parameters', 'Value')).toEqual({
      a: near(5),
      b: near(0.7),
      c: near(1),
    });
    await expectRosenbrock(await tab.switchTo('minimize'), 3);
    const linear = await tab.switchTo('linear');
    await linear.drop(MPS);
    await expectOptimum(linear);
    // The library did try WebAssembly, was refused, and went on; and nothing else was blocked.
    await expect
      .poll(() => [...new Set(site.blocked)], { timeout: PATIENCE })
      .toEqual(['wasm-eval']);
  });

  it('says so if the worker does not load, and tries again', async () => {
    const tab = await site.open('linear');
    await tab.page.route('**/worker*.js', (route) =>
      route.fulfill({ body: '(', contentType: 'text/javascript' }),
    );
    const fit = await tab.switchTo('fit');
    expect(await fit.settled()).toEqual(failed('The solver failed'));
    await tab.page.unrouteAll();
    await fit.panel.getByRole('button', { name: 'Fit', exact: true }).click();
    expect(await fit.settled()).toEqual(solved);
    // The browser may log the broken script, which is no fault of the page.
    await site.closePages();
  });

  it('on a phone, shows a chart on the first screen and cuts no number off', async () => {
    const viewport = { width: 360, height: 640 };
    const first = await site.open('fit', { viewport, hasTouch: true, isMobile: true });
    const isCut = (tab: Tab) =>
      tab.panel
        .locator('.scroller, .figures div, td')
        .evaluateAll((all) =>
          all.some(
            (box) => box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > 350,
          ),
        );
    for (const name of ['minimize', 'linear', 'fit']) {
      const tab = await first.switchTo(name);
      const chart = await tab.panel.locator('.chart svg').first().boundingBox();
      expect(chart && chart.y + chart.height).toBeLessThan(viewport.height);
      expect(await isCut(tab)).toBe(false);
    }

    // The status stays in sight while the form is open, and Fit leads back to the chart.
    await first.press('Edit');
    await first.field('formula').fill('a_long_name_for_a_slope * x + b');
    await first.drop('1,-1.234567e-12\n2,-2.7e-12\n3,-3.1e-12');
    const status = await first.panel.locator('.status').boundingBox();
    expect(status && status.y + status.height).toBeLessThan(viewport.height);
    await first.press('Fit');
    expect((await first.boxes('.curve'))[0].bottom).toBeLessThan(viewport.height);
    expect(await isCut(first)).toBe(false);
  });

  it('fits a phone, and redraws when it is turned', async () => {
    const viewport = { width: 340, height: 700 };
    const first = await site.open('fit', { viewport, hasTouch: true });
    const { page } = first;
    const chartWidth = async (tab: Tab) =>
      Number(await tab.panel.locator('.chart svg').first().getAttribute('width'));
    for (const name of ['linear', 'minimize', 'fit']) {
      const tab = await first.switchTo(name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
      expect(await chartWidth(tab)).toBeGreaterThan(280);
      expect(await chartWidth(tab)).toBeLessThan(340);
    }
    await page.setViewportSize({ width: 700, height: 340 });
    await expect.poll(() => chartWidth(first), { timeout: PATIENCE }).toBeGreaterThan(600);
  });
});
