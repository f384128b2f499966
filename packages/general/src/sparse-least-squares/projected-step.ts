// The minimum of the damped linear model within the bounds. Each round solves for the variables that
// are free, and searches along the projection of that direction onto the box, so that many can reach
// their bounds for one factorization (Moré and Toraldo, "On the solution of large quadratic
// programming problems with bound constraints", SIAM J. Optimization 1, 1991).

import { allocate } from '@optim/core/internal';
import { axpy, dot } from '@optim/linalg/internal';
import { SMALL_DECREASE } from '../least-squares/convergence.js';
import type { BlockSquares } from './block-squares.js';
import type { DampedSystem } from './damped-system.js';
import type { SparseLinearization } from './linearization.js';

/** After so many rounds a step is taken as it is, unless it gains so little that it could end the run. */
const MOST_ROUNDS = 8;
/** Freeing variables ends once a round adds less than this share to the gain. */
const LITTLE_GAIN = 1e-2;
const MOST_HALVINGS = 20;

export class ProjectedStep {
  /** The damped model's direction of steepest descent at the step so far. */
  private readonly descent: Float64Array;
  private readonly direction: Float64Array;
  private readonly move: Float64Array;

  constructor(
    private readonly problem: BlockSquares,
    private readonly linear: SparseLinearization,
    private readonly system: DampedSystem,
  ) {
    const n = problem.variables.box ? linear.n : 0;
    [this.descent, this.direction, this.move] = allocate(n, n, n);
  }

  /** Writes the best `step` under this `damping`. */
  solve(damping: number, step: Float64Array): void {
    const { problem, linear, system, descent, direction } = this;
    this.holdByDescent(step.fill(0), linear.descent);
    if (!problem.variables.box) {
      system.factor(damping);
      system.solve(linear.descent, step);
      return;
    }

    descent.set(linear.descent);
    let total = 0;
    for (let round = 1; ; round++) {
      system.factor(damping);
      system.solve(descent, direction);
      const reach = this.firstBreakpoint(step);
      const isCut = reach < 1;
      const gain = isCut ? this.searchProjection(step, reach) : dot(descent, direction);
      if (!isCut) axpy(1, direction, step);
      total += gain;
      if (round >= MOST_ROUNDS && total > SMALL_DECREASE * problem.current.cost) return;
      if (!isCut && (!(gain > LITTLE_GAIN * total) || !this.isAnyOnBound())) return;

      system.curvatureAlong(step);
      system.finishProduct(step, descent);
      for (let j = 0; j < descent.length; j++) descent[j] = linear.descent[j] - descent[j];
      if (!isCut && !this.holdByDescent(step, descent)) return;
    }
  }

  /** Whether variable `j`, after `step`, is on the bound that lies towards `sign`. */
  private isStopped(j: number, step: Float64Array, sign: number): boolean {
    return sign !== 0 && this.problem.room(j, sign) === step[j];
  }

  private isAnyOnBound(): boolean {
    const { norms } = this.linear;
    const { isHeld } = this.system;
    for (let j = 0; j < norms.length; j++) if (isHeld[j] && norms[j] > 0) return true;
    return false;
  }

  /** Holds just the variables that have no effect, or no room downhill. Returns whether any is freed. */
  private holdByDescent(step: Float64Array, descent: Float64Array): boolean {
    const { norms } = this.linear;
    const { isHeld } = this.system;
    let isAnyFreed = false;
    for (let j = 0; j < step.length; j++) {
      const holds = norms[j] === 0 || this.isStopped(j, step, descent[j]);
      if (isHeld[j] && !holds) isAnyFreed = true;
      isHeld[j] = holds ? 1 : 0;
    }
    return isAnyFreed;
  }

  /** The share of the direction after which variable `j` meets a bound. */
  private breakpoint(j: number, step: Float64Array): number {
    const along = this.direction[j];
    return along === 0 ? Infinity : Math.max((this.problem.room(j, along) - step[j]) / along, 0);
  }

  private firstBreakpoint(step: Float64Array): number {
    let first = Infinity;
    for (let j = 0; j < step.length; j++) first = Math.min(first, this.breakpoint(j, step));
    return first;
  }

  /** What the model gains from this `share` of the direction, projected. */
  private gainAt(step: Float64Array, share: number): number {
    const { direction, move } = this;
    for (let j = 0; j < move.length; j++) {
      move[j] = Math.min(share, this.breakpoint(j, step)) * direction[j];
    }
    return 2 * dot(this.descent, move) - this.system.curvatureAlong(move);
  }

  /**
   * Moves `step` to a good point of the projected path, no nearer than its first bend at `reach`, and
   * holds the variables that have met a bound. Returns the gain.
   */
  private searchProjection(step: Float64Array, reach: number): number {
    const { direction, problem } = this;
    let best = reach;
    let bestGain = dot(this.descent, direction) * reach * (2 - reach);
    for (let count = 0, share = 1; count < MOST_HALVINGS && share > reach; count++, share /= 2) {
      const gain = this.gainAt(step, share);
      if (gain > bestGain) {
        best = share;
        bestGain = gain;
      } else if (best > reach) break;
    }
    for (let j = 0; j < step.length; j++) {
      const isMet = this.breakpoint(j, step) <= best;
      step[j] = isMet ? problem.room(j, direction[j]) : step[j] + best * direction[j];
      if (isMet) this.system.isHeld[j] = 1;
    }
    return bestGain;
  }
}
