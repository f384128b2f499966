import { rastrigin, sphere, uniform } from '@optim/testing/black-box';
import { hasData } from '@optim/testing/data';
import { compile } from '@optim/testing/formulas';
import { rotatedProblems } from '@optim/testing/multimodal';
import { globalProblems } from '@optim/testing/nonlinear';
import { describe, expect, it } from 'vitest';
import { differentialEvolution, type FiniteBounds, globalOptimize } from '../../src/index.js';
import { cube, shifted, solvers } from './solvers.js';

type Objective = (x: number[]) => number;
const { abs, cos, exp, floor, hypot, log10, PI, sqrt } = Math;

const ORDINARY: [string, Objective, FiniteBounds, number][] = [
  ['one variable', ([a]) => a * a * ((a - 3) ** 2 + 0.3) + 1, cube(1, -2, 5), 1],
  ['a huge box', (x) => 1 + shifted(sphere)(x), cube(2, -1e15, 3e15), 1],
  [
    'years and cents',
    ([year, cents]) => ((year - 2017) / 9) ** 2 - cos(2 * PI * year) + (cents / 123456 - 1) ** 2,
    { lower: [1990, 0], upper: [2030, 1e7] },
    -1,
  ],
  [
    'rates of many decades',
    ([a, b]) => rastrigin([log10(a) + 7, log10(b) + 3]),
    cube(2, 1e-9, 1),
    0,
  ],
  ['the top of many decades', ([a]) => -exp(-1e3 * (a - 0.7) ** 2), cube(1, 1e-9, 1), -1],
  [
    'NaN in most of the box',
    ([a, b]) => a - sqrt(1 - (a - 3) ** 2 - b * b),
    cube(2, -6, 6),
    3 - sqrt(2),
  ],
  ['a slanted wall of NaN', ([a, b]) => (a + b < 1 ? NaN : a * a + b * b), cube(2, -5, 6), 0.5],
  ['a jump', ([a, b]) => (a * b < 2 ? 1e10 : a + b), cube(2, 0, 5), 2 * sqrt(2)],
  ['a steep bowl far from 0', (x) => 1e9 * sphere(x.map((v) => v - 77.7)), cube(2, -300, 400), 0],
  ['stairs', (x) => sphere(x.map(floor)), cube(2, -10, 13), 0],
  ['a variable of no effect', ([a]) => (a - 1.3) ** 2, cube(2, -5, 5), 0],
];

