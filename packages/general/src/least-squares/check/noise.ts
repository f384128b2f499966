// The noise in the residuals, for a model that is rounded or comes from an inexact computation.

import { estimateNoise, roundingError, runExperiment, unevenShare } from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import type { Iteration } from '../convergence.js';

/** The first samples are this share of each variable apart, which is too near to see a kink. */
const FINE_SPACING = 1e-13;
/** No sample is farther away than this share of each variable. */
const REACH = 1e-2;
/** Noise counts as more than rounding from this multiple of it. */
const ABOVE_ROUNDING = 100;
/** The terms are taken to be at most this many times as large as what they add up to. */
const MOST_CANCELLATION = 1e4;
/** The second samples move each residual by this many times the noise that the first ones found. */
const STAIRS = 10;

/** How much one weighted residual can change for no reason; 0 if there is only rounding. */
export function measureResidualNoise(iteration: Iteration): number {
  const { problem, linear } = iteration;
  const { rows, current } = problem;
  const direction = current.x.map((entry, j) => {
    const size = Math.abs(entry);
    const hasRoom = Math.min(problem.room(j, 1), -problem.room(j, -1)) > 4 * REACH * size;
    return hasRoom ? size * unevenShare(j) : 0;
  });

  // With uneven weights, the noise of the rows adds up in squares, and equal stairs do not cancel.
  const mixtureOf = (values: Float64Array): number =>
    values.reduce((sum, entry, i) => sum + unevenShare(i) * entry, 0);
  function mixtureAt(offset: number): number {
    const cost = problem.attempt(direction.map((entry) => offset * entry));
    if (cost === Infinity) return cost;
    return mixtureOf(Number.isNaN(cost) ? current.weighted : problem.trial.weighted);
  }
  const noiseAt = (spacing: number): number =>
    runExperiment(estimateNoise(mixtureOf(current.weighted), spacing, REACH), mixtureAt);

  const fine = noiseAt(FINE_SPACING);
  // Differences across a stair can give a vast Jacobian, and so a vast size of the terms.
  const size = Math.sqrt(current.cost) + problem.targetSize / Math.sqrt(rows);
  const rounding = roundingError(Math.min(linear.sizeOfTerms(), MOST_CANCELLATION * size));
  if (fine <= ABOVE_ROUNDING * rounding) return 0;
  // So near, a rounded model shows the stair of one row alone. Farther apart, all rows take part.
  const rate = norm(direction.map((entry, j) => entry * linear.norms[j])) / Math.sqrt(rows);
  const coarse = noiseAt(Math.min((STAIRS * fine) / rate, REACH / 3));
  return Math.max(fine, coarse) / Math.sqrt(rows);
}
