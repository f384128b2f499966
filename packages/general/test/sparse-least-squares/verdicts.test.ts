import { createRandom, normal } from '@optim/core/internal';
import { problems } from '@optim/testing/more-wild';
import { graphProblem, streetGraph } from '@optim/testing/pose-graphs';
import { chainProblem } from '@optim/testing/sparse-problems';
import { describe, expect, it } from 'vitest';
import { levenbergMarquardt, type ResidualBlock, sparseLeastSquares } from '../../src/index.js';
import { block, expectConverged, forms, gradientOf, range } from './helpers.js';

/** The residual `weights` · v - `target`. */
const linear = (variables: number[], weights: number[], target: number): ResidualBlock => ({
  variables,
  size: 1,
  residuals(v, out) {
    out[0] = -target;
    for (let k = 0; k < v.length; k++) out[0] += weights[k] * v[k];
  },
  jacobian: (_, out) => out.set(weights),
});

describe.each(forms)('%s', (_, form) => {
  it('bends a beam whose normal equations are singular to rounding', () => {
    const n = 5000;
    const blocks = [
      ...range(n - 2).map((i) => linear([i, i + 1, i + 2], [1e6, -2e6, 1e6], 0)),
      linear([n - 1], [1], 1),
    ];
    const lower = range(n).map((i) => (i < 2 ? 0 : null));
    const result = sparseLeastSquares(form(blocks), new Float64Array(n), {
      bounds: { lower, upper: lower },
    });
    // The beam and the pull at its tip are two springs in series.
    const compliance = range(n - 1).reduce((sum, k) => sum + (k * k) / 1e12, 0);
    expectConverged(result, 1 / (1 + compliance), 1e-6);
  });

  it('finds a faint anchor of stiff links', () => {
    const blocks = [
      ...range(50).map((i) => linear([i, i + 1], [-1e6, 1e6], 1e6)),
      linear([0], [1e-2], 1),
      linear([0], [1e-2], 3),
    ];
    const result = sparseLeastSquares(form(blocks), range(51));
    expectConverged(result, 2);
    expect(result.x[0]).toBeCloseTo(200, 2);
  });

  it('reaches map coordinates from a start of zeros', () => {
    const blocks = [
      ...range(200).map((i) => linear([i, i + 1], [-100, 100], 100)),
      linear([0], [1], 5.4e6),
      linear([200], [1], 5.4e6 + 203),
    ];
    const result = sparseLeastSquares(form(blocks), new Float64Array(201));
    expectConverged(result, 9 / (2 + 200 / 1e4), 1e-6);
  });

  it('meets the optimality conditions with thousands of variables on bounds', () => {
    const { blocks, start } = chainProblem(5000);
    const result = sparseLeastSquares(form(blocks), start, { bounds: { lower: -0.2, upper: 0.9 } });
    expect(result.status).toBe('converged');
    const violations = gradientOf(blocks, result.x).map((slope, j) => {
      if (result.x[j] === -0.2) return -slope;
      return result.x[j] === 0.9 ? slope : Math.abs(slope);
    });
    expect(Math.max(...violations)).toBeLessThan(1e-5);
    expect(result.x.filter((entry) => entry === -0.2).length).toBeGreaterThan(1000);
  });

  it('pulls a string over an obstacle', () => {
    const n = 401;
    const lower = range(n).map((i) => (i === 0 || i === n - 1 ? 0 : 1 - ((i - 200) / 100) ** 2));
    const upper = range(n).map((i) => (i === 0 || i === n - 1 ? 0 : null));
    const blocks = range(n - 1).map((i) => linear([i, i + 1], [-1, 1], 0));
    const result = sparseLeastSquares(form(blocks), new Float64Array(n), {
      bounds: { lower, upper },
    });
    // The string runs straight to the point of the obstacle that is steepest from its end.
    const touch = range(200).reduce((a, i) => (lower[i] / i > lower[a] / a ? i : a), 100);
    const rest = range(200 - touch).map((k) => (lower[touch + k + 1] - lower[touch + k]) ** 2);
    expectConverged(result, 2 * rest.reduce((a, b) => a + b, lower[touch] ** 2 / touch));
  });
});