describe.each(solvers)('$name', ({ solve }) => {
  it.each(ORDINARY)('converges by default on %s', (_, f, bounds, best) => {
    const { status, message, value } = solve(f, bounds);
    expect(status, message).toBe('converged');
    expect(message).toMatch(/may still exist/);
    expect(abs(value - best)).toBeLessThan(1e-8);
  });

  it('lands exactly on the bounds that hold the optimum', () => {
    const { x } = solve(([a, b]) => a - b, cube(2, 0.1, 0.7), { maxEvaluations: 500 });
    expect(x).toEqual([0.1, 0.7]);
  });

  it('stalls on a constant, and in noise', () => {
    expect(solve(() => 1, cube(1, 0, 1)).message).toMatch(/the same at every point/);
    const random = uniform(1);
    const noisy = solve(([a]) => (a - 1) ** 2 + random() / 100, cube(1, -5, 5));
    expect(noisy).toMatchObject({ status: 'stalled', message: expect.stringMatching(/nois/) });
    expect(noisy.x[0]).toBeCloseTo(1, 1);
  });

  it('does not take a point on a steep, curved ridge for its bottom', () => {
    const ridge: Objective = ([a, b]) => 1e4 * abs(a - b * b) + (b - 1.3) ** 2;
    const { converged, value } = solve(ridge, cube(2, -5, 5), { maxEvaluations: 15_000 });
    expect(converged && value > 1e-9).toBe(false);
  });

  it('takes a constant objective as a call for any feasible point', () => {
    const constraints = [{ function: ([a, b]: number[]) => hypot(a - 4, b), upper: 0.1 }];
    const { x, converged } = solve(() => 0, cube(2, -5, 5), { constraints, maxEvaluations: 900 });
    expect(hypot(x[0] - 4, x[1])).toBeLessThan(0.1 + 1e-8);
    expect(converged).toBe(true);
  });

  it('does not widen the tolerance of a constraint that jumps', () => {
    const outside = ([a, b]: number[]) => Number(hypot(a - 1, b - 1) > 0.5);
    const constraints = [{ function: outside, upper: 0 }];
    const options = { constraints, constraintTolerance: 1e-5, maxEvaluations: 1000 };
    const { x, feasible } = solve(([a, b]) => a + b, cube(2, -2, 3), options);
    expect([feasible, outside(x)]).toEqual([true, 0]);
  });

  it('meets an equality whose terms vanish at the optimum', () => {
    const constraints = [{ function: ([a, b]: number[]) => exp(a) - 1 + b, lower: 0, upper: 0 }];
    const { feasible, value } = solve(sphere, cube(2, -1, 2), {
      constraints,
      maxEvaluations: 1000,
    });
    expect(feasible).toBe(true);
    expect(value).toBeLessThan(1e-8);
  });

  it('tries the start first, and gives other runs for other seeds', () => {
    const needle: Objective = ([a, b]) => (a === 0.123 && b === 4 ? -1 : a * a);
    const options = { start: [0.123, 9], maxEvaluations: 200 };
    expect(solve(needle, { lower: -4, upper: 4 }, options).value).toBe(-1);
    const from = (seed: number) => solve(rastrigin, cube(2, -4, 5), { seed, maxEvaluations: 9 }).x;
    expect(from(0)).not.toEqual(from(1));
  });

  it.each([
    [{ lower: 0, upper: 1 }, {}, /must be a list/],
    [
      [
        [0, 1],
        [0, 1],
      ],
      {},
      /an object with lower and upper/,
    ],
    [{ lower: [0, 0] }, {}, /bounds.upper must be finite/],
    [{ lower: [0, -Infinity], upper: 1 }, {}, /bounds.lower\[1\] must be finite/],
    [{ lower: [0, 0], upper: [1] }, {}, /bounds.upper must be of length 2/],
    [{ lower: [0], uper: [1] }, {}, /bounds.uper/],
    [cube(1, -Number.MAX_VALUE, Number.MAX_VALUE), {}, /too far apart/],
    [cube(2, 0, 1), { start: [0] }, /of length/],
    [cube(2, 0, 1), { bounds: cube(2, 0, 1) }, /second argument/],
    [cube(2, 0, 1), { seed: 0.5 }, /seed must be an integer/],
  ])('refuses bad input, case %#', (bounds, options, message) => {
    expect(() => solve(sphere, bounds as never, options as never)).toThrow(message);
  });
});

describe('success rates', () => {
  const count = (
    solve: typeof differentialEvolution,
    problems: { f: Objective; bounds: { lower: number[]; upper: number[] }; best: number }[],
    budget: number,
  ) =>
    problems.filter(({ f, bounds, best }) => {
      const stopValue = best + 1e-4 * Math.max(1, abs(best));
      const maxEvaluations = budget * bounds.lower.length;
      return f(solve(f, bounds, { stopValue, maxEvaluations }).x) <= stopValue;
    }).length;

  // A third of the benchmark's targets, which are for three seeds.
  it.skipIf(!hasData)('meets the targets on the usual functions', () => {
    const problems = globalProblems().map(({ objective, lower, upper, best }) => ({
      f: compile(objective).value,
      bounds: { lower, upper },
      best,
    }));
    expect(count(globalOptimize, problems, 2000)).toBeGreaterThanOrEqual(80 / 3);
    expect(count(globalOptimize, problems, 200)).toBeGreaterThanOrEqual(50 / 3);
    expect(count(differentialEvolution, problems, 2000)).toBeGreaterThanOrEqual(71 / 3);
  });

  it.each(solvers)('$name solves most rotated and shifted functions', ({ solve }) => {
    expect(count(solve, rotatedProblems(4, 1), 2000)).toBeGreaterThanOrEqual(8);
  });
});
