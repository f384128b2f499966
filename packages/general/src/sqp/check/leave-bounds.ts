// Looks for a way down off the bounds, where slopes mislead most: roots and logarithms bend sharply
// at 0, and products have no slope there at all.

import { dot } from '@optim/linalg/internal';
import { isSmallChange } from '../convergence.js';
import { noiseLevel, totalChange } from '../measures.js';
import {
  difference,
  evaluateAlong,
  lagrangian,
  lagrangianGradient,
  type Sample,
} from '../program.js';
import type { State } from '../state.js';
import { CLEAR_OF_ROUNDING, follow, land } from './follow.js';

/** The first probe off a bound, in sizes. */
const FIRST_LENGTH = 1e-5;
/** While the Lagrangian bends over a probe, the next has this share of its length, so many times. */
const SHORTER = 0.03;
const MOST_SHORTENINGS = 20;
/** A bend below this share of the value hides no dip that matters. A smooth function bends far less. */
const SLIGHT = 1e-8;
/**
 * The distances from the bounds, in sizes, at which the interior is tried. The rows may allow only
 * a short one.
 */
const CLEARANCES = [1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11];

/** A point off the bounds, and how much higher the Lagrangian is there. */
interface Probe {
  sample: Sample;
  rise: number;
}

function probeAlong(state: State, inward: Float64Array, length: number): Probe {
  const { program, current, multipliers } = state;
  const sample = evaluateAlong(program, current.x, inward, length);
  return { sample, rise: lagrangian(sample, multipliers) - lagrangian(current, multipliers) };
}

/** The least change of the Lagrangian that is worth a closer look. */
function leastBend(state: State): number {
  const size = Math.min(Math.abs(state.current.value), totalChange(state));
  return CLEAR_OF_ROUNDING * noiseLevel(state) + SLIGHT * size;
}

/** Whether the slopes at the current point foretold the rise at a probe. */
function isForetold(state: State, { sample, rise }: Probe): boolean {
  const { current, multipliers } = state;
  const expected = dot(lagrangianGradient(current, multipliers), difference(sample.x, current.x));
  return Math.abs(rise - expected) <= leastBend(state);
}

/** A better point along `inward`, if the first probe there shows a fall. */
function followFall(
  state: State,
  inward: Float64Array,
  { sample, rise }: Probe,
): Sample | undefined {
  const { program, current, merit } = state;
  if (!(rise < -CLEAR_OF_ROUNDING * noiseLevel(state))) return undefined;
  const found = follow(state, inward);
  if (typeof found !== 'string') return found;
  return merit.at(sample) < merit.at(current) && program.isFeasible(sample) ? sample : undefined;
}

/**
 * A variable that has come down to its bound from afar keeps its old size, and its differences may
 * step right over a dip. This looks for one, ever nearer along the `axis` of variable `j`, until the
 * Lagrangian is straight. The distance to a dip becomes the variable's size.
 */
function findDip(state: State, j: number, axis: Float64Array, first: Probe): Sample | undefined {
  const least = leastBend(state);
  let length = FIRST_LENGTH;
  let lastRise = first.rise;
  for (let count = 0; count < MOST_SHORTENINGS; count++) {
    length *= SHORTER;
    const { sample, rise } = probeAlong(state, axis, length);
    if (rise < -least) {
      state.typical[j] = length * state.sizes[j];
      state.program.differences?.forgetSteps();
      return sample;
    }
    if (Math.abs(rise - SHORTER * lastRise) <= SHORTER * least) break;
    if (sample.x[j] === state.current.x[j]) break;
    lastRise = rise;
  }
  return undefined;
}

/**
 * Leaves all bounds at once. A product of roots, such as x^0.3 y^0.5, rises from a corner although it
 * does not along either edge, where differences look. If the slopes prove wrong, each bound gets a try.
 */
export function leaveBounds(state: State, inward: Float64Array): Sample | undefined {
  const together = probeAlong(state, inward, FIRST_LENGTH);
  const better = followFall(state, inward, together);
  if (better || isForetold(state, together)) return better;
  for (let j = 0; j < inward.length; j++) {
    if (inward[j] === 0) continue;
    const axis = inward.map((entry, k) => (k === j ? entry : 0));
    const alone = probeAlong(state, axis, FIRST_LENGTH);
    let found = followFall(state, axis, alone);
    if (!found && !isForetold(state, alone)) found = findDip(state, j, axis, alone);
    if (found) return found;
  }
  return undefined;
}

/**
 * Leaves all bounds at once, while the other variables make room. A product stays 0 until its last
 * factor has left 0, and where a budget is spent, no straight move takes them all off together.
 */
export function enterInterior(state: State): Sample | undefined {
  const { program, current, merit, sizes } = state;
  const { lower, upper } = program.box;
  const origin = merit.at(current);
  const margin = CLEAR_OF_ROUNDING * noiseLevel(state);
  const noMove = new Float64Array(program.n);
  const distances = current.x
    .subarray(0, program.curved)
    .map((entry, j) => Math.min(entry - lower[j], upper[j] - entry) / sizes[j]);
  for (const clearance of CLEARANCES) {
    if (!distances.some((distance) => distance < clearance / 2)) break;
    const sample = land(state, noMove, clearance, clearance);
    const gain = sample ? origin - merit.at(sample) : 0;
    if (gain > margin && !isSmallChange(state, gain)) return sample;
  }
  return undefined;
}
