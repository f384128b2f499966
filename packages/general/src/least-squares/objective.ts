import type { Bounds, LeastSquaresProgress, RunOptions, Vector } from '@optim/core';
import { copyTo, Run, VectorVariables } from '@optim/core/internal';
import type { Loss } from './loss.js';
import type { CallerPoint } from './model.js';

/** The options of a least-squares solver, once they are checked. */
export interface SumOfSquaresOptions extends RunOptions<LeastSquaresProgress<never>> {
  bounds?: Bounds | undefined;
  loss?: Loss | undefined;
}

/** A point with all that was evaluated there. */
export interface Evaluated {
  x: Float64Array;
  residuals: Float64Array;
  /** The same array as `residuals` if there are no weights. */
  weighted: Float64Array;
  cost: number;
}

/** The default budget pays for about this many iterations: enough to follow a narrow valley. */
export const ITERATIONS = 2000;
/** A point that is nearer the minimum may be reported though it costs this share more. */
const COST_SLACK = 1e-9;

/**
 * A least-squares cost under a run, at the current point and at a trial point. How the residuals are
 * computed is left to a subclass, whose constructor evaluates the start.
 */
export abstract class Objective {
  readonly variables: VectorVariables<CallerPoint>;
  readonly run: Run<Float64Array, CallerPoint, LeastSquaresProgress<CallerPoint>>;
  abstract readonly rows: number;
  /** The 1-norm of the weighted target, whose rounding errors are in every residual. */
  abstract readonly targetSize: number;
  abstract current: Evaluated;
  abstract trial: Evaluated;
  protected abstract readonly bestResiduals: Float64Array;

  constructor(start: Vector, options: SumOfSquaresOptions, maxEvaluations: number) {
    const variables = new VectorVariables<CallerPoint>(start, options.bounds);
    this.variables = variables;
    this.run = new Run(variables, options as RunOptions<LeastSquaresProgress<CallerPoint>>, {
      maxEvaluations,
      details: (progress) =>
        Object.assign(progress, { residuals: variables.copy(this.bestResiduals) }),
    });
  }

  /** Counts an evaluation, and writes the residuals of a trial point. */
  protected abstract evaluate(point: Evaluated): void;

  /** Writes a point's weighted residuals, and returns their cost. */
  protected abstract costAt(point: Evaluated): number;

  /** The longest move of variable `j` that the bounds allow, in the direction of `sign`. */
  room(j: number, sign: number): number {
    const { box } = this.variables;
    if (!box) return sign > 0 ? Infinity : -Infinity;
    return (sign > 0 ? box.upper[j] : box.lower[j]) - this.current.x[j];
  }

  /**
   * Evaluates the current point plus `step`, and returns the cost; or NaN, with no evaluation, if
   * the step is too short to change the point. A step that reaches a bound lands exactly on it.
   */
  attempt(step: Float64Array): number {
    const { trial } = this;
    trial.cost = Infinity;
    let hasMoved = false;
    for (let j = 0; j < step.length; j++) {
      trial.x[j] = this.destination(j, step[j]);
      if (!Number.isFinite(trial.x[j])) return Infinity;
      if (trial.x[j] !== this.current.x[j]) hasMoved = true;
    }
    if (!hasMoved) return NaN;
    this.evaluate(trial);
    return this.scoreTrial();
  }

  /** Exchanges the current point and the trial point. */
  moveToTrial(): void {
    const { current, trial } = this;
    this.current = trial;
    this.trial = current;
  }

  /** Makes the run's best point the trial point. */
  recallBest(): void {
    copyTo(this.trial.x, this.run.incumbent.point);
    copyTo(this.trial.residuals, this.bestResiduals);
    this.scoreTrial();
  }

  /** Whether no point has been better than the current one by more than rounding. */
  isCurrentBest(): boolean {
    return this.current.cost <= this.run.incumbent.value * (1 + COST_SLACK);
  }

  /** Makes the current point the run's best, if only rounding speaks against it. */
  preferCurrent(): void {
    if (this.isCurrentBest()) this.adoptCurrent();
  }

  /** Makes the current point the run's best, whatever its cost. */
  adoptCurrent(): void {
    const { run, current } = this;
    copyTo(this.bestResiduals, current.residuals);
    run.adopt(current.x, run.evaluator.score(current.cost));
  }

  protected destination(j: number, move: number): number {
    const from = this.current.x[j];
    const { box } = this.variables;
    if (!box) return from + move;
    if (move <= box.lower[j] - from) return box.lower[j];
    if (move >= box.upper[j] - from) return box.upper[j];
    return Math.min(Math.max(from + move, box.lower[j]), box.upper[j]);
  }

  /** Works out the cost of the trial point's residuals, and records it. */
  protected scoreTrial(): number {
    const { run, trial } = this;
    const score = run.evaluator.score(this.costAt(trial));
    if (run.incumbent.isBeatenBy(score)) copyTo(this.bestResiduals, trial.residuals);
    trial.cost = run.record(trial.x, score);
    return trial.cost;
  }
}
