import type { ConstrainedOptions, Point, Vector } from '@optim/core';

/**
 * Where a global solver searches. Each side is one finite number for all variables, or one for
 * each. A list, here or in `start`, gives the number of variables. Equal bounds fix a variable.
 */
export interface FiniteBounds {
  lower: number | Vector;
  upper: number | Vector;
}

/** The options that both global solvers have. `S` is the type of `start`. */
export interface BoxOptions<S extends Vector = number[]>
  extends Omit<ConstrainedOptions<NoInfer<Point<S>>>, 'bounds'> {
  /** A point to try first, so that the result is no worse. The middle of the box by default. */
  start?: S | undefined;
  /** Any integer, 0 by default. Equal seeds give equal runs. */
  seed?: number | undefined;
}
