// Each covariance is known in closed form, from the likelihood's textbook information matrix.

import { createRandom, normal } from '@optim/core/internal';
import { describe, expect, it } from 'vitest';
import { lbfgs, likelihoodCovariance } from '../src/index.js';

const { abs, exp, log, sqrt } = Math;
type F = (x: number[]) => number;

const N = 50;
const random = createRandom(3);
const draws = Array.from({ length: N }, () => normal(random));
const total = (list: number[], term: (value: number, i: number) => number) =>
  list.reduce((sum, value, i) => sum + term(value, i), 0);
const drawnMean = total(draws, (value) => value) / N;
const drawnSpread = sqrt(total(draws, (value) => (value - drawnMean) ** 2) / N);
/** A sample whose mean is 0 and whose spread is 1. */
const z = draws.map((value) => (value - drawnMean) / drawnSpread);

const gaussian =
  (mean: number, spread: number): F =>
  ([m, s]) =>
    total(z, (value) => log(s) + ((mean + spread * value - m) / s) ** 2 / 2);
const sample = gaussian(5, 2);
const MEAN_ERROR = 2 / sqrt(N);
const SPREAD_ERROR = 2 / sqrt(2 * N);

function expectErrors(found: number[], expected: number[], tolerance = 1e-6): void {
  const ratios = expected.map((error, j) =>
    error > 0 && error < Infinity ? found[j] / error : found[j],
  );
  const wanted = expected.map((error) =>
    error > 0 && error < Infinity ? expect.closeTo(1, -Math.log10(2 * tolerance)) : error,
  );
  expect(ratios).toEqual(wanted);
}

describe('known covariances', () => {
  it.each([
    [5, 2],
    [0, 1],
    [1.7e9, 3],
    [1e-12, 1e-13],
    [25e6, 4e6],
  ])('a normal of mean %d and spread %d', (mean, spread) => {
    const result = likelihoodCovariance(gaussian(mean, spread), [mean, spread]);
    expect(result).toMatchObject({ rank: 2, warnings: [] });
    expectErrors(result.standardErrors, [spread / sqrt(N), spread / sqrt(2 * N)]);
  });

  it('a multinomial, beside the edge of its domain', () => {
    const p = [0.7, 0.299];
    const f: F = ([a, b]) => -700 * log(a) - 299 * log(b) - log(1 - a - b);
    const { covariance } = likelihoodCovariance(f, p);
    p.forEach((pi, i) => {
      p.forEach((pj, j) => {
        expect(covariance[i][j] / ((pi * Number(i === j) - pi * pj) / 1000)).toBeCloseTo(1, 5);
      });
    });
  });

  it('a logistic regression on two groups, after a fit from zeros', () => {
    const group = (eta: number, yes: number, no: number) =>
      yes * log(1 + exp(-eta)) + no * log(1 + exp(eta));
    const f: F = ([a, b]) => group(a, 12, 30) + group(a + b, 25, 9);
    const { standardErrors, warnings } = likelihoodCovariance(f, lbfgs(f, [0, 0]).x);
    expectErrors(
      standardErrors,
      [sqrt(1 / 12 + 1 / 30), sqrt(1 / 12 + 1 / 30 + 1 / 25 + 1 / 9)],
      1e-5,
    );
    expect(warnings).toEqual([]);
  });

  it('a Cauchy location at 1.7e9, as it is at 0', () => {
    const errors = [0, 1.7e9].map((shift) => {
      const f: F = ([m, s]) =>
        total(z, (value) => log(s) + log(1 + ((shift + 3 * value - m) / s) ** 2));
      return likelihoodCovariance(f, lbfgs(f, [shift, 3]).x).standardErrors;
    });
    expectErrors(errors[1], errors[0], 1e-4);
  });

  it.each([
    [2000, 1],
    [1.7e9, 86400],
    [1.7e9, 60],
  ])('a line over times from %d, %d apart', (first, gap) => {
    const middle = first + (gap * (N - 1)) / 2;
    const centred = z.map((_, i) => first + gap * i - middle);
    const sxx = total(centred, (t) => t * t);
    const slope = total(centred, (t, i) => t * z[i]) / sxx;
    const f: F = ([a, b, twin = 0]) =>
      total(z, (y, i) => (y - a - twin - b * (first + gap * i)) ** 2 / 2);
    const result = likelihoodCovariance(f, [-slope * middle, slope]);
    expect(result).toMatchObject({ rank: 2, warnings: [] });
    expectErrors(result.standardErrors, [sqrt(1 / N + middle ** 2 / sxx), 1 / sqrt(sxx)]);
    expect(result.covariance[0][1] / (-middle / sxx)).toBeCloseTo(1, 5);
    // A second intercept leaves the slope as well known as before.
    const { standardErrors } = likelihoodCovariance(f, [-slope * middle - 1, slope, 1]);
    expectErrors(standardErrors, [Infinity, 1 / sqrt(sxx), Infinity], 1e-5);
  });

  it('such lines through many samples, where rounding can agree by chance', () => {
    const times = Array.from({ length: 20 }, (_, i) => 1.7e9 + 86400 * i);
    const middle = (times[0] + times[19]) / 2;
    const sxx = total(times, (t) => (t - middle) ** 2);
    for (let count = 0; count < 30; count++) {
      const y = times.map((_, i) => i + normal(random));
      const slope = total(times, (t, i) => (t - middle) * y[i]) / sxx;
      const intercept = total(y, (value) => value) / 20 - slope * middle;
      const f: F = ([a, b, twin = 0]) => total(times, (t, i) => (y[i] - a - twin - b * t) ** 2 / 2);
      const errorsAt = (x: number[]) => likelihoodCovariance(f, x).standardErrors;
      expectErrors(
        errorsAt([intercept, slope]),
        [sqrt(1 / 20 + middle ** 2 / sxx), 1 / sqrt(sxx)],
        1e-3,
      );
      expectErrors(errorsAt([intercept - 1, slope, 1]), [Infinity, 1 / sqrt(sxx), Infinity], 1e-3);
    }
  });

  it('takes a log-likelihood to maximize, a gradient, and a Float64Array', () => {
    const f = {
      valueAndGradient([m, s]: Float64Array, gradient: Float64Array) {
        gradient.set([(N * (5 - m)) / s ** 2, N * ((4 + (5 - m) ** 2) / s ** 3 - 1 / s)]);
        return -sample([m, s]);
      },
    };
    const { standardErrors, warnings } = likelihoodCovariance(f, Float64Array.of(5, 2), {
      goal: 'maximize',
    });
    expect(standardErrors).toBeInstanceOf(Float64Array);
    expectErrors([...standardErrors], [MEAN_ERROR, SPREAD_ERROR], 1e-10);
    expect(warnings).toEqual([]);
  });
});

