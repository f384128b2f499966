// The numerical rank of the Jacobian, from factorizations that do not pivot.
//
// A small pivot is no sign of a short rank, nor a large one of a full rank: that of a gauge freedom
// is the damping times the number of variables that take part. But the pivots multiply to the
// determinant, which grows in proportion to the damping once for each direction that has nothing else.

import { unevenShare } from '@optim/core/internal';
import type { DampedSystem } from './damped-system.js';
import type { SparseLinearization } from './linearization.js';
import { squaredLength } from './scale.js';

/** The two dampings that are compared differ by this factor. */
const RATIO = 4;
/** A direction may be null if the damping makes up more than this share of its curvature. */
const SUSPECT = 0.05;

/**
 * Writes a direction in which the Jacobian is least, by inverse iteration, and returns whether it may
 * be null. Columns of zeros take no part. It leaves the run if time is up.
 */
export function findNullDirection(
  linear: SparseLinearization,
  system: DampedSystem,
  direction: Float64Array,
): boolean {
  const { n, norms, leastDamping } = linear;
  for (let j = 0; j < n; j++) system.isHeld[j] = norms[j] === 0 ? 1 : 0;
  system.factor(0);
  for (let j = 0; j < n; j++) direction[j] = leastDamping * norms[j] * unevenShare(j);
  system.substitute(direction, direction);
  const before = squaredLength(norms, direction);
  for (let j = 0; j < n; j++) direction[j] = leastDamping * norms[j] * (norms[j] * direction[j]);
  system.substitute(direction, direction);
  return squaredLength(norms, direction) > SUSPECT ** 2 * before;
}

/** The rank of the last Jacobian. It leaves the run if time is up. */
export function measureRank(linear: SparseLinearization, system: DampedSystem): number {
  const { n, norms, normal } = linear;
  const columns = norms.reduce((count, length) => count + (length > 0 ? 1 : 0), 0);
  const pivots = new Float64Array(n);
  if (!findNullDirection(linear, system, pivots)) return columns;

  const morePivots = new Float64Array(n);
  normal.readPivots(pivots);
  system.factor(0, RATIO * linear.leastDamping);
  normal.readPivots(morePivots);
  let nullity = 0;
  for (let j = 0; j < n; j++) {
    const growth = morePivots[j] / pivots[j];
    // No true pivot falls, or grows by more than the damping. This one was lost to rounding.
    const isLost = growth < 1 / RATIO || growth > RATIO;
    nullity += isLost ? 1 : Math.log(growth) / Math.log(RATIO);
  }
  return columns - Math.round(nullity);
}
