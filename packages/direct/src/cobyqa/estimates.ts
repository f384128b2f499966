// What a descent hands to the check: the multipliers, and scales for the constraints. The last model
// is not always the best source. In noise, or across a kink, its gradients mean nothing. So these
// come from the model whose gradients were the most accurate, of those near the last point.

import { norm } from '@optim/linalg/internal';
import { estimateMultipliers } from './limits.js';
import type { Model } from './model.js';

/** Estimates are out of date once the best point has moved this many resolutions. */
const OUT_OF_DATE = 30;

/** At rest little is left of the slope, so the multipliers can look this many resolutions ahead. */
const LOOK_AHEAD = 1000;

/** At a kink the curvature seems to grow as the resolution falls, so it may only by this factor. */
const STIFFENING = 2;

/** A constraint that bears less than this share of the slope gets no multiplier. */
const SLIGHT_SHARE = 1e-5;

/** One that bears this many times the error in the slope is strongly active. */
const CLEAR_OF_ERROR = 10;

export interface Estimates {
  multipliers: Float64Array;
  /** For each constraint, whether its multiplier is clearly not 0. */
  isStronglyActive: boolean[];
  /** What each constraint is divided by, so that violations can be added. */
  units: Float64Array;
  /** How much the Lagrangian's parts change while each constraint changes by one of its `units`. */
  variation: number;
  /** The relative error of the gradients behind them. */
  error: number;
  /** Where they were made, and how far each variable may move from there. */
  x: Float64Array;
  reach: Float64Array;
}

/** The relative error of `earlier` estimates at the model's best point. */
function errorSince(earlier: Estimates, { centre, problem }: Model): number {
  let drift = 0;
  for (let j = 0; j < centre.length; j++) {
    const move = Math.abs(centre[j] - earlier.x[j]);
    if (move > earlier.reach[j]) return Infinity;
    drift = Math.max(drift, move / problem.sizeOf(j, centre[j]));
  }
  return earlier.error + drift;
}

/** The estimates of `model`, whose points are about `resolution` apart; or else the `earlier` ones. */
export function betterEstimates(model: Model, resolution: number, earlier?: Estimates): Estimates {
  const { centre, multipliers, slopeErrors } = model;
  estimateMultipliers(model, LOOK_AHEAD * resolution);
  const forces = multipliers.map((each, i) => Math.abs(each) * norm(model.constraints[i].gradient));
  let slope = norm(model.objective.gradient);
  let slopeError = slopeErrors[0];
  // On one stair of a rounded function the model is exact, and has lost the slope.
  let isOnStair = model.objective.widestGap() === 0 && model.problem.hasVaried;
  multipliers.forEach((multiplier, i) => {
    slope += forces[i];
    // Noise can make an active constraint look slack.
    const weight = Math.max(Math.abs(multiplier), Math.abs(earlier?.multipliers[i] ?? 0));
    slopeError += weight * slopeErrors[i + 1];
    isOnStair ||= weight > 0 && model.constraints[i].widestGap() === 0;
  });
  const error = model.isTested && !isOnStair ? slopeError / (slope || 1) : 1;
  if (earlier && !(error <= errorSince(earlier, model))) return earlier;

  let curvature = 0;
  for (let j = 0; j < centre.length; j++) {
    curvature = Math.max(curvature, Math.abs(model.lagrangian.curvature(j)));
  }
  const extent = model.extent();
  const bend = Math.min(curvature * extent * extent, STIFFENING * (earlier?.variation ?? Infinity));
  const least = SLIGHT_SHARE * slope;
  return {
    multipliers: multipliers.map((multiplier, i) => (forces[i] > least ? multiplier : 0)),
    isStronglyActive: Array.from(forces, (force) => force > CLEAR_OF_ERROR * error * slope),
    units: model.units.slice(),
    variation: slope * extent + bend,
    error,
    x: centre.slice(),
    reach: model.scale.map((unit) => OUT_OF_DATE * resolution * unit),
  };
}
