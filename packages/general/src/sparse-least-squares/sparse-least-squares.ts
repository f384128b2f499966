// Levenberg-Marquardt for residuals that each depend on a few of many variables. The iteration and
// its verdicts are those of the dense solver; the Jacobian is kept in blocks, and steps come from a
// sparse factorization of the normal equations.
//
//   B. Triggs, P. McLauchlan, R. Hartley and A. Fitzgibbon, "Bundle adjustment: a modern synthesis",
//   Vision Algorithms: Theory and Practice, 2000.

import type { LeastSquaresResult, Point, Vector } from '@optim/core';
import { checkRunOptions, readVector, runToEnd, Tolerances } from '@optim/core/internal';
import {
  type LevenbergMarquardtOptions,
  levenbergMarquardtRules,
} from '../least-squares/levenberg-marquardt.js';
import type { SumOfSquaresOptions } from '../least-squares/objective.js';
import { BlockSquares } from './block-squares.js';
import { type ResidualBlock, readBlocks } from './blocks.js';
import { DampedSystem } from './damped-system.js';
import { SparseLinearization } from './linearization.js';
import { measureRank } from './rank.js';
import { remarksOn } from './remarks.js';
import { minimizeBlocks } from './solve.js';

/** The options of {@link sparseLeastSquares}: those of `levenbergMarquardt`. */
export type SparseLeastSquaresOptions<X = number[]> = LevenbergMarquardtOptions<X>;

/**
 * By default the value decides, since a gauge freedom or a weak direction never lets all of x settle.
 * Each variable may leave this share of the cost, which is about 7 digits of it, up to a total.
 */
const TOLERANCE_PER_VARIABLE = 1e-14;
const LOOSEST_TOLERANCE = 1e-9;

/**
 * Minimizes a sum of squares whose residuals come in blocks that each depend on a few variables, as
 * in pose graphs, bundle adjustment, CAD sketches and graph layout. It takes up to millions of
 * variables, with bounds and robust losses. Blocks without a Jacobian are differenced on their own
 * variables alone. The result's `residuals` are those of the blocks, end to end.
 *
 * @example
 * ```ts
 * // x[to] - x[from] was measured as `gap`.
 * const measured = (from: number, to: number, gap: number): ResidualBlock => ({
 *   variables: [from, to],
 *   size: 1,
 *   residuals(v, out) {
 *     out[0] = v[1] - v[0] - gap;
 *   },
 * });
 * const blocks = [measured(0, 1, 1.1), measured(1, 2, 0.8), measured(0, 2, 2.2)];
 * const bounds = { lower: [0, null, null], upper: [0, null, null] };
 * sparseLeastSquares(blocks, [0, 0, 0], { bounds }).x; // [0, 1.2, 2.1]
 * ```
 */
export function sparseLeastSquares<const S extends Vector>(
  blocks: readonly ResidualBlock[],
  start: S,
  options: SparseLeastSquaresOptions<Point<S>> = {},
): LeastSquaresResult<Point<S>> {
  checkRunOptions(options, levenbergMarquardtRules);
  const n = readVector('start', start).length;
  const problem = new BlockSquares(readBlocks(blocks, n), start, options as SumOfSquaresOptions);
  const { run } = problem;
  const value = Math.min(TOLERANCE_PER_VARIABLE * n, LOOSEST_TOLERANCE);
  const tolerances = new Tolerances(options, { x: Infinity, value });
  let rank = 0;
  let distrusted: number[] = [];
  runToEnd(run, () => {
    const limit = run.iterationLimit();
    if (limit) return limit;
    const linear = new SparseLinearization(problem);
    const system = new DampedSystem(problem, linear);
    distrusted = linear.distrusted;
    try {
      runToEnd(run, () => minimizeBlocks(problem, linear, system, tolerances));
      if (linear.resolution > 0) rank = measureRank(linear, system);
    } finally {
      linear.normal.arena.release();
    }
    return run.outcome();
  });
  const result = run.result(remarksOn(problem, rank, distrusted));
  return Object.assign(result, { rms: problem.bestRms(), rank }) as LeastSquaresResult<Point<S>>;
}
