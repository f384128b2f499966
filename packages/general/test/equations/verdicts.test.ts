// What is a root, whatever the units. Each system's answer follows from its formula.

import { describe, expect, it } from 'vitest';
import { type EquationsOptions, solveEquations } from '../../src/index.js';

const { abs, atan, cbrt, cos, exp, floor, fround, log, max, min, round, sin, sqrt, tanh } = Math;
type System = (x: number[]) => number[];

/** Noise of this size that differs from call to call, and repeats from test run to test run. */
function noise(size: number): () => number {
  let call = 0;
  return () => size * sin(++call * call);
}
const hiss = noise(1e-6);

/** The likelihood equations of a logistic regression on t. */
const logisticScore =
  (t: number[], y: number[]): System =>
  ([a, b]) =>
    [0, 1].map((k) =>
      t.reduce((sum, ti, i) => sum + (y[i] - 1 / (1 + exp(-a - b * ti))) * ti ** k, 0),
    );

/** A name, a system, its start, the sizes of its root, and how near to that it must end. */
type Rooted = [string, System, number[], number[], number?, EquationsOptions?];

const ROOTED: Rooted[] = [
  ['tiny residuals', ([x]) => [1e-200 * (x - 3)], [1], [3]],
  ['residuals whose square overflows', ([x]) => [exp(x) - 2], [500], [Math.LN2]],
  [
    'equations in different units',
    ([x, y]) => [1e12 * (x * x - 2), 1e-12 * (y - x)],
    [1, 1],
    [sqrt(2), sqrt(2)],
  ],
  ['a tiny root', ([x]) => [x * x - 1e-60], [1], [1e-30]],
  [
    'tiny roots of different sizes',
    ([x, y]) => [x * y - 1e-30, x - 1e10 * y],
    [1, 1],
    [1e-10, 1e-20],
  ],
  ['a huge root', ([x]) => [log(x) - 100], [1], [exp(100)]],
  ['a double root', ([x]) => [(x * x - 2) ** 2], [3], [sqrt(2)]],
  ['a fivefold root', ([x]) => [(x * x - 2) ** 5], [3], [sqrt(2)]],
  ['a double root in rounding', ([x]) => [x * x - 2 * x + 1], [3], [1], 1e-7],
  ['the same on a bound', ([x]) => [x * x - 2 * x + 1], [0], [1], 1e-7, { bounds: { upper: 1 } }],
  [
    'a line that touches a circle',
    ([x, y]) => [x * x + y * y - 2, x + y - 2],
    [3, 2],
    [1, 1],
    1e-7,
  ],
  ['a double root at 0', ([x]) => [x * x], [1], [0]],
  ['a root at 0 under a hidden 1', ([x]) => [cos(x) - 1], [1], [0]],
  ['one unknown at 0', ([x, y]) => [x * x, y - 1 + x], [3, 2], [0, 1]],
  ['a root at the edge of the domain', ([x]) => [sqrt(x)], [3], [0]],
  ['a root at a kink', ([x]) => [abs(x - 1.1)], [3], [1.1]],
  ['a root of infinite slope', ([x]) => [cbrt(x * x - 2)], [3], [sqrt(2)]],
  [
    'a complementarity problem',
    ([x, y]) => [min(x, x + y - 1), min(y, 2 * y + x + 3)],
    [2, 2],
    [1, 0],
  ],
  ['the edge of a flat part', ([x]) => [max(0, 1 - x) ** 2], [0], [1], 1e-6],
  ['a start with no slope', ([x]) => [x * x - 4], [0], [2]],
  ['a start of zeros', ([x, y]) => [x * y - 1, x - y], [0, 0], [1, 1]],
  [
    'a start on a plateau',
    ([year]) => [1.03 ** (year - 2020) - 2],
    [0],
    [2020 + log(2) / log(1.03)],
  ],
  ['a start that leads to an asymptote', ([x]) => [x * exp(-x)], [2], [0]],
  ['a start that makes Newton diverge', ([x]) => [atan(x)], [1000], [0]],
  [
    "Freudenstein and Roth's, past a local minimum",
    ([a, b]) => [-13 + a + ((5 - b) * b - 2) * b, -29 + a + ((b + 1) * b - 14) * b],
    [0.5, -2],
    [5, 4],
  ],
  [
    'a step 3 wide at 1.7e9',
    ([t]) => [tanh((t - 1.7e9) / 3) - 0.5],
    [1.7e9],
    [1.7e9 + 3 * Math.atanh(0.5)],
    1e-15,
  ],
  [
    'a peak there, beside a line',
    ([t, a]) => [a * exp(-(((t - 1.7e9) / 3) ** 2)) - 2 / Math.E, a - 2 + (t - 1.7e9 - 3)],
    [1.7e9 + 2, 1],
    [1.7e9 + 3, 2],
    1e-6,
  ],
  [
    'terms of 1e12 that cancel',
    ([x, y]) => [1e12 + x + y - 1e12 - 0.3, exp(y) - 3],
    [1, 1],
    [log(3) - 0.3, log(3)],
    1e-3,
  ],
  [
    'single precision',
    ([x, y]) => [fround(x * x + y) - 2.21, fround(x - y ** 3) - 0.1],
    [2, 2],
    [1.1, 1],
    1e-6,
  ],
  [
    'noise',
    ([x, y]) => [x * x + y - 2.21 + hiss(), x - y ** 3 - 0.1 + hiss()],
    [2, 2],
    [1.1, 1],
    1e-5,
  ],
  ['money rounded to cents', ([x]) => [round(200 * x) / 100 - 1000.005], [100], [500], 1e-4],
  [
    'more equations than unknowns',
    ([x, y]) => [x + y - 0.3, x - y - 0.1, x * y - 0.02],
    [3, 2],
    [0.2, 0.1],
  ],
  ['an unknown that does nothing', ([x]) => [x * x - 2, x ** 3 - sqrt(8)], [3, 7], [sqrt(2), 7]],
  [
    'a root on a bound',
    ([x]) => [x * x - 2],
    [1],
    [sqrt(2)],
    1e-15,
    { bounds: { upper: sqrt(2) } },
  ],
  [
    'the one root within the bounds',
    ([x]) => [x * x - 4],
    [-1],
    [2],
    1e-12,
    { bounds: { lower: -1.5 } },
  ],
];

