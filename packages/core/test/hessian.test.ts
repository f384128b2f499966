import { describe, expect, it } from 'vitest';
import { type HessianOptions, numericHessian } from '../src/index.js';

const { abs, cos, exp, log, sin, sqrt } = Math;
type F = (x: number[]) => number;

const value: F = ([a, b]) => exp(a) * sin(b) + a * a * b;
const gradient = ([a, b]: number[]) => [exp(a) * sin(b) + 2 * a * b, exp(a) * cos(b) + a * a];
const hessian = ([a, b]: number[]) => [
  [exp(a) * sin(b) + 2 * b, exp(a) * cos(b) + 2 * a],
  [exp(a) * cos(b) + 2 * a, -exp(a) * sin(b)],
];
const FORMS = {
  'a function': value,
  'value and gradient': { value, gradient },
  valueAndGradient: {
    valueAndGradient(x: number[], out: number[]) {
      [out[0], out[1]] = gradient(x);
      return value(x);
    },
  },
};

/** Compares each entry, as a share of the largest one. */
function expectClose(found: number[][], expected: number[][], tolerance: number): void {
  const size = Math.max(...expected.flat().map(abs)) || 1;
  const errors = expected.flatMap((row, i) =>
    row.map((entry, j) => abs(found[i][j] - entry) / size),
  );
  expect(Math.max(...errors), JSON.stringify(found)).toBeLessThanOrEqual(tolerance);
}

describe.each(Object.entries(FORMS))('numericHessian of %s', (_, f) => {
  const tolerance = f === value ? 1e-7 : 1e-9;
  const points = [
    [0.5, 1],
    [0, 0],
    [1e-9, 1e-9],
    [1, 0],
    [30, 100],
  ];

  it.each(points)('is accurate and symmetric at %d, %d', (...x) => {
    const found = numericHessian(f, x);
    expectClose(found, hessian(x), tolerance);
    expect(found[0][1]).toBe(found[1][0]);
  });

  it.each(points)('is so in a corner of the bounds at %d, %d', (...x) => {
    const bounds = { lower: [x[0], null], upper: [null, x[1]] };
    expectClose(numericHessian(f, x, { bounds }), hessian(x), tolerance);
  });
});

