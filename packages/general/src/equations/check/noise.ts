// Residuals that cannot be 0, because the equation is computed with an error of their size: terms
// of 1e12 that cancel, single precision, or an inner iteration.
//
// Such an error shows as jumps between neighbouring numbers, which bisection finds. A smooth
// function has none, however steep or wavy. A true discontinuity is a jump too, but only one, so
// there must be jumps on both sides of the point.

import { unevenShare } from '@optim/core/internal';
import type { Model } from '../model.js';
import type { Iterate, System } from '../system.js';

/** A jump accounts for a residual of up to this many times its height. */
const JUMPS = 4;
/** Noise is small: this share of each variable's size away, the residual is that much larger. */
const FAR = 0.125;
const LEAST_RISE = 30;
/** Jumps are sought at these shares of each variable's size, each `GROWTH` times the last. */
const NEAREST = 2 ** -49;
const GROWTH = 8;
const FARTHEST = 2 ** -10;
/** A jump counts from this share of x on. */
const CLEAR = 2 ** -43;
/** Beyond this share, stairs may be the equation's own. They count only if it changes sign. */
const FINE = 2 ** -19;
/** Noise can cancel by chance, so this many bisections may come to nothing. */
const MOST_MISSES = 3;

/** Sets `model.noise` for the equations whose residual at `point` is noise. Says if any is new. */
export function measureNoise(system: System, model: Model, point: Iterate): boolean {
  const { x, residuals } = point;
  const { lower, upper } = system.box;
  const lines = [1, -1].map((side) => {
    const direction = x.map((at, j) => {
      const move = side * unevenShare(j) * Math.max(Math.abs(at), model.typical[j]);
      return at === (move > 0 ? upper[j] : lower[j]) ? -move : move;
    });
    // All equations share the points of a line.
    const known = new Map<number, Iterate>();
    return (distance: number): Iterate => {
      const found = known.get(distance) ?? system.evaluateAlong(x, direction, distance);
      known.set(distance, found);
      return found;
    };
  });

  let isNew = false;
  residuals.forEach((residual, i) => {
    const size = Math.abs(residual);
    const wasNoisy = model.noise[i] > 0;
    model.noise[i] = 0;
    if (model.isWithin(Number.EPSILON, i, point)) return;
    const far = lines.map((line) => line(FAR).residuals[i]);
    if (!far.some((value) => Math.abs(value) > LEAST_RISE * size)) return;
    const reach = far.some((value) => value / residual < 0) ? FARTHEST : FINE;
    if (!lines.every((line) => hasJump(line, x, i, size / JUMPS, reach))) return;
    model.noise[i] = 2 * size;
    isNew ||= !wasNoisy;
  });
  return isNew;
}

type Line = (distance: number) => Iterate;

/** Whether equation `i` jumps by `height` within `reach` along the line from `x`. */
function hasJump(line: Line, x: Float64Array, i: number, height: number, reach: number): boolean {
  const change = (a: number, b: number) => Math.abs(line(a).residuals[i] - line(b).residuals[i]);
  const areNeighbours = (a: number, b: number) =>
    b - a <= Number.EPSILON * b ||
    line(a).x.every((at, j) => Math.abs(line(b).x[j] - at) <= 4 * Number.EPSILON * Math.abs(at));
  // Far enough out, the rounding of a large value would be a jump of any height.
  const isOnScale = (a: number, b: number) =>
    change(a, b) < Infinity && Math.abs(line(a).residuals[i]) <= LEAST_RISE * change(a, b);

  // Within its rounding, x may fall on either side of a single jump, whichever way it moves.
  const isClear = (point: Float64Array) =>
    point.some((at, j) => Math.abs(at - x[j]) > CLEAR * Math.abs(x[j]));

  let misses = 0;
  for (let end = NEAREST; end <= reach && misses < MOST_MISSES; end *= GROWTH) {
    let near = end / GROWTH;
    let far = end;
    if (!isClear(line(near).x) || !(change(near, far) >= height)) continue;
    while (change(near, far) >= height) {
      if (areNeighbours(near, far)) return isOnScale(near, far);
      const middle = (near + far) / 2;
      if (change(near, middle) >= change(middle, far)) far = middle;
      else near = middle;
    }
    misses++;
  }
  return false;
}
