// Sequential quadratic programming, in the line-search form of Han and Powell; see Nocedal and
// Wright, "Numerical Optimization" (2006), chapter 18. Each iteration minimizes a quadratic model
// of the Lagrangian under the linearized constraints. descend.ts has that loop, and solve.ts the
// turns between it and the restoration of feasibility. This file reads the input and writes the
// result.

import type {
  ConstrainedFunction,
  ConstrainedOptions,
  ConstrainedResult,
  Evaluation,
  Point,
  Vector,
} from '@optim/core';
import {
  ALL_FIXED,
  Constraints,
  checkMethodOptions,
  constraintRules,
  FreeVariables,
  type Functions,
  INFEASIBLE,
  leave,
  Run,
  readFunctions,
  runToEnd,
  type Termination,
  Tolerances,
  toArray,
  underConstraints,
} from '@optim/core/internal';
import type { Objective } from '../gradient/types.js';
import { CallersProgram, type ConstrainedRun } from './callers-program.js';
import { DEFAULT_TOLERANCES, isSmallMove } from './convergence.js';
import { difference, largestShortfall } from './program.js';
import { typicalSizes } from './scaling.js';
import { solve } from './solve.js';
import { type Control, createState, type State } from './state.js';

const CONSTRAINT_TOLERANCE = 1e-9;
/** The default budget, counted in gradients. */
const MOST_GRADIENTS = 1e4;
/** How many rows of a conflict the message names. */
const LISTED = 5;

/**
 * The objective of {@link sqp}: any of the gradient solvers' three forms, which may supply
 * constraints too.
 */
export type SqpObjective<X = number[]> =
  | ConstrainedFunction<X>
  | { value: ConstrainedFunction<X>; gradient?: ((x: X) => Vector) | undefined }
  | { valueAndGradient: (x: X, gradient: X) => number | Evaluation };

/** What {@link sqp} returns. */
export interface SqpResult<X = number[]> extends ConstrainedResult<X> {
  /**
   * For each entry of `activities`, the change in the optimal value per unit increase of the side
   * that holds it; 0 for a constraint with room to spare. Unless the optimality conditions were
   * checked, they are the method's last estimates.
   */
  duals: number[];
  /** How many times the derivatives were taken, by the caller's functions or by differences. */
  gradientEvaluations: number;
}

function controlOf<X>(run: ConstrainedRun<X>): Control {
  const leaveAt = (limit: Termination<ConstrainedResult['status']> | undefined): void => {
    if (limit) leave(run, limit);
  };
  return {
    finishIteration: () => leaveAt(run.finishIteration()),
    checkClock: () => leaveAt(run.budget.interruption()),
    interruption: () => run.budget.interruption(),
  };
}

function describeConflict<X>(
  constraints: Constraints<X>,
  rows: number[],
): Termination<'infeasible'> {
  if (rows.length === 0) return INFEASIBLE;
  const names = rows.slice(0, LISTED).map((row) => constraints.nameOf(row));
  if (rows.length > LISTED) names.push(`${rows.length - LISTED} more`);
  const last = names.pop();
  const what = names.length > 0 ? `${names.join(', ')} and ${last} together` : last;
  return {
    status: 'infeasible',
    cause: `No point near x meets ${what}`,
    advice: 'check the constraints and the bounds, or start elsewhere',
  };
}

/** Makes the checked point the result, unless the best one differs from it only by rounding. */
function keepChecked<X>(state: State, program: CallersProgram<X>): void {
  const { current } = state;
  if (program.m === 0) return;
  const best = program.best();
  const isAsGood =
    best &&
    largestShortfall(program, best) <= largestShortfall(program, current) &&
    isSmallMove(state, difference(best.x, current.x));
  if (!isAsGood) program.adopt(current);
}

/**
 * Finds a local optimum of a smooth `f` under bounds and nonlinear constraints, by sequential
 * quadratic programming. Derivatives that are left out are taken by differences. It is dense, and
 * suits up to a few hundred variables and constraints.
 *
 * @example
 * ```ts
 * const { x, duals } = sqp(([r, h]) => 2 * Math.PI * r * (r + h), [1, 1], {
 *   bounds: { lower: 0 },
 *   constraints: [{ function: ([r, h]) => Math.PI * r * r * h, relation: '=', value: 330 }],
 * });
 * ```
 */
export function sqp<const S extends Vector>(
  f: SqpObjective<Point<S>>,
  start: S,
  options: ConstrainedOptions<Point<S>> = {},
): SqpResult<Point<S>> {
  type X = Point<S>;
  const functions: Functions<X> = readFunctions(f as Objective<X>);
  checkMethodOptions(options, constraintRules);
  const variables = new FreeVariables<X>(start, options.bounds);
  const constraints = new Constraints(options, variables.total, CONSTRAINT_TOLERANCE);
  const run: ConstrainedRun<X> = new Run(variables, options, {
    maxEvaluations: MOST_GRADIENTS * (variables.start.length + 1),
    constraints: underConstraints(constraints, variables),
  });
  const settings = {
    control: controlOf(run),
    tolerances: new Tolerances(options, DEFAULT_TOLERANCES),
  };
  const program = new CallersProgram(functions, constraints, variables, run);

  let state: State | undefined;
  runToEnd(run, () => {
    if (program.n === 0) return ALL_FIXED;
    const limit = run.iterationLimit();
    if (limit) return limit;
    const first = program.differentiate(program.start);
    state = createState(program, settings, first, typicalSizes(program, first));
    const outcome = solve(state);
    if ('conflict' in outcome) return describeConflict(constraints, outcome.conflict);
    if (outcome.status === 'converged') keepChecked(state, program);
    return outcome;
  });

  const multipliers = toArray(state?.multipliers ?? new Float64Array(program.m));
  // Adding 0 turns -0 into 0.
  const duals = multipliers.map((multiplier) => run.evaluator.sign * multiplier + 0);
  return { ...run.result(), duals, gradientEvaluations: program.gradientEvaluations };
}
