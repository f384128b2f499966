/** The size of a population, given how many came before it. */
export type Sizes = (restarts: number) => number;

/** Each population is this many times the last, up to the next multiple of the first. */
const GROWTH = 1.5;
const MOST_GROWTH = 8;

/**
 * The default sizes for `n` variables. A small population settles an easy problem soonest, and a
 * large one sees past more ripples.
 */
export function growingSizes(n: number): Sizes {
  return (restarts) => Math.round((8 + 3 * n) * Math.min(GROWTH ** restarts, MOST_GROWTH));
}
