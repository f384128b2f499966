// The residuals on either side of the current point, along a short direction of no special kind. Two
// evaluations so give a slope and a bend for every block at once.

import { unevenShare } from '@optim/core/internal';
import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';

/** Each variable changes the residuals by this share of one of them, or of their terms if more. */
const SHARE_OF_RESIDUAL = 1e-3;
const SHARE_OF_TERMS = 1e-11;
/** A variable that seems to have no effect moves by this share of its size. */
const SHARE_OF_SIZE = 1e-6;

export interface Probe {
  direction: Float64Array;
  /** Half the difference between the residuals at the two ends, and their second difference. */
  change: Float64Array;
  bend: Float64Array;
}

/** Moves the variables that have an effect, or those that seem to have none. */
function chooseDirection(
  problem: BlockSquares,
  linear: SparseLinearization,
  movesIdle: boolean,
): Float64Array {
  const { x, cost } = problem.current;
  const change =
    Math.max(SHARE_OF_RESIDUAL * Math.sqrt(cost), SHARE_OF_TERMS * linear.sizeOfTerms()) /
    Math.sqrt(problem.rows);
  const direction = new Float64Array(x.length);
  for (let j = 0; j < x.length; j++) {
    const norm = linear.norms[j];
    if (movesIdle !== (norm === 0)) continue;
    const length = norm > 0 ? change / norm : SHARE_OF_SIZE * (Math.abs(x[j]) || 1);
    const room = Math.min(problem.room(j, 1), -problem.room(j, -1));
    // The move that is really made, after rounding.
    direction[j] = x[j] + Math.min(length, room) * unevenShare(j) - x[j];
  }
  return direction;
}

/** Undefined if none of those variables can move. */
export function probeAround(
  problem: BlockSquares,
  linear: SparseLinearization,
  movesIdle: boolean,
): Probe | undefined {
  const direction = chooseDirection(problem, linear, movesIdle);
  if (Number.isNaN(problem.attempt(direction))) return undefined;
  const change = problem.trial.residuals.slice();
  const bend = new Float64Array(problem.rows);
  if (Number.isNaN(problem.attempt(direction.map((move) => -move)))) return undefined;
  const { current, trial } = problem;
  for (let i = 0; i < bend.length; i++) {
    bend[i] = change[i] + trial.residuals[i] - 2 * current.residuals[i];
    change[i] = (change[i] - trial.residuals[i]) / 2;
  }
  return { direction, change, bend };
}
