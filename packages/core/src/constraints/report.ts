// What the result of a run says of its constraints.

import type { Score } from '../run/evaluator.js';
import { ALL_FIXED, type Termination } from '../run/termination.js';
import { toArray } from '../run/vectors.js';
import type { Constraints } from './constraints.js';
import type { ConstrainedProgress, ConstrainedStatus } from './types.js';

/** How many broken constraints a message names. */
const LISTED = 5;

export const INFEASIBLE: Termination<'infeasible'> = {
  status: 'infeasible',
  cause: 'No point near x meets the constraints',
  advice: 'check them against each other and the bounds, or start elsewhere',
};

export const NOT_FEASIBLE: Termination = {
  status: 'stalled',
  cause: 'No point that meets the constraints was found',
  advice: 'start elsewhere or, if they are noisy, raise constraintTolerance',
};

/** The fields that constraints add to a report of the point that has this `score`. */
export function describeFeasibility<X>(
  constraints: Constraints<X>,
  { violation, activities }: Score,
): Pick<ConstrainedProgress, 'feasible' | 'violation' | 'activities'> {
  if (!activities) return { feasible: false, violation: Infinity, activities: [] };
  return {
    feasible: violation === 0,
    violation: constraints.largestExcess(activities),
    activities: toArray(activities),
  };
}

/** The reason to give for a run that ended for `reason` at a point that has this `score`. */
export function reviewVerdict(
  reason: Termination<ConstrainedStatus>,
  { violation }: Score,
): Termination<ConstrainedStatus> {
  if (violation === 0) {
    if (reason.status !== 'infeasible') return reason;
    const cause = 'The search left the feasible points, and found no way back';
    return { status: 'stalled', cause, advice: 'go on from this result, or start elsewhere' };
  }
  if (reason === ALL_FIXED) return { status: 'infeasible', cause: reason.cause };
  return reason.status === 'converged' || reason.status === 'unbounded' ? NOT_FEASIBLE : reason;
}

/** A sentence that names the rows that are broken, if any are. */
export function nameBroken<X>(constraints: Constraints<X>, { activities }: Score): string[] {
  const broken: string[] = [];
  activities?.forEach((activity, i) => {
    const name = constraints.nameOf(i);
    if (!Number.isFinite(activity)) broken.push(`${name} (it is ${activity})`);
    else if (!constraints.holds(i, activity)) {
      const amount = Math.abs(constraints.excess(i, activity));
      broken.push(`${name} (by ${Number(amount.toPrecision(3))})`);
    }
  });
  if (broken.length === 0) return [];
  const more = broken.length > LISTED ? ` and ${broken.length - LISTED} more` : '';
  return [`x breaks ${broken.slice(0, LISTED).join(', ')}${more}.`];
}
