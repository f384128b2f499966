// The trust region is a ball and the Frobenius norm treats all variables alike, so both work best
// in units where the curvature is about the same along every axis. The model's own Hessian shows
// the way there.

import type { Precision } from './precision.js';
import type { InterpolationSet } from './set.js';

/** The Hessian is only an estimate, so one rescaling changes a unit by at most this factor. */
const GREATEST_CHANGE = 2;

/** Writes to `factors` how to change each unit, halfway to equal curvature on a log scale. */
export function balance(
  set: InterpolationSet,
  curvature: (i: number) => number,
  resolution: number,
  precision: Precision,
  factors: Float64Array,
): void {
  const { centre, scale, room } = set;
  let sum = 0;
  let count = 0;
  for (let i = 0; i < factors.length; i++) {
    factors[i] = Math.log(Math.abs(curvature(i)));
    if (!Number.isFinite(factors[i])) continue;
    sum += factors[i];
    count++;
  }
  for (let i = 0; i < factors.length; i++) {
    const wanted = Number.isFinite(factors[i]) ? Math.exp((sum / count - factors[i]) / 4) : 1;
    const damped = Math.max(1 / GREATEST_CHANGE, Math.min(wanted, GREATEST_CHANGE));
    // A move of one resolution must be long enough to survive rounding, and must fit in the box.
    const least = precision.finest(centre[i], i) / (resolution * scale[i]);
    const most = (room.upper[i] - room.lower[i]) / (2 * resolution);
    factors[i] = Math.min(Math.max(damped, least), most);
  }
}