const MINIMUM = /only a local minimum/;
const LEVEL = /only level off/;

const ROOTLESS: [string, System, number[], RegExp, EquationsOptions?][] = [
  ['residuals of 1e-12', ([x]) => [1e-12 * (x * x + 1)], [1], MINIMUM],
  ['a near miss at 0', ([x]) => [x * x + 1e-10], [1], MINIMUM],
  ['a nearer one, from far away', ([x]) => [x * x + 1e-40], [1e6], MINIMUM],
  ['a near miss at 1', ([x]) => [(x - 1) ** 2 + 1e-20], [3], MINIMUM],
  ['a near miss above rounding', ([x]) => [x * x - 2 * x + 1 + 1e-12], [3], MINIMUM],
  ['a near miss at 1.7e9', ([t]) => [(t - 1.7e9) ** 2 + 1e-3], [1.7e9 + 9], MINIMUM],
  ['a near miss at a kink', ([x]) => [abs(x - 1.1) + 1e-10], [3], MINIMUM],
  ['a near miss above noise', ([x]) => [x * x + 1e-3 + hiss()], [1], /no root/],
  [
    'a tiny equation beside a huge one',
    ([x, y]) => [1e12 * (x * x - 2), 1e-12 * (y * y + x * x)],
    [1, 1],
    /Equation 1 is off/,
  ],
  ['a constant', () => [1e-300], [2], MINIMUM],
  [
    'waves under a loose tolerance',
    ([x]) => [sin(x) + 2],
    [1e4],
    MINIMUM,
    { xTolerance: 1e-3, valueTolerance: 1e-3 },
  ],
  ['waves finer than x', ([x]) => [sin(x) + 2], [1e17], /no root/],
  [
    'waves that look like noise',
    ([x]) => [(x - 1e6) ** 2 / 100 + sin(x) + 1.5],
    [1e6 + 50],
    MINIMUM,
  ],
  ['a jump across 0', ([x]) => [x - 1 + (x < 1 ? -1e-5 : 1e-5)], [10], /no root/],
  ['stairs', ([x]) => [floor(x) - 0.5], [10], /no root/],
  ['fine stairs that never reach 0', ([x]) => [round(x) ** 2 + 1], [1e4], /no root/],
  ['a pole', ([x]) => [1 / (x - 1)], [2], LEVEL],
  ['underflow', ([x]) => [exp(-x)], [1], LEVEL],
  ['underflow at the start', ([x]) => [exp(-x)], [800], LEVEL],
  ['underflow in one step', ([x]) => [exp(-x * x)], [0.01], LEVEL],
  ['underflow at 1.7e9', ([t]) => [exp(1.7e9 - t)], [1.7e9], LEVEL],
  ['underflow along a curve', ([x, y]) => [y - x * x, exp(-x)], [1, 2], /no root/],
  ['an asymptote that rounds to 0', ([x]) => [1 - tanh(x)], [1], LEVEL],
  ['one that cancels to 0', ([x]) => [sqrt(x * x + 1) - x], [1], /no root/],
  ['equations that agree at infinity', ([x, y]) => [y + exp(-x) - 1, y - 1], [1, 2], /no root/],
  [
    'the same along a diagonal',
    ([x, y, z]) => [y + exp(-x - z) - 1, y - 1, x - z],
    [1, 2, 3],
    /no root/,
  ],
  ['a hyperbola and its axis', ([x, y]) => [x * y - 1, y], [1, 2], /no root/],
  ['separated classes', logisticScore([1, 2, 3, 4], [0, 0, 1, 1]), [0, 0], /no root/],
  ['classes that just touch', logisticScore([1, 2, 3, 3, 4], [0, 0, 0, 1, 1]), [0, 0], /no root/],
  ['parallel lines', ([x, y]) => [x + y - 1, x + y - 1 - 1e-9], [1, 2], /no root/],
  ['two times 0.01 apart', ([t]) => [t - 1.7e9, t - 1.7e9 - 0.01], [1.6e9], /levenbergMarquardt/],
  ['the edge of the domain', ([x]) => [sqrt(x) + 1], [3], /non-finite/],
  [
    'a root just outside the bounds',
    ([x]) => [x - 2 - 1e-11],
    [1],
    /bound on x\[0\]/,
    { bounds: { upper: 2 } },
  ],
  ['a fixed unknown', ([x]) => [x - 3], [1], /no root/, { bounds: { lower: 2, upper: 2 } }],
];

