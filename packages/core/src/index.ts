/**
 * Types, options, results, finite differences and multi-start, shared by the solvers.
 *
 * @module @optim/core
 */

export { pointChecker, type Tolerances, valueChecker, vectorValueChecker } from './checkers.js';
export type {
  ConstrainedFunction,
  ConstrainedOptions,
  ConstrainedProgress,
  ConstrainedResult,
  ConstrainedStatus,
  Constraint,
  ConstraintSides,
  Evaluation,
} from './constraints/types.js';
export {
  type CheckDerivativesOptions,
  type CheckedObjective,
  type CheckedProblem,
  checkDerivatives,
  type DerivativeCheck,
  type DerivativeMismatch,
} from './differences/check-derivatives.js';
export { type HessianOptions, numericHessian } from './differences/hessian.js';
export { type DifferenceOptions, numericGradient, numericJacobian } from './differences/numeric.js';
export { isOptimError, OptimError, type OptimErrorCode } from './error.js';
export type {
  DifferentiableMultivariateFunction,
  DifferentiableMultivariateOptimizer,
  DifferentiableMultivariateVectorFunction,
  DifferentiableMultivariateVectorOptimizer,
  LeastSquaresModel,
  LeastSquaresProblem,
  LeastSquaresProgress,
  LeastSquaresResult,
  MultivariateFunction,
  MultivariateOptimizer,
  MultivariateVectorFunction,
  UnivariateFunction,
  UnivariateOptimizer,
} from './functions.js';
export {
  type LeastSquaresConverterOptions,
  leastSquaresConverter,
} from './least-squares-converter.js';
export { type MultiStartOptions, multiStart } from './multi-start/multi-start.js';
export type { MultiStartResult } from './multi-start/sequence.js';
export type { Journal } from './search/journal.js';
export { type RunSearchOptions, runSearch } from './search/run-search.js';
export type { Search } from './search/search.js';
export type {
  Bound,
  Bounds,
  ConvergenceChecker,
  GoalType,
  LimitOptions,
  MultivariateOptions,
  Point,
  Progress,
  Result,
  RunOptions,
  Signal,
  Status,
  UnivariateOptions,
  Vector,
} from './types.js';
