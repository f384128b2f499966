import { createRandom } from '@optim/core/internal';
import { describe, expect, it } from 'vitest';
import {
  curveFit,
  doseResponse,
  exponential,
  formula,
  gaussian,
  lorentzian,
  type Model,
  sumOf,
  voigt,
} from '../src/index.js';
import { expectError, expectNear, grid, sample } from './helpers.js';

/** Fits noisy points on the curve with no start, and expects it to do as well as from the truth. */
function recover(
  model: Model,
  truth: Record<string, number>,
  x: number[],
  noise: number,
  seed = 1,
) {
  const data = sample((at) => model.evaluate(at, truth), x, noise, seed);
  const fit = curveFit(model, data);
  expect(fit.converged, `${JSON.stringify(truth)}: ${fit.message}`).toBe(true);
  expect(fit.rss).toBeLessThan(curveFit(model, data, { start: truth }).rss * (1 + 1e-5) + 1e-20);
  return fit;
}

describe('voigt', () => {
  it.each([1e-9, 1, 1e9])('finds a line in units of %d', (unit) => {
    const truth = {
      height: -3,
      center: 52 * unit,
      sigma: 1.5 * unit,
      gamma: 0.9 * unit,
      baseline: 10,
    };
    const fit = recover(voigt({ baseline: true }), truth, grid(200, 40 * unit, 70 * unit), 0.005);
    expectNear(fit.parameters, truth, 0.03);
  });

  it.each([
    ['Gaussian', gaussian(), { sigma: 2, gamma: 0 }],
    ['Lorentzian', lorentzian(), { sigma: 0, gamma: 2 }],
  ])('is never worse than the %s that it holds', (_, pure, widths) => {
    for (let seed = 0; seed < 8; seed++) {
      const truth = { height: 3, center: 1, ...widths };
      const data = sample((x) => voigt().evaluate(x, truth), grid(80, -10, 10), 0.03, seed);
      const fit = curveFit(voigt(), data);
      expect(fit.converged, fit.message).toBe(true);
      expect(fit.rss).toBeLessThan(curveFit<string>(pure, data).rss * (1 + 1e-8));
      expect(Math.min(fit.parameters.sigma, fit.parameters.gamma)).toBeGreaterThanOrEqual(0);
    }
  });
});

describe('doseResponse', () => {
  const doses = [0, ...grid(9, -9, -5).map((power) => 10 ** power)].flatMap((dose) => [dose, dose]);

  it('finds rising and falling curves, with a dose of 0', () => {
    const random = createRandom(3);
    for (let seed = 0; seed < 20; seed++) {
      const hill = (seed % 2 ? -1 : 1) * (0.7 + random());
      const truth = { bottom: 20, top: 100, ec50: 10 ** (-8 + 2 * random()), hill };
      const fit = recover(doseResponse(), truth, doses, 0.3, seed);
      expectNear(fit.parameters, truth, 0.1);
      expect(fit.warnings).toEqual([]);
      expect(fit.predict(0)).toBeCloseTo(hill > 0 ? fit.parameters.bottom : fit.parameters.top, 10);
    }
  });

  it.each([
    [0.1, 3, 1.3, 0.4],
    [3, 0.1, 1.3, 2.5],
    [0.1, 3, -1.1, 0.5],
    [3, 0.1, -1.1, 3],
  ])('holds the textbook 5PL from %d to %d, with slope %d and power %d', (a, d, b, g) => {
    const textbook = (x: number) => d + (a - d) / (1 + (x / 1e-7) ** b) ** g;
    const fit = curveFit(doseResponse({ asymmetric: true }), sample(textbook, doses));
    expect(fit.converged).toBe(true);
    expectNear(fit.parameters, { bottom: 0.1, top: 3, asymmetry: Math.sign(a - d) * g }, 1e-7);
    expect(textbook(fit.parameters.ec50)).toBeCloseTo(1.55, 7);
    expect(Math.sign(fit.parameters.hill)).toBe(Math.sign(textbook(1) - textbook(0)));
  });

  it('finds noisy asymmetric curves, and calls a symmetric one 1', () => {
    const model = doseResponse({ asymmetric: true });
    const truth = { bottom: 0.1, top: 3, ec50: 1e-7, hill: 1.2, asymmetry: 1 };
    expectNear(recover(model, truth, doses, 0).parameters, truth, 1e-8);
    for (let seed = 0; seed < 12; seed++)
      recover(model, { ...truth, asymmetry: [0.5, -2, 5][seed % 3] }, doses, 0.04, seed);
  });

  it('keeps a fixed level, whichever way the curve runs', () => {
    const truth = { bottom: 0, top: 100, ec50: 3e-8, hill: -1 };
    const data = sample((x) => doseResponse().evaluate(x, truth), doses, 0.5);
    for (const fixed of [{ bottom: 0 }, { top: 100 }, { hill: -1 }]) {
      expectNear(
        curveFit(doseResponse(), data, { fixed }).parameters,
        { top: 100, ec50: 3e-8, hill: -1 },
        0.03,
      );
    }
  });

  it('refuses log doses', () => {
    expectError(
      () => curveFit(doseResponse(), sample(Math.tanh, grid(9, -9, -5))),
      'invalid-data',
      /logistic\(\)/,
    );
  });
});

