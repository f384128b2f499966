// The check of a feasible point at which the method has come to rest.
//
// A short step alone proves nothing: a quasi-Newton Hessian may be far too large, and at a saddle
// nothing moves at all. So the curvature along the constraints is measured. The point is optimal if
// the step of the quadratic program is still short with that curvature, the values agree with the
// gradients, and no direction of weak curvature leads down.

import { PLATEAU, type Termination, unevenShare, WALL, WITHIN_NOISE } from '@optim/core/internal';
import { isShort, isSmallChange } from '../convergence.js';
import { predictedDecrease } from '../line-search.js';
import { noiseLevel, totalChange, valueSlope } from '../measures.js';
import { evaluateAlong, relativeLength, type Sample, termSize } from '../program.js';
import { POOR_SHARE } from '../progress.js';
import type { Step } from '../quadratic.js';
import { reviewSizes } from '../scaling.js';
import { resetHessian, restartAt, type State } from '../state.js';
import { solveSubproblem } from '../subproblem.js';
import { adoptCurvature, measureCurvature } from './curvature.js';
import { lookForEscape } from './escape.js';
import { followKink } from './kink.js';
import { enterInterior } from './leave-bounds.js';
import { isHeldByJump, isTooNoisy, measureNoise } from './noise.js';
import { findTangentSpace, type TangentSpace } from './tangent-space.js';
import { followValley } from './valley.js';

/** The run stalls after this many checks in a row with no progress between them. */
const MOST_IDLE_CHECKS = 3;
/** A gain below this multiple of the noise cannot be seen by a line search. */
const CLEAR_OF_NOISE = 10;
/** Multipliers whose forces are this many times the value's slope are suspect. */
const INFLATED = 1e3;
/** The usual step of a central difference, as a share of its variable. */
const CENTRAL_STEP = 6e-6;

const OPTIMAL: Termination = { status: 'converged', cause: 'The optimality conditions are met' };
const CONSTANT: Termination = {
  status: 'converged',
  cause: 'The constraints are met, and the value is the same at every point tried',
};
const TOO_NOISY: Termination = {
  status: 'stalled',
  cause: 'Noise or rounding in the functions may hide a way down',
  advice: 'compute them more precisely, leave out any large constant, or try cobyqa',
};
const NO_DESCENT: Termination = {
  status: 'stalled',
  cause: 'No step improves the value',
  advice: 'if the functions are smooth, try checkDerivatives, and if not, cobyqa',
};

/** Whether the value differs at a point nearby, feasible or not. */
function doesValueVary({ program, current, sizes }: State): boolean {
  const direction = sizes.map((size, j) => size * unevenShare(j));
  return [1, -1].some(
    (sign) => evaluateAlong(program, current.x, direction, sign).value !== current.value,
  );
}

/**
 * A Hessian that is far too large inflates the multipliers, and they inflate it in turn. Where they
 * dwarf the value's slope, the step is taken again from a fresh one.
 */
function withSoundMultipliers(state: State, step: Step): Step | undefined {
  if (termSize(step.multipliers, 0, state.rowSizes) <= INFLATED * valueSlope(state)) return step;
  resetHessian(state);
  const fresh = solveSubproblem(state);
  if (fresh) state.multipliers = fresh.multipliers;
  return fresh;
}

export class Check {
  private lastValue = Infinity;
  /** What the last Newton step should have gained. */
  private lastPredicted = 0;
  private idleChecks = 0;

  constructor(private readonly state: State) {}

