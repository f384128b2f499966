// The normal step: within the bounds and a ball, it comes as near to the linearized constraints as
// it can, in the sense of least squares.

import { axpy, dot, norm, projectOntoPolyhedron } from '@optim/linalg/internal';
import type { Limit } from './limits.js';

/** The damping falls by this factor from one try to the next, so many times at most. */
const RELAXATION = 10;
const TRIES = 10;

/**
 * The Levenberg-Marquardt step, which minimizes the squared violations plus `damping` times its own
 * squared length. That is the shortest step in a space with one more variable for each violation.
 */
function dampedStep(limits: Limit[], n: number, damping: number): Float64Array {
  const point = new Float64Array(n + limits.filter(({ row }) => row >= 0).length);
  let slack = n;
  const elastic = limits.map((limit) => {
    const normal = new Float64Array(point.length);
    normal.set(limit.normal);
    if (limit.row >= 0) normal[slack++] = -Math.sqrt(damping);
    return { normal, side: limit.side, leeway: 0 };
  });
  projectOntoPolyhedron(point, elastic);
  return point.slice(0, n);
}

/** How far `step`, which is in the ball, can go along `direction` before it leaves it. */
export function reachInBall(step: Float64Array, direction: Float64Array, radius: number): number {
  const spare = Math.max(radius * radius - dot(step, step), 0);
  const outward = dot(step, direction);
  const square = dot(direction, direction);
  const root = Math.sqrt(outward * outward + square * spare);
  return outward > 0 ? spare / (root + outward) : (root - outward) / square;
}

export function normalStep(limits: Limit[], n: number, radius: number): Float64Array {
  const exact = new Float64Array(n);
  if (projectOntoPolyhedron(exact, limits).isFound && norm(exact) <= radius) return exact;

  // The first damping is enough to keep the step in the ball.
  const descent = new Float64Array(n);
  let damping = 0;
  for (const { normal, side } of limits) damping += (Math.max(-side, 0) * norm(normal)) / radius;
  let step: Float64Array = descent;
  for (let count = 0; count < TRIES && damping > 0; count++, damping /= RELAXATION) {
    const longer = dampedStep(limits, n, damping);
    if (norm(longer) > radius) {
      axpy(-1, step, longer);
      axpy(reachInBall(step, longer, radius), longer, step);
      break;
    }
    step = longer;
  }
  return step;
}
