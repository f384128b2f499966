// A quadratic that interpolates one function at the points of a set. Where they are too few to fix
// it, each update changes the Hessian as little as it can, in the Frobenius norm. That change is a
// sum over the points, so it is kept as one weight for each: forming it would cost O(m n²).

import { axpy, dot } from '@optim/linalg/internal';
import { rows } from './lagrange.js';
import type { InterpolationSet } from './set.js';

/** The most that one step changes the remembered curvature, roughly. One value proves little. */
const SIZING_RATE = 0.1;

/** If less than this share of its effect comes true, so many times in a row, it is dropped. */
const MISLEADING = 0.1;
const MISSES = 3;

export class Quadratic {
  /** The function at each point, less its value at the best one. */
  readonly gaps: Float64Array;
  /** The function at the best point. */
  value = 0;
  /** The gradient at the best point. */
  readonly gradient: Float64Array;
  private readonly set: InterpolationSet;
  /** The Hessian is this matrix plus the sum of `weights[k]` y_k y_kᵀ. */
  private readonly explicit: Float64Array[];
  private readonly weights: Float64Array;
  /** All that the quadratic is linear in. */
  private readonly terms: Float64Array[];
  /** How many steps in a row the remembered curvature has misled. */
  private misses = 0;
  /** The error at the point that is entering the set. */
  private pendingError = 0;
  private readonly product: Float64Array;
  private readonly residuals: Float64Array;
  /** The weights and the gradient of a correction, laid out like a column of H. */
  private readonly correction: Float64Array;

  constructor(set: InterpolationSet) {
    const n = set.centre.length;
    const m = set.lagrange.points.length;
    this.set = set;
    [this.gradient, this.product, ...this.explicit] = rows(n + 2, n);
    [this.gaps, this.weights, this.residuals] = rows(3, m);
    this.correction = new Float64Array(m + n);
    this.terms = [...this.explicit, this.weights, this.gradient];
  }

  /** Writes the Hessian times `vector` to `out`. */
  curve(vector: Float64Array, out: Float64Array): Float64Array {
    for (let i = 0; i < out.length; i++) out[i] = dot(this.explicit[i], vector);
    this.set.addCurve(this.weights, 1, vector, out);
    return out;
  }

  /** The Hessian's diagonal entry `i`. */
  curvature(i: number): number {
    const { points } = this.set.lagrange;
    let sum = this.explicit[i][i];
    for (let k = 0; k < points.length; k++) sum += this.weights[k] * points[k][i] ** 2;
    return sum;
  }

  /** How much the quadratic changes over `step`. */
  change(step: Float64Array): number {
    return dot(this.gradient, step) + dot(this.curve(step, this.product), step) / 2;
  }

  /** The most by which the function differs, at any point of the set, from its value at the best. */
  widestGap(): number {
    let widest = 0;
    for (let k = 0; k < this.gaps.length; k++) widest = Math.max(widest, Math.abs(this.gaps[k]));
    return widest;
  }

  /** Sets the gradient and the Hessian to 0. */
  clear(): void {
    for (const row of this.terms) row.fill(0);
  }

  /** Adds `factor` times the gradient and the Hessian of another quadratic on the same set. */
  addMultiple(factor: number, other: Quadratic): void {
    for (let k = 0; k < this.terms.length; k++) axpy(factor, other.terms[k], this.terms[k]);
  }

  /**
   * A least change never forgets, so curvature from far away can linger. The quadratic is the plain
   * interpolant, which remembers nothing, plus a remembered part that is 0 at all the points. This
   * scales that part a little towards what would have `predicted` the `value` at the measured step.
   */
  sizeHessian(predicted: number, value: number): void {
    const plain = dot(this.gaps, this.set.lagrange.values);
    const remembered = predicted - plain;
    const share = (value - this.value - plain) / remembered;
    if (!Number.isFinite(share)) return;
    this.misses = Math.abs(share) < MISLEADING ? this.misses + 1 : 0;
    const kept = this.misses < MISSES ? 1 + (SIZING_RATE * (share - 1)) / (1 + share * share) : 0;
    for (const row of this.terms) for (let i = 0; i < row.length; i++) row[i] *= kept;
    this.add(this.interpolate(this.gaps), 1 - kept);
  }

  // The rest is for the set, which calls it as its points change.

  /** Before point `k` gives way to the one at `step`, where the function has this `value`. */
  beginExchange(k: number, step: Float64Array, value: number, becomesBest: boolean): void {
    const { gaps } = this;
    const gap = value - this.value;
    this.pendingError = gap - this.change(step);
    this.makeExplicit(k);
    gaps[k] = gap;
    if (!becomesBest) return;
    // The gradient moves to the new point first, while the Hessian is still the old one.
    axpy(1, this.product, this.gradient);
    for (let j = 0; j < gaps.length; j++) gaps[j] -= gap;
    this.value = value;
  }

  /** After the exchange, given the coefficients of the new point's Lagrange function. */
  finishExchange(column: Float64Array): void {
    this.add(column, this.pendingError);
  }

  /** Before the points move, and each variable's unit is multiplied by its entry of `factors`. */
  rescale(factors: Float64Array): void {
    const { explicit, gradient } = this;
    for (let k = 0; k < this.gaps.length; k++) this.makeExplicit(k);
    factors.forEach((factor, i) => {
      gradient[i] *= factor;
      for (let j = 0; j < factors.length; j++) explicit[i][j] *= factor * factors[j];
    });
  }

  /** With the best point at the origin, restores the interpolation conditions. */
  refit(): void {
    const { residuals, gaps } = this;
    this.set.lagrange.points.forEach((y, k) => {
      residuals[k] = gaps[k] - this.change(y);
    });
    this.add(this.interpolate(residuals), 1);
  }

  /** The quadratic of least Hessian norm that takes `values` at the points. */
  private interpolate(values: Float64Array): Float64Array {
    const { correction } = this;
    const { lagrange } = this.set;
    lagrange.addWeights(values, correction.fill(0));
    lagrange.border.forEach((row, i) => {
      correction[values.length + i] = dot(values, row);
    });
    return correction;
  }

  private add(column: Float64Array, factor: number): void {
    axpy(factor, column, this.weights, this.weights.length);
    this.set.addGradient(column, factor, this.gradient);
  }

  /** Moves point `k`'s part of the Hessian into the matrix, so that the point is free to change. */
  private makeExplicit(k: number): void {
    const y = this.set.lagrange.points[k];
    for (let i = 0; i < y.length; i++) axpy(this.weights[k] * y[i], y, this.explicit[i]);
    this.weights[k] = 0;
  }
}
