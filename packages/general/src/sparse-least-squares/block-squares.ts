import type { Vector } from '@optim/core';
import { admit, allocate, fail, leave, STOPPED_BY_CALLBACK } from '@optim/core/internal';
import { dot } from '@optim/linalg/internal';
import type { Loss } from '../least-squares/loss.js';
import {
  type Evaluated,
  ITERATIONS,
  Objective,
  type SumOfSquaresOptions,
} from '../least-squares/objective.js';
import type { Layout } from './blocks.js';
import { BlockCalls } from './calls.js';
import { robustCost } from './robust.js';

/** The cost of a problem in blocks. One evaluation is one pass over them. */
export class BlockSquares extends Objective {
  readonly layout: Layout;
  readonly calls: BlockCalls;
  readonly rows: number;
  readonly targetSize = 0;
  readonly isRobust: boolean;
  /** The loss of each residual in a block that has none of its own. */
  readonly rowLoss: Loss | undefined;
  current: Evaluated;
  trial: Evaluated;
  /** Whether the run has been moved off its best point on purpose, and is not to be called back. */
  isExploring = false;
  protected readonly bestResiduals: Float64Array;
  private spare: Evaluated;

  /** Evaluates the start. */
  constructor(layout: Layout, start: Vector, options: SumOfSquaresOptions) {
    // A run keeps its first reason to end. But a verdict here is only provisional, and a request to
    // stop that comes with it must not be lost.
    const onIteration: typeof options.onIteration = (progress) => {
      if (options.onIteration?.(progress) === 'stop') this.run.termination = STOPPED_BY_CALLBACK;
    };
    const watched = options.onIteration ? { ...options, onIteration } : options;
    super(start, watched, ITERATIONS * (layout.widestDifferenced + 2));
    const rows = layout.rowStart[layout.blocks.length];
    this.layout = layout;
    this.calls = new BlockCalls(layout);
    this.rows = rows;
    this.rowLoss = options.loss;
    this.isRobust = options.loss !== undefined || layout.hasLoss;
    const blank = (residuals: Float64Array): Evaluated => ({
      x: this.variables.copyStart(),
      residuals,
      weighted: residuals,
      cost: NaN,
    });
    const [best, current, trial, spare] = allocate(rows, rows, rows, rows);
    this.bestResiduals = best;
    this.current = blank(current);
    this.trial = blank(trial);
    this.spare = blank(spare);

    this.evaluate(this.trial, true);
    const cost = this.scoreTrial();
    if (cost === Infinity) fail('non-finite-start', 'The cost', 'finite at the start', cost);
    this.moveToTrial();
  }

  /** `attempt`, but the trial point stays as it is unless the new one is better. */
  attemptRival(step: Float64Array): number {
    const { trial, spare } = this;
    this.trial = spare;
    const cost = this.attempt(step);
    if (cost < trial.cost) this.spare = trial;
    else this.trial = trial;
    return cost;
  }

  override recallBest(): void {
    if (!this.isExploring) super.recallBest();
  }

  /** Leaves the run if the caller's time is up. One pass or one factorization can outlast it. */
  checkClock(): void {
    const interruption = this.run.budget.interruption();
    if (interruption) leave(this.run, interruption);
  }

  /** The root of the mean squared residual at the best point. */
  bestRms(): number {
    return Math.sqrt(dot(this.bestResiduals, this.bestResiduals) / this.rows);
  }

  protected evaluate({ x, residuals }: Evaluated, isFirst = false): void {
    const { calls } = this;
    const { rowStart, blocks } = this.layout;
    admit(this.run);
    for (let block = 0; block < blocks.length; block++) {
      const top = rowStart[block];
      const size = rowStart[block + 1] - top;
      const v = calls.gather(block, x);
      const out = isFirst ? calls.firstResiduals(block, v, size) : calls.residuals(block, v, size);
      for (let i = 0; i < size; i++) residuals[top + i] = out[i];
    }
  }

  protected costAt({ residuals }: Evaluated): number {
    return this.isRobust
      ? robustCost(this.layout, this.rowLoss, residuals)
      : dot(residuals, residuals);
  }
}
