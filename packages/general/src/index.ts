/**
 * Nonlinear least squares and gradient methods: Levenberg-Marquardt, Gauss-Newton, L-BFGS-B and
 * conjugate gradient.
 *
 * @module @optim/general
 */

export type {
  ConstrainedFunction,
  ConstrainedOptions,
  ConstrainedProgress,
  ConstrainedResult,
  ConstrainedStatus,
  Constraint,
  ConstraintSides,
  Evaluation,
} from '@optim/core';
export {
  type Bound,
  type Bounds,
  type CheckDerivativesOptions,
  type CheckedObjective,
  type CheckedProblem,
  type ConvergenceChecker,
  checkDerivatives,
  type DerivativeCheck,
  type DerivativeMismatch,
  type DifferenceOptions,
  type DifferentiableMultivariateFunction,
  type DifferentiableMultivariateOptimizer,
  type DifferentiableMultivariateVectorFunction,
  type DifferentiableMultivariateVectorOptimizer,
  type GoalType,
  type HessianOptions,
  isOptimError,
  type LeastSquaresConverterOptions,
  type LeastSquaresModel,
  type LeastSquaresProblem,
  type LeastSquaresProgress,
  type LeastSquaresResult,
  leastSquaresConverter,
  type MultiStartOptions,
  type MultiStartResult,
  type MultivariateFunction,
  type MultivariateOptimizer,
  type MultivariateOptions,
  type MultivariateVectorFunction,
  multiStart,
  numericGradient,
  numericHessian,
  numericJacobian,
  OptimError,
  type OptimErrorCode,
  type Point,
  type Progress,
  pointChecker,
  type Result,
  type RunOptions,
  type Signal,
  type Status,
  type Tolerances,
  type Vector,
  valueChecker,
  vectorValueChecker,
} from '@optim/core';
export * from './equations/index.js';
export * from './gradient/index.js';
export {
  type ParameterCovariance,
  type ParameterCovarianceOptions,
  parameterCovariance,
} from './least-squares/covariance.js';
export type { Decomposition } from './least-squares/decompositions.js';
export { type GaussNewtonOptions, gaussNewton } from './least-squares/gauss-newton.js';
export {
  type LevenbergMarquardtOptions,
  levenbergMarquardt,
} from './least-squares/levenberg-marquardt.js';
export { cauchy, huber, type Loss, softL1, tukey } from './least-squares/loss.js';

export {
  type LikelihoodCovariance,
  type LikelihoodCovarianceOptions,
  likelihoodCovariance,
} from './likelihood/likelihood-covariance.js';
export type { ResidualBlock } from './sparse-least-squares/blocks.js';
export {
  type SparseLeastSquaresOptions,
  sparseLeastSquares,
} from './sparse-least-squares/sparse-least-squares.js';
export { type SqpObjective, type SqpResult, sqp } from './sqp/sqp.js';
