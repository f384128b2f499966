// Whether the Jacobians that blocks supply belong to their residuals. With a wrong one, a run can
// come to rest where the wrong gradient vanishes. Two evaluations, on either side of the point along
// one direction, test all the blocks at once.

import { unevenShare } from '@optim/core/internal';
import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';

/** Each variable changes the residuals by this share of one of them, or of their terms if more. */
const SHARE_OF_RESIDUAL = 1e-3;
const SHARE_OF_TERMS = 1e-11;
/** A variable that seems to have no effect moves by this share of its size. */
const SHARE_OF_SIZE = 1e-6;
/** A Jacobian is wrong if it misses this share of the change, and curvature cannot explain that. */
const MISMATCH = 0.01;
const CLEAR_OF_CURVATURE = 10;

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

/** The blocks whose Jacobian is wrong at the current point, the worst first. */
export function findWrongJacobians(problem: BlockSquares, linear: SparseLinearization): number[] {
  if (!problem.layout.blocks.some((block) => block.jacobian)) return [];
  const wrong = testAlong(problem, linear, chooseDirection(problem, linear, false));
  // A derivative that was forgotten gives no scale, and its miss could be lost among the others.
  return wrong.length > 0
    ? wrong
    : testAlong(problem, linear, chooseDirection(problem, linear, true));
}

function testAlong(
  problem: BlockSquares,
  linear: SparseLinearization,
  direction: Float64Array,
): number[] {
  const { layout, calls, current, trial } = problem;
  const { blocks, rowStart, listStart, list } = layout;
  if (Number.isNaN(problem.attempt(direction))) return [];
  const ahead = trial.residuals.slice();
  problem.attempt(direction.map((move) => -move));
  const behind = trial.residuals;

  const wrong: { block: number; missed: number }[] = [];
  for (let block = 0; block < blocks.length; block++) {
    if (!blocks[block].jacobian || linear.isDistrusted[block]) continue;
    const top = rowStart[block];
    const size = rowStart[block + 1] - top;
    const jacobian = calls.jacobian(block, calls.gather(block, current.x), size);
    let missed = 0;
    let allowed = 0;
    for (let i = top, at = 0; i < top + size; i++) {
      let predicted = 0;
      let terms = Math.abs(current.residuals[i]);
      for (let k = listStart[block]; k < listStart[block + 1]; k++, at++) {
        if (direction[list[k]] === 0) continue;
        const change = jacobian[at] * direction[list[k]];
        predicted += change;
        allowed += MISMATCH * Math.abs(change);
        terms += Math.abs(jacobian[at] * current.x[list[k]]);
      }
      const bend = ahead[i] + behind[i] - 2 * current.residuals[i];
      missed += Math.abs((ahead[i] - behind[i]) / 2 - predicted);
      allowed += CLEAR_OF_CURVATURE * (Math.abs(bend) + Number.EPSILON * terms);
    }
    if (missed > allowed) wrong.push({ block, missed });
  }
  return wrong.sort((a, b) => b.missed - a.missed).map(({ block }) => block);
}