  /**
   * Examines the current point, whose quadratic program gave `lastStep`. Returns a verdict, or
   * undefined to go on.
   */
  examine(lastStep: Step | undefined): Termination | undefined {
    const { state } = this;
    const step = lastStep && withSoundMultipliers(state, lastStep);
    state.merit.match(state.multipliers);
    this.countProgress();
    if (this.idleChecks > MOST_IDLE_CHECKS || !step) return this.whyStalled();
    if (this.idleChecks > 0) reviewSizes(state);
    if (this.idleChecks > 0 && !state.noise) measureNoise(state, false);

    const space = findTangentSpace(state, step);
    const curvature = measureCurvature(state, space);
    state.metWall ||= curvature.metWall;
    if (curvature.isSmooth) adoptCurvature(state, space, curvature);
    const claim = curvature.isSmooth ? this.judgeNewtonStep(space) : undefined;
    // The method gets another chance first, and two with a measured Hessian.
    if (!claim && this.idleChecks < (curvature.isSmooth ? 2 : 1)) return undefined;

    const valley = claim && state.program.differences?.isNoisy && followValley(state, curvature);
    const found = valley || lookForEscape(state, space, curvature);
    const better = typeof found === 'string' ? this.betterPoint() : found;
    if (better && (claim || typeof found !== 'string')) return this.goOnFrom(better);
    if (!claim) return this.judgeKink();
    const isFlatStart = found === 'plateau' && totalChange(state) === 0 && valueSlope(state) === 0;
    if (!isFlatStart) return claim;
    return state.program.m > 0 && !doesValueVary(state) ? CONSTANT : PLATEAU;
  }

  private goOnFrom(sample: Sample): undefined {
    restartAt(this.state, this.state.program.differentiate(sample));
    this.lastPredicted = 0;
    return undefined;
  }

  /** The infinite slope of a root at its bound can pass for a kink, so the interior has the last word. */
  private judgeKink(): Termination | undefined {
    const verdict = followKink(this.state);
    const interior = verdict && enterInterior(this.state);
    return interior ? this.goOnFrom(interior) : verdict;
  }

  private isClearGain(gain: number): boolean {
    return (
      gain > CLEAR_OF_NOISE * noiseLevel(this.state) &&
      !isSmallChange(this.state, gain / CLEAR_OF_NOISE)
    );
  }

  private countProgress(): void {
    const { value } = this.state.current;
    const gain = this.lastValue - value;
    const hasProgressed = this.isClearGain(gain) && gain >= POOR_SHARE * this.lastPredicted;
    this.idleChecks = hasProgressed ? 0 : this.idleChecks + 1;
    this.lastValue = Math.min(this.lastValue, value);
  }

  /**
   * Solves the quadratic program with the measured Hessian, and says whether that leaves anything
   * to gain.
   */
  private judgeNewtonStep(space: TangentSpace): Termination | undefined {
    const { state } = this;
    const step = solveSubproblem(state);
    if (!step) return undefined;
    state.multipliers = step.multipliers;
    state.merit.match(step.multipliers);
    const predicted = predictedDecrease(state, step);
    // Along a flat direction the model may promise any amount.
    this.lastPredicted = Math.min(predicted, valueSlope(state));
    // A constraint that lets go opens a direction whose curvature was not measured.
    if (findTangentSpace(state, step).basis.length > space.basis.length) return undefined;
    if (isHeldByJump(state)) return undefined;
    if (isShort(state, step.direction, predicted)) return OPTIMAL;
    // Along a flat valley the point never settles, and the value must decide.
    if (this.idleChecks > 0 && isSmallChange(state, predicted, true)) return OPTIMAL;
    if (predicted <= CLEAR_OF_NOISE * state.merit.roundingError(state.current)) return OPTIMAL;
    // Differences give a flat direction a slope of their own error. The search for an escape tests
    // it.
    const { differences } = state.program;
    const falseSlope = differences && !differences.isNoisy ? noiseLevel(state) / CENTRAL_STEP : 0;
    if (predicted <= falseSlope * relativeLength(step.direction, state.sizes)) return OPTIMAL;
    return predicted <= CLEAR_OF_NOISE * noiseLevel(state) && !isTooNoisy(state)
      ? WITHIN_NOISE
      : undefined;
  }

  /**
   * A point that some evaluation found on the way, if it is clearly better than the current one.
   */
  private betterPoint(): Sample | undefined {
    const { program, merit, current } = this.state;
    const best = program.best();
    return best && this.isClearGain(merit.at(current) - merit.at(best)) ? best : undefined;
  }

  private whyStalled(): Termination {
    if (this.state.metWall) return WALL;
    return isTooNoisy(this.state) ? TOO_NOISY : NO_DESCENT;
  }
}
