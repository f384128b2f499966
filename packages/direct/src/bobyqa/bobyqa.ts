// Bound optimization by quadratic approximation (M. J. D. Powell, "The BOBYQA algorithm for bound
// constrained optimization without derivatives", report DAMTP 2009/NA06). A quadratic interpolates
// the objective at a few points. Each iteration minimizes it in a trust region, and the new point
// replaces an old one. descent.ts has that loop; this file gives it its sets.

import type { MultivariateFunction, Point, Result, Search, Vector } from '@optim/core';
import {
  aCount,
  checkMethodOptions,
  createSearch,
  drive,
  FreeVariables,
  type PreparedMethod,
  Run,
  type Steps,
  Tolerances,
} from '@optim/core/internal';
import { alternateWithCheck, type Turn } from '../candidate/turns.js';
import { BATCH_SIZE, type Context } from '../context.js';
import { BOBYQA_TOLERANCES, Precision } from '../interpolation/precision.js';
import { readSettings, type Settings } from '../interpolation/settings.js';
import { withNelderMeadWhere } from '../polytope/nelder-mead.js';
import { aStep } from '../step.js';
import { Descent } from './descent.js';
import { Model } from './model.js';
import type { BobyqaOptions } from './options.js';
import { sampleStencil } from './stencil.js';

/** The default `maxEvaluations`, over n + 5. */
const BUDGET = 2000;

/** If a set degenerates with nothing gained, the next is this share of its size, so many times. */
const RETREAT = 0.1;
const RETREATS = 5;

/**
 * Few points make fast progress, but only a full quadratic sees along a narrow, slanted valley. A
 * new set is full once the run has spent the first of these multiples of its cost. At the second,
 * a descent is interrupted to get one.
 */
const FULL_IS_CHEAP = 2;
const FULL_IS_DUE = 10;

/**
 * Along a kink the model creeps without end. So a turn is cut off after this many evaluations for
 * each variable, or as many as the run has made.
 */
const PATIENCE = 400;

/**
 * Goes down from the best point with a first radius of `step`, through as many sets as that takes,
 * or until the run has made `patience` evaluations.
 */
function* followModels(
  context: Context,
  { firstSize, fullSize }: Settings,
  precision: Precision,
  step: Float64Array,
  patience: number,
): Steps {
  const { run, space } = context;
  const { incumbent, budget } = run;
  let resolution = 1;
  let retreats = 0;
  while (retreats < RETREATS && budget.evaluations < patience) {
    const before = incumbent.value;
    const size = budget.evaluations < FULL_IS_CHEAP * fullSize ? firstSize : fullSize;
    const stencil = yield* sampleStencil(context, step, size);
    const model = new Model(space, size);
    if (incumbent.value < Infinity && model.reset(stencil, step)) {
      precision.firstSpread ||= model.objective.widestGap();
      const descent = new Descent(run, precision, model, resolution);
      const fullSetIsDue = size < fullSize ? FULL_IS_DUE * fullSize : Infinity;
      const isDone = yield* descent.steps(Math.min(fullSetIsDue, patience));
      if (isDone) return;
      resolution = descent.resolution / descent.radius;
      step = descent.moves(descent.radius);
      // Points are bound to degenerate at the limit of precision, and towards a minimum of 0 that
      // is flatter than a parabola.
      const isStuck = incumbent.value === before && precision.areMinute(model.centre, step);
      if (isStuck || precision.hasVanished(incumbent.value, step)) return;
    }
    retreats = incumbent.value < before ? 0 : retreats + 1;
    if (retreats > 0) step = step.map((entry) => RETREAT * entry);
  }
}

function bobyqaTurns(context: Context, settings: Settings): Turn {
  const precision = new Precision(context.tolerances, settings);
  return function* (finding) {
    const { evaluations } = context.run.budget;
    const n = context.space.start.length;
    const allowance = Math.max(PATIENCE * (n + 1), evaluations);
    const step = (finding?.step ?? settings.firstStep).slice();
    yield* followModels(context, settings, precision, step, evaluations + allowance);
    return { spread: precision.firstSpread, followsRidges: false };
  };
}

function prepare<X>(start: Vector, options: BobyqaOptions<X>): PreparedMethod<X> {
  checkMethodOptions(options, { step: aStep, finalStep: aStep, interpolationPoints: aCount(1) });
  const space = new FreeVariables<X>(start, options.bounds);
  const run = new Run(space, options, { maxEvaluations: BUDGET * (space.start.length + 5) });
  const settings = readSettings(options, space);
  const defaults = options.finalStep === undefined ? BOBYQA_TOLERANCES : { x: 0, value: 0 };
  const tolerances = new Tolerances(options, defaults);
  const context = {
    run,
    space,
    tolerances,
    firstStep: settings.firstStep,
    finalStep: settings.finalStep,
    batchSize: BATCH_SIZE,
  };
  // A quadratic averages noise out, but cannot follow a kink or a wall.
  const turn = withNelderMeadWhere(
    ['broken'],
    context,
    bobyqaTurns(context, settings),
    options.step,
  );
  return {
    variables: space,
    run,
    method: alternateWithCheck(context, turn),
  };
}

/**
 * Finds a local optimum of `f` by Powell's BOBYQA. For a smooth objective that is costly to
 * evaluate, it usually needs the fewest evaluations. It suits up to a few hundred variables.
 *
 * @example
 * ```ts
 * const { x } = bobyqa(([a, b]) => (1 - a) ** 2 + 100 * (b - a * a) ** 2, [-1.2, 1], {
 *   bounds: { lower: -2, upper: [0.5, 2] },
 * });
 * ```
 */
export function bobyqa<const S extends Vector>(
  f: MultivariateFunction<Point<S>>,
  start: S,
  options: BobyqaOptions<Point<S>> = {},
): Result<Point<S>> {
  return drive(f, prepare(start, options));
}

/**
 * {@link bobyqa} as a {@link Search}. The first `ask` gives the whole interpolation set, and most
 * later ones a single point.
 *
 * @example
 * ```ts
 * const result = await runSearch(bobyqaSearch([1, 2]), async ([a, b]) => a * a + b * b);
 * ```
 */
export function bobyqaSearch<const S extends Vector>(
  start: S,
  options: BobyqaOptions<Point<S>> = {},
): Search<Point<S>> {
  return createSearch(prepare(start, options));
}
