// What a descent hands to the check: the multipliers, and scales for the constraints. The last model
// is not always the best source. In noise, or across a kink, its gradients mean nothing. So these
// come from the model whose gradients were the most accurate, of those near the last point.

import { norm } from '@optim/linalg/internal';
import type { Model } from './model.js';

/** Estimates are out of date once the best point has moved this many resolutions. */
const OUT_OF_DATE = 30;

export interface Estimates {
  multipliers: Float64Array;
  /** For each constraint, a curvature in its value that is about as great as the objective's own. */
  stiffness: Float64Array;
  /** What each constraint is divided by, so that violations can be added. */
  units: Float64Array;
  /** The relative error of the gradients behind them. */
  error: number;
  /** Where they were made, and how far each variable may move from there. */
  x: Float64Array;
  reach: Float64Array;
}

/** The estimates of `model`, whose points are about `resolution` apart; or else the `earlier` ones. */
export function betterEstimates(model: Model, resolution: number, earlier?: Estimates): Estimates {
  const { centre, multipliers, units, slopeErrors, lagrangian } = model;
  const extent = model.extent();
  let slope = norm(model.objective.gradient);
  let slopeError = slopeErrors[0];
  let curvature = 0;
  model.constraints.forEach(({ gradient }, i) => {
    slope += Math.abs(multipliers[i]) * norm(gradient);
    slopeError += Math.abs(multipliers[i]) * slopeErrors[i + 1];
  });
  for (let j = 0; j < centre.length; j++) {
    curvature = Math.max(curvature, Math.abs(lagrangian.curvature(j)));
  }
  const error = slopeError / slope;
  const isNear = earlier?.x.every((entry, j) => Math.abs(centre[j] - entry) <= earlier.reach[j]);
  if (earlier && isNear && !(error < earlier.error)) return earlier;

  const variation = (slope + curvature * extent) * extent || 1;
  return {
    multipliers: multipliers.slice(),
    stiffness: units.map((unit) => variation / unit / unit),
    units: units.slice(),
    error,
    x: centre.slice(),
    reach: model.scale.map((unit) => OUT_OF_DATE * resolution * unit),
  };
}
