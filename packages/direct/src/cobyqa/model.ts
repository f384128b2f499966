// Quadratics for the objective and for each constraint, on one interpolation set, and what the
// method reads from them: the size of each constraint, the linearized constraints, and the Lagrange
// multipliers.

import { roundingError } from '@optim/core/internal';
import { type HalfSpace, norm, projectOntoPolyhedron } from '@optim/linalg/internal';
import { Quadratic } from '../interpolation/quadratic.js';
import { InterpolationSet } from '../interpolation/set.js';
import type { Problem, Sample } from './problem.js';
import { valuesOf } from './stencil.js';

/** The leeway of a normal, as a share of its length, is between these. */
const LEAST_LEEWAY = 1e-10;
const MOST_LEEWAY = 1e-3;

/** A gradient whose error is under this share of it can give a constraint its size. */
const TRUSTED = 0.1;

/** A constraint keeps its unit until that is wrong by this factor, so the merit seldom changes. */
const UNIT_DRIFT = 3;

/** In the terms of a constraint, a variable near 0 counts as this share of its first step. */
const ZERO_SHARE = 1e-2;

/** One side of a linearized constraint, or a bound, as a limit on the step. */
export interface Limit extends HalfSpace {
  /** The constraint; -1 for a bound. */
  readonly row: number;
  /** The normal is this multiple of the constraint's gradient. */
  readonly factor: number;
}

export class Model extends InterpolationSet {
  readonly problem: Problem;
  readonly objective: Quadratic;
  readonly constraints: readonly Quadratic[];
  /** The objective plus each constraint times its multiplier. */
  readonly lagrangian: Quadratic;
  readonly multipliers: Float64Array;
  /** What each constraint is divided by, so that violations can be added. */
  readonly units: Float64Array;
  /** For each function, its recent errors for each unit of a step's length. */
  readonly slopeErrors: Float64Array;
  /** How many points have tested the quadratics. */
  tests = 0;
  /** The best point, with its score. */
  sample!: Sample;
  /** Whether the objective is taken to be 0. */
  readonly seeksFeasibility: boolean;

  constructor(problem: Problem, m: number, seeksFeasibility: boolean) {
    const count = problem.rows.lower.length;
    super(problem.context.space, m, count + 1);
    this.problem = problem;
    this.seeksFeasibility = seeksFeasibility;
    [this.objective, ...this.constraints] = this.quadratics;
    this.lagrangian = new Quadratic(this);
    this.multipliers = new Float64Array(count);
    this.units = new Float64Array(count);
    this.slopeErrors = new Float64Array(count + 1);
  }

  /** What the quadratics should interpolate at a good point. */
  valuesAt(sample: Sample): number[] {
    const values = valuesOf(sample);
    if (this.seeksFeasibility) values[0] = 0;
    return values;
  }

  /** What they predict at `step`. */
  predict(step: Float64Array): number[] {
    return this.quadratics.map((quadratic) => quadratic.value + quadratic.change(step));
  }

  /** Starts afresh around a good point, number `best`. Returns whether the points fix a model. */
  reset(samples: Sample[], best: number, scale: Float64Array): boolean {
    this.sample = samples[best];
    // A bad point says nothing, so it stands in as a copy of the best.
    const table = samples.map((sample) =>
      this.valuesAt(sample.value < Infinity ? sample : this.sample),
    );
    const values = this.quadratics.map((_, i) => table.map((row) => row[i]));
    return this.place(
      samples.map(({ x }) => x),
      values,
      best,
      scale,
    );
  }

  /** The size of variable `j`, in the model's units. */
  sizeOf(j: number): number {
    return this.problem.sizeOf(j, this.centre[j]) / this.scale[j];
  }

  /** The distance over which the variables can be expected to matter, in the model's units. */
  extent(): number {
    let sum = 0;
    for (let j = 0; j < this.centre.length; j++) sum += Math.log(this.sizeOf(j));
    return Math.exp(sum / this.centre.length);
  }

