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
import { nelderMeadTurns } from '../../polytope/nelder-mead.js';
import { descend } from '../descend.js';
import type { Problem, Sample } from '../problem.js';
import { Subrun } from './subrun.js';
import { violationOf } from './violation.js';

/** The other starts are up to this many times the size of each variable from the first. */
const SCATTER = [1, 3, 10, 30];

/** A violation proves nothing unless it is this many times the tolerance, and the noise. */
const CLEAR = 100;

/** A random point of the box near `start`. */
function scatter(problem: Problem, start: Float64Array, width: number, random: () => number) {
  const { lower, upper } = problem.context.space;
  return start.map((entry, j) => {
    const reach = width * problem.sizeOf(j, entry);
    const least = Math.max(lower[j], entry - reach);
    return least + random() * (Math.min(upper[j], entry + reach) - least);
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

  const nelderMead = nelderMeadTurns(subrun.context, {});
  let noise = 0;
  const turn: Turn = function* (finding) {
    if (!finding) return { spread: Math.max(subrun.value, 1), followsRidges: false };
    noise = finding.noise;
    return yield* nelderMead(finding);
  };
  const verdict = yield* subrun.follow(alternateWithCheck(subrun.context, turn), isOver);
  if (isOver()) return undefined;
  const isClear = subrun.value > Math.max((CLEAR * problem.rows.tolerance) ** 2, CLEAR * noise);
  return verdict?.status === 'converged' && isClear ? INFEASIBLE : NOT_FEASIBLE;
}
