// Levenberg-Marquardt as a scaled trust-region method, on an orthogonal factorization.
//
//   J. J. Moré, "The Levenberg-Marquardt algorithm: implementation and theory", Numerical
//   Analysis, Lecture Notes in Mathematics 630, 1978.

import type {
  Bounds,
  LeastSquaresProblem,
  LeastSquaresProgress,
  LeastSquaresResult,
  Point,
  RunOptions,
  Vector,
} from '@optim/core';
import {
  anything,
  checkRunOptions,
  type Rules,
  runToEnd,
  type ToleranceOptions,
  Tolerances,
} from '@optim/core/internal';
import { followKink } from './check/kink.js';
import { DEFAULT_TOLERANCES } from './convergence.js';
import { minimizeSquares } from './iterate.js';
import { Linearization } from './linearization.js';
import { isLoss, type Loss } from './loss.js';
import { remarksOn, resultOf } from './result.js';
import { Subproblem } from './subproblem.js';
import { SumOfSquares, type SumOfSquaresOptions } from './sum-of-squares.js';
import { createTrustRegion } from './trust-region.js';
import { readWhitening } from './weights.js';

/** The options of {@link levenbergMarquardt}. */
export interface LevenbergMarquardtOptions<X = number[]>
  extends RunOptions<LeastSquaresProgress<X>> {
  /** No point outside them is ever evaluated. */
  bounds?: Bounds | undefined;
  /** A robust loss, such as `huber(1)`. The result's `value` is then the sum of its costs. */
  loss?: Loss | undefined;
}

export const levenbergMarquardtRules: Rules = {
  bounds: anything,
  loss: ['a loss, such as huber(1)', (loss) => isLoss(loss as Loss)],
};

/** Solves, and hands back the parts that the uncertainty of the answer is worked out from. */
export function runLevenbergMarquardt(
  problem: SumOfSquares,
  options: ToleranceOptions,
): { linear: Linearization; subproblem: Subproblem } {
  const linear = new Linearization(problem);
  const subproblem = new Subproblem(linear, problem.workspace);
  const method = createTrustRegion(problem, linear, subproblem);
  const tolerances = new Tolerances(options, DEFAULT_TOLERANCES);
  runToEnd(problem.run, () => minimizeSquares(problem, linear, method, tolerances, followKink));
  return { linear, subproblem };
}

/**
 * Minimizes a weighted sum of squares. It is the solver to try first for least squares: it takes
 * bounds and robust losses, and copes with poor starts and with parameters that the data cannot
 * tell apart. Without a Jacobian it takes finite differences.
 *
 * @example
 * ```ts
 * const t = [0, 1, 2, 3];
 * const { x } = levenbergMarquardt(
 *   { value: ([a, b]) => t.map((ti) => a * Math.exp(-b * ti)), target: [5, 3.1, 1.8, 1.1] },
 *   [1, 1],
 * );
 * ```
 */
export function levenbergMarquardt<const S extends Vector>(
  problem: LeastSquaresProblem<Point<S>>,
  start: S,
  options: LevenbergMarquardtOptions<Point<S>> = {},
): LeastSquaresResult<Point<S>> {
  checkRunOptions(options, levenbergMarquardtRules);
  const squares = new SumOfSquares(problem, start, options as SumOfSquaresOptions, readWhitening);
  const { subproblem } = runLevenbergMarquardt(squares, options);
  subproblem.factor();
  return resultOf(squares, subproblem.rank, remarksOn(problem, squares, subproblem.rank));
}
