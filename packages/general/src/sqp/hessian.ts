// The quasi-Newton model of the Lagrangian's Hessian: BFGS, with the damping of M. J. D. Powell,
// "A fast algorithm for nonlinearly constrained optimization calculations" (1978).

import { dot } from '@optim/linalg/internal';

/** One update keeps at least this share of the curvature along its step. */
const DAMPING = 0.2;
/** The first update rescales the whole matrix, by up to this factor either way. */
const FIRST_SIZING = 100;
/**
 * Later ones do so if the curvature was off by more than the first factor, and raise it by at most
 * the second.
 */
const MISJUDGED = 2;
const MOST_RAISE = 10;
/** The share by which a rebuilt diagonal is raised, so that rounding leaves the matrix definite. */
const ROUNDING = 1e-13;

/** Writes the product of an n by n `matrix` and `x` to `out`. */
export function multiply(matrix: Float64Array, x: Float64Array, out: Float64Array): void {
  const n = x.length;
  for (let i = 0; i < n; i++) out[i] = dot(matrix, x, n, i * n);
}

export class Hessian {
  /** n by n, symmetric and positive semidefinite. */
  readonly matrix: Float64Array;
  /** Its inverse, which the updates keep in step. It is of use only while `hasInverse`. */
  readonly inverse: Float64Array;
  hasInverse = false;
  /** Whether it is still a guess that no step has informed. */
  isGuess = true;
  private readonly product: Float64Array;

  /** Only the first `curved` of the `n` variables have curvature. */
  constructor(
    readonly n: number,
    private readonly curved: number,
  ) {
    this.matrix = new Float64Array(n * n);
    this.inverse = new Float64Array(n * n);
    this.product = new Float64Array(n);
  }

  /** Starts again from the same `curvature` in each variable, measured in its size. */
  reset(curvature: number, sizes: Float64Array): void {
    const { matrix, inverse, n } = this;
    matrix.fill(0);
    inverse.fill(0);
    for (let j = 0; j < this.curved; j++) {
      matrix[j * n + j] = curvature / sizes[j] / sizes[j];
      inverse[j * n + j] = 1 / matrix[j * n + j];
    }
    this.hasInverse = this.curved === n;
    this.isGuess = true;
  }

  /**
   * Becomes a sum of outer products, each `vector` with itself times its `factor`. Each variable
   * gets the `leastCurvature` on top, measured in its size, and at least enough to outweigh
   * rounding.
   */
  replace(
    terms: readonly { factor: number; vector: Float64Array }[],
    leastCurvature: number,
    sizes: Float64Array,
  ): void {
    const { matrix, n, curved } = this;
    matrix.fill(0);
    for (const { factor, vector } of terms) {
      for (let i = 0; i < curved; i++) {
        const entry = vector[i];
        if (entry !== 0)
          for (let j = 0; j <= i; j++) matrix[i * n + j] += factor * entry * vector[j];
      }
    }
    for (let i = 0; i < curved; i++) {
      for (let j = 0; j < i; j++) matrix[j * n + i] = matrix[i * n + j];
      matrix[i * n + i] += Math.max(
        leastCurvature / sizes[i] / sizes[i],
        ROUNDING * matrix[i * n + i],
      );
    }
    this.hasInverse = false;
    this.isGuess = false;
  }

  /**
   * Learns that the step `s` changed the Lagrangian's gradient by `y`, which it overwrites.
   * `wasCut` is whether the line search had to shorten that step.
   */
  update(s: Float64Array, y: Float64Array, wasCut: boolean): void {
    const { matrix, product, n, curved } = this;
    multiply(matrix, s, product);
    const unsized = dot(s, product);
    let found = dot(s, y);
    if (!(unsized > 0 && unsized < Infinity && Number.isFinite(found))) return;

    const sizing = found > 0 ? this.sizingFor(found / unsized, wasCut) : 1;
    const expected = sizing * unsized;
    for (let i = 0; i < n; i++) product[i] *= sizing;
    if (found < DAMPING * expected) {
      const share = ((1 - DAMPING) * expected) / (expected - found);
      for (let i = 0; i < n; i++) y[i] = share * y[i] + (1 - share) * product[i];
      found = DAMPING * expected;
    }
    const [gained, lost] = [1 / found, 1 / expected];
    for (let i = 0; i < curved; i++) {
      const [yi, pi] = [y[i], product[i]];
      for (let j = 0, at = i * n; j < curved; j++, at++) {
        matrix[at] = sizing * matrix[at] - lost * (pi * product[j]) + gained * (yi * y[j]);
      }
    }
    if (this.hasInverse) this.updateInverse(s, y, found, 1 / sizing);
    this.isGuess = false;
  }

  private updateInverse(s: Float64Array, y: Float64Array, sy: number, sizing: number): void {
    const { inverse, product, n } = this;
    multiply(inverse, y, product);
    // The change is s v' + v s', and `product` becomes v.
    const half = (1 + (sizing * dot(y, product)) / sy) / 2;
    for (let i = 0; i < n; i++) product[i] = (half * s[i] - sizing * product[i]) / sy;
    for (let i = 0; i < n; i++) {
      const [si, vi] = [s[i], product[i]];
      for (let j = 0, at = i * n; j < n; j++, at++) {
        inverse[at] = sizing * inverse[at] + (si * product[j] + vi * s[j]);
      }
    }
  }

  /**
   * The factor for the whole matrix, after a step that found this `ratio` of the expected
   * curvature. An update corrects one direction, but a guess that was wrong there is likely wrong
   * in the others too (the selective sizing of Contreras and Tapia).
   */
  private sizingFor(ratio: number, wasCut: boolean): number {
    if (this.isGuess) return Math.min(Math.max(ratio, 1 / FIRST_SIZING), FIRST_SIZING);
    if (wasCut) return ratio > MISJUDGED ? Math.min(Math.sqrt(ratio), MOST_RAISE) : 1;
    return ratio < 1 / MISJUDGED ? Math.max(ratio, DAMPING) : 1;
  }

  /** Whether rounding has left every curvature on the diagonal positive and finite. */
  isSound(): boolean {
    const { matrix, n } = this;
    for (let j = 0; j < this.curved; j++) {
      if (!(matrix[j * n + j] > 0 && matrix[j * n + j] < Infinity)) return false;
    }
    return true;
  }
}