describe('sumOf', () => {
  const x = grid(250, 0, 100);

  it('names the parameters by their parts, and has a text that means the same', () => {
    const model = sumOf({ p: gaussian(), q: formula('f(t) = t < k ? e^t : gamma * gamma(t)') });
    expect(model.parameters).toEqual(['p_height', 'p_mean', 'p_sigma', 'q_k', 'q_gamma']);
    for (const at of [0.5, 3]) {
      const expected = 2 * Math.exp(-((at - 1) ** 2) / 18) + (at < 2 ? Math.exp(at) : 10);
      expect(model.evaluate(at, [2, 1, 3, 2, 5])).toBeCloseTo(expected, 13);
      expect(formula(model.text).evaluate(at, [2, 1, 3, 2, 5])).toBeCloseTo(expected, 13);
    }
  });

  it.each([
    [30, 65],
    [70, 35],
  ])('tells a Gaussian at %d from a Voigt line at %d', (first, second) => {
    const model = sumOf({ left: gaussian(), right: voigt(), background: formula('a + b * x') });
    const truth = {
      left_height: 5,
      left_mean: first,
      left_sigma: 3,
      right_height: 4,
      right_center: second,
      right_sigma: 2,
      right_gamma: 2,
      background_a: 1,
      background_b: 0.02,
    };
    const fit = recover(model, truth, x, 0.02);
    expectNear(fit.parameters, truth, 0.1);
    expect(fit.warnings).toEqual([]);
  });

  it('puts like parts in order of place, unless a start says otherwise', () => {
    const model = sumOf({
      a: lorentzian(),
      b: lorentzian(),
      c: lorentzian(),
      decay: exponential(),
    });
    const truth = {
      a_height: 1,
      a_center: 20,
      a_width: 2,
      b_height: 5,
      b_center: 50,
      b_width: 1,
      c_height: 3,
      c_center: 58,
      c_width: 3,
      decay_amplitude: 6,
      decay_rate: -0.03,
    };
    expectNear(recover(model, truth, x, 0.02).parameters, truth, 0.05);
    const data = sample((at) => model.evaluate(at, truth), x, 0.02);
    expectNear(
      curveFit(model, data, { start: { a_center: 57 } }).parameters,
      { a_center: 58 },
      0.01,
    );
  });

  it('nests, and keeps the conventions and warnings of its parts', () => {
    const model = sumOf({ all: sumOf({ p: gaussian() }), line: formula('a * x + bx') });
    const data = sample((at) => 3 * Math.exp(-((at - 40) ** 2) / 50), x, 0.02);
    const start = { all_p_height: 3, all_p_mean: 41, all_p_sigma: -4, line_a: 0, line_bx: 0 };
    const fit = curveFit(model, data, { start });
    expectNear(fit.parameters, { all_p_sigma: 5 }, 0.01);
    expect(fit.warnings).toEqual([expect.stringMatching(/^In line: "bx"/)]);
  });

  it.each<[unknown, string, RegExp]>([
    [[gaussian()], 'invalid-argument', /models by name/],
    [gaussian(), 'invalid-argument', /models by name/],
    [{}, 'invalid-argument', /models by name/],
    [{ peak: gaussian }, 'invalid-argument', /peak must be .*\(\)/],
    [{ 'peak 1': gaussian() }, 'invalid-argument', /name of a part/],
    [{ line: formula('a + b * t') }, 'invalid-argument', /"t" is the variable/],
    [{ a: formula('b_c * x'), a_b: formula('c * x') }, 'invalid-argument', /a_b_c/],
    [{ a: gaussian(), b: formula('f(u, v) = k * u * v') }, 'dimension-mismatch', /variables in b/],
  ])('rejects bad parts: %#', (parts, code, message) => {
    expectError(() => sumOf(parts as never), code, message);
  });
});

it.each([
  ['gaussian', gaussian, 'mean'],
  ['lorentzian', lorentzian, 'center'],
])('lists two like peaks from left to right, whichever is taller: %s', (_, shape, place) => {
  const model = sumOf({ first: shape(), second: shape(), background: formula('a + b * x') });
  const x = Array.from({ length: 120 }, (_, i) => 5 + i / 40);
  for (const [left, right] of [
    [260, 70],
    [70, 260],
  ]) {
    const y = x.map(
      (at, i) =>
        model.evaluate(at, [left, 6.4, 0.12, right, 7.06, 0.13, 110, -10]) + Math.sin(i * i),
    );
    const parameters: Record<string, number> = curveFit(model, { x, y }).parameters;
    expect(parameters[`first_${place}`]).toBeCloseTo(6.4, 2);
    expect(parameters[`second_${place}`]).toBeCloseTo(7.06, 2);
  }
});
