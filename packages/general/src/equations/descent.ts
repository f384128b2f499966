// One trust-region descent on the norm of the weighted residuals.
//
// As Powell's hybrid method it takes dogleg steps, and updates the Jacobian by Broyden's formula
// until that has failed twice in a row. Its careful form, for where that stalls, takes a precise
// Jacobian at every point and steps as Levenberg and Marquardt do.
//
//   M. J. D. Powell, "A hybrid method for nonlinear equations", in Numerical Methods for Nonlinear
//   Algebraic Equations, 1970.

import {
  allocate,
  copyTo,
  leave,
  ROUNDING,
  roundingError,
  type Termination,
  type Tolerances,
  WALL,
} from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import { Approach } from './check/approach.js';
import type { Candidate } from './check/candidate.js';
import { checkRoot } from './check/check.js';
import { measureNoise } from './check/noise.js';
import { ZeroTrials } from './check/zeros.js';
import { Model } from './model.js';
import { type Outcome, Pace, type Plan } from './pace.js';
import { NO_PROGRESS, NOT_A_ROOT } from './reasons.js';
import { Steps } from './steps.js';
import { copyIterate, type Iterate, type System } from './system.js';

/** A step is accepted if it gains this share of the predicted decrease. */
const LEAST_RATIO = 1e-4;
/** A trial that multiplies the residuals by more says nothing of the slope at the current point. */
const BLOW_UP = 10;
/** The verdict needs a true Jacobian. Taken at a step this short, it also speeds the last ones. */
const LAST_STRETCH = 1e-5;
/** Residuals of this share of their terms are as small as they get. */
const FLOOR = 4 * Number.EPSILON;
/** A step that cuts a residual to this share shows the quadratic convergence of Newton's method. */
const CONTRACTION = 0.1;
/** The model has a root if Newton's step leaves no more than this share of a residual. */
const CONSISTENCY = 1e-6;
/** Residuals within this share of their terms are within about a difference step of a root. */
const CLOSE = 1e-6;
/** How often a descent goes on after finding noise, or with other difference steps. */
const MOST_RESUMPTIONS = 4;

export class Descent implements Candidate {
  current: Iterate;
  readonly model: Model;
  readonly origin: Float64Array;
  readonly approach: Approach;
  private trial: Iterate;
  readonly steps: Steps;
  private readonly zeroTrials: ZeroTrials;
  /** The last step in the model's units, and in the caller's. */
  private readonly step: Float64Array;
  private readonly move: Float64Array;
  /** The residuals that the model expected at the trial point. */
  private readonly predicted: Float64Array;
  private readonly misfit: Float64Array;

  constructor(
    readonly system: System,
    private readonly tolerances: Tolerances,
  ) {
    const { rows, columns } = system;
    this.current = system.blank();
    this.trial = system.blank();
    this.model = new Model(system);
    this.approach = new Approach(this.model);
    this.steps = new Steps(system, this.model);
    this.zeroTrials = new ZeroTrials(system, this.model);
    [this.origin, this.step, this.move] = allocate(columns, columns, columns);
    [this.predicted, this.misfit] = allocate(rows, rows);
  }

  /** Descends from `start`, and gives the verdict on `current`, where it ends. */
  from(start: Iterate, plan: Plan): Termination {
    const { model, system } = this;
    copyIterate(this.current, start);
    copyTo(this.origin, start.x);
    model.reset();
    this.zeroTrials.reset();
    this.approach.reset();
    model.linearize(start, plan.isCareful);
    for (let resumptions = 0; ; resumptions++) {
      const { verdict, isChecked } = this.iterate(plan);
      if (isChecked) return verdict;
      this.tryZeros(true);
      const hasNewNoise = measureNoise(system, model, this.current);
      const checked = checkRoot(this);
      if (checked || resumptions === MOST_RESUMPTIONS) return checked ?? verdict;
      // The noise of some equations may have hidden what could still be gained in the others. Or
      // the differences are too coarse for what is left, as they are near a multiple root.
      const isClose = model.areAllWithin(CLOSE, this.current);
      if (!hasNewNoise && !(isClose && model.differences?.tryOtherSteps())) return verdict;
      model.linearize(this.current, plan.isCareful);
    }
  }

  /** Steps, from a fresh Jacobian, until the residuals are found to vanish or no more is gained. */
  private iterate(plan: Plan): { verdict: Termination; isChecked: boolean } {
    const { model, steps } = this;
    const { run, columns } = this.system;
    const pace = new Pace(plan, columns);
    const stall = () => ({ verdict: pace.isAgainstWall ? WALL : NOT_A_ROOT, isChecked: false });
    const lastIteration = run.budget.iterations + plan.maxIterations;
    let isScaled = false;
    let isOnLastStretch = false;

    while (run.budget.iterations < lastIteration) {
      if (pace.needsJacobian) {
        if (!pace.admitJacobian()) return stall();
        if (isScaled) model.linearize(this.current, plan.isCareful);
        if (!isScaled || plan.weights === 'adaptive') model.rescale(this.current);
        if (plan.weights === 'equal') model.weighEqually();
        isScaled = true;
        steps.invalidate();
      }
      steps.prepare(this.current);
      if (this.tryZeros(false) || model.areAllWithin(FLOOR, this.current)) {
        const verdict = checkRoot(this);
        if (verdict) return { verdict, isChecked: true };
        steps.prepare(this.current);
      }

      const meetsTolerance = this.meetsTolerance();
      if (!isOnLastStretch && (meetsTolerance || norm(steps.newton) < LAST_STRETCH)) {
        isOnLastStretch = true;
        pace.needsJacobian = !model.isFresh;
        if (pace.needsJacobian) continue;
      }

      const outcome = this.tryStep(plan, pace);
      if (!outcome) {
        if (model.isFresh) return stall();
        pace.needsJacobian = true;
        continue;
      }
      this.learnFrom(outcome, plan);
      pace.record(outcome, model.isFresh);
      const limit = run.finishIteration();
      if (limit) leave(run, limit);

      const { isAccepted, isNewton, wasFresh } = outcome;
      const verdict =
        meetsTolerance && isAccepted && isNewton && wasFresh && this.checkContraction();
      if (verdict) return { verdict, isChecked: true };
    }
    return { verdict: NO_PROGRESS, isChecked: false };
  }

