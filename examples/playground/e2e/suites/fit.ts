import { runNode } from '@optim/testing/script';
import { describe, expect, it } from 'vitest';
import { DECAY, expectLine, failed, LINE, near, solved } from '../cases.js';
import { site } from '../shared-site.js';
import { ROOT } from '../site.js';

describe('Fit', () => {
  it('fits each example in a worker, and draws points, curve, band and residuals', async () => {
    const tab = await site.open('fit');
    expect(tab.page.workers()).toHaveLength(1);
    for (const label of await tab.examples()) {
      expect(await tab.choose('example', label)).toEqual(solved);
      expect(await tab.figure('R²')).toBeGreaterThan(0.9);
      expect(await tab.count('svg .points circle')).toBe(2 * (await tab.figure('Points')));
      for (const mark of ['.curve', '.confidence']) {
        const path = await tab.panel.locator(`svg ${mark} path`).getAttribute('d');
        expect(path?.split('L').length).toBeGreaterThan(100);
      }
    }
  });

  it('gives the same fit however the table is written or handed over', async () => {
    const tab = await site.open('fit');
    await tab.type('formula', 'a + b * x');
    expect(await tab.type('text', LINE)).toEqual(solved);
    await expectLine(tab);
    // Student's t for 2 degrees of freedom is 4.303.
    expect((await tab.table('Parameters')).b['95% interval']).toBe('0.58 to 3.02');

    const european = LINE.replaceAll(',', ';').replaceAll('.', ',');
    const files = [
      european,
      `\ufeff${LINE}`,
      `A title\n\n${LINE.replaceAll('\n', '\r\n\r\n')}`,
      Buffer.from(`\ufeff${european.replaceAll(';', '\t')}`, 'utf16le'),
    ];
    for (const file of files) {
      await tab.panel.getByRole('button', { name: 'Clear' }).click();
      expect(await tab.settled()).toEqual(failed('The table is empty'));
      expect(await (file === european ? tab.pick(file) : tab.drop(file))).toEqual(solved);
      await expectLine(tab);
    }
  });

  it('follows the choice of columns, errors, model and guesses', async () => {
    const tab = await site.open('fit');
    await tab.choose('model', 'Polynomial');
    await tab.drop('t,u,v,s\n0,0,1,2\n1,0,3,2\n2,0,5,2');
    await tab.choose('y', 'v');
    await tab.choose('sigma', 's');
    expect(await tab.column('Parameters', 'Value')).toEqual({ c0: near(1), c1: near(2) });
    expect((await tab.column('Parameters', '± Error')).c1).toEqual(near(Math.SQRT2, 2));

    await tab.choose('model', 'Your own formula');
    await tab.type('formula', '1 + k^2 * t');
    await tab.unfold();
    for (const sign of [1, -1]) {
      await tab.set('Start of k', `${sign}`);
      expect(await tab.column('Parameters', 'Value')).toEqual({ k: near(sign * Math.SQRT2) });
    }
  });

  it('names the cause of an error, shows no stale result, and recovers', async () => {
    const tab = await site.open('fit');
    expect(await tab.type('formula', 'a * exp(x')).toEqual(failed('position 8'));
    expect(await tab.count('.results *')).toBe(0);
    expect(await tab.type('formula', 'a * t')).toEqual(failed('must use x'));
    expect(await tab.type('formula', 'a * b * x')).toMatchObject({
      message: expect.stringContaining('determine'),
    });
    expect((await tab.table('Parameters')).a['± Error']).toBe('undetermined');
    expect((await tab.type('formula', 'a * x^2 + bx')).state).toBe('Solved, but check');
    expect(await tab.page.locator('.warnings li').first().textContent()).toContain('"b*x"');
    await tab.type('formula', 'a + b * x');
    expect(await tab.drop('x,y\n1,2\n2,3o\n3,4')).toEqual(failed('Line 3: “3o”'));
    expect(await tab.drop('PK\x03\x04', 'book.xlsx')).toEqual(failed('Save it as CSV'));
    expect(await tab.drop('x\ty\n1\t1,234\n2\t2,234\n3\t3,234')).toEqual({
      state: 'Please choose',
      message: expect.stringContaining('1234 or 1.234'),
    });
    expect(await tab.press('It is 1.234')).toEqual(solved);
    expect(await tab.column('Parameters', 'Value')).toEqual({ a: near(0.234), b: near(1) });
  });

  it('holds a parameter fixed or within bounds', async () => {
    const tab = await site.open('fit');
    await tab.field('formula').fill('a + b * x');
    await tab.drop(LINE);
    await tab.unfold();
    // With b at 1, a is the mean of y - x.
    expect((await tab.set('Upper bound of b', '1')).state).toBe('Solved, but check');
    expect(await tab.column('Parameters', 'Value')).toEqual({ a: near(3), b: 1 });
    await tab.panel.getByLabel('Fix b').check();
    expect(await tab.settled()).toEqual(solved);
    expect((await tab.table('Parameters')).b).toMatchObject({ Value: '1', '± Error': 'fixed' });
  });

  it('spreads doses on a log axis, with the control apart, and shows dates as dates', async () => {
    const tab = await site.open('fit');
    await tab.choose('model', 'Dose-response (4PL)');
    const doses = [0, 0.01, 0.1, 1, 10, 100];
    await tab.drop(doses.map((dose) => `${dose},${(80 * dose) / (2 + dose) + 5}`).join('\n'));
    expect((await tab.column('Parameters', 'Value')).ec50).toEqual(near(2));
    expect(await tab.ticks('x')).toEqual(doses.map(String));
    const places = (await tab.boxes('.points circle')).map(({ x }) => x);
    const gaps = places.slice(1).map((x, k) => x - places[k]);
    expect(gaps.slice(1)).toEqual(Array(4).fill(near(gaps[1], 1)));
    expect(gaps[0]).toBeGreaterThan(30);

    await tab.field('logX').uncheck();
    await tab.field('logY').check();
    expect(await tab.ticks('x')).toContain('40');
    expect(await tab.ticks('y')).toEqual(['5', '10', '20', '50']);

    await tab.choose('model', 'Polynomial');
    expect((await tab.drop('day,n\n1/2/2024,1\n1/6/2024,122')).state).toBe('Please choose');
    await tab.press('1 February 2024 (day first)');
    expect((await tab.column('Parameters', 'Value')).c1).toEqual(near(1));
    expect(await tab.ticks('x')).toContain('Apr');
  });

  it('shows the whole of bands that are far wider than the data', async () => {
    const tab = await site.open('fit');
    await tab.choose('model', 'Polynomial');
    await tab.drop('1,1\n2,3\n3,2');
    const [band] = await tab.boxes('.prediction path');
    const [rule] = await tab.boxes('[aria-label="x-axis tick"]');
    const [title] = await tab.boxes('[aria-label="y-axis label"]');
    expect(band.top).toBeGreaterThan(title.bottom);
    expect(band.bottom).toBeLessThan(rule.top);
  });

  it('saves the results, a chart that stands alone, and a program that gives the same fit', async () => {
    const tab = await site.open('fit', { csp: true, colorScheme: 'dark' });
    await tab.field('formula').fill('a + b * x');
    await tab.drop(LINE.replace('x,y', 'x,=1+<y>&\x01'));
    expect(await tab.save('Points as CSV')).toMatch(
      /^x,'=1\+<y>&.,Fit,Residual,Line\r\n0.5,2.5,2.[23]/,
    );
    const slope = /^b,([^,]+),([^,]+),/m.exec(await tab.save('Results as CSV'))?.slice(1);
    expect(slope?.map(Number)).toEqual([near(1.8, 9), near(Math.sqrt(0.4 / 5), 9)]);
    const svg = await tab.save('Chart as SVG');

    await tab.press('Show code');
    const program = `${await tab.save('Save')}console.log(fit.parameters.b);`;
    const printed = runNode(['--input-type=module', '-e', program], ROOT);
    expect(Number(printed.trim().split('\n').at(-1))).toEqual(near(1.8, 9));

    await tab.page.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    const look = (selector: string) =>
      tab.page
        .locator(selector)
        .first()
        .evaluate((mark) => {
          const { fill, stroke } = getComputedStyle(mark);
          return { fill, stroke };
        });
    expect(await tab.page.locator('parsererror').count()).toBe(0);
    expect(await tab.page.locator('circle').count()).toBe(8);
    expect(await tab.page.locator('text').allTextContents()).toContain('95% prediction');
    expect(await look('.curve path')).toEqual({ fill: 'none', stroke: 'rgb(59, 91, 219)' });
    expect((await look('circle')).fill).toBe('rgb(27, 34, 51)');
  });

  it('keeps the best curve at a stop, and claims no errors for it', async () => {
    const tab = await site.open('fit');
    await tab.type('formula', 'a * exp(-b * x) + c');
    await tab.drop(DECAY.join('\n'));
    await tab.unfold();
    for (const [name, start] of Object.entries({ a: '1', b: '3', c: '0' })) {
      await tab.panel.getByLabel(`Start of ${name}`).fill(start);
    }
    await tab.settled();
    expect((await tab.stopAtFirstProgress()).state).toBe('Stopped');

    const { a, b, c } = await tab.column('Parameters', 'Value');
    const rows = DECAY.map((row) => row.split(',').map(Number));
    const squares = rows.reduce((sum, [x, y]) => sum + (y - a * Math.exp(-b * x) - c) ** 2, 0);
    expect((await tab.figure('Sum of squares')) / squares).toEqual(near(1, 2));
    expect((await tab.table('Parameters')).a['± Error']).toBe('–');
    expect(await tab.count('svg .confidence')).toBe(0);
    expect(await tab.count('svg .curve path')).toBe(1);
  });
});
