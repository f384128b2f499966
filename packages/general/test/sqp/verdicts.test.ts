import { describe, expect, it } from 'vitest';
import { type Constraint, sqp } from '../../src/index.js';

const distance = ([a, b]: number[]) => (a - 3) ** 2 + (b - 4) ** 2;

describe('a product with several factors on their bound of 0', () => {
  it.each([
    [[900, 2, 4000, 0.01], 1],
    [[0.001, 5000, 0.3, 70, 2000], 0.05],
    [[3000, 0.002, 40, 800, 0.1, 9000], 2],
    [[1e4, 1e-4, 1e3, 1e-3, 1e2, 1e-2, 10], 0.01],
  ])('is no maximum, at prices of %j', (prices, budget) => {
    const n = prices.length;
    const utility = (x: number[]) => x.reduce((product, entry) => product * entry ** (1 / n), 1);
    const result = sqp(utility, new Array(n).fill(1), {
      goal: 'maximize',
      bounds: { lower: 0 },
      constraints: [{ coefficients: prices, upper: budget }],
    });
    // Each good gets an equal share of the budget.
    const optimum = utility(prices.map((price) => budget / n / price));
    expect(result.status).toBe('converged');
    expect(result.value / optimum).toBeCloseTo(1, 7);
  });
});

describe('a distant limit', () => {
  const solve = (constraint: Constraint) =>
    sqp(([a]) => a, [1, 1], { goal: 'maximize', bounds: { lower: 0 }, constraints: [constraint] });

  it.each<Constraint>([
    { coefficients: [1, 1], upper: 6e23 },
    { coefficients: [-1, 0], lower: -6e23 },
    { function: ([a, b]) => a * a + b * b, upper: 36e46 },
  ])('is reached, case %#', (constraint) => {
    const { status, value } = solve(constraint);
    expect(status).toBe('converged');
    expect(value / 6e23).toBeCloseTo(1, 7);
  });

  it.each<Constraint>([
    { function: ([a]) => a / (1 + a), upper: 2 },
    { coefficients: [1, -1], lower: -5, upper: 5 },
    { coefficients: [1, 1], lower: 1 },
  ])('is not seen in a row that never binds, case %#', (constraint) => {
    expect(solve(constraint).status).toBe('unbounded');
  });
});

it('meets a row between large times, from the optimum without it', () => {
  const now = 1.7e9;
  const { status, x } = sqp(([a, b]) => (a - now) ** 2 + (b - now) ** 2, [now, now], {
    constraints: [{ coefficients: [1, -1], lower: 1 }],
  });
  expect(status).toBe('converged');
  expect(x[0] - now).toBeCloseTo(0.5, 3);
  expect(x[1] - now).toBeCloseTo(-0.5, 3);
});

describe('fixed variables', () => {
  // 3 * 0.1 - 0.3 is not 0 in floating point.
  const linear = { coefficients: [3, 0, -1] };
  const smooth = { function: ([a, , c]: number[]) => 3 * a - c, gradient: () => [3, 0, -1] };
  const solve = (left: object, room: number, value: number) =>
    sqp(distance, [0.1, 4, 0.3], {
      bounds: { lower: [0.1, 4 - room, 0.3], upper: [0.1, 4 + room, 0.3] },
      constraints: [{ ...left, relation: '=', value }],
    });

  it.each([
    [linear, 9],
    [linear, 0],
    [smooth, 9],
  ])('count among the terms of a row, case %#', (left, room) => {
    expect(solve(left, room, 0)).toMatchObject({ status: 'converged', feasible: true });
    expect(solve(left, room, 1e-6).status).toBe('infeasible');
  });
});

it('gives no duals from the steps before a conflict was found', () => {
  const { status, duals } = sqp(distance, [0, 0], {
    constraints: [
      { function: ([a, b]) => a * a + b * b, upper: 1 },
      { coefficients: [1, 1], lower: 100 },
    ],
  });
  expect({ status, duals }).toEqual({ status: 'infeasible', duals: [0, 0] });
});

