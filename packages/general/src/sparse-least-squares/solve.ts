// The shared iteration, and a second look at the point where it comes to rest.

import {
  type Termination,
  TOLERANCES_MET,
  type Tolerances,
  WITHIN_NOISE,
} from '@optim/core/internal';
import { SMALL_DECREASE } from '../least-squares/convergence.js';
import { minimizeSquares } from '../least-squares/iterate.js';
import { NO_EFFECT, STATIONARY } from '../least-squares/reasons.js';
import type { BlockSquares } from './block-squares.js';
import { nameOf } from './blocks.js';
import { recallEvaporated } from './check/evaporation.js';
import { findWrongJacobians } from './check/jacobians.js';
import { Runaway } from './check/runaway.js';
import { breakSymmetry } from './check/saddle.js';
import type { DampedSystem } from './damped-system.js';
import type { SparseLinearization } from './linearization.js';
import { NO_DESCENT, SparseMethod } from './method.js';

/** A change of the cost counts from this multiple of its rounding error. */
const CLEAR_OF_ROUNDING = 100;

const MOST_ESCAPES = 50;

const STILL_FALLING: Termination = {
  status: 'stalled',
  cause: 'The cost keeps falling in directions in which it has no slope',
  advice: 'start from a less symmetric point, and check the residuals for noise and jumps',
};

const wrongJacobian = (block: number): Termination => ({
  status: 'stalled',
  cause: `No step lowers the cost, and ${nameOf(block)}.jacobian does not match its residuals`,
  advice: 'mend it, or leave it out',
});

/** Runs to a verdict. */
export function minimizeBlocks(
  problem: BlockSquares,
  linear: SparseLinearization,
  system: DampedSystem,
  tolerances: Tolerances,
): Termination {
  const { run } = problem;
  const restingPoints = [TOLERANCES_MET, STATIONARY, WITHIN_NOISE, NO_EFFECT];
  /** The verdict and the cost before the last move off a saddle or a plateau. */
  let before: { verdict: Termination; cost: number } | undefined;
  for (let escapes = 0; ; ) {
    const runaway = new Runaway(problem, linear, tolerances);
    const method = new SparseMethod(problem, linear, system, runaway);
    // Sampling gradients around a kink takes a dense metric, so a kink is left undecided.
    const verdict = minimizeSquares(problem, linear, method, tolerances, () => 'undecided');
    const isAtRest = restingPoints.includes(verdict);
    const hasFailed = verdict.status === 'stalled' && !isAtRest;
    if (!isAtRest && !hasFailed && verdict !== runaway.verdict) return verdict;
    // The verdict is on hold until the checks have passed.
    run.termination = undefined;

    const cost = run.incumbent.value;
    const rounding = Number.EPSILON * linear.sizeOfTerms() * Math.sqrt(cost);
    const negligible = SMALL_DECREASE * cost + CLEAR_OF_ROUNDING * rounding;
    if (before && cost >= before.cost - negligible) return before.verdict;
    if (hasFailed) {
      const wrong = verdict === NO_DESCENT ? findWrongJacobians(problem, linear) : [];
      return wrong.length > 0 ? wrongJacobian(wrong[0]) : verdict;
    }
    if (cost <= negligible) return verdict;

    const wrong = findWrongJacobians(problem, linear);
    if (wrong.length > 0) {
      linear.distrust(wrong);
      continue;
    }
    const hasOtherPoint =
      recallEvaporated(problem, linear) ||
      (isAtRest && breakSymmetry(problem, linear, system, negligible));
    if (!hasOtherPoint) return verdict;
    if (++escapes > MOST_ESCAPES) return STILL_FALLING;
    before = { verdict, cost };
    problem.moveToTrial();
    linear.restartDifferences();
  }
}
