// The Lagrange functions of the interpolation set: for each point, the quadratic of least Hessian
// norm that is 1 there and 0 at the others. Their coefficients are the columns of
//
//   H = | Ω  Ξᵀ |,  the inverse of  | A   X |,  where A[j][k] = (y_j · y_k)² / 2
//       | Ξ  Υ  |                   | Xᵀ  0 |   and X has rows (1, y_k).
//
// A Hessian is the sum of weight_k y_k y_kᵀ; Ω gives the weights, and Ξ the gradient at the origin.
// The row for the constant term is never needed. Ω is kept as ZᵀZ, which preserves its rank under
// rounding. Exchanging one point changes H by a matrix of rank two (Powell 2009, section 4).

import { allocate } from '@optim/core/internal';
import { axpy, dot, hypot } from '@optim/linalg/internal';

/** `count` rows of `length` zeros. */
export const rows = (count: number, length: number): Float64Array[] =>
  allocate(...new Array<number>(count).fill(length));

export class Lagrange {
  /** The m points y_k, from the origin and in the model's units. */
  readonly points: Float64Array[];
  /** Z: m - n - 1 rows of m. */
  readonly factor: Float64Array[];
  /** Ξ and Υ side by side: n rows of m + n. */
  readonly border: Float64Array[];
  /** After {@link measure}: each function's value at the new point, then n more entries of H w. */
  readonly values: Float64Array;
  /** After {@link measure}: what the new point adds that the set cannot express. Not negative. */
  beta = 0;
  private readonly column: Float64Array;
  private readonly w: Float64Array;

  constructor(n: number, m: number) {
    this.points = rows(m, n);
    this.factor = rows(m - n - 1, m);
    this.border = rows(n, m + n);
    [this.values, this.column, this.w] = rows(3, m + n);
  }

  /** Ω times the first m entries of `vector`, added to `out`. */
  addWeights(vector: Float64Array, out: Float64Array): void {
    for (const z of this.factor) axpy(dot(z, vector), z, out);
  }

  /** The Hessian weights and then the gradient of function `k`, valid until the next call. */
  coefficients(k: number): Float64Array {
    const { column, border, points } = this;
    column.fill(0);
    for (const z of this.factor) axpy(z[k], z, column);
    for (let i = 0; i < border.length; i++) column[points.length + i] = border[i][k];
    return column;
  }

  /** Evaluates all the functions at `step` from point `from`. */
  measure(from: number, step: Float64Array): void {
    const { points, border, values, w } = this;
    const m = points.length;
    const start = points[from];
    // w is the new point's column of the system minus that of `from`, in a form that cannot cancel.
    for (let k = 0; k < m; k++) {
      const along = dot(points[k], step);
      w[k] = along * (along / 2 + dot(points[k], start));
    }
    w.set(step, m);
    this.addWeights(w, values.fill(0));
    for (let i = 0; i < border.length; i++) {
      axpy(step[i], border[i], values, m);
      values[m + i] = dot(border[i], w);
    }
    const cross = dot(start, step);
    const square = dot(step, step);
    this.beta = cross ** 2 + square * (dot(start, start) + 2 * cross + square / 2) - dot(w, values);
    values[from] += 1;
  }

  /**
   * σ: the factor by which the system's determinant changes if the measured point replaces point
   * `k`. It is at least the square of function `k` there, so much less shows that H is spoiled;
   * then this gives 0.
   */
  denominator(k: number): number {
    let alpha = 0;
    for (const z of this.factor) alpha += z[k] * z[k];
    const square = this.values[k] ** 2;
    const sigma = alpha * this.beta + square;
    return sigma > square / 2 && sigma < Infinity ? sigma : 0;
  }

  /** Updates H for the measured point in place of point `k`, whose denominator is not 0. */
  exchange(k: number): void {
    const { factor, border, values, beta } = this;
    const m = this.points.length;
    const sigma = this.denominator(k);
    const old = this.coefficients(k);
    const alpha = old[k];
    const tau = values[k];
    values[k] -= 1;
    for (let i = 0; i < border.length; i++) {
      axpy((alpha * values[m + i] - tau * old[m + i]) / sigma, values, border[i]);
      axpy(-(beta * old[m + i] + tau * values[m + i]) / sigma, old, border[i]);
    }
    // Once rotations have gathered column k of Z in the first row, only that row changes.
    const [first] = factor;
    for (let s = 1; s < factor.length; s++) rotate(first, factor[s], k);
    const root = Math.sqrt(sigma);
    const pivot = first[k];
    for (let j = 0; j < m; j++) first[j] = (tau * first[j] - pivot * values[j]) / root;
  }
}

/** Rotates two rows so that entry `k` of the second becomes 0. */
function rotate(first: Float64Array, second: Float64Array, k: number): void {
  if (!second[k]) return;
  const length = hypot(first[k], second[k]);
  const cos = first[k] / length;
  const sin = second[k] / length;
  for (let j = 0; j < first.length; j++) {
    const entry = first[j];
    first[j] = cos * entry + sin * second[j];
    second[j] = cos * second[j] - sin * entry;
  }
  second[k] = 0;
}
