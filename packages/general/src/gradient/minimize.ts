// The loop that the gradient solvers share: choose a direction, search along it, and learn from the
// step. Once the steps are short, or fail, the point goes to the check, which alone gives verdicts.

import type { MultivariateOptions, Vector } from '@optim/core';
import {
  aFunction,
  aGoal,
  checkRunOptions,
  fail,
  notNegative,
  type Rules,
  Run,
  readFunctions,
  runToEnd,
  type Termination,
  Tolerances,
  VectorVariables,
} from '@optim/core/internal';
import { createCheck } from './check/check.js';
import { fitDifferences, measureNoise } from './check/noise.js';
import { DEFAULT_TOLERANCES, steepestSlope } from './convergence.js';
import type { LineSearch } from './line-search/types.js';
import type { Method } from './method.js';
import { hasGradient, SmoothObjective } from './objective.js';
import { guessScales } from './scaling.js';
import { Settling } from './settling.js';
import { totalDecrease } from './sizes.js';
import { acceptTrial, differentiateTrial, moveTo, type State } from './state.js';
import { takeStep } from './take-step.js';
import type { GradientOptions, GradientResult, Objective } from './types.js';

/** The default budget, counted in gradients. */
const MOST_GRADIENTS = 5e4;
/** The scales are first reviewed after this many iterations, and each time the count doubles. */
const FIRST_REVIEW = 50;
/** Differences turn precise once a step gains less than this share of the value. */
const FINE_DECREASE = 1e-10;
/** A step that gains this many times the noise has left the place where that was measured. */
const CLEAR_OF_NOISE = 100;

/** Runs `method` from the current point, and returns why it ended. */
function iterate(state: State, method: Method, search: LineSearch): Termination {
  const { run, objective } = state;
  const check = createCheck(state, method);
  const settling = new Settling(state);
  let nextReview = FIRST_REVIEW;

  for (;;) {
    const limit = run.iterationLimit();
    if (limit) return limit;

    const slope = method.chooseDirection();
    const predicted = slope < 0 ? -slope / 2 : 0;
    settling.noteDirection(predicted);
    const hasSettled = settling.hasSettled();

    const step = slope < 0 && !hasSettled ? takeStep(state, slope, search, method) : undefined;
    if (step) {
      method.update(step);
      if (run.finishIteration()) continue;
      settling.noteStep(step);
      if (step.decrease > CLEAR_OF_NOISE * state.noise) state.noise = 0;
    }

    const size = Math.abs(state.current.value) + totalDecrease(state);
    const needsPrecision = !step || step.decrease < FINE_DECREASE * size;
    if (objective.differences && !objective.isPrecise && needsPrecision) {
      objective.isPrecise = true;
      moveTo(state, state.current.x);
    } else if (!step) {
      const verdict = check.examine(predicted, hasSettled);
      if (verdict) return verdict;
      settling.noteCheck();
    } else if (run.budget.iterations >= nextReview && !state.isKinked) {
      nextReview = 2 * run.budget.iterations;
      check.review(step.decrease);
    }
  }
}

/** Evaluates the start, or throws, and sets what depends on it. */
function begin(state: State, gradientTolerance: number | undefined): void {
  const { run, objective } = state;
  objective.evaluate(state.trial);
  state.startValue = state.trial.value;
  if (state.startValue === Infinity) {
    fail('non-finite-start', 'The value at the start', 'finite', run.incumbent.reported);
  }
  if (objective.differences) {
    // Differences that are not fitted to loud noise cost much, and lead nowhere.
    acceptTrial(state);
    measureNoise(state);
    fitDifferences(state);
    state.trial.x.set(state.current.x);
    state.trial.value = state.startValue;
  }
  differentiateTrial(state);
  acceptTrial(state);
  if (gradientTolerance)
    state.gradientLimit = gradientTolerance * Math.min(1, steepestSlope(state));
  guessScales(state);
}

/** A gradient solver, given as the parts that are its own. */
export interface Solver {
  /** The rules for its own options. */
  rules: Rules;
  lineSearch: LineSearch;
  createMethod(state: State): Method;
}

/** Checks the input, runs a solver, and gives its result. */
export function minimize<X>(
  f: Objective<X>,
  start: Vector,
  options: GradientOptions<X> & MultivariateOptions<X>,
  solver: Solver,
): GradientResult<X> {
  const functions = readFunctions(f);
  const shared = { goal: aGoal, gradientTolerance: notNegative, lineSearch: aFunction };
  checkRunOptions(options, { ...shared, ...solver.rules });
  const { gradientTolerance, lineSearch = solver.lineSearch } = options;
  const variables = new VectorVariables<X>(start, options.bounds);
  const n = start.length;
  const maxEvaluations = MOST_GRADIENTS * (hasGradient(functions) ? 1 : n + 1);
  const run = new Run(variables, options, { maxEvaluations });
  const objective = new SmoothObjective(functions, variables, run);
  const defaults = gradientTolerance === undefined ? DEFAULT_TOLERANCES : { x: 0, value: 0 };
  const state: State = {
    run: run as State['run'],
    variables,
    objective: objective as SmoothObjective,
    box: variables.box,
    tolerances: new Tolerances(options, defaults),
    gradientLimit: -1,
    current: { x: new Float64Array(n), gradient: new Float64Array(n), value: Infinity },
    // Nothing reads the start again, and a million variables cannot spare a copy.
    trial: { x: variables.start, gradient: new Float64Array(n), value: Infinity },
    direction: new Float64Array(n),
    scale: new Float64Array(n).fill(1),
    extent: new Float64Array(n),
    startValue: NaN,
    noise: 0,
    isBlocked: false,
    isKinked: false,
  };
  runToEnd(run, () => {
    begin(state, gradientTolerance);
    return iterate(state, solver.createMethod(state), lineSearch);
  });
  return { ...run.result(), gradientEvaluations: objective.gradientEvaluations };
}
