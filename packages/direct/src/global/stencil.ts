// Differences over long steps see the trend under ripples that would trap a true gradient, as in
// implicit filtering (Gilmore and Kelley, 1995). Each round fits a parabola along every axis, goes to
// the best point that it has seen, and halves the steps.

import { type Box, copyTo, type Steps } from '@optim/core/internal';
import { createVectors } from '../box/vectors.js';

/** A parabola is trusted out to this many steps. */
const REACH = 2;

/**
 * The move from a point to the bottom of the parabola through it and one point on each side. Those
 * are `back` and `ahead` of it, and higher by `fall` and `rise`. It is NaN if there is no bottom.
 */
export function moveToBottom(back: number, fall: number, ahead: number, rise: number): number {
  const [slopeBack, slopeAhead] = [fall / back, rise / ahead];
  const bend = slopeBack + slopeAhead;
  return bend > 0 ? (ahead * slopeBack - back * slopeAhead) / (2 * bend) : NaN;
}

export interface CoarseRest {
  point: Float64Array;
  value: number;
  /** How far the finite values of a round were from that of its centre, at most. */
  spread: number;
}

/** Evaluates `start`, makes this many `rounds` from there, and gives the best point. */
export function* descendCoarsely(
  { lower, upper }: Box,
  start: Float64Array,
  step: Float64Array,
  rounds: number,
): Steps<CoarseRest> {
  const n = start.length;
  const [point, trial, ...points] = createVectors(2 * n + 2, n);
  const values = new Float64Array(2 * n);
  let value = yield copyTo(point, start);
  let spread = 0;
  for (let round = 0; round < rounds; round++) {
    const share = 0.5 ** round;
    for (let j = 0; j < n; j++) {
      copyTo(points[j], point)[j] = Math.max(point[j] - share * step[j], lower[j]);
      copyTo(points[n + j], point)[j] = Math.min(point[j] + share * step[j], upper[j]);
    }
    yield { points, values };
    for (const other of values) {
      if (Math.abs(other - value) < Infinity) spread = Math.max(spread, Math.abs(other - value));
    }

    for (let j = 0; j < n; j++) {
      const [back, ahead] = [point[j] - points[j][j], points[n + j][j] - point[j]];
      const [fall, rise] = [values[j] - value, values[n + j] - value];
      const move = moveToBottom(back, fall, ahead, rise);
      const reach = REACH * share * step[j];
      if (!Number.isNaN(move)) trial[j] = point[j] + Math.min(Math.max(move, -reach), reach);
      else trial[j] = fall < rise ? points[j][j] : points[n + j][j];
    }
    const trialValue = yield trial;
    for (let k = 0; k <= points.length; k++) {
      const reached = k < points.length ? values[k] : trialValue;
      if (reached >= value) continue;
      value = reached;
      copyTo(point, points[k] ?? trial);
    }
  }
  return { point, value, spread };
}
