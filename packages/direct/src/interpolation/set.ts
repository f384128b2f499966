// The m points at which quadratics interpolate one function or several. They share the points, and
// so the Lagrange functions, which are most of the work. Which point is best is for the method to
// say.

import type { Box } from '@optim/core/internal';
import { axpy, dot } from '@optim/linalg/internal';
import { createInverter } from './invert.js';
import { Lagrange, rows } from './lagrange.js';
import { Quadratic } from './quadratic.js';

export class InterpolationSet {
  readonly lagrange: Lagrange;
  /** One for each function. */
  readonly quadratics: readonly Quadratic[];
  /** The index of the best point. */
  best = 0;
  /** The best point, in the caller's units. */
  readonly centre: Float64Array;
  /** The model's unit for each variable. */
  readonly scale: Float64Array;
  /** The bounds, in the caller's units. */
  readonly box: Box;
  /** The bounds on a step from the best point. */
  readonly room: Box;
  private readonly invert: (origin: number) => boolean;

  constructor(box: Box, m: number, functions: number) {
    const n = box.lower.length;
    const [centre, scale, lower, upper] = rows(4, n);
    this.lagrange = new Lagrange(n, m);
    this.invert = createInverter(this.lagrange);
    this.centre = centre;
    this.scale = scale;
    this.box = box;
    this.room = { lower, upper };
    this.quadratics = Array.from({ length: functions }, () => new Quadratic(this));
  }

  /**
   * Starts afresh from `points` in the caller's units, and the finite `values` of each function at
   * them. Returns whether they fix a model.
   */
  place(
    points: readonly Float64Array[],
    values: readonly ArrayLike<number>[],
    best: number,
    scale: Float64Array,
  ): boolean {
    this.best = best;
    this.centre.set(points[best]);
    this.scale.set(scale);
    for (let k = 0; k < points.length; k++) this.stepTo(points[k], this.lagrange.points[k]);
    this.quadratics.forEach((quadratic, i) => {
      quadratic.clear();
      quadratic.value = values[i][best];
      for (let k = 0; k < points.length; k++) quadratic.gaps[k] = values[i][k] - quadratic.value;
    });
    return this.refit();
  }

  /** Writes to `step` the step from the best point to `x`. */
  stepTo(x: Float64Array, step: Float64Array): void {
    for (let i = 0; i < x.length; i++) step[i] = (x[i] - this.centre[i]) / this.scale[i];
  }

  /** Writes to `x` the point at `step`. A step that meets a bound lands exactly on it. */
  pointAt(step: Float64Array, x: Float64Array): Float64Array {
    const { box, room } = this;
    for (let i = 0; i < x.length; i++) {
      if (step[i] <= room.lower[i]) x[i] = box.lower[i];
      else if (step[i] >= room.upper[i]) x[i] = box.upper[i];
      else x[i] = this.centre[i] + this.scale[i] * step[i];
    }
    return x;
  }

  /** The squared distance of point `k` from the best point, or from `step` beyond that. */
  squaredDistance(k: number, step?: Float64Array): number {
    const { points } = this.lagrange;
    const y = points[k];
    const best = points[this.best];
    let sum = 0;
    for (let i = 0; i < y.length; i++) sum += (y[i] - best[i] - (step ? step[i] : 0)) ** 2;
    return sum;
  }

  /** The farthest point, or -1 if all are within `distance` of the best. */
  farthestBeyond(distance: number): number {
    let farthest = distance ** 2;
    let far = -1;
    for (let k = 0; k < this.lagrange.points.length; k++) {
      const square = this.squaredDistance(k);
      if (square > farthest) [farthest, far] = [square, k];
    }
    return far;
  }

  /**
   * Measures `step`, and gives the point that should make way for it: one that is far beside the
   * `radius`, if the set stays well poised; or -1.
   */
  chooseLeaver(step: Float64Array, radius: number, becomesBest: boolean): number {
    const { lagrange, best } = this;
    let leaver = -1;
    let highest = 0;
    lagrange.measure(best, step);
    for (let k = 0; k < lagrange.points.length; k++) {
      if (k === best && !becomesBest) continue;
      // The model's error grows with the cube of a point's distance, and σ is a square.
      const square = this.squaredDistance(k, becomesBest ? step : undefined) / radius ** 2;
      const score = Math.max(1, square * square * square) * lagrange.denominator(k);
      if (score > highest) [highest, leaver] = [score, k];
    }
    return leaver;
  }

  /** Puts `x`, which is at the measured `step` and has these `values`, in place of point `k`. */
  exchange(
    k: number,
    x: Float64Array,
    step: Float64Array,
    values: ArrayLike<number>,
    becomesBest: boolean,
  ): void {
    const { lagrange, quadratics } = this;
    for (let i = 0; i < quadratics.length; i++) {
      quadratics[i].beginExchange(k, step, values[i], becomesBest);
    }
    lagrange.exchange(k);
    const y = lagrange.points[k];
    y.set(lagrange.points[this.best]);
    axpy(1, step, y);
    if (becomesBest) {
      this.best = k;
      this.centre.set(x);
      this.measureRoom();
    }
    const column = lagrange.coefficients(k);
    for (const quadratic of quadratics) quadratic.finishExchange(column);
  }

  /**
   * Moves the origin to the best point, and multiplies each variable's unit by its entry of
   * `factors`. Returns whether the points still fix a model.
   */
  recentre(factors: Float64Array): boolean {
    const { points } = this.lagrange;
    for (const quadratic of this.quadratics) quadratic.rescale(factors);
    factors.forEach((factor, i) => {
      const origin = points[this.best][i];
      this.scale[i] *= factor;
      for (const y of points) y[i] = (y[i] - origin) / factor;
    });
    return this.refit();
  }

  /** Adds to `out` `factor` times the gradient, at the best point, of a column such as H has. */
  addGradient(column: Float64Array, factor: number, out: Float64Array): void {
    const { points } = this.lagrange;
    axpy(factor, column, out, out.length, points.length);
    this.addCurve(column, factor, points[this.best], out);
  }

  /** Adds to `out` `factor` times the sum of `weights[k]` y_k y_kᵀ `v`. */
  addCurve(weights: Float64Array, factor: number, v: Float64Array, out: Float64Array): void {
    const { points } = this.lagrange;
    for (let k = 0; k < points.length; k++) {
      if (weights[k]) axpy(factor * weights[k] * dot(points[k], v), points[k], out);
    }
  }

  /** With the best point at the origin, forms H anew and restores the interpolation conditions. */
  private refit(): boolean {
    this.measureRoom();
    if (!this.invert(this.best)) return false;
    for (const quadratic of this.quadratics) quadratic.refit();
    return true;
  }

  private measureRoom(): void {
    this.stepTo(this.box.lower, this.room.lower);
    this.stepTo(this.box.upper, this.room.upper);
  }
}
