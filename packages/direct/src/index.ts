/**
 * Derivative-free minimization: Nelder-Mead, Powell, multi-directional search, CMA-ES, BOBYQA,
 * COBYQA for constraints, and two solvers that search a whole box.
 *
 * @module @optim/direct
 */

export {
  type Bound,
  type Bounds,
  type ConstrainedFunction,
  type ConstrainedOptions,
  type ConstrainedProgress,
  type ConstrainedResult,
  type ConstrainedStatus,
  type Constraint,
  type ConstraintSides,
  type ConvergenceChecker,
  type Evaluation,
  type GoalType,
  isOptimError,
  type Journal,
  type LeastSquaresConverterOptions,
  leastSquaresConverter,
  type MultiStartOptions,
  type MultiStartResult,
  type MultivariateFunction,
  type MultivariateOptimizer,
  type MultivariateOptions,
  type MultivariateVectorFunction,
  multiStart,
  OptimError,
  type OptimErrorCode,
  type Point,
  type Progress,
  pointChecker,
  type Result,
  type RunOptions,
  type RunSearchOptions,
  runSearch,
  type Search,
  type Signal,
  type Status,
  type Tolerances,
  type Vector,
  valueChecker,
} from '@optim/core';
export { type MappingAdapter, mappingAdapter } from './adapters/mapping.js';
export { type PenaltyOptions, penaltyAdapter } from './adapters/penalty.js';
export * from './bobyqa/index.js';
export type { FiniteBounds } from './box/types.js';
export * from './cmaes/index.js';
export { type CobyqaOptions, cobyqa, cobyqaSearch } from './cobyqa/cobyqa.js';
export {
  type DifferentialEvolutionOptions,
  differentialEvolution,
  differentialEvolutionSearch,
} from './evolution/differential-evolution.js';
export {
  type GlobalOptions,
  type GlobalResult,
  globalOptimize,
  globalOptimizeSearch,
  type LocalOptimum,
} from './global/global-optimize.js';
export {
  type MultiDirectionalOptions,
  multiDirectional,
  multiDirectionalSearch,
} from './polytope/multi-directional.js';
export { type NelderMeadOptions, nelderMead, nelderMeadSearch } from './polytope/nelder-mead.js';
export { type PowellOptions, powell, powellSearch } from './powell/powell.js';
export type { Step } from './step.js';
