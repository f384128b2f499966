// A backtracking search on the merit. Near a curved constraint a good step can raise the merit (the
// Maratos effect), so a step that fails is first bent back by a second-order correction.

import { dot } from '@optim/linalg/internal';
import { noiseLevel, relativeViolation } from './measures.js';
import { difference, evaluateAlong, relativeLength, type Sample } from './program.js';
import { withCurvature } from './projection.js';
import type { Step } from './quadratic.js';
import { FIRST_STEP_LIMIT, type State } from './state.js';
import { solveSubproblem } from './subproblem.js';

/** A step must gain this share of what the model predicts. */
const SUFFICIENT = 1e-4;
/** One backtrack leaves between these shares of the step. */
const LEAST_SHARE = 0.1;
const MOST_SHARE = 0.5;
/**
 * No step may break a row by more than this multiple of its size: far out, the merit may have no
 * floor.
 */
const MOST_VIOLATION = 10;
/** A correction that is longer than this share of its step is not of second order. */
const LONGEST_CORRECTION = 1;
/** In sizes. It is far below rounding, since a variable near 0 may be far smaller than its size. */
const SHORTEST_MOVE = 2 ** -104;
/**
 * After a point that has no merit, the step is halved this many times, and from then on cut hard.
 */
const GENTLE_CUTS = 2;
const MOST_TRIALS = 40;

/** A point that the search accepts, and the share of the step that led there. */
export interface Accepted {
  sample: Sample;
  length: number;
  /** Whether a longer share was tried, and failed. */
  wasCut: boolean;
}

/** What the linear model of the merit gains over the whole `step`. */
export function predictedDecrease({ current, merit }: State, step: Step): number {
  const mended = merit.penalty(current.activities) - merit.penalty(step.activities);
  return mended - dot(current.gradient, step.direction);
}

/** The corrected step to try after the full `step` led to `trial`, if it should reach `goal`. */
function correct(state: State, step: Step, trial: Sample, goal: number): Sample | undefined {
  const { program, current, merit, sizes } = state;
  if (!(merit.penalty(trial.activities) > 0)) return undefined;
  const corrected = solveSubproblem(state, withCurvature(state, trial));
  if (!corrected) return undefined;
  const correction = difference(corrected.direction, step.direction);
  const isSmall =
    relativeLength(correction, sizes) <= LONGEST_CORRECTION * relativeLength(step.direction, sizes);
  const isPromising = trial.value + dot(current.gradient, correction) <= goal;
  return isSmall && isPromising
    ? evaluateAlong(program, current.x, corrected.direction, 1)
    : undefined;
}

/** Whether `trial` breaks the rows little enough for its merit to count. */
function isAllowed(state: State, trial: Sample): boolean {
  const { program, current } = state;
  const violation = relativeViolation(state, trial.activities);
  if (!(violation <= MOST_VIOLATION)) return false;
  if (!state.isWaryOfBounds || program.isFeasible(trial)) return true;
  const { lower, upper } = program.box;
  const meetsNewBound = trial.x.some(
    (entry, j) => entry !== current.x[j] && (entry === lower[j] || entry === upper[j]),
  );
  return !meetsNewBound || violation < relativeViolation(state, current.activities);
}

/** Searches along `step`, which should gain `predicted`. Undefined if no point on it will do. */
export function searchLine(state: State, step: Step, predicted: number): Accepted | undefined {
  const { program, current, merit } = state;
  const origin = merit.at(current);
  const noise = noiseLevel(state);
  const reach = relativeLength(step.direction, state.sizes);
  const first = Math.min(1, state.stepLimit / reach);
  const meritAt = (sample: Sample): number =>
    isAllowed(state, sample) ? merit.at(sample) : Infinity;

  state.metWall = false;
  let length = first;
  for (let count = 0; count < MOST_TRIALS; count++) {
    // A first step whose gain is lost in the noise is taken on the word of the derivatives.
    const goal = origin - SUFFICIENT * length * predicted + (count === 0 ? noise : 0);
    let sample = evaluateAlong(program, current.x, step.direction, length);
    const found = meritAt(sample);
    if (found > goal && found < Infinity && length === 1)
      sample = correct(state, step, sample, goal) ?? sample;
    if (meritAt(sample) <= goal) {
      if (length < first) state.stepLimit = FIRST_STEP_LIMIT;
      else if (length < 1) state.stepLimit *= 2;
      return { sample, length, wasCut: length < first };
    }

    state.metWall ||= sample.value === Infinity;
    const gain = length * predicted;
    if (found < Infinity) {
      const toParabolaMinimum = gain / (2 * (found - origin + gain)) || 0;
      length *= Math.min(Math.max(toParabolaMinimum, LEAST_SHARE), MOST_SHARE);
    } else length *= count < GENTLE_CUTS ? MOST_SHARE : LEAST_SHARE;
    if (length * predicted <= noise || length * reach < SHORTEST_MOVE) break;
  }
  return undefined;
}
