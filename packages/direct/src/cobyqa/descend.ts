// The method without its check: descents from a point, through as many sets as that takes.

import type { Steps } from '@optim/core/internal';
import { Precision } from '../interpolation/precision.js';
import { Descent } from './descent.js';
import { betterEstimates, type Estimates } from './estimates.js';
import { estimateMultipliers } from './limits.js';
import { Merit } from './merit.js';
import { Model } from './model.js';
import type { Problem, Sample } from './problem.js';
import { measureConstraints } from './sizes.js';
import { sampleStencil } from './stencil.js';

/** If a set degenerates with nothing gained, the next is this share of its size, so many times. */
const RETREAT = 0.1;
const RETREATS = 4;

/**
 * Few points make fast progress, but only a full quadratic sees along a narrow, slanted valley. A
 * new set is full once the run has spent the first of these multiples of its cost. At the second,
 * a descent is interrupted to get one.
 */
const FULL_IS_CHEAP = 2;
const FULL_IS_DUE = 10;

/** Along a kink the model creeps without end, so it gets this many evaluations for each variable. */
const PATIENCE = 300;

export interface Launch {
  from: Sample | Float64Array;
  /** The first radius, for each variable. */
  step: Float64Array;
  /** Whether to ignore the objective, and stop at the first feasible point. */
  seeksFeasibility?: boolean;
  /** Whether the step of variable `j` says nothing of its scale. */
  isGuess?: (j: number) => boolean;
}

/** Where the method has come to rest. */
export interface Rest {
  sample: Sample;
  /** Undefined if no points fixed a model. */
  estimates: Estimates | undefined;
  /** How far the objective's values were apart in the first set. */
  spread: number;
  hasDiverged: boolean;
  /** Whether it ran out of patience, or its steps met bad points. */
  isHindered: boolean;
}

/** Fits `model` to a fresh set, around the point of least merit. Returns whether it could. */
function fit(model: Model, merit: Merit, samples: Sample[], step: Float64Array): boolean {
  if (!model.reset(samples, 0, step)) return false;
  measureConstraints(model);
  estimateMultipliers(model, 1);
  merit.lowerPenalty(1);
  const changes = samples.map((sample) =>
    sample.value < Infinity ? merit.changeTo(model.valuesAt(sample)) : Infinity,
  );
  const best = changes.indexOf(Math.min(...changes));
  return best <= 0 || model.reset(samples, best, step);
}

export function* descend(problem: Problem, launch: Launch): Steps<Rest> {
  const { settings, context } = problem;
  const { firstSize, fullSize } = settings;
  const { budget } = context.run;
  const precision = new Precision(context.tolerances, settings);
  const begun = budget.evaluations;
  const patience = begun + PATIENCE * (launch.step.length + 1);
  let { from, isGuess } = launch;
  let step: Float64Array = launch.step.slice();
  const rest: Partial<Rest> = { hasDiverged: false, isHindered: false, spread: 0 };
  let resolution = 1;
  for (let retreats = 0; retreats < RETREATS && budget.evaluations < patience; ) {
    const size = budget.evaluations - begun < FULL_IS_CHEAP * fullSize ? firstSize : fullSize;
    const samples = yield* sampleStencil(problem, from, step, size, isGuess ?? (() => false));
    const good = samples.find(({ value }) => value < Infinity);
    rest.sample = good ?? samples[0];
    if (!good) break;
    from = good;
    if (good !== samples[0]) continue;
    if (isGuess) context.firstStep.set(step);
    isGuess = undefined;

    const model = new Model(problem, size, launch.seeksFeasibility ?? false);
    const merit = new Merit(model);
    if (fit(model, merit, samples, step)) {
      rest.spread = precision.firstSpread ||= model.objective.widestGap();
      const descent = new Descent(model, merit, precision, resolution);
      descent.estimates = rest.estimates ?? betterEstimates(model, 1);
      const fullSetIsDue = size < fullSize ? begun + FULL_IS_DUE * fullSize : Infinity;
      const ending = yield* descent.steps(Math.min(fullSetIsDue, patience));
      rest.sample = model.sample;
      rest.estimates = betterEstimates(model, descent.resolution, descent.estimates);
      rest.hasDiverged = ending === 'diverged';
      rest.isHindered = model.keepsInside || budget.evaluations >= patience;
      resolution = descent.resolution / descent.radius;
      step = descent.moves(descent.radius);
      // Points are bound to degenerate at the limit of precision.
      const isAtLimit =
        precision.areMinute(model.centre, step) || precision.hasVanished(model.sample.value, step);
      if (ending !== 'interrupted' || isAtLimit) break;
    }
    retreats = rest.sample === from ? retreats + 1 : 0;
    if (retreats > 0) step = step.map((entry) => RETREAT * entry);
    from = rest.sample;
  }
  return rest as Rest;
}
