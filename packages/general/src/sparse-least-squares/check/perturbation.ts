// Where a run ends on rough ground, the roughness may be a kink that it merely sits on, as when two
// points have met in a corner and their distance has no derivative. From a point nearby, it then
// goes on downhill.

import { unevenShare } from '@optim/core/internal';
import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';

/** Each variable changes the residuals by about this share of one of them. */
const SHARE_OF_RESIDUAL = 0.01;
/** A column that has grown by this factor may be that of a cusp, such as the root of a distance. */
const CUSP_GROWTH = 1e4;

/** Whether a slope that is vast only near a cusp may hold a variable, or dwarf what slope it has. */
export function mayBeOnCusp({ norms, firstNorms, largestNorms }: SparseLinearization): boolean {
  return largestNorms.some((largest, j) => largest > CUSP_GROWTH * (firstNorms[j] || norms[j]));
}

/** Makes a point nearby the trial point, and returns whether its cost is finite. */
export function perturb(
  problem: BlockSquares,
  { norms, firstNorms }: SparseLinearization,
): boolean {
  const change = SHARE_OF_RESIDUAL * Math.sqrt(problem.current.cost / problem.rows);
  const step = norms.map((norm, j) => {
    // On rough ground a column may have vanished or exploded, so its first length is the guide.
    const length = firstNorms[j] || norm;
    const move = length > 0 ? (change / length) * unevenShare(j) : 0;
    return problem.room(j, move) === 0 ? -move : move;
  });
  return problem.attempt(step) < Infinity;
}