describe('a symmetric start', () => {
  const distance = (i: number, j: number, length: number) =>
    block([2 * i, 2 * i + 1, 2 * j, 2 * j + 1], ([a, b, c, d]) => [
      Math.hypot(c - a, d - b) - length,
    ]);
  // A strip of triangles, which has many exact layouts.
  const strip = range(30).flatMap((i) => [distance(i, i + 1, 1), distance(i, i + 2, 1)]);

  it.each([
    ['all at 0', () => 0],
    ['all on one spot', () => 3],
    ['along an axis', (j: number) => (j % 2 ? 0 : j)],
    ['along a diagonal', (j: number) => j >> 1],
  ])('does not hold a layout on a saddle: %s', (_, at) => {
    expectConverged(sparseLeastSquares(strip, range(64).map(at)), 0, 1e-12);
  });

  it('does not hide the slope of one block behind the kink of another', () => {
    // A survey: each point has a fix in map coordinates, and all the distances start at their kink.
    const points = range(32).map((i) => [4.5e5 + i / 2, 5.4e6 + (i % 2) * Math.sqrt(0.75)]);
    const fixes = points.map(([x, y], i) => block([2 * i, 2 * i + 1], ([a, b]) => [a - x, b - y]));
    expectConverged(sparseLeastSquares([...strip, ...fixes], new Float64Array(64)), 0, 1e-12);
  });

  it('parts two points that have met in a corner of the bounds', () => {
    const pulls = [0, 1].map((i) => block([2 * i, 2 * i + 1], ([a, b]) => [a + 0.1, b + 0.1]));
    const result = sparseLeastSquares([distance(0, 1, 1), ...pulls], [0, 0, 0, 0], {
      bounds: { lower: 0 },
    });
    // One stays, and the other goes 0.45 along a side.
    expectConverged(result, 2 * 0.55 ** 2 + 0.03);
  });

  it.each([0, 1])('does not hold a matrix factorization, from all %d', (entry) => {
    const blocks = range(64).map((k) => {
      const [i, j] = [k >> 3, k & 7];
      const target = Math.sin(i) * Math.cos(j) + (i * j) / 20;
      return block([2 * i, 2 * i + 1, 16 + 2 * j, 17 + 2 * j], ([a, b, c, d]) => [
        a * c + b * d - target,
      ]);
    });
    expectConverged(sparseLeastSquares(blocks, new Array(32).fill(entry)), 0, 1e-12);
  });
});

it('does not take 0 for the minimum of a regularized product', () => {
  const product = block([0, 1], ([a, b]) => [a * b - 4, a, b]);
  expectConverged(sparseLeastSquares([product], [0, 0]), 7);
});

describe('a wrong Jacobian', () => {
  const { blocks, start, bounds } = graphProblem(streetGraph(100, 2));
  const best = sparseLeastSquares(blocks, start, { bounds }).value;
  const spoil = (index: number, change: (entry: number, at: number) => number) =>
    blocks.with(index, {
      ...blocks[index],
      jacobian(v, out) {
        blocks[index].jacobian(v, out);
        out.set(out.map(change));
      },
    });

  it.each([
    ['the wrong sign', (entry: number) => -entry],
    ['a factor too many', (entry: number) => 2 * entry],
    ['a column missing', (entry: number, at: number) => (at % 6 === 2 ? 0 : entry)],
    ['nothing written', () => 0],
  ])('with %s is named, and never gives a wrong answer as converged', (_, change) => {
    const result = sparseLeastSquares(spoil(40, change), start, { bounds });
    expect(result.message).toContain('blocks[40].jacobian');
    if (result.converged) expectConverged(result, best);
    else expect(result.status).toBe('stalled');
  });

  it('that hides a variable altogether gives way to differences', () => {
    const forgetful = {
      ...linear([0, 1], [1, 1], 5),
      jacobian: linear([0, 1], [1, 0], 5).jacobian,
    };
    const result = sparseLeastSquares([forgetful, linear([0], [1], 1)], [2, 2]);
    expectConverged(result, 0, 1e-20);
    expect(result.message).toContain('Differences took the place of blocks[0].jacobian');
  });
});

