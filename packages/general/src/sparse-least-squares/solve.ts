// The shared iteration, and a second look at the point where it comes to rest.

import {
  type Termination,
  TOLERANCES_MET,
  TOO_NOISY,
  type Tolerances,
  WALL,
  WITHIN_NOISE,
} from '@optim/core/internal';
import { SMALL_DECREASE } from '../least-squares/convergence.js';
import { minimizeSquares } from '../least-squares/iterate.js';
import { NO_EFFECT, STATIONARY } from '../least-squares/reasons.js';
import type { BlockSquares } from './block-squares.js';
import { nameOf } from './blocks.js';
import { recallEvaporated } from './check/evaporation.js';
import { findWrongJacobians } from './check/jacobians.js';
import { mayBeOnCusp, perturb } from './check/perturbation.js';
import { type Probe, probeAround } from './check/probe.js';
import { Runaway } from './check/runaway.js';
import { breakSymmetry, mayBeSaddle } from './check/saddle.js';
import type { DampedSystem } from './damped-system.js';
import type { SparseLinearization } from './linearization.js';
import { NO_DESCENT, SparseMethod } from './method.js';

/** A change of the cost counts from this multiple of its rounding error. */
const CLEAR_OF_ROUNDING = 100;

/** On rough ground, a second run must end this near the first, as shares of its cost and the start's. */
const SAME_END = 1e-2;
const SAME_END_OF_START = 1e-10;
/** The most runs from another point, and the iterations that each has to get below the last. */
const MOST_ESCAPES = 50;
const ESCAPE_ITERATIONS = 50;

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

/** The verdicts of a run that has come to rest where the linear model has no more to offer. */
const AT_REST = [TOLERANCES_MET, STATIONARY, NO_EFFECT];
/** Those of one that has ended on rough ground. */
const ROUGH = [NO_DESCENT, WITHIN_NOISE, TOO_NOISY];

/** The change of the cost that means nothing. */
function negligibleChange(problem: BlockSquares, linear: SparseLinearization): number {
  const cost = problem.run.incumbent.value;
  const rounding = Number.EPSILON * linear.sizeOfTerms() * Math.sqrt(cost);
  return SMALL_DECREASE * cost + CLEAR_OF_ROUNDING * rounding;
}

/** A verdict that is on hold while the run goes on from another point. */
interface Pending {
  verdict: Termination;
  /** A lower cost than this proves it wrong. */
  threshold: number;
  /** If that has not been reached by this iteration, the verdict stands. */
  deadline: number;
  isRough: boolean;
}

/** Makes the trial point one from which the run might get lower. Returns false if none is in sight. */
function findOtherPoint(
  problem: BlockSquares,
  linear: SparseLinearization,
  system: DampedSystem,
  probe: Probe | undefined,
  isRough: boolean,
): boolean {
  if (recallEvaporated(problem, linear)) return true;
  if (isRough) return perturb(problem, linear);
  if (breakSymmetry(problem, linear, system, negligibleChange(problem, linear))) return true;
  return probe !== undefined && mayBeSaddle(problem, probe) && perturb(problem, linear);
}

/** Runs to a verdict, and again from another point for as long as that proves the verdict wrong. */
export function minimizeBlocks(
  problem: BlockSquares,
  linear: SparseLinearization,
  system: DampedSystem,
  tolerances: Tolerances,
): Termination {
  const { run } = problem;
  const startCost = problem.current.cost;
  let pending: Pending | undefined;
  for (let escapes = 0; ; ) {
    const runaway = new Runaway(problem, linear, tolerances);
    const method = new SparseMethod(problem, linear, system, (damping) => {
      runaway.noteStep(damping);
      if (!pending || run.incumbent.value < pending.threshold) return;
      if (run.budget.iterations >= pending.deadline) run.stop(pending.verdict);
    });
    // Sampling gradients around a kink takes a dense metric, so a kink is left undecided.
    const verdict = minimizeSquares(problem, linear, method, tolerances, () => 'undecided');
    if (run.termination && run.termination !== verdict) return run.termination;
    const isRough = ROUGH.includes(verdict) || (verdict === STATIONARY && mayBeOnCusp(linear));
    const isAtLimit = verdict === runaway.verdict;
    if (!isRough && !isAtLimit && !AT_REST.includes(verdict) && verdict !== WALL) return verdict;
    // The verdict is on hold until the checks have passed.
    run.termination = undefined;

    const cost = run.incumbent.value;
    if (pending && cost >= pending.threshold) {
      const isRepeated =
        problem.current.cost - cost <= SAME_END * cost + SAME_END_OF_START * startCost;
      return pending.isRough && !isRepeated ? NO_DESCENT : pending.verdict;
    }
    const negligible = negligibleChange(problem, linear);
    if (verdict === WALL || cost === 0 || (!isRough && cost <= negligible)) return verdict;

    const probe = probeAround(problem, linear, false);
    const wrong = findWrongJacobians(problem, linear, probe);
    if (wrong.length > 0) {
      if (isRough && verdict.status === 'stalled') return wrongJacobian(wrong[0]);
      linear.distrust(wrong);
      continue;
    }
    if (isAtLimit || !findOtherPoint(problem, linear, system, probe, isRough)) return verdict;
    if (++escapes > MOST_ESCAPES) return STILL_FALLING;
    const deadline = run.budget.iterations + ESCAPE_ITERATIONS;
    pending = { verdict, threshold: cost - negligible, deadline, isRough };
    problem.isExploring = true;
    problem.moveToTrial();
    linear.restartDifferences();
  }
}
