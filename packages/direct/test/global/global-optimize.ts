import { rastrigin, sphere } from '@optim/testing/black-box';
import { continuousDesigns } from '@optim/testing/designs';
import { describe, expect, it } from 'vitest';
import { globalOptimize, globalOptimizeSearch, runSearch } from '../../src/index.js';
import { cube, shifted } from './solvers.js';

const himmelblau = ([a, b]: number[]) => (a * a + b - 11) ** 2 + (a + b * b - 7) ** 2;
const rounded = (x: number[]) => x.map((entry) => entry.toFixed(5)).join(' ');

describe('optima', () => {
  it.each([0, 5])("lists each of Himmelblau's four once, with the result first", (seed) => {
    const { x, value, optima } = globalOptimize(himmelblau, cube(2, -5, 5), { seed });
    expect(optima[0]).toEqual({ x, value });
    expect(optima.map((optimum) => rounded(optimum.x)).sort()).toEqual([
      '-2.80512 3.13131',
      '-3.77931 -3.28319',
      '3.00000 2.00000',
      '3.58443 -1.84813',
    ]);
  });

  it("lists only true optima, best first and in the caller's sign", () => {
    const { optima } = globalOptimize((x) => -rastrigin(x), cube(2, -4, 5), { goal: 'maximize' });
    const slope = (entry: number) => 2 * entry + 20 * Math.PI * Math.sin(2 * Math.PI * entry);
    expect(new Set(optima.map(({ x }) => String(x.map(Math.round)))).size).toBe(optima.length);
    expect(optima.length).toBeGreaterThan(4);
    for (const [k, { x, value }] of optima.entries()) {
      expect(value).toBe(-rastrigin(x));
      expect(value).toBeLessThanOrEqual(optima[k - 1]?.value ?? 0);
      expect(Math.hypot(...x.map(slope))).toBeLessThan(1e-3);
    }
  });

  it.each([
    ['a flat valley', ([a, b]: number[]) => 1 + (a - b) ** 2, cube(2, -5, 6)],
    ['a bowl in a box of 1e300', shifted(sphere), cube(2, -1e300, 1e300)],
  ])('lists one for %s', (_, f, bounds) => {
    expect(globalOptimize(f, bounds).optima).toHaveLength(1);
  });

  it('lists the optima of a feasible set that is in two parts', () => {
    const constraints = [{ function: ([a]: number[]) => a * a, lower: 4 }];
    const f = ([a, b]: number[]) => (a - 0.5) ** 2 + (b - 1) ** 2;
    const { optima } = globalOptimize(f, cube(2, -5, 5), { constraints, maxEvaluations: 1200 });
    expect(optima.map(({ x }) => rounded(x))).toEqual(['2.00000 1.00000', '-2.00000 1.00000']);
  });

  it('lists none if no point is finite', () => {
    expect(globalOptimize(() => NaN, cube(1, 0, 1), { maxEvaluations: 99 }).optima).toEqual([]);
  });
});

describe('the budget', () => {
  it('is spent, and ends as converged if the best point has stood for half of it', () => {
    const { status, evaluations } = globalOptimize(himmelblau, cube(2, -5, 5), {
      maxEvaluations: 12_000,
    });
    expect(status).toBe('converged');
    expect(evaluations).toBeGreaterThan(11_500);
  });

  it('ends as a limit while better points are still being found', () => {
    const result = globalOptimize(shifted(rastrigin), cube(8, -4, 6), { maxEvaluations: 1500 });
    expect(result.status).toBe('max-evaluations');
  });

  it('can be lifted, and the run still ends', () => {
    const options = { maxEvaluations: Infinity };
    expect(globalOptimize(himmelblau, cube(2, -5, 5), options).status).toBe('converged');
  });
});

it.each(continuousDesigns.filter(({ bounds }) => bounds.lower.length <= 5))(
  'reaches the optimum of $name',
  ({ f, bounds, constraints, best }) => {
    const stopValue = best + 1e-5 * Math.abs(best);
    const result = globalOptimize(f, bounds, { constraints, stopValue });
    expect(result).toMatchObject({ converged: true, feasible: true });
    expect(f(result.x) / best).toBeCloseTo(1, 4);
  },
);

it("does not take a point on the cusp of Bukin's valley for its bottom", () => {
  const f = ([a, b]: number[]) =>
    100 * Math.sqrt(Math.abs(b - 0.01 * a * a)) + 0.01 * Math.abs(a + 10);
  const bounds = { lower: [-15, -3], upper: [-4, 3] };
  const { converged, value } = globalOptimize(f, bounds, { seed: 5, maxEvaluations: 10_000 });
  expect(converged && value > 1e-6).toBe(false);
});

it('gives the same result through runSearch', async () => {
  const options = { maxEvaluations: 700 };
  const search = globalOptimizeSearch(cube(2, -5, 5), options);
  const result = await runSearch(search, async (x) => himmelblau(x));
  expect(result).toStrictEqual(globalOptimize(himmelblau, cube(2, -5, 5), options));
});

it('points to differentialEvolution for integers', () => {
  const options = { integers: true } as never;
  expect(() => globalOptimize(sphere, cube(1, 0, 9), options)).toThrow(/differentialEvolution/);
});
