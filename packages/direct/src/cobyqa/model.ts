// Quadratics for the objective and for each constraint, on one interpolation set, with what the
// method has learned of them.

import { roundingError } from '@optim/core/internal';
import { Quadratic } from '../interpolation/quadratic.js';
import { InterpolationSet } from '../interpolation/set.js';
import type { Problem, Sample } from './problem.js';
import { valuesOf } from './stencil.js';

/** One or two errors can be small by chance. */
const LEAST_TESTS = 3;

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
  /** Whether steps stop short of the inequalities, since the functions may fail just beyond them. */
  keepsInside = false;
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

  /** Whether enough points have tested the quadratics for `slopeErrors` to mean something. */
  get isTested(): boolean {
    return this.tests >= LEAST_TESTS;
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
}
