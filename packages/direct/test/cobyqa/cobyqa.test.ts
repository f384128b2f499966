// What a newcomer tries, with answers worked out by hand.

import { uniform } from '@optim/testing/black-box';
import { describe, expect, it } from 'vitest';
import {
  type CobyqaOptions,
  cobyqa,
  cobyqaSearch,
  multiStart,
  runSearch,
} from '../../src/index.js';

type F = (x: number[]) => number;

const { abs, exp, log, sqrt, PI } = Math;
const sum: F = (x) => x.reduce((a, b) => a + b, 0);
const squares: F = (x) => sum(x.map((entry) => entry * entry));
const equal = (left: F, value: number) => ({ function: left, lower: value, upper: value });
const atMost = (left: F, upper: number) => ({ function: left, upper });
const atLeast = (left: F, lower: number) => ({ function: left, lower });
const under = (...constraints: object[]) => ({ constraints }) as CobyqaOptions;
const positive = (...constraints: object[]) => ({ ...under(...constraints), bounds: { lower: 0 } });

// The point of the unit disc that is nearest to (3, 4) is at a squared distance of 16.
const distance: F = ([a, b]) => (a - 3) ** 2 + (b - 4) ** 2;
const metal: F = ([r, h]) => 2 * PI * r * (r + h);
const volume: F = ([r, h]) => PI * r * r * h;
const LEAST_METAL = 6 * PI * (330 / (2 * PI)) ** (2 / 3);
const oneNorm: F = (x) => sum(x.map(abs));
const delay: F = ([begin, end]) => end - begin;
const NOW = 1.7e9;

it.each<[string, F, number[], CobyqaOptions, number]>([
  ['a can from zeros', metal, [0, 0], positive(equal(volume, 330)), LEAST_METAL],
  ['a product from zeros', ([a, b, c]) => -a * b * c, [0, 0, 0], positive(atMost(sum, 3)), -1],
  ['a circle from its centre', sum, [0, 0], under(equal(squares, 2)), -2],
  ['a circle from its worst point', sum, [1, 1], under(equal(squares, 2)), -2],
  ['a concave function from its peak', (x) => -squares(x), [0.5, 0.5], positive(equal(sum, 1)), -1],
  ['an inflection', ([a]) => a ** 3, [0], under(atLeast(sum, -1)), -1],
  [
    'years',
    ([a, b]) => (a - 2023) ** 2 + (b - 2031) ** 2,
    [2020, 2020],
    under(atMost(delay, 5)),
    4.5,
  ],
  [
    'Unix times',
    (x) => squares(x.map((t) => t - NOW)),
    [NOW, NOW],
    under(atLeast(delay, 600)),
    18e4,
  ],
  ['cents', ([a, b]) => -3 * sqrt(a) - 4 * sqrt(b), [0, 0], positive(atMost(sum, 1e8)), -5e4],
  [
    'nanometres from zeros',
    (x) => distance(x.map((v) => v * 1e9)),
    [0, 0],
    under(atMost(squares, 1e-18)),
    16,
  ],
  [
    'an entropy that is NaN at the start',
    (x) => sum(x.map((p) => p * log(p))),
    [1, 0, 0, 0],
    positive(equal(sum, 1)),
    -log(4),
  ],
  [
    'more equalities than variables',
    distance,
    [0, 0],
    under(equal(squares, 25), equal(sum, -7), equal(delay, -1)),
    100,
  ],
  [
    'an equality as two inequalities',
    distance,
    [0, 0],
    under(atMost(squares, 1), atLeast(squares, 1)),
    16,
  ],
  ['a local minimum of the violation', squares, [2], under(equal(([a]) => a ** 3 - 3 * a, -18)), 9],
  ['a corner of a 1-norm ball', distance, [0, 0], under(atMost(oneNorm, 1)), 18],
  ['that corner from far away', distance, [1e9, -3e8], under(atMost((x) => oneNorm(x) - 1, 0)), 18],
  ['a maximum in a constraint', distance, [0, 0], under(atMost((x) => Math.max(...x), 1)), 13],
  ['a level face', (x) => -sum(x), [0, 0], under(atMost(sum, 4)), -4],
  [
    'a variable that nothing uses',
    distance,
    [0, 0, 0],
    under(atMost(([a, b]) => a * a + b * b, 1)),
    16,
  ],
  ['a constant objective', () => 1, [0, 0], under(equal(squares, 4), atLeast(sum, 1)), 1],
])('converges on %s', (_, f, start, options, best) => {
  const result = cobyqa(f, start, options);
  expect(result).toMatchObject({ status: 'converged', feasible: true });
  expect(abs(result.value / best - 1)).toBeLessThan(1e-7);
});

it.each<[string, F, number[], CobyqaOptions, string]>([
  ['a ray', (x) => -sum(x), [0, 0], under(equal(delay, 1)), 'unbounded'],
  ['a parabola', ([a]) => -a, [1, 1], under(atMost(([a, b]) => a * a - b, 0)), 'unbounded'],
  ['a logarithm', ([a, b]) => b * b - log(a), [1, 1], under(atLeast(sum, 1)), 'unbounded'],
  ['two sums', distance, [0, 0], under(equal(sum, 1), equal(sum, 1.001)), 'infeasible'],
  ['a negative square', distance, [0, 0], under(atMost(squares, -1)), 'infeasible'],
  [
    'a conflict beside a ray',
    sum,
    [1, 1],
    under(atLeast(delay, 2), atMost(delay, 1)),
    'infeasible',
  ],
  [
    'the far tail of a peak',
    squares,
    [0],
    under(atLeast(([a]) => exp(-((a - 500) ** 2)), 0.5)),
    'stalled',
  ],
  ['a plateau', ([a]) => -exp(-((a - 1e4) ** 2)), [0], under(atMost(squares, 1e10)), 'stalled'],
  ['a constraint that is NaN', squares, [1], under(atMost(() => NaN, 1)), 'non-finite'],
])('has no optimum to give for %s', (_, f, start, options, status) => {
  expect(cobyqa(f, start, options).status).toBe(status);
});

