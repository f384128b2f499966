// One descent of BOBYQA (Powell 2009, sections 2 and 6). There are two radii. `radius` bounds each
// step and follows the model's success. `resolution` is a floor under it that only falls, and only
// once the model is known to be good at that scale; this keeps the points well apart for as long
// as possible.

import type { MethodRun, Steps } from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import { createGeometryStep } from '../interpolation/geometry-step.js';
import { rows } from '../interpolation/lagrange.js';
import type { Precision } from '../interpolation/precision.js';
import { balance } from '../interpolation/scaling.js';
import type { Model } from './model.js';
import { createTrustStep } from './trust-step.js';

/** A step that gains up to this share of the prediction is poor; more than the next, good. */
const POOR = 0.1;
const GOOD = 0.7;

/** Each resolution is this share of the last. */
const REFINEMENT = 0.1;

/** Points within this many resolutions of the best one are close. */
const CLOSE = 4;

/** Rounding errors grow with the distance from the origin, so it moves at this many radii. */
const FARTHEST_ORIGIN = 30;

/** H holds fourth powers of the points, so the unit changes before the radius passes this. */
const LARGEST_RADIUS = 1000;

/** A value this many times worse than any in the set would drown all that the others show. */
const HUGE = 1000;

export class Descent {
  /** ρ, in the model's units. */
  resolution: number;
  /** Δ, in the model's units. */
  radius = 1;
  /** False once the points fix no model. */
  private isSound = true;
  /** The model's last three errors; Infinity for those of steps longer than the resolution. */
  private readonly errors = new Float64Array(3).fill(Infinity);
  private lastError = 0;
  /** The evaluations since the origin last moved. */
  private age = 0;
  private readonly run: MethodRun;
  private readonly precision: Precision;
  private readonly model: Model;
  /** The trial step in the model's units, and the trial point in the caller's. */
  private readonly step: Float64Array;
  private readonly x: Float64Array;
  private readonly work: Float64Array;
  private readonly trustStep: ReturnType<typeof createTrustStep>;
  private readonly geometryStep: ReturnType<typeof createGeometryStep>;

  constructor(run: MethodRun, precision: Precision, model: Model, resolution: number) {
    this.run = run;
    this.precision = precision;
    this.model = model;
    this.resolution = resolution;
    [this.step, this.x, this.work] = rows(3, model.centre.length);
    this.trustStep = createTrustStep(model);
    this.geometryStep = createGeometryStep(model);
  }

  /**
   * Returns true once the final resolution has no more to give. Returns false if it needs a new set
   * first: because the points have degenerated, or because the run has passed `patience`
   * evaluations.
   */
  *steps(patience: number): Steps<boolean> {
    const { model, step, x, run } = this;
    while (this.isSound && !run.termination && run.budget.evaluations < patience) {
      if (this.isStale()) this.recentre();
      if (!this.isSound) break;
      const curvature = this.trustStep(this.radius, step);
      const length = Math.min(norm(step), this.radius);
      if (Number.isNaN(length)) break;
      model.stepTo(model.pointAt(step, x), step);
      const predicted = length < this.resolution / 2 ? 0 : model.objective.change(step);
      const isShort = !(predicted < 0);
      const ratio = isShort ? -1 : this.takeTrustStep(yield x, predicted, length);
      if (isShort) this.setRadius(this.radius * REFINEMENT);

      const isGood = ratio > POOR;
      let isDone = false;
      if (!isGood && this.isSound) {
        const far = isShort && this.isAccurate(curvature) ? -1 : this.farPoint();
        const isExhausted = ratio <= 0 && Math.max(length, this.radius) <= this.resolution;
        if (far >= 0) yield* this.replaceFarPoint(far);
        else if (isExhausted && this.isFinal()) isDone = true;
        else if (isExhausted) this.refine();
      }
      // The last step was too short to help the model, but it may still be the best of all.
      if (isDone && isShort && norm(step) > 0) yield x;
      run.finishIteration();
      if (isDone) return true;
    }
    return false;
  }

  /** A distance in the model's units as a move of each variable, in the caller's. */
  moves(distance: number): Float64Array {
    return this.model.scale.map((unit) => unit * distance);
  }

  private setRadius(radius: number): void {
    this.radius = radius > 1.5 * this.resolution ? radius : this.resolution;
  }

