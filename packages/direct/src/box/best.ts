// Whether a point is as good as the best one of the run, as far as the tolerances can tell.

import type { Score } from '@optim/core/internal';
import type { BoxContext, Sample } from './context.js';

/** Two searches that each meet a tolerance may end this many times as far apart. */
const AGREEMENT = 100;

/** The share of a value by which two searches that end at one optimum may differ. */
export function agreementShare({ tolerances, feasibility }: BoxContext): number {
  const own = tolerances.value < Infinity ? tolerances.value : tolerances.x ** 2;
  // A point gains a little by using up the tolerance of a constraint.
  const slack = feasibility.count > 0 ? feasibility.rows.tolerance : 0;
  return Math.max(own, slack, AGREEMENT * Math.min(Math.max(own, slack), 1e-8));
}

/** Whether `score` is level with the best one. `spread` is how far its own search had closed up. */
function isLevelWithBest(context: BoxContext, score: Score, spread: number): boolean {
  const { run, scale, feasibility } = context;
  const best = run.incumbent;
  if (score.value === Infinity) return best.value === Infinity;
  // Methods weigh the rows differently, so their least violations cannot be compared.
  if (best.violation > 0) return true;
  if (!feasibility.isNearlyMet(score)) return false;
  const margin = Math.max(scale.margin(best.value, agreementShare(context)), AGREEMENT * spread);
  return score.value - best.value <= margin;
}

/** The same, or whether it is the best point itself: a value that tends to 0 is never level. */
export function isAtBest(context: BoxContext, { point, score }: Sample, spread = 0): boolean {
  const { run, region, tolerances, feasibility } = context;
  if (isLevelWithBest(context, score, spread)) return true;
  return (
    feasibility.isNearlyMet(score) && region.areWithin(tolerances.x, run.incumbent.point, point)
  );
}
