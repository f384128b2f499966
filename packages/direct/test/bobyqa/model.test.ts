// The model and its steps, against the equations that define them.

import { matrix, solve } from '@optim/linalg';
import { rosenbrock, sphere, uniform } from '@optim/testing/black-box';
import { describe, expect, it } from 'vitest';
import { Model } from '../../src/bobyqa/model.js';
import { createTrustStep } from '../../src/bobyqa/trust-step.js';
import { createGeometryStep } from '../../src/interpolation/geometry-step.js';

const N = 4;
const dot = (a: Float64Array, b: Float64Array) => a.reduce((sum, v, i) => sum + v * b[i], 0);
const filled = (value: number) => new Float64Array(N).fill(value);

/** A model of Rosenbrock's function on random points, after `exchanges` updates. */
function createModel(m: number, seed: number, exchanges: number) {
  const random = uniform(seed);
  const draw = () => filled(0).map(() => 2 * random() - 1);
  const points = Array.from({ length: m }, draw);
  const model = new Model({ lower: filled(-1), upper: filled(1) }, m);
  const values = Float64Array.from(points, rosenbrock);
  expect(model.reset({ points, values }, filled(0.5))).toBe(true);
  const step = filled(0);
  for (let count = 0; count < exchanges; count++) {
    const x = draw();
    model.stepTo(x, step);
    model.lagrange.measure(model.best, step);
    const sigmas = points.map((_, k) => (k === model.best ? 0 : model.lagrange.denominator(k)));
    const k = sigmas.indexOf(Math.max(...sigmas));
    model.objective.sizeHessian(model.objective.change(step), rosenbrock(x));
    model.replace(k, x, step, rosenbrock(x));
    points[k] = x;
  }
  return { model, points, draw };
}

describe.each([N + 2, 2 * N + 1, 15])('with %d points', (m) => {
  it.each([0, 25])('holds the inverse of the interpolation system after %d updates', (count) => {
    const { lagrange } = createModel(m, 1, count).model;
    const ys = lagrange.points;
    const zeros = Array(N + 1).fill(0);
    const system = matrix([
      ...ys.map((y) => [...ys.map((other) => dot(y, other) ** 2 / 2), ...y, 1]),
      ...zeros.map((_, i) => [...ys.map((y) => y[i] ?? 1), ...zeros]),
    ]);
    for (let k = 0; k < m; k++) {
      const unit = new Float64Array(m + N + 1);
      unit[k] = 1;
      const column = solve(system, unit);
      for (const [j, entry] of lagrange.coefficients(k).entries()) {
        expect(entry).toBeCloseTo(column[j], 7);
      }
    }
  });

  it('interpolates every point, and is the same function after a shift and a rescaling', () => {
    const { model, points, draw } = createModel(m, 2, 25);
    const step = filled(0);
    const predict = (x: Float64Array) => {
      model.stepTo(x, step);
      return model.objective.value + model.objective.change(step);
    };
    for (const x of points) expect(predict(x)).toBeCloseTo(rosenbrock(x), 7);
    const elsewhere = draw();
    const before = predict(elsewhere);
    expect(model.recentre(Float64Array.of(0.5, 2, 1, 3))).toBe(true);
    expect(predict(elsewhere)).toBeCloseTo(before, 6);
  });

  it('takes trust steps in the ball and the box that no point near them clearly beats', () => {
    for (let seed = 0; seed < 20; seed++) {
      const { model, draw } = createModel(m, seed, 3);
      const { lower, upper } = model.room;
      const isAllowed = (d: Float64Array) =>
        sphere(d) <= 1 + 1e-12 && d.every((v, i) => v >= lower[i] && v <= upper[i]);
      const step = filled(0);
      createTrustStep(model)(1, step);
      expect(isAllowed(step)).toBe(true);
      const near = Array.from({ length: 100 }, () => draw().map((v, i) => step[i] + 0.05 * v));
      const least = Math.min(0, ...near.filter(isAllowed).map((d) => model.objective.change(d)));
      expect(model.objective.change(step)).toBeLessThan(0.95 * least);
    }
  });

  it('takes geometry steps that beat most random ones', () => {
    for (let seed = 0; seed < 10; seed++) {
      const { model, draw } = createModel(m, seed, 3);
      const k = (model.best + 1) % m;
      const sigma = (d: Float64Array) => {
        model.lagrange.measure(model.best, d);
        return model.lagrange.denominator(k);
      };
      const step = filled(0);
      expect(createGeometryStep(model)(k, 0.2, step)).toBe(true);
      expect(sphere(step)).toBeLessThan(0.04 + 1e-12);
      const rivals = Array.from({ length: 50 }, () => sigma(draw().map((v) => 0.1 * v)));
      expect(rivals.filter((rival) => rival > sigma(step)).length).toBeLessThan(rivals.length / 4);
    }
  });
});

it('refuses points that fix no model', () => {
  const points = Array.from({ length: 9 }, (_, k) => filled(k));
  const model = new Model({ lower: filled(-9), upper: filled(9) }, 9);
  expect(model.reset({ points, values: Float64Array.from(points, sphere) }, filled(1))).toBe(false);
});
