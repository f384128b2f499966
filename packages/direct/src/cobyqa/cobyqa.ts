// Constrained optimization by quadratic approximations (T. M. Ragonneau, "Model-based
// derivative-free optimization methods and software", PhD thesis, Hong Kong Polytechnic University,
// 2022; the method is joint work with Z. Zhang). It is sequential quadratic programming in a trust
// region, on quadratics that interpolate the objective and each constraint.
//
//   problem.ts                       evaluations, and the best point
//   stencil.ts, model.ts             a fresh set, and the quadratics on it
//   sizes.ts, limits.ts              their scales; the linearized constraints and the multipliers
//   composite-step.ts, merit.ts      a step, from normal-step.ts and tangential-step.ts; its judge
//   descent.ts, descend.ts           the main loop; the sets that it goes through
//   search.ts                        all that, in turns with check/, which builds on estimates.ts

import type {
  ConstrainedFunction,
  ConstrainedOptions,
  ConstrainedProgress,
  ConstrainedResult,
  Evaluation,
  Point,
  Search,
  Vector,
} from '@optim/core';
import {
  aCount,
  Constraints,
  checkMethodOptions,
  constraintRules,
  createSearch,
  drive,
  FreeVariables,
  feasibleFirst,
  type PreparedMethod,
  Run,
  type Steps,
  Tolerances,
  underConstraints,
} from '@optim/core/internal';
import { BATCH_SIZE, type Context } from '../context.js';
import { readSettings } from '../interpolation/settings.js';
import { aStep, type Step } from '../step.js';
import { Problem } from './problem.js';
import { searchLocally, type Verdict } from './search.js';

/** The options of `cobyqa`. Below, n is the number of free variables. */
export interface CobyqaOptions<X = number[]> extends ConstrainedOptions<X> {
  /**
   * The first radius: one number, or one for each variable. By default it follows each variable's
   * size at the start, and is found by trial for a start of 0.
   */
  step?: Step | undefined;
  /**
   * The last radius, in the units of `x`: one number, or one for each variable. If it is given,
   * `xTolerance` and `valueTolerance` apply only if they are given too.
   */
  finalStep?: Step | undefined;
  /**
   * How many points the model interpolates: from n + 2 to (n + 1)(n + 2) / 2. By default it starts
   * with 2n + 6 at most, and a long descent in up to 30 variables goes on with all that there can be.
   */
  interpolationPoints?: number | undefined;
}

/** The default `maxEvaluations`, over n + 5. */
const BUDGET = 2000;

/** The default tolerances, unless `finalStep` takes their place. */
const COBYQA_TOLERANCES = { x: 1e-6, value: 1e-10 };
const CONSTRAINT_TOLERANCE = 1e-8;

/** A whole run, whose result is the point that was checked. */
function* solve(problem: Problem, hasStep: boolean): Steps<Verdict> {
  const { run, space } = problem.context;
  const isGuess = (j: number): boolean => !hasStep && space.start[j] === 0;
  const { verdict, sample } = yield* searchLocally(problem, space.start, isGuess);
  // The run's best point may owe its value to the tolerance.
  const isBeaten = feasibleFirst(problem.strictScore(run.incumbent), problem.strictScore(sample));
  if (verdict.status === 'converged' && !(isBeaten && run.incumbent.value <= sample.value)) {
    run.adopt(sample.x, { ...sample, violation: problem.rows.violation(sample.activities) });
  }
  return verdict;
}

function prepare<X>(
  start: Vector,
  options: CobyqaOptions<X>,
): PreparedMethod<X, ConstrainedProgress<X>, 'infeasible'> {
  const rules = { step: aStep, finalStep: aStep, interpolationPoints: aCount(1) };
  checkMethodOptions(options, { ...constraintRules, ...rules });
  const space = new FreeVariables<X>(start, options.bounds);
  const constraints = new Constraints(options, space.total, CONSTRAINT_TOLERANCE);
  const run = new Run<Float64Array, X, ConstrainedProgress<X>, 'infeasible'>(space, options, {
    maxEvaluations: BUDGET * (space.start.length + 5),
    constraints: underConstraints(constraints, space),
  });
  const settings = readSettings(options, space);
  const defaults = options.finalStep === undefined ? COBYQA_TOLERANCES : { x: 0, value: 0 };
  const context = {
    run: run as Context['run'],
    space,
    tolerances: new Tolerances(options, defaults),
    firstStep: settings.firstStep,
    finalStep: settings.finalStep,
    batchSize: BATCH_SIZE,
  };
  const problem = new Problem(context, constraints, settings);
  return { variables: space, run, method: solve(problem, options.step !== undefined) };
}

/**
 * Finds a local optimum of `f` under bounds and constraints, from values alone, by the COBYQA of
 * Ragonneau and Zhang. It suits costly, smooth functions of up to a few dozen variables. No point
 * outside the bounds is evaluated, but the constraints may be broken on the way.
 *
 * @example
 * ```ts
 * const { x } = cobyqa(([r, h]) => 2 * Math.PI * r * (r + h), [1, 1], {
 *   bounds: { lower: 0 },
 *   constraints: [{ function: ([r, h]) => Math.PI * r * r * h, relation: '=', value: 330 }],
 * });
 * ```
 */
export function cobyqa<const S extends Vector>(
  f: ConstrainedFunction<Point<S>>,
  start: S,
  options: CobyqaOptions<Point<S>> = {},
): ConstrainedResult<Point<S>> {
  return drive(f, prepare(start, options));
}

/**
 * {@link cobyqa} as a {@link Search}. The first `ask` gives the whole interpolation set, and most
 * later ones a single point. `tell` takes numbers, or `{ value, constraints }` for each point.
 *
 * @example
 * ```ts
 * const search = cobyqaSearch([1, 2], { constraints: [{ lower: 1 }] });
 * const simulate = async ([a, b]: number[]) => ({ value: a * a + b * b, constraints: [a * b] });
 * const result = await runSearch(search, simulate);
 * ```
 */
export function cobyqaSearch<const S extends Vector>(
  start: S,
  options: CobyqaOptions<Point<S>> = {},
): Search<Point<S>, ConstrainedResult<Point<S>>, number | Evaluation> {
  return createSearch(prepare(start, options));
}
