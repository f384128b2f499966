// Whether the Jacobians that blocks supply belong to their residuals. With a wrong one, a run can
// come to rest where the wrong gradient vanishes.

import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';
import { type Probe, probeAround } from './probe.js';

/** A Jacobian is wrong if it misses this share of the change, and curvature cannot explain that. */
const MISMATCH = 0.01;
const CLEAR_OF_CURVATURE = 10;

/** The blocks whose Jacobian is wrong at the current point, the worst first. */
export function findWrongJacobians(
  problem: BlockSquares,
  linear: SparseLinearization,
  probe: Probe | undefined,
): number[] {
  if (!problem.layout.blocks.some((block) => block.jacobian)) return [];
  const wrong = probe ? compare(problem, linear, probe) : [];
  // A derivative that was forgotten gives no scale, and its miss could be lost among the others.
  const ofIdle = wrong.length === 0 && probeAround(problem, linear, true);
  return ofIdle ? compare(problem, linear, ofIdle) : wrong;
}

function compare(problem: BlockSquares, linear: SparseLinearization, probe: Probe): number[] {
  const { layout, calls, current } = problem;
  const { blocks, rowStart, listStart, list } = layout;
  const { direction, change, bend } = probe;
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
        const part = jacobian[at] * direction[list[k]];
        predicted += part;
        allowed += MISMATCH * Math.abs(part);
        terms += Math.abs(jacobian[at] * current.x[list[k]]);
      }
      missed += Math.abs(change[i] - predicted);
      allowed += CLEAR_OF_CURVATURE * (Math.abs(bend[i]) + Number.EPSILON * terms);
    }
    if (missed > allowed) wrong.push({ block, missed });
  }
  return wrong.sort((a, b) => b.missed - a.missed).map(({ block }) => block);
}
