// Follows one direction outward from the current point, bent back onto the constraints.

import { isSmallChange } from '../convergence.js';
import { noiseLevel, relativeViolation } from '../measures.js';
import { difference, evaluateAlong, lagrangian, relativeLength, type Sample } from '../program.js';
import { project, withCurvature } from '../projection.js';
import type { State } from '../state.js';

/** The moves, in sizes of the variables, grow from the first by this factor. */
const FIRST_LENGTH = 1e-3;
const GROWTH = 10;
const LONGEST = 1e6;
/** A rise from nothing to this multiple of the noise is sudden, and is bisected so many times. */
const SUDDEN = 1e5;
const BISECTIONS = 5;
const MOST_CORRECTIONS = 4;
/** A point is back on the constraints once it breaks them by less than this share of its move. */
const RESTORED = 1e-6;
/**
 * A change counts from these multiples of the measured noise, and of the estimated rounding error.
 */
const CLEAR_OF_NOISE = 5;
export const CLEAR_OF_ROUNDING = 100;

/** A better point, or whether any point had another merit at all. */
export type Escape = Sample | 'none' | 'plateau';

/**
 * Evaluates a move of this `length`, in sizes, along `direction`, and corrects it while it may yet
 * prove better. It keeps a `clearance` from the bounds.
 */
export function land(
  state: State,
  direction: Float64Array,
  length: number,
  clearance = 0,
): Sample | undefined {
  const { program, current, multipliers } = state;
  const unit = relativeLength(direction, state.sizes);
  const move = direction.map((entry) => (entry * length) / unit || 0);
  const level = lagrangian(current, multipliers);
  const allowed = relativeViolation(state, current.activities) + RESTORED * length;
  let activities = current.activities;
  for (let count = 0; count <= MOST_CORRECTIONS; count++) {
    const corrected = project(state, move, activities, clearance);
    if (!corrected || relativeLength(corrected, state.sizes) < RESTORED * length) return undefined;
    const sample = evaluateAlong(program, current.x, corrected, 1);
    // Only where every variable is the caller's does the Lagrangian foretell the merit after a
    // correction.
    const isHopeless =
      (lagrangian(sample, multipliers) > level && program.curved === program.n) ||
      sample.value === Infinity;
    if (isHopeless) return sample;
    const isBack = relativeViolation(state, sample.activities) <= allowed;
    if (isBack && (state.merit.at(sample) <= state.merit.at(current) || count === MOST_CORRECTIONS))
      return sample;
    activities = withCurvature(state, sample);
  }
  return undefined;
}

/**
 * Takes ever longer moves along `direction`, until the merit rises or the constraints hold it back.
 */
export function follow(state: State, direction: Float64Array): Escape {
  const { current, merit, sizes } = state;
  const origin = merit.at(current);
  const rounding = CLEAR_OF_ROUNDING * merit.roundingError(current);
  // Far out, the terms are larger, and so are their rounding errors.
  const marginAt = (length: number): number =>
    Math.max(CLEAR_OF_NOISE * noiseLevel(state), rounding * Math.max(1, length * length));
  const isBetter = (sample: Sample, length: number): boolean =>
    merit.at(sample) < origin - marginAt(length) &&
    !isSmallChange(state, origin - merit.at(sample));

  /** A sudden rise after a flat stretch, as from an exponential, may have a dip just before it. */
  function bisect(flat: number, high: number): Sample | undefined {
    for (let count = 0; count < BISECTIONS; count++) {
      const middle = (flat + high) / 2;
      const sample = land(state, direction, middle);
      if (sample && isBetter(sample, middle)) return sample;
      if (sample && merit.at(sample) <= origin + marginAt(middle)) flat = middle;
      else high = middle;
    }
    return undefined;
  }

  let best: Sample | undefined;
  let previous: Sample = current;
  let isFlat = true;
  for (let length = FIRST_LENGTH; length <= LONGEST; length *= GROWTH) {
    const sample = land(state, direction, length);
    const isHeld =
      sample && relativeLength(difference(sample.x, previous.x), sizes) < length / GROWTH ** 2;
    if (isHeld) break;
    const rise = sample ? merit.at(sample) - merit.at(best ?? current) : Infinity;
    if (rise > marginAt(length)) {
      if (best) return best;
      const isSudden = previous !== current && rise > SUDDEN * marginAt(length);
      const dip = isSudden ? bisect(length / GROWTH, length) : undefined;
      return dip ?? (isFlat && !sample ? 'plateau' : 'none');
    }
    previous = sample as Sample;
    isFlat &&= rise === 0;
    if (rise < 0 && isBetter(previous, length)) best = previous;
    if (best && length >= 1) break;
  }
  return best ?? (isFlat ? 'plateau' : 'none');
}
