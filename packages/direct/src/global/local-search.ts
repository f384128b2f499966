// A local search that ends with a verdict, within the global one. It has a run of its own, since its
// best point need not be the best of all, and is driven by ask and tell.

import type { ConstrainedStatus, Evaluation, Result, Search } from '@optim/core';
import {
  createSearch,
  FreeVariables,
  OPTIMAL_KINK,
  Run,
  type Score,
  type Steps,
  Tolerances,
  toArray,
} from '@optim/core/internal';
import { evaluateAll, type Sample } from '../box/context.js';
import { SURE_SHARE } from '../box/feasibility.js';
import { createVectors } from '../box/vectors.js';
import { alternateWithCheck, type Turn } from '../candidate/turns.js';
import { cobyqaSearch } from '../cobyqa/cobyqa.js';
import { BATCH_SIZE } from '../context.js';
import { CLASSIC_TOLERANCES } from '../convergence.js';
import { withNelderMeadWhere } from '../polytope/nelder-mead.js';
import type { GlobalContext } from './context.js';
import { QuasiNewton } from './quasi-newton.js';
import { descendCoarsely } from './stencil.js';

/** Along a kink, quasi-Newton moves creep. So a turn has at most this many, over n + 5. */
const MOVES_IN_A_TURN = 10;

/** Points are allocated this many ahead. */
const SPARE = 32;

export interface Launch {
  start: Float64Array;
  /** The size of the first moves, for each variable. */
  step: Float64Array;
  maxEvaluations: number;
}

/** Where a local search ended. */
export interface Landing extends Sample {
  /** It is `'stopped'` or `'max-evaluations'` if the search was given up. */
  status: ConstrainedStatus;
  isRough: boolean;
}

/** Whether to end a search that has asked for these `samples`. */
export type GivesUp = (samples: readonly Sample[]) => boolean;

interface LocalSearch {
  search: Search<number[], Result<number[], ConstrainedStatus>, number | Evaluation>;
  /** Whether its check has met a kink, or what it took for noise. */
  isRough(): boolean;
}

/** Quasi-Newton descents, in turns with the check that all direct solvers share. */
function searchInBounds(context: GlobalContext, launch: Launch): LocalSearch {
  const { region, localTolerances } = context;
  const { lower, upper } = region.bounds;
  const space = new FreeVariables<number[]>(toArray(launch.start), { lower, upper });
  const run = new Run(space, { maxEvaluations: launch.maxEvaluations });
  const tolerances = new Tolerances(localTolerances, CLASSIC_TOLERANCES);
  const descent = new QuasiNewton(region, 'central');
  const turn: Turn = function* (finding) {
    const { point, value } = run.incumbent;
    // The check needs to know how much the objective varies, which slopes near an optimum do not show.
    const from = finding
      ? { point, value, spread: 0 }
      : yield* descendCoarsely(region.bounds, launch.start, launch.step, 1);
    descent.begin(from.point, from.value, finding?.step ?? launch.step);
    for (let moves = 0; moves < MOVES_IN_A_TURN * (point.length + 5); moves++) {
      yield* descent.advance();
      if (descent.hasSettled(tolerances)) break;
    }
    return { spread: from.spread, followsRidges: false };
  };
  const local = { run, space, tolerances, firstStep: launch.step, batchSize: BATCH_SIZE };
  const turns = withNelderMeadWhere(['broken', 'noisy'], local, turn, launch.step);
  let wasRough = false;
  const method = alternateWithCheck(local, turns, ({ texture }) => {
    if (texture !== 'smooth') wasRough = true;
  });
  const search = createSearch({ variables: space, run, method });
  return { search, isRough: () => wasRough || run.termination === OPTIMAL_KINK };
}

/** COBYQA, which is told the left sides of all rows with each value. */
function searchUnderConstraints(context: GlobalContext, launch: Launch): LocalSearch {
  const { lower, upper } = context.region.bounds;
  const { rows } = context.feasibility;
  const search = cobyqaSearch(toArray(launch.start), {
    ...context.localTolerances,
    bounds: { lower, upper },
    constraints: [{ lower: rows.lower, upper: rows.upper }],
    constraintTolerance: SURE_SHARE * rows.tolerance,
    step: launch.step,
    maxEvaluations: launch.maxEvaluations,
  });
  return { search, isRough: () => false };
}

/** Searches until there is a verdict, or until it is given up. */
export function* searchLocally(
  context: GlobalContext,
  launch: Launch,
  givesUp?: GivesUp,
): Steps<Landing> {
  const { run, feasibility } = context;
  const isConstrained = feasibility.count > 0;
  const { search, isRough } = (isConstrained ? searchUnderConstraints : searchInBounds)(
    context,
    launch,
  );
  const toEvaluation = ({ value, activities }: Score): number | Evaluation =>
    isConstrained ? { value, constraints: activities as Float64Array } : value;
  const samples: Sample[] = [];
  let spare: Float64Array[] = [];
  while (!search.done) {
    const asked = search.ask();
    if (spare.length < asked.length) spare = createVectors(asked.length + SPARE, asked[0].length);
    const points = spare.splice(-asked.length);
    for (let k = 0; k < asked.length; k++) points[k].set(asked[k]);
    const scores = yield* evaluateAll(points);
    for (const [k, score] of scores.entries()) samples.push({ point: points[k], score });
    search.tell(scores.map(toEvaluation));
    if (givesUp?.(samples)) break;
  }
  const { x, value, status } = search.result();
  const isResult = ({ point, score }: Sample): boolean =>
    score.value === value && point.every((entry, j) => entry === x[j]);
  const sample = samples.find(isResult) ?? samples[0];
  const landing = { ...sample, status, isRough: isRough() };
  const isRival = run.incumbent.violation > 0 || value <= run.incumbent.value;
  if (!isConstrained || value === Infinity || !(isRival || status === 'converged')) return landing;
  // The run's tolerance follows the terms at its best point, so this one is judged by its own.
  const { isFeasible } = yield* feasibility.measure(sample, evaluateAll);
  if (isFeasible) return { ...landing, score: { ...sample.score, violation: 0 } };
  return status === 'converged' ? { ...landing, status: 'stalled' } : landing;
}