  /** Brings the units and the terms of the constraints up to date, where their gradients allow. */
  measureConstraints(): void {
    const { problem, units, centre, scale } = this;
    const { firstStep } = problem.context;
    const extent = this.extent();
    const terms = units.map((_, i) => problem.terms[i] ?? 0);
    this.constraints.forEach(({ gradient, value }, i) => {
      const slope = norm(gradient);
      const isTrusted = this.tests > 0 && this.slopeErrors[i + 1] < TRUSTED * slope;
      const unit = slope * extent + Math.abs(problem.rows.excess(i, value));
      const hasDrifted = unit > UNIT_DRIFT * units[i] || UNIT_DRIFT * unit < units[i];
      if (units[i] === 0 || (isTrusted && hasDrifted)) units[i] = unit || 1;
      if (!isTrusted) return;
      terms[i] = 0;
      for (let j = 0; j < centre.length; j++) {
        const size = Math.max(Math.abs(centre[j]), ZERO_SHARE * firstStep[j]);
        terms[i] += (Math.abs(gradient[j]) * size) / scale[j];
      }
    });
    problem.resize(terms, this.sample);
  }

  /** The Euclidean length of the violations, given the `values` of all functions. */
  violation(values: readonly number[]): number {
    const { rows, terms } = this.problem;
    let sum = 0;
    for (let i = 0; i < this.units.length; i++) {
      const excess = Math.abs(rows.excess(i, values[i + 1])) - roundingError(terms[i]) / 4;
      if (excess > 0) sum += (excess / this.units[i]) ** 2;
    }
    return Math.sqrt(sum);
  }

  /** The limits that a step of length `radius` can reach, if the functions have these `values`. */
  linearize(values: readonly number[], radius: number): Limit[] {
    const { lower, upper } = this.problem.rows;
    const extent = this.extent();
    const limits: Limit[] = [];
    this.constraints.forEach(({ gradient }, row) => {
      const slope = norm(gradient);
      const error = Math.min(this.slopeErrors[row + 1], MOST_LEEWAY * slope);
      const leeway = (Math.max(error, LEAST_LEEWAY * slope) * extent) / this.units[row];
      for (const sign of [1, -1]) {
        const slack = sign * ((sign > 0 ? upper : lower)[row] - values[row + 1]);
        if (!(slack < radius * slope && slope > 0)) continue;
        const factor = (sign * extent) / this.units[row];
        const normal = gradient.map((entry) => factor * entry);
        limits.push({ normal, side: Math.abs(factor) * slack, leeway, row, factor });
      }
    });
    for (let j = 0; j < this.centre.length; j++) {
      for (const sign of [1, -1]) {
        const side = sign * (sign > 0 ? this.room.upper : this.room.lower)[j];
        if (side >= radius) continue;
        const normal = new Float64Array(this.centre.length);
        normal[j] = sign;
        limits.push({ normal, side, leeway: 0, row: -1, factor: sign });
      }
    }
    return limits;
  }

  /**
   * The least-squares multipliers of the limits within `distance`, and their Lagrangian. They have
   * the right signs, since they come from projecting the way down onto the cone of those limits.
   */
  estimateMultipliers(distance: number): void {
    const { objective, lagrangian, multipliers } = this;
    const limits = this.linearize(this.valuesAt(this.sample), distance);
    for (const limit of limits) limit.side = 0;
    const down = objective.gradient.map((entry) => -entry);
    const projection = projectOntoPolyhedron(down, limits);
    multipliers.fill(0);
    projection.active.forEach(({ row, factor }, k) => {
      if (row >= 0) multipliers[row] += factor * projection.multipliers[k];
    });
    lagrangian.clear();
    lagrangian.addMultiple(1, objective);
    multipliers.forEach((multiplier, i) => {
      if (multiplier !== 0) lagrangian.addMultiple(multiplier, this.constraints[i]);
    });
  }
}
