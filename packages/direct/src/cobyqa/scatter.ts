// Other places to start from, for when the start is of no use.

import { createRandom, type Steps } from '@optim/core/internal';
import type { Problem } from './problem.js';

/** The search for a good point tries so many at each width, and widens by this factor up to the last. */
const POINTS = 16;
const WIDENING = 3;
const WIDEST = 1e6;

/** A random point of the box, within `width` times the size of each variable from `start`. */
export function scatter(
  problem: Problem,
  start: Float64Array,
  width: number,
  random: () => number,
): Float64Array {
  const { lower, upper } = problem.context.space;
  return start.map((entry, j) => {
    const reach = width * problem.sizeOf(j, entry);
    const least = Math.max(lower[j], entry - reach);
    return least + random() * (Math.min(upper[j], entry + reach) - least);
  });
}

/** Evaluates points ever farther from a bad `start`, until one is good. */
export function* seekGoodPoint(problem: Problem, start: Float64Array): Steps {
  const random = createRandom(1);
  for (let width = 1; width < WIDEST && problem.best.value === Infinity; width *= WIDENING) {
    const points = Array.from({ length: POINTS }, () => scatter(problem, start, width, random));
    // A logarithm or a root often needs every variable to be above 0, which is seldom so by chance.
    points[0] = start.map((entry, j) => Math.abs(entry) + width * problem.context.firstStep[j]);
    yield* problem.evaluate(points);
  }
}