  /** Takes note of the model's error at the trial point, and gives a value that it can bear. */
  private observe(value: number, predicted: number, length: number): number {
    const { model, errors } = this;
    const gap = value - model.objective.value;
    const worst = model.objective.widestGap();
    this.lastError = Math.abs(gap - predicted);
    errors.copyWithin(1, 0);
    errors[0] = length > this.resolution ? Infinity : this.lastError;
    this.age++;
    // A bad point says nothing about its neighbours, so it should bend the model little.
    if (gap === Infinity) return model.objective.value + Math.max(predicted, worst / HUGE);
    return worst && gap > HUGE * worst ? model.objective.value + worst : value;
  }

  /**
   * Learns from the value at a trust step. Gives the share of the predicted gain that came true.
   */
  private takeTrustStep(value: number, predicted: number, length: number): number {
    const { model, step, x, radius } = this;
    const ratio = (value - model.objective.value) / predicted;
    if (ratio > POOR) this.setRadius(Math.max(radius / 2, ratio > GOOD ? 2 * length : length));
    else this.setRadius(Math.min(radius / 2, length));
    const bearable = this.observe(value, predicted, length);
    if (value === Infinity) return ratio;
    const improves = bearable < model.objective.value;
    let k = model.chooseLeaver(step, this.radius, improves);
    if (k < 0 && this.recentre()) {
      model.stepTo(x, step);
      k = model.chooseLeaver(step, this.radius, improves);
    }
    this.isSound = k >= 0;
    if (this.isSound) {
      model.objective.sizeHessian(predicted, bearable);
      model.replace(k, x, step, bearable);
    }
    return ratio;
  }

  /** Whether the last errors are too small to hide a gain, inside the box or off a bound. */
  private isAccurate(curvature: number): boolean {
    const { model, step, resolution } = this;
    const error = Math.max(...this.errors);
    if (!(error < Infinity && error <= (curvature * resolution ** 2) / 8)) return false;
    const curved = model.objective.curve(step, this.work);
    return step.every((entry, i) => {
      const inward = entry <= model.room.lower[i] ? 1 : entry >= model.room.upper[i] ? -1 : 0;
      const rise = inward * (model.objective.gradient[i] + curved[i]) * resolution;
      return (
        !inward || rise + Math.max(0, (model.objective.curvature(i) * resolution ** 2) / 2) >= error
      );
    });
  }

  /** The farthest point, or -1 if all are close. */
  private farPoint(): number {
    return this.model.farthestBeyond(Math.max(2 * this.radius, CLOSE * this.resolution));
  }

  /** A geometry step. If H allows none, it is formed anew for one more try. */
  private *replaceFarPoint(k: number): Steps {
    const { model, step, x } = this;
    for (let tries = 0; tries < 2; tries++) {
      if ((tries > 0 || this.isStale()) && !this.recentre()) break;
      const distance = Math.sqrt(model.squaredDistance(k));
      const length = Math.max(Math.min(distance / 10, this.radius), this.resolution);
      if (this.geometryStep(k, length, step)) {
        const value = yield model.pointAt(step, x);
        model.replace(k, x, step, this.observe(value, model.objective.change(step), length));
        return;
      }
    }
    this.isSound = false;
  }

  private isFinal(): boolean {
    const { model, resolution } = this;
    return model.centre.every((entry, i) => {
      const effect = Math.max(
        Math.abs(model.objective.curvature(i)) * resolution ** 2,
        this.lastError,
      );
      return this.precision.isFine(
        i,
        entry,
        resolution * model.scale[i],
        model.objective.value,
        effect,
      );
    });
  }

  private refine(): void {
    this.radius = this.resolution / 2;
    this.resolution *= REFINEMENT;
    this.errors.fill(Infinity);
    this.recentre();
  }

  /** Whether to recentre. Once in m evaluations, its O(m³) work is no more than theirs. */
  private isStale(): boolean {
    const { model, radius } = this;
    const origin = norm(model.lagrange.points[model.best]);
    const isOld = this.age > model.objective.gaps.length;
    return isOld || origin > FARTHEST_ORIGIN * radius || radius > LARGEST_RADIUS;
  }

  /** Moves the origin to the best point, in balanced units that make the radius 1. */
  private recentre(): boolean {
    const { model, work: factors, radius } = this;
    // A radius that has grown this far shows that the resolution was never the problem's own.
    const resolution = Math.max(this.resolution, radius / LARGEST_RADIUS);
    balance(model, (i) => model.objective.curvature(i), resolution, this.precision, factors);
    for (let i = 0; i < factors.length; i++) factors[i] *= radius;
    this.resolution = resolution / radius;
    this.radius = 1;
    this.age = 0;
    this.isSound = model.recentre(factors);
    return this.isSound;
  }
}
