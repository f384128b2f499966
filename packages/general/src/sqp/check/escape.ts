// Looks for a way down that first and second derivatives at the point do not prove absent: from a
// saddle, over an inflection, or off a plateau. Each direction of weak curvature is followed
// outward, bent back onto the constraints, until the merit clearly rises.

import { unevenShare } from '@optim/core/internal';
import { valueRange, valueSlope } from '../measures.js';
import type { State } from '../state.js';
import type { Curvature } from './curvature.js';
import { type Escape, follow } from './follow.js';
import { enterInterior, leaveBounds } from './leave-bounds.js';
import type { TangentSpace } from './tangent-space.js';

/** Of many weak directions, only the weakest are followed one by one. */
const MOST_DIRECTIONS = 20;
/** With a slope below this share of the value's range, only errors make the bounds seem to hold. */
const NO_SLOPE = 1e-6;

/**
 * Where several directions are flat, the way down may need all of them at once, as for a volume
 * whose sides are all 0. So mixtures are followed too: one that leads into the box, and one with
 * the first direction turned round.
 */
function mixtures(weak: Float64Array[], { basis }: TangentSpace): Float64Array[] {
  if (weak.length < 2) return [];
  const mix = (directions: Float64Array[], firstSign: number) =>
    directions[0].map((_, j) =>
      directions.reduce(
        (sum, direction, k) =>
          sum + (k === 0 ? firstSign : 1) * (1 + unevenShare(k) / 4) * direction[j],
        0,
      ),
    );
  return [mix(basis, 1), mix(weak, 1), mix(weak, -1)];
}

export function lookForEscape(
  state: State,
  space: TangentSpace,
  { weak, isSmooth }: Curvature,
): Escape {
  const inside = space.inward && leaveBounds(state, space.inward);
  if (inside) return inside;
  const hasNoSlope = valueSlope(state) <= NO_SLOPE * valueRange(state);
  const interior = (weak.length > 0 || hasNoSlope || !isSmooth) && enterInterior(state);
  if (interior) return interior;
  let isFlat = weak.length > 0 && weak.length >= space.basis.length;
  // Noise blurs the weak directions, and could hide a variable that must move many times its size.
  const singles = weak.length > 0 && state.program.differences?.isNoisy ? space.basis : [];
  for (const direction of [
    ...weak.slice(0, MOST_DIRECTIONS),
    ...mixtures(weak, space),
    ...singles,
  ]) {
    for (const sign of [1, -1]) {
      const found = follow(
        state,
        direction.map((entry) => sign * entry),
      );
      if (typeof found !== 'string') return found;
      isFlat &&= found === 'plateau';
    }
  }
  return isFlat ? 'plateau' : 'none';
}