  /** Evaluates the best step within the radius and the bounds, if the model expects any gain. */
  private tryStep(plan: Plan, pace: Pace): Outcome | undefined {
    const { system, model, steps, step, current, trial } = this;
    const before = model.weigh(current.residuals);
    for (;;) {
      const isNewton = norm(steps.newton) <= pace.radius;
      if (isNewton) copyTo(step, steps.newton);
      else if (plan.isCareful) steps.levenbergMarquardt(pace.radius, step);
      else steps.dogleg(pace.radius, step);
      const length = Math.min(norm(step), pace.radius);
      const isClipped = this.placeTrial();
      const predictedDecrease = 1 - (model.weigh(this.predicted) / before) ** 2;
      if (predictedDecrease > ROUNDING) {
        const remainder = system.evaluate(trial) ? model.weigh(trial.residuals) / before : Infinity;
        const ratio = (1 - remainder * remainder) / predictedDecrease;
        const isAccepted = ratio >= LEAST_RATIO;
        return { length, ratio, remainder, isAccepted, isNewton, wasFresh: model.isFresh };
      }
      if (!isClipped || !(norm(step) > 0)) return undefined;
      // The bounds have bent the step out of shape. A shorter one they bend less.
      pace.radius = length / 2;
    }
  }

  /** Puts the trial point at the end of the step, and predicts it. Says if a bound is in the way. */
  private placeTrial(): boolean {
    const { model, current, trial, step, move } = this;
    const { lower, upper } = this.system.box;
    let isClipped = false;
    for (let j = 0; j < step.length; j++) {
      const wanted = current.x[j] + step[j] * model.units[j];
      if (wanted < lower[j] || wanted > upper[j]) isClipped = true;
      trial.x[j] = Math.min(Math.max(wanted, lower[j]), upper[j]);
      move[j] = trial.x[j] - current.x[j];
      step[j] = move[j] / model.units[j];
    }
    model.predict(current.residuals, move, this.predicted);
    return isClipped;
  }

  /** Updates the Jacobian with what the trial showed, and moves there if it was accepted. */
  private learnFrom({ isAccepted, remainder, wasFresh }: Outcome, plan: Plan): void {
    const { misfit, model, trial, current } = this;
    if (!plan.isCareful && (isAccepted || (!wasFresh && remainder < BLOW_UP))) {
      for (let i = 0; i < misfit.length; i++) {
        misfit[i] = trial.residuals[i] - this.predicted[i];
        // Over a short step, rounding or noise would pass for a large error of the slope.
        const noise = Math.max(Number.EPSILON * model.termsOf(i, trial.x), 2 * model.noise[i]);
        if (Math.abs(misfit[i]) <= noise) misfit[i] = 0;
      }
      this.steps.update(this.step, misfit);
    }
    if (!isAccepted) return;
    this.current = trial;
    this.trial = current;
    model.isFresh = false;
    this.approach.record(current, trial);
  }

  /** Moves to a point with zeros for the variables that vanish, if that looks like a root. */
  private tryZeros(isLastChance: boolean): boolean {
    const { trial, model } = this;
    const isFound =
      this.zeroTrials.evaluate(this.current, this.steps.newton, isLastChance, trial) &&
      model.areAllWithin(FLOOR, trial);
    if (isFound) {
      copyIterate(this.current, trial);
      model.isFresh = false;
    }
    return isFound;
  }

  /** Whether Newton's step is within `xTolerance`. */
  private meetsTolerance(): boolean {
    const { x } = this.current;
    for (let j = 0; j < x.length; j++) {
      if (!this.tolerances.meetsX(this.steps.newton[j] * this.model.units[j], x[j])) return false;
    }
    return true;
  }

  /**
   * The verdict after a short Newton step from `trial`. That it is short proves nothing: so it is
   * for (x - 1e9)² + 1. It must also have done to each equation what it does only near a root, and
   * the same step once more must cross 0.
   */
  private checkContraction(): Termination | undefined {
    const { system, model, current, trial } = this;
    const hasContracted = (i: number): boolean => {
      const before = Math.abs(trial.residuals[i]);
      const after = Math.abs(current.residuals[i]);
      const terms = model.termsOf(i, current.x);
      return (
        after <= CONTRACTION * before &&
        Math.abs(this.predicted[i]) <= CONSISTENCY * before + roundingError(terms) &&
        this.tolerances.meetsValue(after, terms)
      );
    };
    const isNear = (_: number, i: number) => hasContracted(i) || model.isWithin(FLOOR, i, current);
    if (!current.residuals.every(isNear)) return undefined;
    const beyond = system.evaluateAlong(current.x, this.move, 1).residuals;
    // The step was straight enough for the Jacobian to hold at its end.
    copyTo(model.anchor, current.x);
    return checkRoot(
      this,
      (i) => hasContracted(i) && beyond[i] / trial.residuals[i] < -CONTRACTION,
    );
  }
}
