// Tells a run that is on its way to infinity from one that is on its way to a distant limit.

import { dot } from '@optim/linalg/internal';
import { termSize } from './program.js';
import type { Step } from './quadratic.js';
import type { State } from './state.js';

/** A point that has grown this much, with the value still falling, is on its way to infinity. */
const DIVERGENT_GROWTH = 1e20;
/**
 * A step, a slope or a distance to a side that is below this share of its terms may be only an
 * error.
 */
const NEGLIGIBLE = 1e-6;

/** Whether a row that has room to spare will reach a side if the point goes on along `ray`. */
function isRowAhead({ program, current }: State, ray: Float64Array): boolean {
  const { n, m, sides } = program;
  for (let i = 0; i < m; i++) {
    const slope = dot(current.jacobian, ray, n, i * n);
    const activity = current.activities[i];
    const room = slope > 0 ? sides.upper[i] - activity : activity - sides.lower[i];
    const error = NEGLIGIBLE * termSize(current.jacobian, i, ray);
    // A row that levels off short of its side, such as 1 - 1 / x <= 2, is no limit.
    const isInReach = room < DIVERGENT_GROWTH * Math.abs(slope);
    if (Math.abs(slope) > error && room > error && isInReach) return true;
  }
  return false;
}

/**
 * Whether the point is far out, with nothing in its way, and its next `step`, if any, leads
 * farther.
 */
export function hasDiverged(state: State, step: Step | undefined): boolean {
  const { program, current, typical, startValue } = state;
  const { lower, upper } = program.box;
  const isFarOut = (entry: number, j: number): boolean =>
    Math.abs(entry) > DIVERGENT_GROWTH * Math.max(typical[j], 1) &&
    !Number.isFinite(entry > 0 ? upper[j] : lower[j]);
  const goesOn = (entry: number, j: number): boolean =>
    isFarOut(entry, j) && (!step || step.direction[j] / entry > NEGLIGIBLE);
  if (!(current.value < startValue && current.x.some(goesOn))) return false;
  // So far out, the start is as good as the origin, and the point is its own direction.
  return !isRowAhead(state, current.x);
}
