// The damped normal equations (J'J + damping D²) p = b over the variables that are not held, where D
// has the weights of `scale`.
//
// Forming J'J squares the condition number, and a gauge freedom makes it singular. So the factor is
// always damped a little. Where that matters, as in the slow modes of a long chain, it serves as the
// preconditioner of conjugate gradients on J itself, which take the extra damping out again (Björck,
// "Numerical Methods for Least Squares Problems", 1996, section 7.4).

import { allocate } from '@optim/core/internal';
import { axpy, dot } from '@optim/linalg/internal';
import type { BlockSquares } from './block-squares.js';
import type { SparseLinearization } from './linearization.js';
import { Scale, squaredLength } from './scale.js';

/** Damping that takes a variable out of the system, with no change to its pattern. */
const HELD = 1e100;
/** A solution is refined while that changes its gain by more than this share. */
const REFINED = 1e-3;
const MOST_REFINEMENTS = 50;

export class DampedSystem {
  /** That of the last call of `factor`. */
  damping = 0;
  /** Is 1 for a variable that is not to move. */
  readonly isHeld: Uint8Array;
  readonly scale: Scale;
  /** The factor's damping as a share of each diagonal entry, and the Jacobian that it is of. */
  private readonly shares: Float64Array;
  private factoredJacobian = -1;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly work: Float64Array;
  private readonly proceeds = (): boolean => !this.problem.run.budget.interruption();

  constructor(
    private readonly problem: BlockSquares,
    private readonly linear: SparseLinearization,
  ) {
    const { n } = linear;
    this.scale = new Scale(problem.variables.start);
    this.isHeld = new Uint8Array(n);
    [this.shares, this.residual, this.direction, this.work] = allocate(n, n, n, n);
  }

  /** Factors, unless the factor at hand is the same. It leaves the run if time is up. */
  factor(damping: number, leastDamping = this.linear.leastDamping): void {
    const { shares, isHeld, linear } = this;
    const { norms } = linear;
    const { weights } = this.scale;
    let isSame = this.factoredJacobian === linear.jacobians;
    for (let j = 0; j < shares.length; j++) {
      const ratio = weights[j] / norms[j];
      const share = Math.max(damping * ratio * ratio, leastDamping);
      const wanted = isHeld[j] || share > HELD ? HELD : share;
      if (shares[j] !== wanted) isSame = false;
      shares[j] = wanted;
    }
    this.damping = damping;
    if (isSame) return;
    this.factoredJacobian = -1;
    if (!this.proceeds() || !linear.normal.factor(shares, this.proceeds)) this.problem.checkClock();
    this.factoredJacobian = linear.jacobians;
  }

  /** Solves with the factor alone. `out` may be `b`. */
  substitute(b: Float64Array, out: Float64Array): void {
    const { isHeld } = this;
    this.linear.normal.solve(b, out);
    for (let j = 0; j < out.length; j++) if (isHeld[j]) out[j] = 0;
  }

  /** Solves the system. `out` may not be `b`. */
  solve(b: Float64Array, out: Float64Array): void {
    const { linear } = this;
    this.substitute(b, out);
    const excess = linear.leastDamping - this.damping;
    const isInexact =
      excess * squaredLength(linear.norms, out) > REFINED * dot(b, out) ||
      linear.normal.firstReplaced >= 0;
    if (isInexact) this.refine(b, out);
  }

  /** |D `step`|². */
  squaredLength(step: Float64Array): number {
    return squaredLength(this.scale.weights, step);
  }

  /** The damped model's curvature along `step`. It leaves J `step` in the row vector. */
  curvatureAlong(step: Float64Array): number {
    return this.linear.curvatureAlong(step) + this.damping * this.squaredLength(step);
  }

  /** Writes the system's matrix times `step`, just after `curvatureAlong(step)`. */
  finishProduct(step: Float64Array, out: Float64Array): void {
    const { weights } = this.scale;
    this.linear.normal.multiplyTransposed(out);
    for (let j = 0; j < out.length; j++)
      out[j] += this.damping * weights[j] * (weights[j] * step[j]);
  }

  /** Conjugate gradients, whose first direction is the factor's `solution`. */
  private refine(b: Float64Array, solution: Float64Array): void {
    const { linear, residual, direction, work } = this;
    residual.set(b);
    direction.set(solution);
    let slope = dot(residual, direction);
    let total = 0;
    for (let count = 0; count < MOST_REFINEMENTS && slope > 0; count++) {
      const curvature = this.curvatureAlong(direction);
      // Along a gauge freedom, slope and curvature are both errors of the Jacobian.
      if (!(curvature > linear.resolution ** 2 * squaredLength(linear.norms, direction))) {
        linear.isTruncated = true;
        return;
      }
      const length = slope / curvature;
      if (count === 0) solution.fill(0);
      axpy(length, direction, solution);
      total += length * slope;

      this.problem.checkClock();
      this.finishProduct(direction, work);
      axpy(-length, work, residual);
      this.substitute(residual, work);
      const nextSlope = dot(residual, work);
      // What is left may lie in a mode that the factor damps so much that its slope looks small.
      const isSlow = linear.leastDamping * squaredLength(linear.norms, work) > REFINED * nextSlope;
      if (length * slope < REFINED * total && (!isSlow || nextSlope < REFINED * slope)) return;
      const share = nextSlope / slope;
      for (let j = 0; j < direction.length; j++) direction[j] = work[j] + share * direction[j];
      slope = nextSlope;
    }
  }
}
