import type { Steps } from '@optim/core/internal';
import type { Evaluate, Sample } from './context.js';
import type { Region } from './region.js';

/** A difference step, as a share of the variable's size. */
const STEP = 1e-7;

/** A variable near 0 takes this share of its span as its size, with 1 standing in for a wide span. */
const ZERO_SHARE = 1e-2;

/**
 * The derivatives of the constraints at a sample: one row for each. Of the differences on the two
 * sides the gentler is taken, since one across a jump would be huge. They are 0 for an integer.
 */
export function* measureJacobian(
  region: Region,
  { point, score }: Sample,
  evaluate: Evaluate,
): Steps<Float64Array[]> {
  const { continuous, bounds } = region;
  const activities = score.activities as Float64Array;
  const probes = continuous.flatMap((j) => {
    const size = Math.max(Math.abs(point[j]), ZERO_SHARE * Math.min(region.span(j, point[j]), 1));
    const step = Math.min(STEP * size, (bounds.upper[j] - bounds.lower[j]) / 2);
    return [point[j] - step, point[j] + step]
      .filter((entry) => entry >= bounds.lower[j] && entry <= bounds.upper[j])
      .map((entry) => ({ j, entry }));
  });
  const scores = yield* evaluate(
    probes.map(({ j, entry }) => point.map((other, i) => (i === j ? entry : other))),
  );
  return Array.from(activities, (activity, i) => {
    const row = new Float64Array(point.length).fill(Infinity);
    for (const [k, { j, entry }] of probes.entries()) {
      const slope = ((scores[k].activities as Float64Array)[i] - activity) / (entry - point[j]);
      if (Math.abs(slope) < Math.abs(row[j])) row[j] = slope;
    }
    return row.map((slope) => (slope < Infinity ? slope : 0));
  });
}
