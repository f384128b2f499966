import type { Point, Vector } from '@optim/core';
import { anything, checkRunOptions, ROUNDING, runToEnd, Tolerances } from '@optim/core/internal';
import { Descent } from './descent.js';
import { remarksOn } from './remarks.js';
import { findRoot } from './search.js';
import { type CallerPoint, type Iterate, System } from './system.js';
import type { Equations, EquationsOptions, EquationsResult } from './types.js';

/** A Newton step this short leaves an error near rounding, so the value need not be asked. */
const DEFAULT_TOLERANCES = { x: 1e-10, value: Infinity };

/** Points this share of their typical size apart are at the same root. */
const SAME_ROOT = 1e-3;

/**
 * Whether `best` can stand for the root that was checked. The least sum of squares may instead
 * belong to an asymptote, or to luck in the rounding of the equation with the largest units.
 */
function isAsGood(best: Iterate, { current, model }: Descent): boolean {
  const isNear = (at: number, j: number) =>
    Math.abs(at - current.x[j]) <= SAME_ROOT * model.typical[j];
  const isMet = (residual: number, i: number) =>
    Math.abs(residual) <= Math.max(Math.abs(current.residuals[i]), model.noise[i]) ||
    model.isWithin(ROUNDING, i, best);
  return current.residuals.some(Boolean) && best.x.every(isNear) && best.residuals.every(isMet);
}

/**
 * Finds an x at which every equation is 0, by Powell's hybrid method, with other descents and
 * restarts where that stalls. Equations and unknowns may be in any units, and differ in number.
 *
 * It is `converged` only at a root. At a mere minimum of the residuals it is `'stalled'`.
 *
 * @example
 * ```ts
 * // Where a circle meets a hyperbola.
 * const { x, converged } = solveEquations(([a, b]) => [a * a + b * b - 4, a * b - 1], [2, 1]);
 * ```
 */
export function solveEquations<const S extends Vector>(
  f: Equations<Point<S>>,
  start: S,
  options: EquationsOptions<Point<S>> = {},
): EquationsResult<Point<S>> {
  checkRunOptions(options, { bounds: anything });
  const system = new System(
    f as Equations<CallerPoint>,
    start,
    options as EquationsOptions<CallerPoint>,
  );
  const descent = new Descent(system, new Tolerances(options, DEFAULT_TOLERANCES));
  runToEnd(system.run, () => {
    const verdict = findRoot(descent);
    if (verdict.status === 'converged' && !isAsGood(system.best, descent))
      system.adopt(descent.current);
    return verdict;
  });
  return system.run.result(remarksOn(f, descent)) as EquationsResult<Point<S>>;
}
