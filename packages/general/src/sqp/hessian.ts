// The quasi-Newton model of the Lagrangian's Hessian: BFGS, with the damping of M. J. D. Powell,
// "A fast algorithm for nonlinearly constrained optimization calculations" (1978).

import { dot } from '@optim/linalg/internal';

/** One update keeps at least this share of the curvature along its step. */
const DAMPING = 0.2;
const ROUNDING = 1e-13;
/** The first update rescales the whole matrix, by up to this factor either way. */
const FIRST_RESCALING = 100;
/**
 * BFGS is slow to lower a curvature that is too high. So a step that finds less than this share of
 * what was expected scales the whole matrix down too (the selective sizing of Contreras and Tapia).
 */
const OVERESTIMATED = 0.5;

export class Hessian {
  /** n by n, symmetric and positive semidefinite. */
  readonly matrix: Float64Array;
  /** Whether it is still a guess that no step has informed. */
  isGuess = true;
  private readonly product: Float64Array;

  /** Only the first `curved` of the `n` variables have curvature. */
  constructor(
    readonly n: number,
    private readonly curved: number,
  ) {
    this.matrix = new Float64Array(n * n);
    this.product = new Float64Array(n);
  }

  /** Starts again from the same `curvature` in each variable, measured in its size. */
  reset(curvature: number, sizes: Float64Array): void {
    this.matrix.fill(0);
    this.stiffen(curvature, sizes);
    this.isGuess = true;
  }

  /** Adds this `curvature` to each variable, measured in its size, and at least enough to outweigh rounding. */
  stiffen(curvature: number, sizes: Float64Array): void {
    const { matrix, n } = this;
    for (let j = 0; j < this.curved; j++) {
      matrix[j * n + j] += Math.max(curvature / sizes[j] / sizes[j], ROUNDING * matrix[j * n + j]);
    }
  }

  /** Adds `factor` times the outer product of `v` with itself. */
  add(factor: number, v: Float64Array): void {
    const { matrix, n, curved } = this;
    for (let i = 0; i < curved; i++) {
      if (v[i] === 0) continue;
      for (let j = 0; j < curved; j++) matrix[i * n + j] += factor * (v[i] * v[j]);
    }
    this.isGuess = false;
  }

  /** Learns that the step `s` changed the Lagrangian's gradient by `y`, which it overwrites. */
  update(s: Float64Array, y: Float64Array): void {
    const { matrix, product, n } = this;
    for (let i = 0; i < n; i++) product[i] = dot(matrix, s, n, i * n);
    let expected = dot(s, product);
    let found = dot(s, y);
    if (!(expected > 0 && expected < Infinity && Number.isFinite(found))) return;

    if (found > 0 && (this.isGuess || found < OVERESTIMATED * expected)) {
      const factor = Math.min(
        Math.max(found / expected, this.isGuess ? 1 / FIRST_RESCALING : DAMPING),
        FIRST_RESCALING,
      );
      for (let k = 0; k < matrix.length; k++) matrix[k] *= factor;
      for (let i = 0; i < n; i++) product[i] *= factor;
      expected *= factor;
    }
    if (found < DAMPING * expected) {
      const share = ((1 - DAMPING) * expected) / (expected - found);
      for (let i = 0; i < n; i++) y[i] = share * y[i] + (1 - share) * product[i];
      found = DAMPING * expected;
    }
    this.add(-1 / expected, product);
    this.add(1 / found, y);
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