describe('numericHessian', () => {
  it.each([
    [1e-12, 1e9, 1],
    [1e12, 1e12, 1e-20],
    [1, 1e-30, 1e15],
  ])('does not depend on units of %d and %d, and %d for the value', (u, v, height) => {
    const units = [u, v];
    const found = numericHessian(([a, b]) => height * value([a / u, b / v]), [0.5 * u, v]);
    const restated = found.map((row, i) =>
      row.map((entry, j) => (entry * units[i] * units[j]) / height),
    );
    expectClose(restated, hessian([0.5, 1]), 1e-8);
  });

  it.each<[string, F, number[], number[][], number?]>([
    [
      'a minimum of value 0',
      ([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2,
      [1, 1],
      [
        [802, -400],
        [-400, 200],
      ],
    ],
    [
      'a feature 3 wide at 1.7e9',
      ([t, s]) => log(1 + ((t - 1.7e9) / s) ** 2),
      [1.7e9 + 1, 3],
      [
        [0.16, -0.12],
        [-0.12, 2 / 9 - 0.16],
      ],
    ],
    [
      'a narrow dip in a wide bowl',
      ([t]) => (t - 1e6) ** 2 / 100 - exp(-((t - 1e6) ** 2) / 18),
      [1e6],
      [[0.02 + 1 / 9]],
    ],
    [
      'a product at 0',
      ([a, b]) => a * b + 1000,
      [0, 0],
      [
        [0, 1],
        [1, 0],
      ],
      1e-6,
    ],
    [
      'a plane',
      ([a, b]) => 0.1 * a + 0.7 * b - 1,
      [3, 1],
      [
        [0, 0],
        [0, 0],
      ],
    ],
    ['a quartic', ([a]) => a ** 4 + 1, [0], [[0]]],
    ['a hidden constant', ([a]) => cos(a) - 1, [0], [[-1]]],
    ['the straight part beside a kink', ([a]) => abs(a), [1], [[0]]],
    ['the flat part beside a bend', ([a]) => Math.max(a, 0) ** 2, [-1], [[0]]],
    ['the edge of the domain', ([a]) => exp(a) + 0 * sqrt(a), [0], [[1]], 1e-7],
    ['a large constant', (x) => value(x) + 1e9, [0.5, 1], hessian([0.5, 1]), 1e-4],
    ['terms that cancel', (x) => value(x) + 1e6 - 1e6, [0.5, 1], hessian([0.5, 1]), 1e-6],
    ['single precision', (x) => Math.fround(value(x)), [0.5, 1], hessian([0.5, 1]), 1e-4],
    [
      'noise',
      (x) => value(x) + 1e-8 * sin(1e15 * (x[0] + x[1])),
      [0.5, 1],
      hessian([0.5, 1]),
      1e-4,
    ],
  ])('copes with %s', (_, f, x, expected, tolerance = 1e-8) => {
    expectClose(numericHessian(f, x), expected, tolerance);
  });

  it('gives NaN at a kink, for that variable only', () => {
    const found = numericHessian(([a, b]) => abs(a - 1) + b * b, [1, 2]);
    expect(found).toEqual([
      [NaN, NaN],
      [NaN, expect.closeTo(2, 8)],
    ]);
  });

  it('trusts a gradient where the value has no digits left', () => {
    const found = numericHessian({ value: (x) => value(x) + 1e18, gradient }, [0.5, 1]);
    expectClose(found, hessian([0.5, 1]), 1e-8);
  });

  it.each([0, 1e-15, 1e-9, 1e-3, 1])('stays inside a box %d wide', (width) => {
    const bounds = { lower: [0.5 - width / 3, 1], upper: [0.5 + width, 1 + width] };
    const isOutside = (at: number, j: number) => !(at >= bounds.lower[j] && at <= bounds.upper[j]);
    const watched =
      <R>(f: (x: number[]) => R) =>
      (x: number[]): R => {
        if (x.some(isOutside)) throw new Error(`Called at ${x}.`);
        return f(x);
      };
    for (const f of [watched(value), { value: watched(value), gradient: watched(gradient) }]) {
      const found = numericHessian(f, [0.5, 1], { bounds });
      if (width === 0)
        expect(found).toEqual([
          [0, 0],
          [0, 0],
        ]);
      if (width >= 1e-3) expectClose(found, hessian([0.5, 1]), 1e-5);
    }
  });

  it('gives rows of the kind of x, to a function that may write to its argument', () => {
    const rows = numericHessian((x) => x[0] * x[1] + x.fill(0)[0], Float64Array.of(2, 3));
    expect(rows[1]).toBeInstanceOf(Float64Array);
    expect(rows[1][0]).toBeCloseTo(1, 8);
  });

  it.each<[unknown, number[], object, string]>([
    [{ gradient }, [1, 1], {}, 'invalid-argument'],
    [{ value, gradient: 3 }, [1, 1], {}, 'invalid-argument'],
    [value, [1, NaN], {}, 'invalid-argument'],
    [value, [1, 1], { bounds: { upper: 0 } }, 'invalid-argument'],
    [value, [1, 1], { method: 'forward' }, 'unknown-option'],
    [() => [1], [1], {}, 'invalid-return'],
    [{ value, gradient: () => [1] }, [1, 1], {}, 'dimension-mismatch'],
    [() => NaN, [1], {}, 'non-finite-start'],
  ])('rejects bad input %#', (f, x, options, code) => {
    expect(() => numericHessian(f as F, x, options as HessianOptions)).toThrow(
      expect.objectContaining({ code }),
    );
  });
});
