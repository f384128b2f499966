import type { LeastSquaresProblem, MultivariateVectorFunction, Vector } from '@optim/core';
import {
  admit,
  admitAfterEnd,
  callValue,
  checkAddsToOut,
  checkList,
  copyTo,
  fail,
  leave,
  MAX_EVALUATIONS,
  readReturned,
  sumOfSizes,
} from '@optim/core/internal';
import { dot } from '@optim/linalg/internal';
import type { Loss } from './loss.js';
import { type CallerPoint, type Model, readTarget } from './model.js';
import { type Evaluated, ITERATIONS, Objective, type SumOfSquaresOptions } from './objective.js';
import type { ReadWhitening, Whiten } from './weights.js';
import { allocateWorkspace, type Workspace } from './workspace.js';

export type { SumOfSquaresOptions };

/** Replaces `values` by `target` minus them. Four entries a turn nearly halve a long pass. */
function subtractFrom(target: Float64Array, values: Float64Array): void {
  const n = values.length;
  let i = 0;
  for (; i < n % 4; i++) values[i] = target[i] - values[i];
  for (; i < n; i += 4) {
    values[i] = target[i] - values[i];
    values[i + 1] = target[i + 1] - values[i + 1];
    values[i + 2] = target[i + 2] - values[i + 2];
    values[i + 3] = target[i + 3] - values[i + 3];
  }
}

/** The cost of a problem that gives all its residuals in one call. */
export class SumOfSquares extends Objective {
  readonly rows: number;
  readonly workspace: Workspace;
  /** Undefined for a function that returns residuals. */
  readonly model: Model | undefined;
  readonly loss: Loss | undefined;
  readonly whiten: Whiten | undefined;
  readonly targetSize: number;
  current: Evaluated;
  trial: Evaluated;
  /** Evaluations that no trial step may use, because they are kept for a last Jacobian. */
  reserve = 0;
  /** Whether only that Jacobian is left to take, which `maxIterations` and the like do not forbid. */
  hasEnded = false;
  private readonly residualsAt: MultivariateVectorFunction<CallerPoint> | undefined;
  private readonly target: Float64Array | undefined;
  protected readonly bestResiduals: Float64Array;
  /** Whether the model left its last value unwritten at the start, and has not been cleared. */
  private mayFillTooFew = false;

  /** Checks the problem, and evaluates the start. */
  constructor(
    given: LeastSquaresProblem<never>,
    start: Vector,
    options: SumOfSquaresOptions,
    readWhitening: ReadWhitening,
  ) {
    const problem = given as LeastSquaresProblem<CallerPoint>;
    const model = typeof problem === 'function' ? undefined : problem;
    super(start, options, ITERATIONS * (model?.jacobian ? 2 : start?.length + 2));
    const { variables } = this;
    this.model = model;
    this.loss = options.loss;
    this.residualsAt = typeof problem === 'function' ? problem : undefined;
    this.target = typeof problem === 'function' ? undefined : readTarget(problem);

    // Only its first call tells how many residuals a function has.
    admit(this.run);
    const first = this.target ?? this.residualsAt?.(variables.argument(variables.start));
    checkList('residuals', first, undefined, 'invalid-return');
    const rows = first.length;
    if (rows === 0) fail('invalid-return', 'residuals', 'of length above 0', first);
    this.rows = rows;
    this.whiten = model?.weights === undefined ? undefined : readWhitening(model.weights, rows);

    this.workspace = allocateWorkspace(rows, start.length);
    const blank = (residuals: Float64Array): Evaluated => ({
      x: variables.copyStart(),
      residuals,
      weighted: this.whiten ? new Float64Array(rows) : residuals,
      cost: NaN,
    });
    this.bestResiduals = this.workspace.best;
    this.trial = blank(this.workspace.trial);
    this.current = blank(this.workspace.current);
    this.targetSize = this.target ? sumOfSizes(this.weigh(this.target, this.trial.weighted)) : 0;

    if (model) this.mayFillTooFew = !this.fill(variables.start, this.trial.residuals);
    else readReturned('residuals', first, this.trial.residuals);
    this.checkStart(this.scoreTrial());
    this.moveToTrial();
  }

  protected evaluate({ x, residuals }: Evaluated): void {
    const { run } = this;
    if (run.budget.evaluations + this.reserve >= run.budget.maxEvaluations) {
      leave(run, run.evaluationLimit() ?? MAX_EVALUATIONS);
    }
    this.admitCall(residuals);
    this.fill(x, residuals);
  }

  protected costAt({ residuals, weighted }: Evaluated): number {
    return this.costOf(this.weigh(residuals, weighted));
  }

  /** Writes the weighted residuals at `x` to `out`, for a probe that cannot be the best point. */
  probe(x: Float64Array, out: Float64Array): void {
    this.admitCall(out);
    this.fill(x, out);
    this.whiten?.(out, 1, 1, 0);
  }

  /** The cost after `step`, as a probe that leaves the trial point alone. */
  costAfter(step: Float64Array): number {
    const weighted = new Float64Array(this.rows);
    this.probe(
      step.map((move, j) => this.destination(j, move)),
      weighted,
    );
    return this.costOf(weighted);
  }

  /** The root of the mean weighted squared residual at the best point. It overwrites the trial. */
  bestRms(): number {
    if (!this.loss) return Math.sqrt(this.run.incumbent.value / this.rows);
    const weighted = this.weigh(this.bestResiduals, this.trial.weighted);
    return Math.sqrt(dot(weighted, weighted) / this.rows);
  }

  /** Counts a call that will fill `out`. First it clears a model that is in doubt, or throws. */
  private admitCall(out: Float64Array): void {
    const { run, model, variables } = this;
    const count = this.hasEnded ? admitAfterEnd : admit;
    if (this.mayFillTooFew && model) {
      count(run);
      this.mayFillTooFew = false;
      checkAddsToOut(model, variables.argument(variables.start), out);
    }
    count(run);
  }

  /** Writes the residuals at `x` to `out`. Returns whether the last one was certainly written. */
  private fill(x: Float64Array, out: Float64Array): boolean {
    const { model, target } = this;
    const argument = this.variables.argument(x);
    if (model && target) {
      const isWritten = callValue(model, argument, out);
      subtractFrom(target, out);
      return isWritten;
    }
    const { residualsAt } = this;
    readReturned('residuals', residualsAt?.(argument), out);
    return true;
  }

  /** `values` times the roots of the weights: in `out` if there are weights, else as they are. */
  private weigh(values: Float64Array, out: Float64Array): Float64Array {
    if (!this.whiten) return values;
    this.whiten(copyTo(out, values), 1, 1, 0);
    return out;
  }

  private costOf(weighted: Float64Array): number {
    const { loss } = this;
    if (!loss) return dot(weighted, weighted);
    let cost = 0;
    // A bounded loss would hide a residual that is not finite.
    for (const r of weighted) cost += Number.isFinite(r) ? loss.cost(r) : NaN;
    return cost;
  }

  private checkStart(cost: number): void {
    if (cost < Infinity) return;
    const { residuals } = this.trial;
    const i = residuals.findIndex((r) => !Number.isFinite(r));
    if (i < 0) fail('non-finite-start', 'The cost', 'finite at the start', cost);
    fail('non-finite-start', `residuals[${i}]`, 'finite at the start', residuals[i]);
  }
}
