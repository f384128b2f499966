// The sizes that keep the method free of units: those of the constraints, and of the variables.

import { norm } from '@optim/linalg/internal';
import type { Quadratic } from '../interpolation/quadratic.js';
import type { Model } from './model.js';

/** A gradient whose error is under this share of it can give a constraint its size. */
const TRUSTED = 0.1;

/** Noise passes for a steep slope, so terms grow to at most this many times the changes in the set. */
const EXTRAPOLATION = 1e3;

/** A constraint keeps its unit until that is wrong by this factor, so the merit seldom changes. */
const UNIT_DRIFT = 3;

/**
 * In the terms of a constraint, a variable near 0 counts as this share of its first step; or as so
 * many radii if that is less, as it is after a far start.
 */
const ZERO_SHARE = 1e-2;
const ZERO_RADII = 1e4;

/** In balancing the units, a constraint within reach counts with this share of the penalty. */
const NEAR_SHARE = 0.1;

/** Brings the units and the terms of the constraints up to date, as far as their gradients allow. */
export function measureConstraints(model: Model): void {
  const { problem, units } = model;
  const extent = model.extent();
  const terms = units.map((_, i) => problem.terms[i] ?? 0);
  model.constraints.forEach((constraint, i) => {
    const slope = norm(constraint.gradient);
    const widest = constraint.widestGap();
    const isTrusted = model.isTested && widest > 0 && model.slopeErrors[i + 1] < TRUSTED * slope;
    const unit = slope * extent + problem.distanceToSide(i, constraint.value);
    const hasDrifted = unit > UNIT_DRIFT * units[i] || UNIT_DRIFT * unit < units[i];
    if (units[i] === 0 || (isTrusted && hasDrifted)) units[i] = unit || 1;

    // Terms that are too large would pass a broken constraint, so any gradient can cut them.
    const measured = termsOf(model, constraint);
    // Nor may a search for a feasible point find one by going so far out that they grow.
    const mayGrow = !model.seeksFeasibility || terms[i] === 0;
    const most = Math.max(terms[i], mayGrow ? EXTRAPOLATION * widest : 0);
    if (isTrusted) terms[i] = Math.min(measured, most);
    else if (widest > 0) terms[i] = Math.min(terms[i], EXTRAPOLATION * measured);
  });
  problem.resize(terms, model.sample);
}

/** The sum of the sizes of the terms in the linear part of a constraint. */
function termsOf(model: Model, { gradient }: Quadratic): number {
  const { centre, scale } = model;
  const { firstStep } = model.problem.context;
  let sum = 0;
  for (let j = 0; j < centre.length; j++) {
    const least = Math.min(ZERO_SHARE * firstStep[j], ZERO_RADII * scale[j]);
    const size = Math.max(Math.abs(centre[j]), least);
    sum += (Math.abs(gradient[j]) * size) / scale[j];
  }
  return sum;
}

/**
 * How strongly variable `j` bends the functions that matter, for balancing the variables' units. One
 * that enters them linearly counts as if its logarithm were the variable, which keeps its unit in
 * proportion to its size.
 */
export function curvatureOf(model: Model, j: number, penalty: number, radius: number): number {
  const { problem } = model;
  const size = model.sizeOf(j);
  const bend = (quadratic: Quadratic): number =>
    Math.abs(quadratic.curvature(j)) + Math.abs(quadratic.gradient[j]) / size;
  let sum = bend(model.objective);
  model.constraints.forEach((constraint, i) => {
    const { value, gradient } = constraint;
    const isNear =
      !problem.rows.holds(i, value) || problem.distanceToSide(i, value) < radius * norm(gradient);
    const least = isNear ? (NEAR_SHARE * (penalty || 1)) / model.units[i] : 0;
    const weight = Math.max(Math.abs(model.multipliers[i]), least);
    if (weight > 0) sum += weight * bend(constraint);
  });
  return sum;
}
