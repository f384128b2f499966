// The linearized constraints and the bounds, as limits on a step, and their Lagrange multipliers.

import { roundingError } from '@optim/core/internal';
import { type HalfSpace, norm, projectOntoPolyhedron } from '@optim/linalg/internal';
import type { Model } from './model.js';

/**
 * One constraint stated in two ways has two normals that differ by their errors, and would seem to
 * pin the step. So a step may cross a limit by this many times its error. As a share of the step,
 * that leeway is between the next two.
 */
const LEEWAY_ERRORS = 10;
const LEAST_LEEWAY = 1e-10;
const MOST_LEEWAY = 0.03;

/** Steps that keep inside do so by this share of the radius, and as much again for errors, at most. */
const INSET = 0.1;

/** One side of a linearized constraint, or a bound, as a limit on the step. */
export interface Limit extends HalfSpace {
  /** The constraint; -1 for a bound. */
  readonly row: number;
  /** The normal is this multiple of the constraint's gradient. */
  readonly factor: number;
}

/** How far to keep inside a row. It is of second order, so it costs no more than a step gains. */
function marginOf(model: Model, row: number, slope: number, radius: number): number {
  const { rows, terms } = model.problem;
  const error =
    INSET * slope * Math.min(radius / model.extent(), 1) +
    Math.min(model.slopeErrors[row + 1], INSET * slope);
  return Math.min(
    error * radius + roundingError(terms[row]),
    (rows.upper[row] - rows.lower[row]) / 2,
  );
}

/** The limits that a step of length `radius` can reach, if the functions have these `values`. */
export function linearize(model: Model, values: readonly number[], radius: number): Limit[] {
  const { lower, upper } = model.problem.rows;
  const extent = model.extent();
  const limits: Limit[] = [];
  model.constraints.forEach(({ gradient }, row) => {
    const slope = norm(gradient);
    const error = Math.min(LEEWAY_ERRORS * model.slopeErrors[row + 1], MOST_LEEWAY * slope);
    const leeway = (Math.max(error, LEAST_LEEWAY * slope) * extent) / model.units[row];
    const margin = model.keepsInside ? marginOf(model, row, slope, radius) : 0;
    for (const sign of [1, -1]) {
      const slack = sign * ((sign > 0 ? upper : lower)[row] - values[row + 1]) - margin;
      if (!(slack < radius * slope && slope > 0)) continue;
      const factor = (sign * extent) / model.units[row];
      const normal = gradient.map((entry) => factor * entry);
      limits.push({ normal, side: Math.abs(factor) * slack, leeway, row, factor });
    }
  });
  for (let j = 0; j < model.centre.length; j++) {
    for (const sign of [1, -1]) {
      const side = sign * (sign > 0 ? model.room.upper : model.room.lower)[j];
      if (side >= radius) continue;
      const normal = new Float64Array(model.centre.length);
      normal[j] = sign;
      limits.push({ normal, side, leeway: 0, row: -1, factor: sign });
    }
  }
  return limits;
}

/**
 * The multipliers, and their Lagrangian. They come from projecting a step of steepest descent, of
 * this `length`, onto the limits. So they have the right signs, and a limit that is near gets one
 * only if the step needs it. Where the limits are met exactly they are those of least squares.
 */
export function estimateMultipliers(model: Model, length: number): void {
  const { objective, lagrangian, multipliers } = model;
  const limits = linearize(model, model.valuesAt(model.sample), length);
  for (const limit of limits) limit.side = Math.max(limit.side, 0);
  const slope = (norm(objective.gradient) || 1) / length;
  const down = objective.gradient.map((entry) => -entry / slope);
  const projection = projectOntoPolyhedron(down, limits);
  multipliers.fill(0);
  projection.active.forEach(({ row, factor }, k) => {
    if (row >= 0) multipliers[row] += factor * slope * projection.multipliers[k];
  });
  lagrangian.clear();
  lagrangian.addMultiple(1, objective);
  multipliers.forEach((multiplier, i) => {
    if (multiplier !== 0) lagrangian.addMultiple(multiplier, model.constraints[i]);
  });
}
