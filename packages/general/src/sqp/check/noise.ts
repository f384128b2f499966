// The noise in the value and in each row. It is measured only once a step has failed, or before
// differences are trusted with a verdict.

import { estimateNoise, runExperiment, unevenShare } from '@optim/core/internal';
import { noiseLevel, valueRange, valueSlope } from '../measures.js';
import { entryOf, evaluateAlong, OBJECTIVE, type Sample, termSize } from '../program.js';
import { moveTo, resetHessian, type State } from '../state.js';

/**
 * Moves of this share of the variables show noise, and are too short for a kink to pass as noise.
 */
const SPACING = 1e-12;
/** In search of any change at all, the variables move up to this share. */
const REACH = 0.1;
/** A variable near 0 moves as if it had this share of its size. */
const LEAST_SIZE = 1e-3;
/** A run that has gained this many times the noise has left the place where that was measured. */
const CLEAR_OF_NOISE = 1e3;
/** Noise above this share of the value's range leaves too little to go by. */
const TOO_LOUD = 1e-3;
/** In the rows, noise above this share is a jump. */
const JUMP = 1e-2;

/**
 * Measures the noise at the current point, and fits any differences to it. Returns whether they
 * change.
 */
function fitToNoise(state: State): boolean {
  const { program, current, sizes } = state;
  const { lower, upper } = program.box;
  const line = current.x.map((entry, j) => {
    const isOnBound = entry === lower[j] || entry === upper[j];
    return isOnBound ? 0 : Math.max(Math.abs(entry), LEAST_SIZE * sizes[j]) * unevenShare(j);
  });
  // Each function needs an experiment of its own, or a smooth one would hide the stairs of a
  // rounded one. Most of them ask for the same points.
  const samples = new Map<number, Sample>();
  function noiseOf(row: number): number {
    return runExperiment(estimateNoise(entryOf(current, row), SPACING, REACH), (offset) => {
      const sample = samples.get(offset) ?? evaluateAlong(program, current.x, line, offset);
      samples.set(offset, sample);
      return entryOf(sample, row);
    });
  }
  state.noise = {
    value: noiseOf(OBJECTIVE),
    activities: current.activities.map((_, i) => noiseOf(i)),
    at: current,
  };
  return program.fitToNoise(current, state.noise, sizes, valueRange(state));
}

/**
 * Measures the noise at the current point. It takes the differences there again if their steps have
 * changed, or if a step along them `hasFailed`, and returns whether it did.
 */
export function measureNoise(state: State, hasFailed: boolean): boolean {
  const hasChanged = fitToNoise(state);
  const { differences } = state.program;
  if (!differences || !(hasChanged || hasFailed)) return false;
  if (!differences.isNoisy) differences.forgetSteps();
  moveTo(state, state.program.differentiate(state.current));
  if (hasChanged) resetHessian(state);
  return true;
}

/**
 * Forgets the measured noise once the run has left its place. Differences that were fitted to it
 * are fitted again.
 */
export function expireNoise(state: State): void {
  const { merit, noise, current } = state;
  const gain = noise ? merit.at(noise.at) - merit.at(current) : 0;
  if (gain > CLEAR_OF_NOISE * noiseLevel(state)) state.noise = undefined;
  if (!state.noise && state.program.differences?.isNoisy) fitToNoise(state);
}

export const isTooNoisy = (state: State): boolean =>
  noiseLevel(state) > TOO_LOUD * valueRange(state);

/**
 * Whether the rows that hold the point are mostly noise, as one that returns 0 or 1 is. A difference
 * across such a jump gives a slope, and so a multiplier, that means nothing.
 */
export function isHeldByJump(state: State): boolean {
  const { noise, multipliers } = state;
  if (!noise || valueSlope(state) === 0) return false;
  return termSize(multipliers, 0, noise.activities) > JUMP * valueRange(state);
}
