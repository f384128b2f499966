// Levenberg-Marquardt with the damping itself as the size of the trust region. Fitting a step to a
// radius takes several factorizations, where this takes one for each trial.

import { type Termination, WALL } from '@optim/core/internal';
import { axpy, dot } from '@optim/linalg/internal';
import { costNoise, type Iteration, SMALL_DECREASE } from '../least-squares/convergence.js';
import type { Method } from '../least-squares/method.js';
import { advanceWithin, GOOD, LONGEST_CORRECTION, type Region } from '../least-squares/region.js';
import type { BlockSquares } from './block-squares.js';
import type { DampedSystem } from './damped-system.js';
import { Damping } from './damping.js';
import type { SparseLinearization } from './linearization.js';
import { ProjectedStep } from './projected-step.js';

/** A smaller share of the cost lies in weak directions, which forward differences get wrong. */
const FORWARD_GAIN = 1e-5;

/** A full step that fails to gain so small a share of the cost was made of the Jacobian's errors. */
const SPURIOUS_GAIN = 1e-10;

export const NO_DESCENT: Termination = {
  status: 'stalled',
  cause: 'No step lowers the cost, though it has a slope',
  advice: 'check the residuals for noise, jumps and kinks',
};

export class SparseMethod implements Method, Region {
  failure = NO_DESCENT;
  /** Whether the last trial has shown that no shorter one is worth a factorization. */
  private isExhausted = false;
  private readonly damping = new Damping();
  private readonly projected: ProjectedStep;
  private readonly correction: Float64Array;

  /** `afterStep` hears of each step that gained, and may end the run. */
  constructor(
    private readonly problem: BlockSquares,
    private readonly linear: SparseLinearization,
    private readonly system: DampedSystem,
    private readonly afterStep: (damping: number) => void,
  ) {
    this.projected = new ProjectedStep(problem, linear, system);
    this.correction = new Float64Array(linear.n);
  }

  restart(): void {
    this.damping.reset();
    this.system.scale.weights.fill(0);
    this.linear.curvatureFloor = 1;
  }

  /** The full step gains at least what a damped one does, so that can often stand in for it. */
  fullStep(step: Float64Array, iteration?: Iteration): void {
    const { damping, projected } = this;
    this.system.scale.update(this.problem.current.x, this.linear.norms);
    if (iteration && damping.value > 0) {
      projected.solve(damping.value, step);
      const { x, value } = iteration.tolerances;
      const { cost } = this.problem.current;
      // The tolerance on x is eased by up to a hundred times where steps shrink quickly.
      const tolerated = Math.min(100 * x * (cost + x * iteration.startCost), value * cost);
      if (dot(this.linear.descent, step) > tolerated + costNoise(iteration)) return;
    }
    projected.solve(0, step);
  }

  advance(step: Float64Array): boolean {
    this.isExhausted = false;
    const hasGained = advanceWithin(this.problem, this.linear, this, step);
    if (hasGained) this.afterStep(this.system.damping);
    return hasGained;
  }

  confine(step: Float64Array): void {
    const { value } = this.damping;
    if (this.isExhausted) step.fill(0);
    else if (this.system.damping !== value) this.projected.solve(value, step);
  }

  attemptCorrection(step: Float64Array): number {
    const { problem, system, correction } = this;
    if (problem.trial.cost === Infinity) return Infinity;
    this.linear.missed(step, correction);
    system.substitute(correction, correction);
    const longest = LONGEST_CORRECTION ** 2 * system.squaredLength(step);
    if (!(system.squaredLength(correction) < longest)) return Infinity;
    axpy(1, step, correction);
    return problem.attemptRival(correction);
  }

  resize(step: Float64Array, ratio: number): void {
    const { problem, linear } = this;
    const curvature = linear.curvatureAlong(step);
    const gain = (2 * dot(linear.descent, step) - curvature) / problem.current.cost;
    this.damping.learn({ ratio, gain, curvature: curvature / this.system.squaredLength(step) });
    if (gain < FORWARD_GAIN || linear.isTruncated) linear.isPrecise = true;
    // What was left out as an error of the Jacobian has proved real.
    if (linear.isTruncated && gain > SMALL_DECREASE && ratio > GOOD) linear.sharpen();
    this.isExhausted = this.system.damping === 0 && gain < SPURIOUS_GAIN;
    // The shortest trial says what is in the way.
    this.failure = ratio === -Infinity ? WALL : NO_DESCENT;
  }
}
