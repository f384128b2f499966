// The inner loop of a trust-region method: try a step, compare its gain with the prediction, and
// adjust the region, until a step gains.

import type { LinearModel } from './linear-model.js';
import type { Objective } from './objective.js';

/** Shares of the predicted decrease: to keep the region, and to widen it. */
export const FAIR = 0.25;
export const GOOD = 0.75;
/** A second-order correction longer than this share of its step is not a small term. */
export const LONGEST_CORRECTION = 0.25;
/** Under a robust loss, no row keeps less than this share of its weight as curvature. */
const LOWEST_CURVATURE_FLOOR = 1e-4;

/** Where the linear model is trusted. */
export interface Region {
  /** Replaces `step` by the best one in the region, unless it lies there. */
  confine(step: Float64Array): void;
  /**
   * A straight step leaves a curved valley. The residuals at its end show by how much, so one more
   * evaluation, on the same factorization, can try the step bent back. Returns the cost there.
   */
  attemptCorrection(step: Float64Array): number;
  /** Learns from a `step` that brought `ratio` of its predicted decrease. */
  resize(step: Float64Array, ratio: number): void;
}

/** Tries `step` or shorter ones. Returns whether the run's best point is now a better one. */
export function advanceWithin(
  problem: Objective,
  linear: LinearModel,
  region: Region,
  step: Float64Array,
): boolean {
  const { cost } = problem.current;
  for (;;) {
    region.confine(step);
    const predicted = linear.predictedDecrease(step);
    if (!(predicted > Number.EPSILON * cost)) return false;
    let ratio = (cost - problem.attempt(step)) / predicted;
    if (Number.isNaN(ratio)) return false;
    if (ratio < GOOD) {
      // A correction that is too short to change the point gives NaN.
      const corrected = (cost - region.attemptCorrection(step)) / predicted;
      if (corrected > ratio) ratio = corrected;
    }
    region.resize(step, ratio);
    if (ratio < FAIR) linear.curvatureFloor = Math.min(1, linear.curvatureFloor * 4);
    if (ratio > 1) {
      linear.curvatureFloor = Math.max(LOWEST_CURVATURE_FLOOR, linear.curvatureFloor / 4);
    }
    if (ratio > 0) return true;
  }
}
