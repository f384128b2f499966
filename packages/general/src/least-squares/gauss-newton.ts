// The damped Gauss-Newton method: solve the linearized problem, and halve the step until the cost
// falls by enough (Armijo's rule).
//
//   Å. Björck, "Numerical Methods for Least Squares Problems", SIAM, 1996, section 9.2.

import type {
  LeastSquaresProblem,
  LeastSquaresProgress,
  LeastSquaresResult,
  Point,
  RunOptions,
  Vector,
} from '@optim/core';
import { OptimError } from '@optim/core';
import {
  checkRunOptions,
  leave,
  oneOf,
  runToEnd,
  type Termination,
  Tolerances,
} from '@optim/core/internal';
import { followKink } from './check/kink.js';
import { DEFAULT_TOLERANCES } from './convergence.js';
import { chooseSolve, type Decomposition } from './decompositions.js';
import { minimizeSquares } from './iterate.js';
import { Linearization } from './linearization.js';
import type { Method } from './method.js';
import { NO_DESCENT } from './reasons.js';
import { remarksOn, resultOf } from './result.js';
import { Subproblem } from './subproblem.js';
import { SumOfSquares, type SumOfSquaresOptions } from './sum-of-squares.js';
import { readWhitening } from './weights.js';

/** The options of {@link gaussNewton}. */
export interface GaussNewtonOptions<X = number[]> extends RunOptions<LeastSquaresProgress<X>> {
  /**
   * `'qr'` (default) and `'svd'` take the shortest step when the Jacobian is rank deficient.
   * `'lu'` and `'cholesky'` solve the normal equations, and stall when those are singular.
   */
  decomposition?: Decomposition | undefined;
}

/** A step must bring this share of the decrease that the linear model predicts for it. */
const SUFFICIENT = 0.1;

const SINGULAR: Termination = {
  status: 'stalled',
  cause: 'The normal equations are singular at x',
  advice: "use the decomposition 'qr' or 'svd'",
};

/** Halves `step` until the trial point is better by enough. Returns false if it never is. */
function backtrack(problem: SumOfSquares, linear: Linearization, step: Float64Array): boolean {
  const { cost } = problem.current;
  let predicted = linear.predictedDecrease(step);
  while (predicted > Number.EPSILON * cost) {
    if (cost - problem.attempt(step) >= SUFFICIENT * predicted) return true;
    for (let j = 0; j < step.length; j++) step[j] /= 2;
    predicted = linear.predictedDecrease(step);
  }
  return false;
}

/**
 * Minimizes a weighted sum of squares by Gauss-Newton steps, shortened where they overshoot. It
 * suits models that are close to linear, or good starts; otherwise use {@link levenbergMarquardt}.
 *
 * @example
 * ```ts
 * const { x } = gaussNewton(([a, b]) => [a + b - 3, a * b - 2], [3, 0], { decomposition: 'svd' });
 * ```
 */
export function gaussNewton<const S extends Vector>(
  problem: LeastSquaresProblem<Point<S>>,
  start: S,
  options: GaussNewtonOptions<Point<S>> = {},
): LeastSquaresResult<Point<S>> {
  for (const name of ['bounds', 'loss']) {
    if ((options as Record<string, unknown>)?.[name] === undefined) continue;
    const message = `gaussNewton cannot honour options.${name}; use levenbergMarquardt.`;
    throw new OptimError('unknown-option', message);
  }
  checkRunOptions(options, { decomposition: oneOf('qr', 'lu', 'cholesky', 'svd') });
  const squares = new SumOfSquares(problem, start, options as SumOfSquaresOptions, readWhitening);
  const linear = new Linearization(squares);
  const subproblem = new Subproblem(linear, squares.workspace);
  const solve = chooseSolve(options.decomposition ?? 'qr');
  const method: Method = {
    fullStep(step) {
      if (!solve(linear, subproblem, step)) leave(squares.run, SINGULAR);
    },
    advance: (step) => backtrack(squares, linear, step),
    failure: {
      ...NO_DESCENT,
      advice: 'try levenbergMarquardt, and check a Jacobian with checkDerivatives',
    },
  };
  const tolerances = new Tolerances(options, DEFAULT_TOLERANCES);
  runToEnd(squares.run, () => minimizeSquares(squares, linear, method, tolerances, followKink));
  subproblem.factor();
  return resultOf(squares, subproblem.rank, remarksOn(problem, squares, subproblem.rank));
}
