import type { DifferentiableMultivariateFunction, MultivariateFunction } from '../functions.js';
import { anything, checkOptions } from '../run/options.js';
import type { Bounds, Point, Vector } from '../types.js';
import { measureCurvature } from './curvature.js';
import { readSite } from './estimate.js';
import { readSmooth } from './smooth.js';

/** The options of {@link numericHessian}. */
export interface HessianOptions {
  /** The function is not called outside them. A fixed variable gets derivatives of 0. */
  bounds?: Bounds | undefined;
}

/**
 * The matrix of second derivatives of `f` at `x` by finite differences, as symmetric rows. Each
 * variable gets a step of its own, whatever its units. A gradient is used if `f` has one. Where the
 * values give no second derivative, as at a kink, the entries are NaN.
 *
 * @example
 * ```ts
 * numericHessian(([a, b]) => a * a * b, [3, 2]); // [[4, 6], [6, 0]]
 * ```
 */
export function numericHessian<const S extends Vector>(
  f: DifferentiableMultivariateFunction<Point<S>> | MultivariateFunction<Point<S>>,
  x: S,
  options: HessianOptions = {},
): Point<S>[] {
  checkOptions(options, [{ bounds: anything }]);
  const site = readSite<Point<S>>(x, options.bounds);
  const { hessian } = measureCurvature(readSmooth(f, site), site.x, site.box);
  const n = site.x.length;
  return Array.from(site.x, (_, i) => site.argument(hessian.subarray(i * n, (i + 1) * n)));
}
