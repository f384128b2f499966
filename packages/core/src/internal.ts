// What the solver packages share. It is not public API, and may change in any release.

export { estimateNoise, type LineExperiment, runExperiment } from './candidate/noise.js';
export {
  Constraints,
  constraintRules,
  type Rows,
  type Span,
  valueIn,
} from './constraints/constraints.js';
export type { Block } from './constraints/read.js';
export { INFEASIBLE, NOT_FEASIBLE } from './constraints/report.js';
export { underConstraints } from './constraints/run.js';
export { type Curvature, measureCurvature } from './differences/curvature.js';
export { Differences, sumOfSizes } from './differences/differences.js';
export { readSite } from './differences/estimate.js';
export { readSmooth, type Smooth } from './differences/smooth.js';
export { describe, fail } from './error.js';
export { readRows, readWeights } from './least-squares-converter.js';
export { type Launch, runSequence, type SequenceOptions } from './multi-start/sequence.js';
export { createRandom, normal, stratified, unevenShare } from './random.js';
export { allocate } from './run/allocate.js';
export { type Box, clampTo, readBounds } from './run/box.js';
export { Budget, type BudgetOptions, now, type Spending } from './run/budget.js';
export { checkValue, Evaluator, type Score } from './run/evaluator.js';
export { admit, admitAfterEnd, leave, runToEnd } from './run/exit.js';
export { feasibleFirst, Incumbent, type Ordering } from './run/incumbent.js';
export * from './run/options.js';
export { checkRunOptions, Run, type RunSettings } from './run/run.js';
export * from './run/termination.js';
export * from './run/tolerances.js';
export * from './run/variables.js';
export * from './run/vectors.js';
export { type Functions, readFunctions } from './scalar-function.js';
export { drive } from './search/drive.js';
export { type FreeSpace, FreeVariables } from './search/free-variables.js';
export {
  type Batch,
  checkMethodOptions,
  type Method,
  type MethodRun,
  type PreparedMethod,
  type Steps,
} from './search/method.js';
export { createSearch } from './search/search.js';
export { callJacobian, callValue, checkAddsToOut } from './vector-function.js';
