// The measures by which a least-squares run is judged to be done.

import type { Tolerances } from '@optim/core/internal';
import type { LinearModel } from './linear-model.js';
import type { Objective } from './objective.js';

/** The point decides by default: the cost stops changing when half its digits are right. */
export const DEFAULT_TOLERANCES = { x: 1e-11, value: Infinity };
/** A decrease below this share of the cost is beyond forward differences, and may be noise. */
export const SMALL_DECREASE = 1e-8;
/** The steps to come are never counted on to shrink faster than this. */
const FASTEST_RATE = 0.01;
/** Residuals at this cosine to every column of the Jacobian mark a stationary point. */
const STATIONARY_COSINE = 1e-5;
/** Towards a multiple root at 0, a step takes less than this share of the variable. */
const CREEP = 0.8;
/** Such a variable has arrived when it is this share of its start. */
const VANISHING = 1e-27;

/** What the iteration carries from one linearization to the next. */
export interface Iteration<P extends Objective = Objective, L extends LinearModel = LinearModel> {
  readonly problem: P;
  readonly linear: L;
  readonly tolerances: Tolerances;
  /** The full step from the current point. */
  readonly step: Float64Array;
  readonly startCost: number;
  /** The largest that each column has been, beside the residuals of its time. */
  readonly largestColumns: Float64Array;
  /** What the full step before this one was predicted to gain. */
  lastDecrease: number;
  /** The measured noise in one weighted residual; 0 if there is only rounding. */
  residualNoise: number;
}

/** A bound on the error of the cost, held finite by a cap that no decrease can reach. */
export function costNoise(iteration: Iteration): number {
  const { current, rows } = iteration.problem;
  const misfit = Math.sqrt(current.cost);
  const rounding = Number.EPSILON * (iteration.linear.sizeOfTerms() + Math.sqrt(rows) * misfit);
  return 2 * misfit * Math.min(rounding + iteration.residualNoise, misfit);
}

/** Whether no variable moves by more than `tolerance` of its size. */
function isShort({ problem, linear, step }: Iteration, tolerance: number): boolean {
  const { current, variables } = problem;
  const misfit = Math.sqrt(current.cost);
  for (let j = 0; j < step.length; j++) {
    const move = Math.abs(step[j]);
    const size = Math.abs(current.x[j]);
    // A variable near 0 is measured by the move that would match the misfit; or, if it creeps there,
    // by its start. One that leaps towards 0 may be heading for an answer that is merely tiny.
    const isWithin =
      move <= tolerance * size ||
      move * linear.norms[j] <= tolerance * misfit ||
      (move < CREEP * size && move < VANISHING * Math.abs(variables.start[j]));
    if (!isWithin) return false;
  }
  return true;
}

/** Whether the full step, which should gain `decrease`, leaves no more than the tolerances allow. */
export function meetsTolerances(iteration: Iteration, decrease: number): boolean {
  const { problem, linear, tolerances, step } = iteration;
  // Steps that shrink at this rate leave that share of the present one still to go.
  const rate = Math.sqrt(decrease / iteration.lastDecrease);
  const shareLeft = rate < 0.5 ? Math.max(rate / (1 - rate), FASTEST_RATE) : 1;
  const tolerance = tolerances.x / shareLeft;
  // A cost that tends to 0 never settles relative to itself, so it borrows a size from the start.
  const borrowed = linear.isTruncated ? 0 : tolerances.x * iteration.startCost;
  const { cost } = problem.current;
  // The decrease is always asked, since a variable far from 0 may be short of a far narrower feature.
  const isSmall =
    decrease <= tolerance * (cost + borrowed) && tolerances.meetsValue(decrease, cost);
  if (!isSmall || !isShort(iteration, tolerance)) return false;
  // A step that a bound cuts short says nothing of what is left.
  return step.every((move, j) => move === 0 || move !== problem.room(j, move));
}

/**
 * Whether no variable that can move has a slope. A column may vanish at a minimum, so it counts as
 * the largest that it has been.
 */
export function isStationary({ problem, linear, largestColumns }: Iteration): boolean {
  return linear.descent.every(
    (slope, j) =>
      problem.room(j, slope) === 0 ||
      Math.abs(slope) <= STATIONARY_COSINE * largestColumns[j] * problem.current.cost,
  );
}
