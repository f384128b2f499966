// What follows a descent that has found no feasible point. The objective may have led it astray, or
// the violation may have a local minimum there. So the search starts again, from there and from
// other points, with the objective ignored. If that fails too, the least violated point gets the
// check of a candidate, as a minimum of the squared violations.

import type { ConstrainedStatus } from '@optim/core';
import {
  createRandom,
  INFEASIBLE,
  NOT_FEASIBLE,
  type Steps,
  type Termination,
} from '@optim/core/internal';
import { alternateWithCheck, type Turn } from '../../candidate/turns.js';

import { descend } from '../descend.js';
import type { Problem, Sample } from '../problem.js';
import { scatter } from '../scatter.js';
import { Subrun } from './subrun.js';
import { violationOf } from './violation.js';

/** The other starts are up to this many times the size of each variable from the first. */
const SCATTER = [1, 3, 10, 30];

/** A constraint that changes by less than this share of its violation is level. */
const LEVEL = 1e-10;

/** A violation proves nothing unless it is this many times the tolerance, and the noise. */
const CLEAR = 100;

/**
 * Whether a constraint that `sample` breaks is level all around it, as the far tail of a peak is.
 * Then there may be a way down beyond.
 */
function* isOnPlateau(problem: Problem, sample: Sample): Steps<boolean> {
  const { rows } = problem;
  const random = createRandom(1);
  const around = yield* problem.evaluate(SCATTER.map(() => scatter(problem, sample.x, 1, random)));
  return sample.activities.some((activity, i) => {
    if (rows.holds(i, activity) || rows.coefficients[i]) return false;
    const slight = LEVEL * Math.abs(rows.excess(i, activity));
    return !around.some(({ activities }) => Math.abs(activities[i] - activity) > slight);
  });
}

/** Looks for a feasible point, which becomes the problem's best. Otherwise it gives a verdict. */
export function* seekFeasibility(
  problem: Problem,
  start: Float64Array,
  stuck: Sample,
  units: Float64Array,
): Steps<Termination<ConstrainedStatus> | undefined> {
  const isOver = (): boolean => problem.isFeasible(problem.best);
  const subrun = new Subrun(problem, (sample) => violationOf(problem, sample, units) ** 2, stuck);
  const { firstStep } = problem.context;
  const random = createRandom(1);
  for (const from of [stuck, ...SCATTER.map((width) => scatter(problem, start, width, random))]) {
    yield* subrun.follow(
      descend(problem, { from, step: firstStep, seeksFeasibility: true }),
      isOver,
    );
    if (isOver()) return undefined;
  }

  const nelderMead = subrun.nelderMead();
  let noise = 0;
  const turn: Turn = function* (finding) {
    if (!finding) return { spread: Math.max(subrun.value, 1), followsRidges: false };
    noise = finding.noise;
    return yield* nelderMead(finding);
  };
  const verdict = yield* subrun.follow(alternateWithCheck(subrun.context, turn), isOver);
  if (isOver()) return undefined;
  const isClear = subrun.value > Math.max((CLEAR * problem.rows.tolerance) ** 2, CLEAR * noise);
  if (verdict?.status !== 'converged' || !isClear) return NOT_FEASIBLE;
  return (yield* isOnPlateau(problem, subrun.best)) ? NOT_FEASIBLE : INFEASIBLE;
}
