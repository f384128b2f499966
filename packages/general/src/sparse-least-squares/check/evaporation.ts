// One long step can throw a variable onto a plateau, as a rate whose exponential then underflows.
// Its slope is zero there, though the cost may be far lower back where it came from.

import type { BlockSquares } from '../block-squares.js';
import type { SparseLinearization } from '../linearization.js';

/** A column that has shrunk to this share of its length at the start has no effect to speak of. */
const EVAPORATED = 1e-8;

/** Makes the trial point that with all such variables back at their start, if there are any. */
export function recallEvaporated(problem: BlockSquares, linear: SparseLinearization): boolean {
  const { norms, firstNorms } = linear;
  const { x } = problem.current;
  const step = problem.variables.start.map((from, j) =>
    norms[j] < EVAPORATED * firstNorms[j] ? from - x[j] : 0,
  );
  return problem.attempt(step) < Infinity;
}
