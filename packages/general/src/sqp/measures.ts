// The scales of the value, the noise and the violation at the current point.

import { dot } from '@optim/linalg/internal';
import { shortfall, termSize } from './program.js';
import type { State } from './state.js';

/** How much the value changes, to first order, as the variables move by their sizes. */
export const valueSlope = ({ current, sizes }: State): number =>
  termSize(current.gradient, 0, sizes);

/** How far the value has come from the start. */
export const totalChange = (state: State): number =>
  Math.abs(state.startValue - state.current.value);

/** The larger of those two. */
export const valueRange = (state: State): number => Math.max(valueSlope(state), totalChange(state));

/** By how much the merit of two nearby points can differ for no reason. */
export function noiseLevel({ merit, current, noise }: State): number {
  const measured = noise ? noise.value + dot(merit.weights, noise.activities) : 0;
  return Math.max(measured, merit.roundingError(current));
}

/** The most by which `activities` break a row, as a share of its size at the current point. */
export function relativeViolation({ program, rowSizes }: State, activities: Float64Array): number {
  let worst = 0;
  for (let i = 0; i < program.m; i++) {
    if (rowSizes[i] > 0)
      worst = Math.max(worst, shortfall(program, i, activities[i]) / rowSizes[i]);
  }
  return worst;
}
