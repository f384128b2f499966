// A global search of a box. No one method suits all landscapes, and which one suits a given one is
// not known beforehand, so several share one budget and one best point.
//
//   portfolio.ts                     whose turn it is, and the verdict
//   multi-start.ts, hops.ts          descents from far and from near, by explorer.ts
//   axis-jumps.ts                    scans along single variables
//   evolution.ts, distributions.ts   differential evolution and CMA-ES
//   polish.ts, optima.ts             local searches with a verdict, and the list of what they found

import {
  type ConstrainedFunction,
  type ConstrainedResult,
  type Evaluation,
  OptimError,
  type Point,
  type Search,
  type Vector,
} from '@optim/core';
import { createSearch, drive } from '@optim/core/internal';
import { createBoxRun } from '../box/prepare.js';
import { checkBoxOptions, readBox } from '../box/read.js';
import type { BoxOptions, FiniteBounds } from '../box/types.js';
import { Evidence } from '../evolution/evidence.js';
import { Optima } from './optima.js';
import { portfolioMethod } from './portfolio.js';

/**
 * The options of {@link globalOptimize}. `S` is the type of `start`. A finite `maxEvaluations` is
 * the budget of the search, and is spent in full.
 */
export interface GlobalOptions<S extends Vector = number[]> extends BoxOptions<S> {}

/** A local optimum that {@link globalOptimize} has found. */
export interface LocalOptimum<X = number[]> {
  x: X;
  /** The objective at `x`, in the caller's sign. */
  value: number;
}

/** What {@link globalOptimize} returns. */
export interface GlobalResult<X = number[]> extends ConstrainedResult<X> {
  /**
   * Distinct, feasible points, best first. The first is `x`, whatever the status. The others have
   * passed the check of a local optimum.
   */
  optima: LocalOptimum<X>[];
}

/** By default the search ends once its best point has stood for this many evaluations, over n + 2. */
const PATIENCE = 2000;

/** The default `maxEvaluations`, over n + 2. */
const BUDGET = 20_000;

function prepare<S extends Vector>(bounds: FiniteBounds, options: GlobalOptions<S>) {
  if ((options as { integers?: unknown } | null)?.integers !== undefined) {
    const message = 'options.integers is not an option here: use differentialEvolution.';
    throw new OptimError('unknown-option', message);
  }
  checkBoxOptions(options, {});
  const box = readBox<Point<S>>(bounds, options.start);
  const { space } = box;
  const size = space.start.length + 2;
  const { run, context } = createBoxRun(box, options, BUDGET * size);
  const { maxEvaluations = Infinity, xTolerance, valueTolerance } = options;
  const optima = new Optima(context);
  const method = portfolioMethod(
    {
      ...context,
      optima,
      evidence: new Evidence(context),
      localTolerances: { xTolerance, valueTolerance },
    },
    maxEvaluations < Infinity ? Infinity : PATIENCE * size,
  );

  function addOptima(result: ConstrainedResult<Point<S>>): GlobalResult<Point<S>> {
    const { incumbent } = run;
    if (incumbent.value === Infinity || incumbent.violation > 0) return { ...result, optima: [] };
    const others = optima.checked.filter(
      ({ point, score }) =>
        score.value >= incumbent.value && !optima.areTogether(point, incumbent.point),
    );
    const all = [{ point: incumbent.point, score: incumbent }, ...others];
    return {
      ...result,
      optima: all.map(({ point, score }) => ({ x: space.copy(point), value: score.reported })),
    };
  }
  return { variables: space, run, method, addOptima };
}

/**
 * Searches a box for the global optimum of `f`, and lists the local optima that it meets. It is the
 * solver to try first when all that is known is the bounds. No search of this kind can prove that
 * its optimum is the global one.
 *
 * @example
 * ```ts
 * const ripples = (x: number[]) => x.reduce((sum, v) => sum + v * v - 10 * Math.cos(6 * v), 0);
 * const { x, optima } = globalOptimize(ripples, { lower: [-4, -4, -4], upper: 6 });
 * ```
 */
export function globalOptimize<const S extends Vector = number[]>(
  f: ConstrainedFunction<NoInfer<Point<S>>>,
  bounds: FiniteBounds,
  options: GlobalOptions<S> = {},
): GlobalResult<Point<S>> {
  const prepared = prepare(bounds, options);
  return prepared.addOptima(drive(f, prepared));
}

/**
 * {@link globalOptimize} as a {@link Search}. An `ask` gives anything from one point to a generation.
 *
 * @example
 * ```ts
 * const search = globalOptimizeSearch({ lower: [-5, -5], upper: 5 }, { maxEvaluations: 1000 });
 * const result = await runSearch(search, async ([a, b]) => Math.sin(3 * a) + (a - b) ** 2);
 * ```
 */
export function globalOptimizeSearch<const S extends Vector = number[]>(
  bounds: FiniteBounds,
  options: GlobalOptions<S> = {},
): Search<Point<S>, GlobalResult<Point<S>>, number | Evaluation> {
  const prepared = prepare(bounds, options);
  const search = createSearch(prepared);
  const { ask, tell, tellSome } = search;
  return {
    ask,
    tell,
    tellSome,
    get done() {
      return search.done;
    },
    result: () => prepared.addOptima(search.result()),
  };
}
