// In noise, probes must be long, and a long straight probe climbs the side of a curved valley. The
// valley then looks like a bowl. So the flattest direction is followed as a valley would be: a
// stride along it, and then Newton steps down its sides.

import { axpy, dot } from '@optim/linalg/internal';
import { noiseLevel } from '../measures.js';
import { lagrangianGradient, relativeLength, type Sample } from '../program.js';
import type { State } from '../state.js';
import type { Curvature } from './curvature.js';
import { land } from './follow.js';

/** In sizes of the variables. */
const STRIDES = [0.03, -0.03, 0.1, -0.1, 0.3, -0.3];
const DESCENTS = 3;
const CLEAR_OF_NOISE = 3;

/** A point farther along the valley that is clearly better, if there is one. */
export function followValley(state: State, { convex, weak }: Curvature): Sample | undefined {
  const { program, current, merit, multipliers, sizes } = state;
  const floor = weak[0] ?? convex.at(-1)?.s;
  const sides = convex.filter(({ s }) => s !== floor);
  if (!floor || sides.length === 0) return undefined;
  const goal = merit.at(current) - CLEAR_OF_NOISE * noiseLevel(state);

  for (const stride of STRIDES) {
    const move = floor.map((entry) => stride * entry);
    for (let count = 0; count <= DESCENTS; count++) {
      const sample = land(state, move, relativeLength(move, sizes));
      if (!sample || sample.value === Infinity) break;
      if (merit.at(sample) < goal) return sample;
      if (count === DESCENTS) break;
      const gradient = lagrangianGradient(program.differentiate(sample), multipliers);
      for (const { s, y } of sides) axpy(-dot(gradient, s) / dot(s, y), s, move);
    }
  }
  return undefined;
}