describe('a limit on a product of roots, whose slopes are infinite on the bounds', () => {
  const cases: [number[], number][] = [
    [[17, 3, 2.9], 0.0025],
    [[1, 80, 0.3, 0.05, 0.04, 9], 0.26],
    [[0.2, 40, 7, 0.01], 0.01],
  ];
  function solve(prices: number[], cost: number, maxIterations?: number) {
    const n = prices.length;
    const output = (x: number[]) => x.reduce((product, entry) => product * entry ** (1 / n), 1);
    // The cheapest way to this output spends an equal share of `cost` on each input.
    const lower = output(prices.map((price) => cost / n / price));
    const spent = (x: number[]) => x.reduce((sum, entry, j) => sum + prices[j] * entry, 0);
    return sqp(spent, new Array(n).fill(1), {
      bounds: { lower: 0 },
      constraints: [{ function: output, lower }],
      maxIterations,
    });
  }

  it.each(cases)('is met at the least cost, at prices of %j', (prices, cost) => {
    const { status, value } = solve(prices, cost);
    expect(status).toBe('converged');
    expect(value / cost).toBeCloseTo(1, 6);
  });

  it.each(cases)('is never called met for less, at prices of %j', (prices, cost) => {
    for (let iterations = 1; iterations <= 12; iterations++) {
      const { feasible, value } = solve(prices, cost, iterations);
      expect(feasible).toBe(true);
      expect(value).toBeGreaterThan(0.99 * cost);
    }
  });
});

describe('an optimum that is far nearer to the bounds than the start is', () => {
  it.each([1e-6, 1e-10, 1e-14, 1e-16])('fills water to one level, in units of %d', (unit) => {
    const floors = [1, 2, 4, 9];
    const rate = (x: number[]) =>
      x.reduce((sum, power, j) => sum + Math.log(1 + power / (floors[j] * unit)), 0);
    const { status, x, duals } = sqp(rate, [1, 1, 1, 1], {
      goal: 'maximize',
      bounds: { lower: 0 },
      constraints: [{ coefficients: [1, 1, 1, 1], upper: 8 * unit }],
    });
    expect(status).toBe('converged');
    for (const [j, power] of [4, 3, 1, 0].entries()) expect(x[j] / unit).toBeCloseTo(power, 4);
    expect(duals[0] * unit).toBeCloseTo(1 / 5, 5);
  });

  it.each([1e-2, 1e-4, 1e-6])('leaves no root at 0, for a sum of %d', (lower) => {
    const prices = [1, 30, 900];
    const { status, value } = sqp(
      (x) => x.reduce((sum, entry, j) => sum + prices[j] * entry, 0),
      [1, 1, 1],
      {
        bounds: { lower: 0 },
        constraints: [
          { function: (x) => x.reduce((sum, entry) => sum + Math.sqrt(entry), 0), lower },
        ],
      },
    );
    expect(status).toBe('converged');
    expect(value / (lower ** 2 / (1 + 1 / 30 + 1 / 900))).toBeCloseTo(1, 6);
  });
});

it('leaves a corner that only the errors of the multipliers hold', () => {
  const prices = [6800, 30, 0.0046];
  for (const budget of [0.001, 0.004, 0.02]) {
    const { status, value } = sqp(
      { value: ([a, b, c]) => a * b * c, gradient: ([a, b, c]) => [b * c, a * c, a * b] },
      [1, 1, 1],
      {
        goal: 'maximize',
        bounds: { lower: 0 },
        constraints: [{ coefficients: prices, upper: budget }],
      },
    );
    expect(status).toBe('converged');
    expect(
      value / prices.reduce((product, price) => (product * budget) / 3 / price, 1),
    ).toBeCloseTo(1, 6);
  }
});

it.each([
  [[0.3954629053563583, 2.888753071614537, 0.012385913737649502], 0.2449941189772849],
  [[91.16866532212232, 0.08033934532913842, 0.17492631015351148], 0.3971339494544258],
])('does not take a root at 0 for an optimal kink, at prices of %j', (prices, budget) => {
  const utility = (x: number[]) => x.reduce((product, entry) => product * entry ** (1 / 3), 1);
  const spent = (x: number[]) => x.reduce((sum, entry, j) => sum + entry * prices[j], 0);
  const { status, value } = sqp(utility, [1, 1, 1], {
    goal: 'maximize',
    bounds: { lower: 0 },
    constraints: [{ function: spent, relation: '=', value: budget }],
  });
  expect(status).toBe('converged');
  expect(value / utility(prices.map((price) => budget / 3 / price))).toBeCloseTo(1, 7);
});
