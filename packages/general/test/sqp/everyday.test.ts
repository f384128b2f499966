import { everyday } from '@optim/testing/everyday';
import { restate } from '@optim/testing/restate';
import { describe, expect, it } from 'vitest';
import {
  type ConstrainedOptions,
  type Constraint,
  type SqpObjective,
  sqp,
} from '../../src/index.js';

type F = (x: number[]) => number;
type Case = [name: string, optimum: number, f: SqpObjective, start: number[], ConstrainedOptions];

const { PI, abs, cbrt, exp, hypot, log, max, sqrt } = Math;
const sum: F = (x) => x.reduce((a, b) => a + b);
const product: F = (x) => x.reduce((a, b) => a * b);
const squares: F = (x) => sum(x.map((entry) => entry * entry));
const distance: F = ([a, b]) => (a - 3) ** 2 + (b - 4) ** 2;
const equal = (f: F, value: number): Constraint => ({ function: f, relation: '=', value });
const disc = { function: squares, upper: 1 };
const under = (...constraints: Constraint[]) => ({ constraints });
const positive = (...constraints: Constraint[]) => ({ constraints, bounds: { lower: 0 } });
const highest = (options: ConstrainedOptions) => ({ ...options, goal: 'maximize' as const });

function expectOptimum(...[, optimum, f, start, options]: Case): void {
  const result = sqp(f, start, options);
  expect(result.status, result.message).toBe('converged');
  expect(abs(result.value - optimum)).toBeLessThanOrEqual(1e-6 * (abs(optimum) || 1));
}

describe.each([true, false])('reported cases, with gradients: %s', (gradients) => {
  it.each(everyday('constrained'))('$id', (problem) => {
    const { f, start, options, measure } = restate(problem, gradients);
    const isInside = (x: number[]) =>
      x.every(
        (entry, j) =>
          entry >= (problem.lower[j] ?? -Infinity) && entry <= (problem.upper[j] ?? Infinity),
      );
    const watched = (x: number[]) => {
      expect(isInside(x)).toBe(true);
      return 0;
    };
    const watch = { function: watched, upper: 1 };
    const result = sqp(f, start, {
      ...options,
      constraints: [...options.constraints, { ...watch, gradient: (x) => x.map(() => 0) }],
    });
    expect(result.status, result.message).toBe(problem.expect.status);
    const expected = problem.expect.value;
    if (expected === null) return;
    expect(measure(result.x).violation).toBeLessThan(1e-6);
    expect(abs(result.value - expected)).toBeLessThanOrEqual(1e-5 * (abs(expected) || 1));
  });
});