it('steps back from trial points that are NaN', () => {
  const random = createRandom(1);
  const answer = range(500).map(() => Math.exp(2 * normal(random)));
  const blocks = answer.flatMap((entry, i) => [
    block([i], ([a]) => [Math.log(a / entry)]),
    block([i, (i + 1) % 500], ([a, b]) => [
      Math.sqrt(a * b) - Math.sqrt(entry * answer[(i + 1) % 500]),
    ]),
  ]);
  expectConverged(sparseLeastSquares(blocks, new Array(500).fill(10)), 0, 1e-18);
});

it('stalls against a wall of NaN, and says so', () => {
  const walled = block([0, 1], ([a, b]) => [a > 1 ? NaN : a - 2, b - a]);
  const result = sparseLeastSquares([walled], [0, 0]);
  expect(result).toMatchObject({ status: 'stalled', message: expect.stringMatching(/non-finite/) });
});

it('stalls where no variable has an effect', () => {
  const missed = block([0], ([centre]) => [Math.exp(-(centre ** 2)) - 1]);
  expect(sparseLeastSquares([missed], [100]).status).toBe('stalled');
});

it('brings back a rate that a long step threw onto a plateau', () => {
  const blocks = [1, 2, 3, 5, 7, 10].map((t) =>
    block([0, 1], ([a, k]) => [a * (1 - Math.exp(-k * t)) - 200 * (1 - Math.exp(-0.5 * t))]),
  );
  expectConverged(sparseLeastSquares(blocks, [1, 1]), 0, 1e-18);
});

it('converges as far as single precision allows', () => {
  const { blocks, start } = chainProblem(300);
  const rounded = blocks.map(({ variables, size, residuals }) => ({
    variables,
    size,
    residuals: (v: Float64Array, out: Float64Array) => residuals(v.map(Math.fround), out),
  }));
  expectConverged(
    sparseLeastSquares(rounded, start),
    sparseLeastSquares(blocks, start).value,
    1e-5,
  );
});

it('converges on a limit at infinity', () => {
  const blocks = [block([0, 1], ([a, b]) => [1 / a + 1, b - 1, 1 / a + b])];
  const result = sparseLeastSquares(blocks, [1, 1]);
  expectConverged(result, 1.5, 2e-6);
});

it('does not take a long valley beside a large cost for the minimum', () => {
  const valley = block([0, 1], ([a, b]) => [1e3 * (b - a * a), 1 - a, 300]);
  expectConverged(sparseLeastSquares([valley], [-1.2, 1]), 9e4, 1e-12);
});

it("reaches the dense solver's value on the Moré-Wild problems", () => {
  for (const { name, n, start, residuals } of problems) {
    const whole = { ...block(range(n), (v) => residuals([...v])) };
    const result = sparseLeastSquares([whole], start);
    expect(result.status, name).toBe('converged');
    expect(result.value, name).toBeLessThan(
      levenbergMarquardt(residuals, start).value * (1 + 1e-6) + 1e-20,
    );
  }
});

it('stops at whichever iteration it is told to, though it would go on from a saddle', () => {
  const product = block([0, 1, 2], ([a, b, c]) => [a * b - 4, a, b, Math.exp(c) - 2, c]);
  const whole = sparseLeastSquares([product], [0, 0, 0]);
  for (let last = 1; last <= whole.iterations; last++) {
    const result = sparseLeastSquares([product], [0, 0, 0], {
      onIteration: ({ iterations }) => (iterations === last ? 'stop' : undefined),
    });
    expect(result).toMatchObject({ status: 'stopped', iterations: last });
  }
});

it('keeps its best point when time runs out within a pass', () => {
  const { blocks, start } = chainProblem(5000);
  const controller = new AbortController();
  let calls = 0;
  const watched = blocks.map(({ variables, size, residuals }) => ({
    variables,
    size,
    residuals(v: Float64Array, out: Float64Array) {
      if (++calls === 35_000) controller.abort();
      residuals(v, out);
    },
  }));
  const result = sparseLeastSquares(watched, start, { signal: controller.signal });
  expect(result).toMatchObject({ status: 'stopped', iterations: 1, rank: 0 });
  expect(calls).toBeLessThan(38_000);
  expect(result.value).toBe(sparseLeastSquares(blocks, result.x, { maxIterations: 0 }).value);
});