describe('what the data does not determine', () => {
  const means: [string, (a: number, b: number) => number][] = [
    ['a sum', (a, b) => a + b],
    ['a sum in other units', (a, b) => a + 1e-3 * b],
    ['a product', (a, b) => a * b],
    ['a product with an exponential', (a, b) => a * exp(b)],
  ];

  it.each(means)('two parameters that act as %s', (_, mean) => {
    const f: F = ([a, b, s]) => sample([mean(a, b), s]);
    for (const xTolerance of [undefined, 1e-3]) {
      const result = likelihoodCovariance(f, lbfgs(f, [1, 2, 1], { xTolerance }).x);
      expectErrors(result.standardErrors, [Infinity, Infinity, SPREAD_ERROR], 1e-3);
      expect(result.rank).toBe(2);
      expect(result.warnings).toEqual([expect.stringContaining('not determine x[0], x[1]:')]);
    }
  });

  it.each([0, 1e-9, 1e-6, -1e-6, 1e-3, -1e-3])('a product that is %d off the optimum', (off) => {
    const { standardErrors } = likelihoodCovariance(
      ([a, b, s]) => sample([a * b, s]),
      [2.5 + off, 2, 2],
    );
    expectErrors(standardErrors, [Infinity, Infinity, SPREAD_ERROR], 1e-4);
  });

  it('a sum in single precision', () => {
    const f: F = ([a, b, s]) => Math.fround(sample([a + b, s]));
    expectErrors(
      likelihoodCovariance(f, [5, 0, 2]).standardErrors,
      [Infinity, Infinity, SPREAD_ERROR],
      1e-3,
    );
  });

  it.each([3, 0])('a parameter that does nothing, at %d', (idle) => {
    const { standardErrors, covariance, rank } = likelihoodCovariance(sample, [5, 2, idle], {
      bounds: { lower: 0 },
    });
    expectErrors(standardErrors, [MEAN_ERROR, SPREAD_ERROR, Infinity]);
    expect(covariance[2]).toEqual([NaN, NaN, Infinity]);
    expect(rank).toBe(2);
  });
});

