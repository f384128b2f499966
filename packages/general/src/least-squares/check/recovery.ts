// What to do when the linear model predicts a decrease that no step delivers. The cheap causes are
// ruled out first: a rough Jacobian and stale step lengths, then noise, and then a kink.

import {
  OPTIMAL_KINK,
  type Termination,
  TOO_NOISY,
  WALL,
  WITHIN_NOISE,
} from '@optim/core/internal';
import {
  costNoise,
  DEFAULT_TOLERANCES,
  type Iteration,
  isStationary,
  SMALL_DECREASE,
} from '../convergence.js';
import type { LinearModel } from '../linear-model.js';
import type { Method } from '../method.js';
import type { Objective } from '../objective.js';
import { STATIONARY } from '../reasons.js';
import { measureResidualNoise } from './noise.js';

/** A restart is worth another try once the cost has fallen by this share since the last. */
const PROGRESS = 1e-9;
/** A step that gains under this share of the full step's decrease may be zigzagging over a kink. */
const CRAWL = 1e-4;
/** One that keeps its course and gains this share of the cost is following a long valley instead. */
const CRAWL_OF_COST = 1e-6;
/** So many such steps in a row call for a look; each later look waits twice as long. */
const FIRST_PATIENCE = 10;

/** Noise is measured from few samples, so it may hide this many times as much as they show. */
const NOISE_MARGIN = 4;

/** The last resort: it gives a verdict, moves to a better point, or can do neither. */
export type FollowKink<P extends Objective, L extends LinearModel> = (
  iteration: Iteration<P, L>,
) => Termination | 'moved' | 'undecided';

/** Each gives a verdict, or undefined to go on from the current point. */
export interface Recovery {
  /** After no step was better, though the full one should have gained `decrease`. */
  afterFailure(decrease: number): Termination | undefined;
  /** After a step from a point of this `cost`, where the full one should have gained `decrease`. */
  afterStep(cost: number, decrease: number): Termination | undefined;
}

export function createRecovery<P extends Objective, L extends LinearModel>(
  iteration: Iteration<P, L>,
  method: Method,
  followKink: FollowKink<P, L>,
): Recovery {
  const { problem, linear, step } = iteration;
  let restartCost = Infinity;
  /** The cost when a crawl last seemed to have reached the optimum at a kink. */
  let kinkCost = Infinity;
  let crawlingSteps = 0;
  let patience = FIRST_PATIENCE;
  let lastMove: Float64Array | undefined;

  function restart(): void {
    restartCost = problem.current.cost;
    linear.isPrecise = true;
    method.restart?.();
  }

  /** Rounding in terms that cancel may keep this much of a decrease, or of a step, out of reach. */
  function isNegligible(decrease: number): boolean {
    if (decrease <= SMALL_DECREASE * problem.current.cost) return true;
    method.fullStep(step);
    const { start } = problem.variables;
    return step.every((move, j) => Math.abs(move) <= DEFAULT_TOLERANCES.x * Math.abs(start[j]));
  }

  function afterFailure(decrease: number): Termination | undefined {
    if (problem.current.cost < restartCost * (1 - PROGRESS)) {
      restart();
      return undefined;
    }
    if (linear.isBlocked) return WALL;
    if (isNegligible(decrease) || isStationary(iteration)) return STATIONARY;
    if (iteration.residualNoise > 0) {
      return decrease <= NOISE_MARGIN * costNoise(iteration) ? WITHIN_NOISE : TOO_NOISY;
    }

    iteration.residualNoise = measureResidualNoise(iteration);
    if (iteration.residualNoise > 0) {
      linear.restartDifferences(problem.rows * iteration.residualNoise);
      restart();
      return undefined;
    }
    const finding = followKink(iteration);
    problem.preferCurrent();
    if (finding === 'undecided') return method.failure;
    if (finding !== 'moved') return finding;
    restart();
    return undefined;
  }

  /** Takes note of the step just made. Returns whether a variable has turned back. */
  function noteReversal(): boolean {
    const before = lastMove;
    lastMove = problem.current.x.map((entry, j) => entry - problem.trial.x[j]);
    return before !== undefined && lastMove.some((move, j) => move * before[j] < 0);
  }

  function afterStep(cost: number, decrease: number): Termination | undefined {
    const gain = cost - problem.current.cost;
    const isCrawling = gain < CRAWL * decrease && (noteReversal() || gain < CRAWL_OF_COST * cost);
    crawlingSteps = isCrawling ? crawlingSteps + 1 : 0;
    if (crawlingSteps < patience || problem.run.termination) return undefined;
    crawlingSteps = 0;
    patience *= 2;
    if (iteration.residualNoise > 0 || measureResidualNoise(iteration) > 0) return undefined;
    const before = problem.current.cost;
    const finding = followKink(iteration);
    // A very narrow valley can look like a kink, so the method must have had its chance too.
    const isConfirmed = finding === OPTIMAL_KINK && before > kinkCost * (1 - SMALL_DECREASE);
    if (isConfirmed) return finding;
    if (finding === OPTIMAL_KINK) kinkCost = problem.current.cost;
    return undefined;
  }

  return { afterFailure, afterStep };
}