describe('converges on', () => {
  it.each(ROOTED)('%s', (_, f, start, root, tolerance = 1e-12, options = {}) => {
    const { x, status, message } = solveEquations(f, start, options);
    expect(status, message).toBe('converged');
    root.forEach((size, j) => {
      expect(abs(abs(x[j]) - size)).toBeLessThanOrEqual(tolerance * size);
    });
  });

  it.each<[string, System, number[]]>([
    ['a circle', ([x, y]) => [x * x + y * y - 1], [0, 0]],
    ['one line stated twice', ([x, y]) => [x + y - 1, 2 * x + 2 * y - 2], [3, 2]],
    ['a flat region', ([x, y]) => [max(0, x + y - 1) ** 2, x - y * y], [3, 1]],
    ['classes that overlap', logisticScore([1, 2, 3, 4], [0, 1, 0, 1]), [0, 0]],
  ])('some root of %s', (_, f, start) => {
    const { x, converged } = solveEquations(f, start);
    expect(converged).toBe(true);
    expect(Math.hypot(...f(x))).toBeLessThan(1e-13);
  });
});

describe('stalls on', () => {
  it.each(ROOTLESS)('%s', (_, f, start, message, options = {}) => {
    expect(solveEquations(f, start, options)).toMatchObject({
      status: 'stalled',
      message: expect.stringMatching(message),
    });
  });

  it('a line that misses a circle, at the least sum of squares', () => {
    const { x, status } = solveEquations(([a, b]) => [a * a + b * b - 1, a + b - 2], [1, 2]);
    expect(status).toBe('stalled');
    for (const entry of x) expect(entry).toBeCloseTo(cbrt(0.5), 5);
  });
});
