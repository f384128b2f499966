// Where the points of a fresh set lie: the centre, two points on each axis, and then points that
// move two variables at once (Powell 2009, section 2).

import type { Box } from '@optim/core/internal';

/** The two moves along an axis: `step` each way, or both the same way if a bound is near. */
function axisMoves(step: number, below: number, above: number): [number, number] {
  const [sign, ahead, behind] = above >= step ? [1, above, below] : [-1, below, above];
  const second =
    behind >= step / 4 ? -Math.min(step, behind) : ahead >= 2 * step ? 2 * step : step / 2;
  return [sign * step, sign * second];
}

/** The variables, of `n`, that point `k` moves. Neighbours are paired first. */
export function movedBy(k: number, n: number): number[] {
  const i = (k - 1) % n;
  if (k <= 2 * n) return k ? [i] : [];
  return [i, (i + Math.floor((k - 1) / n) - 1) % n];
}

/** Point `k` of a set around `centre`. No step may be longer than half the width of the box. */
export function stencilPoint(
  k: number,
  centre: Float64Array,
  step: Float64Array,
  { lower, upper }: Box,
  point: Float64Array = centre.slice(),
): Float64Array {
  const n = centre.length;
  point.set(centre);
  for (const i of movedBy(k, n)) {
    const moves = axisMoves(step[i], centre[i] - lower[i], upper[i] - centre[i]);
    point[i] += moves[k > n && k <= 2 * n ? 1 : 0];
  }
  return point;
}
