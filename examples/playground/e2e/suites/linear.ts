import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { expectOptimum, failed, LP, MPS, near, solved } from '../cases.js';
import { site } from '../shared-site.js';
import { PATIENCE } from '../site.js';

describe('Linear', () => {
  it('shows the solution and the duals of a typed model, and of an MPS file', async () => {
    const tab = await site.open('linear');
    expect(await tab.type('text', LP)).toEqual(solved);
    await expectOptimum(tab);
    expect((await tab.table('Constraints')).c['Dual holds for limits']).toBe('12 to 24');
    expect(await tab.drop(MPS.slice(0, MPS.indexOf('COLUMNS')))).toEqual(failed('ENDATA'));
    for (const file of [MPS, gzipSync(`* A comment\n${MPS}`)]) {
      expect(await tab.drop(LP.replace('<= 12', '<= ?'))).toEqual(failed('Line 5'));
      expect(await tab.drop(file, 'model.mps')).toEqual(solved);
      await expectOptimum(tab);
    }
  });

  it('solves a quadratic model, and saves its solution', async () => {
    const tab = await site.open('linear');
    expect(await tab.choose('example', 'A portfolio, quadratic')).toEqual(solved);
    await tab.drop('Minimize x^2 + y^2 - 4 x Subject To c: x + y >= 3 End');
    expect(await tab.column('Variables', 'Value')).toEqual({ x: 2.5, y: 0.5 });
    expect(await tab.save('Constraints as CSV')).toBe(
      'Name,Activity,Dual,Limit: from,Limit: to\r\nc,3,1,3,Infinity\r\n',
    );
  });

  it('shows the warnings of a model, until it is mended', async () => {
    const tab = await site.open('linear');
    const warnings = () => tab.panel.locator('.warnings li').allTextContents();
    const { state } = await tab.drop(LP.replace('End', 'Generals\n x why\nEnd'));
    expect(state).toBe('Solved, but check');
    expect(await warnings()).toEqual([expect.stringMatching(/"why" under Generals/)]);
    await tab.drop(LP);
    expect(await warnings()).toEqual([]);
  });

  it('solves integer models, and shows why a model has no optimum', async () => {
    const tab = await site.open('linear');
    await tab.drop(LP.replace('<= 18', '<= 17').replace('End', 'Generals\n x y\nEnd'));
    expect(await tab.column('Variables', 'Value')).toEqual({ x: 1, y: 6 });

    const impossible = LP.replace('End', ' d: x >= 5\nEnd');
    expect((await tab.drop(impossible)).state).toBe('Not solved');
    expect(await tab.panel.locator('.conflict code').allTextContents()).toEqual(['x ≤ 4', 'x ≥ 5']);
    expect((await tab.table('Variables')).x).not.toHaveProperty('Value');

    const endless = 'Maximize\n x + y\nSubject To\n y <= 1\nEnd';
    expect((await tab.drop(endless)).state).toBe('Not solved');
    expect((await tab.column('Variables', 'Direction')).x).toBeGreaterThan(0);
  });

  it('shows progress in a long search, keeps its best solution at a stop, and goes on', async () => {
    const tab = await site.open('linear');
    await tab.field('example').selectOption({ label: 'Market split, a long search' });
    await tab.panel.locator('table:has(th:text-is("under1")) th:text-is("Value")').waitFor();
    await tab.panel.getByRole('button', { name: 'Stop' }).click();
    expect(await tab.settled()).toEqual({
      state: 'Stopped',
      message: expect.stringContaining('not proven optimal'),
    });
    await expect.poll(() => tab.page.workers().length, { timeout: PATIENCE }).toBe(0);

    const values = Object.entries(await tab.column('Variables', 'Value'));
    const miss = values.reduce((sum, [name, value]) => sum + (/^s/.test(name) ? 0 : value), 0);
    expect(await tab.figure('Best so far')).toEqual(near(miss));
    expect(await tab.drop(LP)).toEqual(solved);
    await expectOptimum(tab);
  });
});
