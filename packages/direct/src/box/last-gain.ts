import { isAtBest } from './best.js';
import { type BoxContext, copyBest, type Sample } from './context.js';

/** A better point within this share of each variable only refines the same optimum. */
const SAME_PLACE = 1e-3;

/** When the run last found a point that was clearly better, and somewhere else. */
export class LastGain {
  /** The evaluations that the run had made by then. */
  evaluations = 0;
  private sample: Sample | undefined = undefined;
  private readonly context: BoxContext;

  constructor(context: BoxContext) {
    this.context = context;
  }

  /** Looks at the run's best point. Returns whether it is such a gain. */
  update(): boolean {
    const { context, sample } = this;
    const { run, region } = context;
    const isRefinement =
      sample !== undefined &&
      (isAtBest(context, sample) ||
        region.areWithin(SAME_PLACE, run.incumbent.point, sample.point));
    if (isRefinement) return false;
    this.sample = copyBest(run);
    this.evaluations = run.budget.evaluations;
    return true;
  }

  /** Whether that point has stood for as long as it took to find, and for `least` evaluations. */
  hasStood(least: number): boolean {
    const idle = this.context.run.budget.evaluations - this.evaluations;
    return idle >= Math.max(least, this.evaluations);
  }
}
