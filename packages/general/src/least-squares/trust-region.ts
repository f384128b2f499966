import { axpy, norm } from '@optim/linalg/internal';
import { BoundedStep } from './bounded-step.js';
import type { Linearization } from './linearization.js';
import type { Method } from './method.js';
import { NO_DESCENT } from './reasons.js';
import { advanceWithin, FAIR, GOOD, LONGEST_CORRECTION, type Region } from './region.js';
import type { Subproblem } from './subproblem.js';
import type { SumOfSquares } from './sum-of-squares.js';

/** A model that predicts this closely has not yet met the edge of its validity. */
const FAULTLESS = 1e-3;
/** The first radius lets a step remove at least this share of the residuals. */
const LEAST_RADIUS = 1e-3;
/** A variable is faint if doubling it would change the residuals by less than this share. */
const FAINT = 1e-2;
/** Each look for such variables costs up to n calls and raises one, so only this many are made. */
const EARLY = 3;

/** Steps that stay within the bounds, and within a region where the linear model has held. */
export function createTrustRegion(
  problem: SumOfSquares,
  linear: Linearization,
  subproblem: Subproblem,
): Method {
  const { n, norms, descent } = linear;
  /** The largest that each column has been. Lengths are measured with it, so units cancel. */
  const scale = new Float64Array(n);
  const otherStep = new Float64Array(n);
  const scaledStep = new Float64Array(n);
  const boundedStep = new BoundedStep(problem, linear, subproblem, scale);
  /** 0 until the first step. */
  let radius = 0;
  const region: Region = { confine, attemptCorrection, resize };

  function restart(): void {
    scale.fill(0);
    radius = 0;
    linear.curvatureFloor = 1;
  }

  function fullStep(step: Float64Array): void {
    for (let j = 0; j < n; j++) scale[j] = Math.max(scale[j], norms[j]);
    boundedStep.full(step);
  }

  function advance(step: Float64Array): boolean {
    const { x, cost } = problem.current;
    if (problem.run.budget.iterations < EARLY && raiseFaintVariable()) return true;
    if (radius === 0) radius = Math.max(lengthOf(x), LEAST_RADIUS * Math.sqrt(cost));
    return advanceWithin(problem, linear, region, step);
  }

  function confine(step: Float64Array): void {
    if (!(lengthOf(step) <= radius)) boundedStep.within(radius, step);
  }

  /**
   * An amplitude that starts far too small makes the variables of its shape faint too, and a step
   * of all together would throw those far away. So each faint variable is first tried alone. Returns
   * whether one gained as predicted; the best of these trials is then the step.
   */
  function raiseFaintVariable(): boolean {
    const { x, cost } = problem.current;
    const { start } = problem.variables;
    let hasGained = false;
    for (let j = 0; j < n; j++) {
      // Only a poor guess counts: a variable that steps have made faint is no guide to anything.
      const isGuess = start[j] === 0 ? x[j] !== 0 : x[j] === start[j];
      if (!isGuess || Math.abs(x[j]) * norms[j] > FAINT * Math.sqrt(cost)) continue;
      otherStep.fill(0)[j] = descent[j] / norms[j] / norms[j];
      const decrease = cost - problem.attempt(otherStep);
      if (decrease > GOOD * linear.predictedDecrease(otherStep)) hasGained = true;
    }
    return hasGained;
  }

  function attemptCorrection(step: Float64Array): number {
    if (problem.loss) return Infinity;
    linear.missed(step, problem.trial.weighted, otherStep);
    subproblem.respond(otherStep);
    if (!(lengthOf(otherStep) < LONGEST_CORRECTION * lengthOf(step))) return Infinity;
    axpy(1, step, otherStep);
    return problem.attempt(otherStep);
  }

  function resize(step: Float64Array, ratio: number): void {
    const length = lengthOf(step);
    if (ratio < FAIR) radius = Math.min(radius, length) * (ratio < -1 ? 0.25 : 0.5);
    if (ratio > GOOD) radius = Math.max(radius, length * (Math.abs(ratio - 1) < FAULTLESS ? 8 : 2));
  }

  function lengthOf(step: Float64Array): number {
    for (let j = 0; j < n; j++) scaledStep[j] = scale[j] * step[j];
    return norm(scaledStep);
  }

  return { fullStep, advance, restart, failure: NO_DESCENT };
}
