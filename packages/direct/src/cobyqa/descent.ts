// One descent of COBYQA. As in BOBYQA there are two radii. `radius` bounds each step and follows the
// model's success. `resolution` is a floor under it that only falls, and only once the points are
// close and the model has no more to give at that scale.

import { ROUNDING, type Steps } from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import { createGeometryStep } from '../interpolation/geometry-step.js';
import type { Precision } from '../interpolation/precision.js';
import { balance } from '../interpolation/scaling.js';
import { compositeStep, type Trial, trialAt } from './composite-step.js';
import { betterEstimates, type Estimates } from './estimates.js';
import { estimateMultipliers } from './limits.js';
import type { Merit } from './merit.js';
import type { Model } from './model.js';
import type { Sample } from './problem.js';
import { curvatureOf, measureConstraints } from './sizes.js';

/** A step that gains up to this share of the prediction is poor; more than the next, good. */
const POOR = 0.1;
const GOOD = 0.7;

/** Each resolution is this share of the last. */
const REFINEMENT = 0.1;

/** Points within this many resolutions of the best one are close. */
const CLOSE = 4;

/**
 * A step of less than this share of the resolution tests nothing. It can only move the best point,
 * since two points so close would magnify the errors in their values.
 */
const SAME_POINT = 0.01;

/** The multipliers look this many radii ahead. */
const MULTIPLIER_REACH = 0.2;

/** Rounding errors grow with the distance from the origin, so it moves at this many radii. */
const FARTHEST_ORIGIN = 30;

/** H holds fourth powers of the points, so the unit changes before the radius passes this. */
const LARGEST_RADIUS = 1000;

/** A change this many times any in the set would drown all that the others show. */
const HUGE = 1000;

/** The opposite of a geometry step will do if its σ is this share of that one's. */
const OPPOSITE_SHARE = 1e-3;

/** The last evaluations before `maxEvaluations` are spent on meeting the constraints. */
const LAST_EVALUATIONS = 4;

/** At an infeasible point the resolution falls to this share of the way to the constraints. */
const FINEST_IF_INFEASIBLE = 1e-4;

/** A variable that has grown by this factor is on its way to infinity, if the value is below 0. */
const DIVERGED = 1e100;

/** The most that the penalty falls when the origin moves. Only a new resolution resets it. */
const PENALTY_DECAY = 2;

/** Why a descent ended. After `'interrupted'` it needs a new set. */
type Ending = 'at rest' | 'diverged' | 'interrupted';

export class Descent {
  /** ρ, in the model's units. */
  resolution: number;
  /** Δ, in the model's units. */
  radius = 1;
  estimates: Estimates | undefined = undefined;
  /** False once the points fix no model. */
  private isSound = true;
  /** The error of the Lagrangian at the last point. */
  private lastError = 0;
  /** The evaluations since the origin last moved. */
  private age = 0;
  private readonly model: Model;
  private readonly merit: Merit;
  private readonly precision: Precision;
  private readonly geometryStep: ReturnType<typeof createGeometryStep>;

  constructor(model: Model, merit: Merit, precision: Precision, resolution: number) {
    this.model = model;
    this.merit = merit;
    this.precision = precision;
    this.resolution = resolution;
    this.geometryStep = createGeometryStep(model);
  }

