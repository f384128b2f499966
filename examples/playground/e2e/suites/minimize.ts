import { describe, expect, it } from 'vitest';
import { expectRosenbrock, failed, near, solved } from '../cases.js';
import { site } from '../shared-site.js';

describe('Minimize', () => {
  it('draws contours, and a path and a convergence curve for each chosen solver', async () => {
    const tab = await site.open('minimize');
    await expectRosenbrock(tab, 3);
    const boxes = await tab.field('solvers').all();
    for (const box of boxes) await box.check();
    expect(await tab.settled()).toEqual(solved);
    expect(await tab.count('svg .contours path')).toBeGreaterThan(10);
    for (const box of boxes) {
      // The crosses on the optima of a global search are paths too, moved into place.
      const lines = `svg .${await box.getAttribute('value')} path:not([transform])`;
      expect(await tab.count(lines)).toBe(2);
    }
    expect(await tab.type('formula', '(x - 0.5)^2 + 3 * (y + 0.25)^2 + 7')).toEqual(solved);
    expect(Object.values(await tab.column('Results', 'x'))).toEqual(boxes.map(() => near(0.5)));
    expect(Object.values(await tab.column('Results', 'Value'))).toEqual(boxes.map(() => 7));
  });

  it('draws the constraints of the user’s own problem, and turns to solvers that take them', async () => {
    const tab = await site.open('minimize');
    await tab.field('formula').fill('(a - 2)^2 + (b - 1)^2');
    expect(await tab.type('constraints', 'budget: a + b <= 1')).toEqual(solved);
    expect(await tab.column('Results', 'a')).toEqual({ SQP: near(1), COBYQA: near(1) });
    // The least value is (3 - limit)² / 2.
    expect(await tab.column('Constraints', 'Dual')).toEqual({ budget: near(-2) });

    // The map runs from -2 to 2 and from -1 to 2.5, so the line enters its top at a = -1.5.
    const [frame] = await tab.boxes('.frame');
    for (const mark of ['.edge path', '.infeasible path']) {
      const [{ left, right }] = await tab.boxes(mark);
      const share = (at: number) => (at - frame.left) / frame.width;
      expect([share(left), share(right)]).toEqual([near(1 / 8, 1), near(1, 1)]);
    }
    expect(await tab.save('Charts as SVG')).toContain('>infeasible</text>');
  });

  it('starts from where the map is clicked', async () => {
    const tab = await site.open('minimize');
    const frame = await tab.panel.locator('svg .frame').boundingBox();
    if (!frame) throw new Error('The map is not drawn.');
    await tab.page.mouse.click(frame.x + 0.75 * frame.width, frame.y + frame.height / 7);
    await tab.settled();
    const start = await Promise.all(
      ['xStart', 'yStart'].map((name) => tab.field(name).inputValue()),
    );
    expect(start.map(Number)).toEqual([near(1, 1), near(2, 1)]);
  });

  it('reports bad input and functions with no minimum, and can be stopped', async () => {
    const tab = await site.open('minimize');
    expect((await tab.stopAtFirstProgress()).state).toBe('Stopped');
    const [row] = Object.values(await tab.table('Results'));
    expect(row.Status).toBe('unfinished');
    expect(Number(row.Value)).toBeLessThanOrEqual(24.2);

    expect(await tab.type('formula', 'x + y + z')).toEqual(failed('room for two variables'));
    for (const formula of ['x + y', 'sqrt(-1 - x^2 - y^2)']) {
      expect((await tab.type('formula', formula)).state).toBe('Not solved');
    }
    await tab.field('xFrom').fill('9');
    expect(await tab.settled()).toEqual(failed('The range of x must rise'));
  });
});
