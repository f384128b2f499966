import { isAtBest } from './best.js';
import { type BoxContext, copyBest, type Sample } from './context.js';

/** A better point within this share of each variable only refines the same optimum. */
const SAME_PLACE = 1e-3;

/** While no point is feasible, a gain takes the violation below this share of what it was. */
const CLEARLY_LESS = 0.9;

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
    const { run } = this.context;
    if (this.sample && this.isOnlyRefined(this.sample)) return false;
    this.sample = copyBest(run);
    this.evaluations = run.budget.evaluations;
    return true;
  }

  private isOnlyRefined(sample: Sample): boolean {
    const { run, region } = this.context;
    const { point, violation } = run.incumbent;
    if (violation > 0) return violation >= CLEARLY_LESS * sample.score.violation;
    return isAtBest(this.context, sample) || region.areWithin(SAME_PLACE, point, sample.point);
  }

  /** Whether that point has stood for as long as it took to find, and for `least` evaluations. */
  hasStood(least: number): boolean {
    const idle = this.context.run.budget.evaluations - this.evaluations;
    return idle >= Math.max(least, this.evaluations);
  }
}