  /** Goes down until it comes to rest, or the run has made `patience` evaluations. */
  *steps(patience: number): Steps<Ending> {
    const { model, merit } = this;
    const { problem } = model;
    const { run } = problem.context;
    const { budget } = run;
    while (this.isSound && !run.termination && budget.evaluations < patience) {
      if (this.isStale() && !this.recentre()) break;
      const isFeasible = problem.isFeasible(model.sample);
      if (isFeasible && model.seeksFeasibility) return 'at rest';
      if (this.hasDiverged()) return 'diverged';

      estimateMultipliers(model, MULTIPLIER_REACH * this.radius);
      const isLate = budget.maxEvaluations - budget.evaluations <= LAST_EVALUATIONS;
      const trial = compositeStep(model, merit, this.radius, isFeasible || !isLate);
      const length = Math.min(norm(trial.step), this.radius);
      if (Number.isNaN(length)) break;
      const predicted = merit.changeTo(trial.values);
      const isShort = length < this.resolution / 2 && (isFeasible || !this.restores(trial));
      const isTaken = predicted < 0 && !isShort;
      const ratio = isTaken ? yield* this.takeTrustStep(trial, predicted, length) : -1;
      if (!isTaken) this.setRadius(this.radius * REFINEMENT);

      let isDone = false;
      if (!(ratio > POOR) && this.isSound) {
        const far = model.farthestBeyond(Math.max(2 * this.radius, CLOSE * this.resolution));
        const isExhausted = !(ratio > 0) && this.radius <= this.resolution;
        if (far >= 0) yield* this.replaceFarPoint(far);
        else if (isExhausted && (!isTaken || length <= this.resolution)) {
          this.estimates = betterEstimates(model, this.resolution, this.estimates);
          isDone = this.isFinal();
          if (!isDone) this.refine();
        }
      }
      // The last step was too short to help the model, but it may still be the best of all.
      if (isDone && !isTaken && predicted < 0) yield* this.takeTrustStep(trial, predicted, length);
      run.finishIteration();
      if (isDone) return 'at rest';
    }
    return 'interrupted';
  }

  /** A distance in the model's units as a move of each variable, in the caller's. */
  moves(distance: number): Float64Array {
    return this.model.scale.map((unit) => unit * distance);
  }

  private setRadius(radius: number): void {
    this.radius = radius > 1.5 * this.resolution ? radius : this.resolution;
  }

  /** Whether a trial is worth an evaluation, however short, for the violation that it removes. */
  private restores({ values }: Trial): boolean {
    const { model } = this;
    return model.violation(values) < REFINEMENT * model.violation(model.valuesAt(model.sample));
  }

  /** Evaluates a trial, and takes note of the errors. `values` is undefined at a useless point. */
  private *evaluate(trial: Trial): Steps<{ sample: Sample; values?: number[]; change: number }> {
    const { model } = this;
    const { slopeErrors, quadratics } = model;
    const [sample] = yield* model.problem.evaluate([trial.x]);
    this.age++;
    // Where the objective alone has failed, the constraints still tell where the way is.
    if (sample.violation === Infinity || (sample.value === Infinity && quadratics.length === 1))
      return { sample, change: Infinity };
    const values = model.valuesAt(sample);
    if (sample.value === Infinity) values[0] = trial.values[0];
    const change = sample.value < Infinity ? this.merit.changeTo(values) : Infinity;
    const isHuge = quadratics.some((quadratic, i) => {
      const widest = quadratic.widestGap();
      const error = Math.abs(values[i] - trial.values[i]);
      return widest > 0 && error > HUGE * Math.max(widest, Math.abs(quadratic.value));
    });
    if (isHuge && !(change < 0)) return { sample, change };

    const length = norm(trial.step);
    if (length < SAME_POINT * this.resolution) return { sample, values, change };
    this.lastError = 0;
    values.forEach((value, i) => {
      const error = Math.abs(value - trial.values[i]);
      slopeErrors[i] = Math.max(error / length, slopeErrors[i] / 2);
      this.lastError += i ? Math.abs(model.multipliers[i - 1]) * error : error;
    });
    model.tests++;
    return { sample, values, change };
  }

  /** Gives the share of the predicted gain that came true. */
  private *takeTrustStep(trial: Trial, predicted: number, length: number): Steps<number> {
    const { model, radius } = this;
    const { step, x } = trial;
    const { sample, values, change } = yield* this.evaluate(trial);
    const ratio = change / predicted;
    if (ratio > POOR) this.setRadius(Math.max(radius / 2, ratio > GOOD ? 2 * length : length));
    else this.setRadius(Math.min(radius / 2, length));
    model.keepsInside ||= sample.value === Infinity;
    if (!values) return ratio;

    const improves = change < 0;
    if (length < SAME_POINT * this.resolution) {
      if (!improves) return ratio;
      model.lagrange.measure(model.best, step);
      model.exchange(model.best, x, step, values, true);
      model.sample = sample;
      return ratio;
    }
    let k = model.chooseLeaver(step, this.radius, improves);
    if (k < 0 && this.recentre()) {
      model.stepTo(x, step);
      k = model.chooseLeaver(step, this.radius, improves);
    }
    this.isSound = k >= 0;
    if (this.isSound) {
      model.quadratics.forEach((quadratic, i) => {
        quadratic.sizeHessian(trial.values[i] - quadratic.value, values[i]);
      });
      model.exchange(k, x, step, values, improves);
    }
    if (improves) model.sample = sample;
    return ratio;
  }

