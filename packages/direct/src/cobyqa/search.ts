// A whole local search: the method goes down, and a check gives the verdict or a way to go on.

import type { ConstrainedStatus } from '@optim/core';
import {
  NON_FINITE,
  NOT_FEASIBLE,
  PLATEAU,
  type Steps,
  type Termination,
  UNBOUNDED,
  WALL,
} from '@optim/core/internal';
import { seekFeasibility } from './check/feasibility.js';
import { OptimalityCheck } from './check/optimality.js';
import { NEARLY_FEASIBLE, violationOf } from './check/violation.js';
import { descend } from './descend.js';
import type { Problem, Sample } from './problem.js';
import { seekGoodPoint } from './scatter.js';

export type Verdict = Termination<ConstrainedStatus>;

/** How a search ended. If it has converged, `sample` is the point that was checked. */
export interface Outcome {
  verdict: Verdict;
  sample: Sample;
}

const CONSTRAINTS_MET: Termination = {
  status: 'converged',
  cause: 'The constraints are met, and the value is the same at every point tried',
};

/** So many descents may leave the feasible points for good. Each has the next share of the step. */
const RETURNS = 3;
const CAUTION = 0.1;

/** A method that has been hindered this often is creeping along a kink or a wall. */
const CREEPS = 2;

/**
 * Searches from `start`. It can be a part of another method's run: it reads no best point but the
 * problem's. `isGuess` tells the variables whose first step says nothing of their scale.
 */
export function* searchLocally(
  problem: Problem,
  start: Float64Array,
  isGuess: (j: number) => boolean = () => false,
): Steps<Outcome> {
  const { firstStep } = problem.context;
  const end = (verdict: Verdict): Outcome => ({ verdict, sample: problem.best });
  let rest = yield* descend(problem, { from: start, step: firstStep, isGuess });
  if (rest.sample.value === Infinity) {
    yield* seekGoodPoint(problem, start);
    if (problem.best.value === Infinity) return end(NON_FINITE);
    rest = yield* descend(problem, { from: problem.best, step: firstStep });
  }
  let spread = 0;
  let returns = 0;
  let creeps = 0;
  for (;;) {
    const { estimates } = rest;
    let { sample } = rest;

    if (!estimates) return end(problem.isFeasible(sample) ? WALL : NOT_FEASIBLE);
    if (rest.hasDiverged && problem.isFeasible(sample)) return end(UNBOUNDED);
    if (rest.isHindered) creeps++;
    spread ||= rest.spread;

    const isNear = violationOf(problem, sample, estimates.units) < NEARLY_FEASIBLE;
    if (!problem.isFeasible(problem.best)) {
      const verdict = yield* seekFeasibility(problem, start, sample, estimates.units);
      if (verdict) return end(verdict);
    }
    if (!isNear && !problem.isFeasible(sample)) {
      sample = problem.best;
      if (returns < RETURNS) {
        const step = firstStep.map((entry) => entry * CAUTION ** returns);
        returns++;
        rest = yield* descend(problem, { from: sample, step });
        continue;
      }
    }

    const check = new OptimalityCheck(problem, sample, estimates, spread, creeps >= CREEPS);
    const conclusion = yield* check.steps();
    if ('rest' in conclusion) rest = conclusion.rest;
    else if (problem.hasVaried || conclusion.verdict === WALL) return conclusion;
    // A constant objective asks for any feasible point; but it may be a plateau that hides a way.
    else return end(problem.isFeasible(problem.first) ? PLATEAU : CONSTRAINTS_MET);
  }
}