describe('bounds', () => {
  it('give a fixed parameter no error', () => {
    const result = likelihoodCovariance(sample, [5, 2], {
      bounds: { lower: [null, 2], upper: [null, 2] },
    });
    expectErrors(result.standardErrors, [MEAN_ERROR, 0]);
    expect(result).toMatchObject({ rank: 1, warnings: [] });
  });

  it('are kept to, and named, when the optimum is on one', () => {
    const f: F = ([rate]) => {
      if (rate < 8) throw new Error('Called outside the bounds.');
      return rate - 7 * log(rate);
    };
    const { standardErrors, warnings } = likelihoodCovariance(f, [8], { bounds: { lower: 8 } });
    expectErrors(standardErrors, [8 / sqrt(7)]);
    expect(warnings).toEqual([expect.stringMatching(/bound.*x\[0\]/)]);
  });

  it.each<[string, (rate: number) => number, object]>([
    ['linear', (rate) => 10 * rate, { bounds: { lower: 0 } }],
    ['concave', (rate) => log(1 + rate), { bounds: { lower: 0 } }],
    ['concave up to a wall', (rate) => (rate < 0 ? Infinity : log(1 + rate)), {}],
  ])('leave no error where the value is %s', (_, term, options) => {
    const f: F = ([rate, other]) => term(rate) + other - 7 * log(other);
    const { standardErrors, warnings } = likelihoodCovariance(f, [0, 7], options);
    expectErrors(standardErrors, [NaN, sqrt(7)]);
    expect(warnings.join()).toMatch(/no error for x\[0\]/);
  });
});

describe('mistakes', () => {
  const wrongWay = (message: RegExp) =>
    expect.objectContaining({
      code: 'not-positive-definite',
      message: expect.stringMatching(message),
    });

  it('throw for a wrong sign, a saddle or a misspelt option', () => {
    expect(() => likelihoodCovariance((x) => -sample(x), [5, 2])).toThrow(
      wrongWay(/goal: 'maximize'/),
    );
    expect(() => likelihoodCovariance(sample, [5, 2], { goal: 'maximize' })).toThrow(
      wrongWay(/leave out/),
    );
    expect(() => likelihoodCovariance(([a, b]) => a * b, [0, 0])).toThrow(wrongWay(/1 of 2/));
    expect(() => likelihoodCovariance(([a, b]) => a * a + b * b + 2.001 * a * b, [0, 0])).toThrow(
      wrongWay(/1 of 2/),
    );
    expect(() => likelihoodCovariance(sample, [5, 2], { bound: {} } as never)).toThrow(
      /bound is not one of/,
    );
  });

  const separated: F = ([a, b]) =>
    total([1, 2, 3, 4], (t) => Math.log1p(exp((t > 2 ? -1 : 1) * (a + b * t))));
  it.each<[string, Parameters<typeof likelihoodCovariance<number[]>>[0], number[], RegExp]>([
    [
      'a point that is not the optimum',
      ([m]) => sample([m, 2]),
      [5 + 3 * MEAN_ERROR],
      /about 3 standard errors/,
    ],
    ['a slope with no optimum', ([a, m]) => a + m * m, [1, 0], /linear in x\[0\]/],
    ['a forgotten logarithm', (x) => -exp(-sample(x)), [5, 2], /far from normal/],
    ['classes that a line separates', separated, [-50, 20], /far from normal/],
    ['a kink', ([a]) => 5 + abs(a - 1), [1], /kink.*x\[0\]/],
    [
      'a wrong gradient',
      { value: ([a]) => a * a, gradient: ([a]) => [a] },
      [0],
      /gradient does not match/,
    ],
  ])('warn of %s', (_, f, x, warning) => {
    expect(likelihoodCovariance(f, x).warnings.join()).toMatch(warning);
  });
});