  /** A geometry step. If H allows none, it is formed anew for one more try. */
  private *replaceFarPoint(k: number): Steps {
    const { model } = this;
    const step = new Float64Array(model.centre.length);
    for (let tries = 0; tries < 2; tries++) {
      if ((tries > 0 || this.isStale()) && !this.recentre()) break;
      const distance = Math.sqrt(model.squaredDistance(k));
      const length = Math.max(Math.min(distance / 10, this.radius), this.resolution);
      if (!this.geometryStep(k, length, step)) continue;
      let trial = trialAt(model, step);
      let outcome = yield* this.evaluate(trial);
      if (outcome.sample.value === Infinity) {
        // Beside a region of bad points the opposite step is likely to be good.
        const opposite = trialAt(
          model,
          step.map((entry) => -entry),
        );
        const sigma = model.lagrange.denominator(k);
        model.lagrange.measure(model.best, opposite.step);
        if (model.lagrange.denominator(k) > OPPOSITE_SHARE * sigma) {
          trial = opposite;
          outcome = yield* this.evaluate(trial);
        } else model.lagrange.measure(model.best, step);
      }
      const { sample, values, change } = outcome;
      // A useless point stands in as what was predicted, which leaves the quadratics as they are.
      model.exchange(k, trial.x, trial.step, values ?? trial.values, change < 0);
      if (change < 0) model.sample = sample;
      return;
    }
    this.isSound = false;
  }

  private hasDiverged(): boolean {
    const { centre, problem, box, objective } = this.model;
    const { firstStep } = problem.context;
    return (
      objective.value < 0 &&
      centre.some(
        (entry, j) =>
          Math.abs(entry) > DIVERGED * firstStep[j] &&
          !Number.isFinite((entry > 0 ? box.upper : box.lower)[j]),
      )
    );
  }

  private isFinal(): boolean {
    const { model, resolution } = this;
    const { problem, objective, lagrangian } = model;
    measureConstraints(model);
    if (!problem.isFeasible(model.sample)) {
      const violation = model.violation(model.valuesAt(model.sample));
      return resolution <= Math.max(FINEST_IF_INFEASIBLE * violation, ROUNDING) * model.extent();
    }
    return model.centre.every((entry, j) => {
      const effect = Math.max(Math.abs(lagrangian.curvature(j)) * resolution ** 2, this.lastError);
      return this.precision.isFine(j, entry, resolution * model.scale[j], objective.value, effect);
    });
  }

  private refine(): void {
    this.radius = this.resolution / 2;
    this.resolution *= REFINEMENT;
    this.merit.lowerPenalty(Infinity);
    this.recentre();
  }

  /** Whether to recentre. Once in m evaluations, its O(m³) work is no more than theirs. */
  private isStale(): boolean {
    const { model, radius } = this;
    const { points } = model.lagrange;
    const isFarOut = norm(points[model.best]) > FARTHEST_ORIGIN * radius;
    return this.age > points.length || isFarOut || radius > LARGEST_RADIUS;
  }

  /** Moves the origin to the best point, in balanced units that make the radius 1. */
  private recentre(): boolean {
    const { model, radius } = this;
    // A radius that has grown this far shows that the resolution was never the problem's own.
    const resolution = Math.max(this.resolution, radius / LARGEST_RADIUS);
    const factors = new Float64Array(model.centre.length);
    balance(
      model,
      (j) => curvatureOf(model, j, this.merit.penalty, radius),
      resolution,
      this.precision,
      factors,
    );
    for (let j = 0; j < factors.length; j++) factors[j] *= radius;
    for (let i = 0; i < model.slopeErrors.length; i++) model.slopeErrors[i] *= radius;
    this.resolution = resolution / radius;
    this.radius = 1;
    this.age = 0;
    this.isSound = model.recentre(factors);
    if (this.isSound) {
      measureConstraints(model);
      estimateMultipliers(model, MULTIPLIER_REACH);
      this.merit.lowerPenalty(PENALTY_DECAY);
    }
    return this.isSound;
  }
}
