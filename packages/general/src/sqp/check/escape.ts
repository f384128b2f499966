// Looks for a way down that first and second derivatives at the point do not prove absent: from a
// saddle, over an inflection, or off a plateau. Each direction of weak curvature is followed
// outward, bent back onto the constraints, until the merit clearly rises.

import { unevenShare } from '@optim/core/internal';
import { dot } from '@optim/linalg/internal';
import { isSmallChange } from '../convergence.js';
import { noiseLevel, relativeViolation } from '../measures.js';
import {
  difference,
  evaluateAlong,
  lagrangian,
  lagrangianGradient,
  relativeLength,
  type Sample,
} from '../program.js';
import { project, withCurvature } from '../projection.js';
import type { State } from '../state.js';
import type { TangentSpace } from './tangent-space.js';

/** The moves, in sizes of the variables, grow from the first by this factor. */
const FIRST_LENGTH = 1e-3;
const GROWTH = 10;
const LONGEST = 1e6;
/**
 * A probe off the bounds is this long, and may differ from the slopes' prediction by this share.
 */
const INWARD_LENGTH = 1e-5;
const MISFIT = 0.1;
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
const CLEAR_OF_ROUNDING = 100;
/** Of many weak directions, only the weakest are followed one by one. */
const MOST_DIRECTIONS = 20;
/**
 * The distances from the bounds, in sizes, at which the interior is tried. The rows may allow only
 * a short one.
 */
const CLEARANCES = [1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11];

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
function follow(state: State, direction: Float64Array): Escape {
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

/**
 * Where several directions are flat, the way down may need all of them at once, as for a volume
 * whose sides are all 0. So mixtures are followed too: one that leads into the box, and one with
 * the first direction turned round.
 */
function mixtures(weak: Float64Array[], { basis }: TangentSpace): Float64Array[] {
  if (weak.length < 2) return [];
  const mix = (directions: Float64Array[], firstSign: number) =>
    directions[0].map((_, j) =>
      directions.reduce(
        (sum, direction, k) =>
          sum + (k === 0 ? firstSign : 1) * (1 + unevenShare(k) / 4) * direction[j],
        0,
      ),
    );
  return [mix(basis, 1), mix(weak, 1), mix(weak, -1)];
}

/**
 * Leaves all bounds at once. A product of roots, such as x^0.3 y^0.5, rises from a corner although
 * it does not along either edge, where differences look. If the slopes prove wrong, each bound gets
 * a try.
 */
function leaveBounds(state: State, inward: Float64Array, triesEach = true): Sample | undefined {
  const { program, current, multipliers, merit } = state;
  const probe = evaluateAlong(program, current.x, inward, INWARD_LENGTH);
  const rise = lagrangian(probe, multipliers) - lagrangian(current, multipliers);
  const margin = CLEAR_OF_ROUNDING * noiseLevel(state);
  if (rise < -margin) {
    const found = follow(state, inward);
    if (typeof found !== 'string') return found;
    if (merit.at(probe) < merit.at(current) && program.isFeasible(probe)) return probe;
  }
  const expected = dot(lagrangianGradient(current, multipliers), difference(probe.x, current.x));
  if (!triesEach || Math.abs(rise - expected) <= MISFIT * expected + margin) return undefined;
  for (let j = 0; j < inward.length; j++) {
    if (inward[j] === 0) continue;
    const found = leaveBounds(
      state,
      inward.map((entry, k) => (k === j ? entry : 0)),
      false,
    );
    if (found) return found;
  }
  return undefined;
}

/**
 * Leaves all bounds at once, while the other variables make room. A product stays 0 until its last
 * factor has left 0, and where a budget is spent, no straight move takes them all off together.
 */
function enterInterior(state: State): Sample | undefined {
  const { program, current, merit, sizes } = state;
  const { lower, upper } = program.box;
  const origin = merit.at(current);
  const margin = CLEAR_OF_ROUNDING * noiseLevel(state);
  const noMove = new Float64Array(program.n);
  const distances = current.x
    .subarray(0, program.curved)
    .map((entry, j) => Math.min(entry - lower[j], upper[j] - entry) / sizes[j]);
  for (const clearance of CLEARANCES) {
    if (distances.filter((distance) => distance < clearance / 2).length < 2) break;
    const sample = land(state, noMove, clearance, clearance);
    const gain = sample ? origin - merit.at(sample) : 0;
    if (gain > margin && !isSmallChange(state, gain)) return sample;
  }
  return undefined;
}

export function lookForEscape(state: State, space: TangentSpace, weak: Float64Array[]): Escape {
  const inside = space.inward && leaveBounds(state, space.inward);
  if (inside) return inside;
  const interior = weak.length > 0 && enterInterior(state);
  if (interior) return interior;
  let isFlat = weak.length > 0 && weak.length >= space.basis.length;
  // Noise blurs the weak directions, and could hide a variable that must move many times its size.
  const singles = weak.length > 0 && state.program.differences?.isNoisy ? space.basis : [];
  for (const direction of [
    ...weak.slice(0, MOST_DIRECTIONS),
    ...mixtures(weak, space),
    ...singles,
  ]) {
    for (const sign of [1, -1]) {
      const found = follow(
        state,
        direction.map((entry) => sign * entry),
      );
      if (typeof found !== 'string') return found;
      isFlat &&= found === 'plateau';
    }
  }
  return isFlat ? 'plateau' : 'none';
}