it('follows a wall of NaN that no constraint states, and says what stopped it', () => {
  const walled: F = (x) => (x[0] + 2 * x[1] > 1 ? NaN : distance(x));
  const { value, status, message } = cobyqa(walled, [0, 0], under(atMost(squares, 100)));
  expect(value).toBeCloseTo(20, 4);
  expect([status, message]).toEqual(['stalled', expect.stringMatching(/non-finite/)]);
});

it('does not take a violation at a cusp for a gain', () => {
  // No multiplier exists at (1, 0), and a violation of 1e-12 gains 2e-4.
  const result = cobyqa(
    ([a, b]) => (a - 2) ** 2 + b * b,
    [0, 0],
    positive(atLeast(([a, b]) => (1 - a) ** 3 - b, 0)),
  );
  expect(!result.converged || abs(result.value - 1) < 1e-5).toBe(true);
});

it('converges only on a point that no feasible one of its evaluations beats', () => {
  // Long steps cross the ripples, and meet other valleys.
  for (let seed = 0; seed < 12; seed++) {
    const random = uniform(seed);
    const ripples: F = (x) => sum(x.map((entry) => Math.sin(5 * entry) + entry / 5));
    let least = Infinity;
    const watched: F = (x) => {
      if (squares(x) <= 9) least = Math.min(least, ripples(x));
      return ripples(x);
    };
    const start = [6 * random() - 3, 6 * random() - 3];
    const { x, value, status } = cobyqa(watched, start, under(atMost(squares, 9)));
    expect(status).toBe('converged');
    expect(value).toBeLessThan(least + 1e-7);
    const [a, b] = x.map((entry) => 5 * Math.cos(5 * entry) + 1 / 5);
    const freeSlope = squares(x) < 9 - 1e-6 ? Math.hypot(a, b) : abs(a * x[1] - b * x[0]);
    expect(freeSlope).toBeLessThan(1e-3);
  }
});

it('does not let noise widen the tolerance of an equality', () => {
  const random = uniform(1);
  const noisy: F = (x) => squares(x) - 1 + 0.1 * (random() - 0.5);
  const { feasible, violation } = cobyqa(distance, [2, -1], under(equal(noisy, 0)));
  expect(feasible).toBe(violation < 1e-6);
});

describe('options', () => {
  const f: F = (x) => sum(x.map((entry, j) => (j + 1) * exp(entry)));
  const start = [1, 1, 1, 1];
  const solve = (options: CobyqaOptions) =>
    cobyqa(f, start, { ...under(equal(sum, 0)), ...options });
  // The terms are equal at the optimum, and their product is 24.
  const best = 4 * 24 ** (1 / 4);

  it.each([{ xTolerance: 1e-2 }, { valueTolerance: 1e-4 }, { finalStep: 1e-2 }])(
    'does less for %j',
    (options) => {
      const { status, value, evaluations } = solve(options);
      expect(status).toBe('converged');
      expect(value).toBeCloseTo(best, 3);
      expect(evaluations).toBeLessThan(solve({}).evaluations);
    },
  );

  it.each([
    { interpolationPoints: 6 },
    { interpolationPoints: 15 },
    { step: 1e-6 },
    { constraintTolerance: 0 },
    { constraintTolerance: 0.1 },
  ])('converges with %j', (options) => {
    const { status, value } = solve(options);
    expect(status).toBe('converged');
    expect(value).toBeCloseTo(best, 7);
  });

  it('names a misspelt option', () => {
    expect(() => solve({ constraint: [] } as CobyqaOptions)).toThrow(/constraint is not one of/);
  });

  it('meets a curved equality in the last evaluations that it is allowed', () => {
    for (let maxEvaluations = 24; maxEvaluations < 34; maxEvaluations++) {
      const result = cobyqa(metal, [1, 1], { ...positive(equal(volume, 330)), maxEvaluations });
      expect(result.violation).toBeLessThan(1e-4);
      expect(result.value).toBeLessThan(1.01 * LEAST_METAL);
    }
  });
});

it('runs a simulation that returns its constraints, a whole set at a time', async () => {
  const search = cobyqaSearch([1, 1], { bounds: { lower: 0 }, constraints: [{ lower: 330 }] });
  expect(search.ask()).toHaveLength(6);
  const simulate = async (x: number[]) => ({ value: metal(x), constraints: [volume(x)] });
  const result = await runSearch(search, simulate);
  expect(result.status).toBe('converged');
  expect(result.value).toBeCloseTo(LEAST_METAL, 5);
});

it('finds the better of two optima under multiStart', () => {
  const options = { ...under(atLeast(squares, 1)), bounds: { lower: [-3], upper: [3] } };
  const f: F = ([a]) => (a + 0.1) ** 2;
  expect(cobyqa(f, [1.2], { ...options, step: 0.1 }).x[0]).toBeCloseTo(1, 6);
  expect(multiStart(cobyqa, { starts: 6 })(f, [1.2], { ...options, step: 0.1 }).x[0]).toBeCloseTo(
    -1,
    6,
  );
});