describe('starts', () => {
  for (const volume of [330e-6, 330, 3.3e8]) {
    it.each([0, 1e-9, 1, 1000])(`finds a can of ${volume} from %d`, (start) => {
      const area: F = ([r, h]) => 2 * PI * r * (r + h);
      const holds = equal(([r, h]) => PI * r * r * h, volume);
      expectOptimum('', 3 * cbrt(2 * PI * volume ** 2), area, [start, start], positive(holds));
    });
  }

  it.each<Case>([
    [
      'a volume with no sides',
      8,
      product,
      [0, 0, 0],
      highest(positive({ coefficients: [1, 1, 1], upper: 6 })),
    ],
    [
      'a product of five zeros',
      -1,
      product,
      [0, 0, 0, 0, 0],
      under({ function: squares, upper: 5 }),
    ],
    ['the centre of the circle', -sqrt(2), sum, [0, 0], under(equal(squares, 1))],
    [
      'the highest point of the circle',
      -sqrt(2),
      sum,
      [sqrt(0.5), sqrt(0.5)],
      under(equal(squares, 1)),
    ],
    [
      'equal shares, the lowest point',
      1,
      squares,
      [0.25, 0.25, 0.25, 0.25],
      highest(positive(equal(sum, 1))),
    ],
    [
      'no inputs',
      102.69797953221871,
      ([a, b]) => 10 * a ** 0.3 * b ** 0.5 - a - 2 * b,
      [0, 0],
      highest(positive()),
    ],
    ['a flat constraint', 4, ([a]) => a * a, [0], under({ function: ([a]) => a ** 3, upper: -8 })],
    [
      'a false minimum of the violation',
      1,
      () => 1,
      [1],
      under(equal(([a]) => a ** 3 - 3 * a, -5)),
    ],
    [
      'the tail of a bell',
      -1,
      ([a, b]) => -exp(-((a - 10) ** 2) - (b - 10) ** 2),
      [0, 0],
      under({ function: sum, upper: 50 }),
    ],
    ['a vast value', 2, ([a, b]) => exp(a) + exp(b), [300, 1], under(equal(sum, 0))],
    [
      'far up a valley',
      0,
      ([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2,
      [1e4, -1e4],
      under({ function: sum, upper: 5 }),
    ],
  ])('leaves %s', expectOptimum);
});

describe('awkward problems', () => {
  it.each<Case>([
    [
      'an equality in three wordings',
      16,
      distance,
      [2, -1],
      under(
        equal(squares, 1),
        equal((x) => 2.7 * squares(x), 2.7),
        equal((x) => hypot(...x), 1),
      ),
    ],
    [
      'an equality as two inequalities',
      16,
      distance,
      [2, -1],
      under(disc, { function: (x) => hypot(...x), lower: 1 }),
    ],
    [
      'four equalities in two variables',
      8,
      distance,
      [5, -1],
      under(
        equal(squares, 5),
        equal(product, 2),
        equal(([a, b]) => b - a, 1),
        equal(([a]) => exp(a), exp(1)),
      ),
    ],
    ['either one or the other', 9, distance, [1, 2], positive(equal(product, 0))],
    ['a constant value', 0, () => 0, [3, 2], under(equal(squares, 1))],
    [
      'variables with no effect',
      16,
      distance,
      [0, 0, 0, 5],
      under({ function: ([a, b]) => a * a + b * b, upper: 1 }),
    ],
    [
      'a whole edge of optima',
      18,
      ([a, b]) => 3 * a + 2 * b,
      [0, 0],
      highest(positive({ function: ([a, b]) => 3 * a + 2 * b, upper: 18 })),
    ],
    [
      'entropy, which is NaN on the bounds',
      -log(3),
      (x) => sum(x.map((p) => p * log(p))),
      [1, 2, 3],
      positive(equal(sum, 1)),
    ],
    [
      'a sum of absolute values',
      18,
      distance,
      [0, 0],
      under({ function: ([a, b]) => abs(a) + abs(b), upper: 1 }),
    ],
    [
      'a maximum',
      13,
      distance,
      [0, 0],
      under({ function: ([a, b]) => max(abs(a), abs(b)), upper: 1 }),
    ],
    ['a curved kink', 0, ([a, b]) => 8 * abs(b - a * a) + (1 - a) ** 2, [-1.2, 1], {}],
    [
      'bounds of 1e20',
      16,
      distance,
      [0, 0],
      { ...under(disc), bounds: { lower: -1e20, upper: 1e20 } },
    ],
  ])('solves %s', expectOptimum);
});

describe('a curved valley in noise', () => {
  const valley: F = ([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2;
  it.each<[string, F]>([
    ['cents', (x) => Math.round(100 * valley(x)) / 100],
    ['a constant of 1e12', (x) => 1e12 + valley(x)],
  ])('is followed to its end under %s', (_, f) => {
    for (const start of [
      [-1.2, 1],
      [0, 0],
      [-1.7, 1.5],
      [2, -1],
    ]) {
      const result = sqp(f, start, under({ function: sum, upper: 5 }));
      expect(valley(result.x), `from ${start}`).toBeLessThan(0.1);
    }
  });
});

describe('other verdicts', () => {
  it.each<[string, F, Constraint]>([
    ['a line', sum, { coefficients: [1, -1], upper: 1 }],
    ['a saddle', product, equal(sum, 10)],
    ['a parabola', ([a]) => -a, equal(([a, b]) => b - a * a, 0)],
  ])('is unbounded along %s', (_, f, constraint) => {
    expect(sqp(f, [1, 2], under(constraint))).toMatchObject({
      status: 'unbounded',
      feasible: true,
    });
  });

  it.each<[string, number, ConstrainedOptions]>([
    ['a negative square', 1, under(equal(squares, -1))],
    ['two circles', 0.5, under(equal(squares, 1), equal(squares, 2))],
    ['two sums that differ a little', 5e-5, under(equal(sum, 1), equal(sum, 1.0001))],
    ['a sum that the bounds forbid', 0.2, { ...under(equal(sum, 1)), bounds: { upper: 0.4 } }],
  ])('is infeasible for %s, at the least violation', (_, violation, options) => {
    const result = sqp(distance, [1, 2], options);
    expect(result.status).toBe('infeasible');
    expect(result.violation / violation).toBeCloseTo(1, 5);
  });

  it.each<[string, SqpObjective, ConstrainedOptions]>([
    [
      'the gradient',
      { value: distance, gradient: ([a, b]) => [2 * (a - 3), 2 * (b - 5)] },
      under(disc),
    ],
    ["a constraint's gradient", distance, under({ ...disc, gradient: ([a, b]) => [2 * a, b] })],
    [
      'a sign, at a corner',
      { value: (x) => -sum(x), gradient: () => [1, -1] },
      { bounds: { lower: 0, upper: 4 } },
    ],
  ])('does not converge with a mistake in %s', (_, f, options) => {
    const result = sqp(f, [0, 0], options);
    expect(result.status).toBe('stalled');
    expect(result.message).toMatch(/checkDerivatives/);
  });

  it('does not converge at the edge of a constraint that returns 0 or 1', () => {
    const outside = {
      function: ([a, b]: number[]) => (hypot(a - 1, b - 1) < 0.5 ? 0 : 1),
      upper: 0,
    };
    const result = sqp(sum, [1, 1], { ...under(outside), bounds: { lower: -5, upper: 5 } });
    expect(result).toMatchObject({ status: 'stalled', feasible: true });
  });

  it('stalls against NaN', () => {
    const result = sqp((x) => (squares(x) > 1 ? NaN : distance(x)), [0, 0]);
    expect(result).toMatchObject({
      status: 'stalled',
      message: expect.stringMatching(/non-finite/),
    });
  });
});
