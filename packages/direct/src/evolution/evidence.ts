// What the populations that have ended show about the best point of the run.

import type { Steps } from '@optim/core/internal';
import { agreementShare, isAtBest } from '../box/best.js';
import { type BoxContext, copyBest, type Evaluate, type Sample } from '../box/context.js';
import type { Ending } from './monitor.js';

export class Evidence {
  /** Those that closed up, and were at the best point when they were last compared with it. */
  private endings: Ending[] = [];
  /** The best point when its neighbouring integers were last tried. */
  private surrounded: Sample | undefined = undefined;
  private leastViolation = Infinity;
  private readonly context: BoxContext;

  constructor(context: BoxContext) {
    this.context = context;
  }

  /** Takes note of how a population ended. It may need a few more points evaluated. */
  *add(ending: Ending, evaluate: Evaluate): Steps {
    const { feasibility } = this.context;
    yield* this.stepIntegers(evaluate);
    this.leastViolation = Math.min(this.leastViolation, feasibility.violation(ending.score));
    if (ending.hasClosedUp) this.endings.push(ending);
    this.endings = this.endings.filter((other) => this.supports(other));
    if (this.endings.length < 2 && this.supports(ending)) feasibility.reserve(ending);
  }

  /** Whether two populations closed up at the best value, and no integer gains by a step of 1. */
  isConfirmed(): boolean {
    const agreeing = this.endings.filter((ending) => this.supports(ending));
    return agreeing.length >= 2 && this.isSurrounded();
  }

  private supports(ending: Ending): boolean {
    const { context, leastViolation } = this;
    if (context.run.incumbent.violation === 0) return isAtBest(context, ending, ending.spread);
    const violation = context.feasibility.violation(ending.score);
    return violation - leastViolation <= agreementShare(context) * leastViolation;
  }

  private isSurrounded(): boolean {
    const { context, surrounded } = this;
    const { run, region } = context;
    if (region.integers.length === 0) return true;
    if (!surrounded) return false;
    const isThere = region.integers.every((j) => surrounded.point[j] === run.incumbent.point[j]);
    return isThere && isAtBest(context, surrounded);
  }

  /** Tries the integers next to the best point, and follows them for as long as they are better. */
  private *stepIntegers(evaluate: Evaluate): Steps {
    const { run, region } = this.context;
    const { lower, upper } = region.bounds;
    // A walk of many steps is better left to the next population.
    for (let steps = 0; steps <= region.integers.length && !this.isSurrounded(); steps++) {
      this.surrounded = copyBest(run);
      const { point } = this.surrounded;
      const neighbours: Float64Array[] = [];
      for (const j of region.integers) {
        for (const entry of [point[j] - 1, point[j] + 1]) {
          if (entry < lower[j] || entry > upper[j]) continue;
          neighbours.push(point.map((other, i) => (i === j ? entry : other)));
        }
      }
      yield* evaluate(neighbours);
    }
  }
}
