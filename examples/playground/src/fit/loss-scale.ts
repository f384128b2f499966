// Chooses the scale of a robust loss from the data, for a user who has given none.

import { type Call, type LossName, makeCall } from './call.js';

/** In standard deviations: the scales at which each loss is about 95% efficient for normal noise. */
const TUNING: Record<LossName, number> = {
  huber: 1.345,
  softL1: 1.287,
  cauchy: 2.385,
  tukey: 4.685,
};

/** The median size of a standard normal number. */
const NORMAL_MEDIAN = 0.6745;

/** The noise is estimated again until it changes by less than this share, or this many times. */
const SETTLED = 0.1;
const MOST_ROUNDS = 8;

/** For data without noise: residuals below this share of the data's range count as none. */
const LEAST_NOISE = 1e-6;

/** The standard deviation of the weighted residuals, from their median. */
function noiseOf(call: Call): number {
  const { residuals, rank } = makeCall(call);
  const { y, weights } = call.data;
  const weighted = (values: number[]) =>
    values.map((value, i) => Math.abs(value) * Math.sqrt(weights?.[i] ?? 1)).sort((a, b) => a - b);
  // The fit can make as many residuals small as it has parameters, so those tell nothing.
  const sizes = weighted(residuals).slice(Math.max(0, rank - 1));
  const median = (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2;
  const range = weighted(y.map((value) => value - y[0]))[y.length - 1];
  return Math.max(median / NORMAL_MEDIAN, LEAST_NOISE * range) || 1;
}

export function chooseScale(call: Call, name: LossName): number {
  // With absolute errors, residuals are already counted in standard deviations.
  if (call.data.sigma) return TUNING[name];
  // Outliers drag a plain fit, and inflate all of its residuals. Huber fits undo that.
  let noise = noiseOf(call);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = noise;
    noise = noiseOf({ ...call, loss: { name: 'huber', scale: TUNING.huber * noise } });
    if (Math.abs(noise - before) < SETTLED * before) break;
  }
  return Number((TUNING[name] * noise).toPrecision(3));
}
