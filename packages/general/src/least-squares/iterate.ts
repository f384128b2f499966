// The iteration that all the least-squares solvers share.
//
// Convergence is judged by the full Gauss-Newton step, never by a damped one, so a step that is
// short because it was held back cannot pass for it. The cost stops showing progress when about
// half the digits of x are right; from there full steps are taken for as long as they shrink.

import {
  type Termination,
  TOLERANCES_MET,
  type Tolerances,
  WALL,
  WITHIN_NOISE,
} from '@optim/core/internal';
import { checkBlindSpots } from './check/blind-spots.js';
import { createRecovery, type FollowKink } from './check/recovery.js';
import { costNoise, type Iteration, meetsTolerances, SMALL_DECREASE } from './convergence.js';
import type { LinearModel } from './linear-model.js';
import type { Method } from './method.js';
import type { Objective } from './objective.js';
import { STATIONARY } from './reasons.js';

/** Forward differences serve to the end for tolerances down to this. */
const FORWARD_TOLERANCE = 1e-7;
/** A step that gains less than this many times the noise may only undo one taken on trust. */
const CLEAR_OF_NOISE = 10;

/** Ends a run that meets the tolerances, after its last step if that did no harm. */
function finish(problem: Objective, takesStep: boolean): Termination {
  problem.run.stop(TOLERANCES_MET);
  if (takesStep) {
    problem.moveToTrial();
    problem.preferCurrent();
    problem.run.finishIteration();
  }
  return TOLERANCES_MET;
}

function noteColumns({ problem, linear, largestColumns }: Iteration): void {
  const misfit = Math.sqrt(problem.current.cost);
  for (let j = 0; j < linear.n; j++) {
    largestColumns[j] = Math.max(largestColumns[j], linear.norms[j] / misfit);
  }
}

/** Runs `method` from the current point, and returns why it ended. */
export function minimizeSquares<P extends Objective, L extends LinearModel>(
  problem: P,
  linear: L,
  method: Method,
  tolerances: Tolerances,
  followKink: FollowKink<P, L>,
): Termination {
  const { run } = problem;
  const step = new Float64Array(linear.n);
  const iteration: Iteration<P, L> = {
    problem,
    linear,
    tolerances,
    step,
    startCost: problem.current.cost,
    largestColumns: new Float64Array(linear.n),
    lastDecrease: 0,
    residualNoise: 0,
  };
  const recovery = createRecovery(iteration, method, followKink);
  const isLoose = !tolerances.areDefaults && tolerances.x >= FORWARD_TOLERANCE;
  /** The last decrease that the cost could not show, since it last clearly fell. */
  let hiddenDecrease = Infinity;

  while (!run.termination) {
    if (!linear.update()) return WALL;
    noteColumns(iteration);
    method.fullStep(step, iteration);
    const { cost } = problem.current;
    const decrease = linear.predictedDecrease(step);
    const noise = costNoise(iteration);
    const isSettled = meetsTolerances(iteration, decrease);
    const isBelowNoise = decrease <= noise;

    // A candidate for the optimum needs a precise Jacobian, and a look at what that cannot see.
    if ((isSettled || isBelowNoise) && cost > 0) {
      const isRoughEnough = isLoose && isSettled && decrease > 0 && !linear.isTruncated;
      if (!linear.isPrecise && !isRoughEnough) {
        linear.isPrecise = true;
        continue;
      }
      const finding = checkBlindSpots(iteration, method, decrease + noise);
      if (finding === 'better-trial') {
        hiddenDecrease = Infinity;
        problem.moveToTrial();
        run.finishIteration();
        continue;
      }
      if (finding !== 'none') return finding;
    }

    if (isBelowNoise) {
      const hasStoppedShrinking = decrease >= hiddenDecrease;
      if (hasStoppedShrinking) return iteration.residualNoise > 0 ? WITHIN_NOISE : STATIONARY;
      problem.preferCurrent();
    }

    // A candidate takes the full step on trust, if that does no harm. Any other step must gain.
    const trialCost = isSettled || isBelowNoise ? problem.attempt(step) : Infinity;
    const isHarmless = trialCost <= cost + noise;
    if (isSettled || Number.isNaN(trialCost)) return finish(problem, isHarmless);
    if (!isHarmless) {
      if (!method.advance(step)) {
        const verdict = isBelowNoise ? STATIONARY : recovery.afterFailure(decrease);
        if (verdict) return verdict;
        continue;
      }
      if (problem.trial.cost > run.incumbent.value) problem.recallBest();
    }

    iteration.lastDecrease = decrease;
    if (isBelowNoise && linear.isPrecise) hiddenDecrease = decrease;
    else if (cost - problem.trial.cost > CLEAR_OF_NOISE * noise) hiddenDecrease = Infinity;
    if (!isLoose && decrease <= SMALL_DECREASE * cost) linear.isPrecise = true;
    problem.moveToTrial();
    run.finishIteration();

    const verdict = isHarmless ? undefined : recovery.afterStep(cost, decrease);
    if (verdict) return verdict;
  }
  return run.termination;
}
