// Formulas and built-in models: an expression together with a way to guess its start.

import type { Vector } from '@optim/core';
import { anObject, type Box, checkArgument, readBounds } from '@optim/core/internal';
import type { Problem, SelfStarting, Solution } from './curve.js';
import { readPoints } from './data.js';
import { curveFor, type Expression } from './formula/expression.js';
import { checkVariable, suspectNames } from './formula/suspects.js';
import { adviseOrigin } from './origin.js';
import { countFree, readValues } from './parameters.js';
import { jumpParameters } from './start/breaks.js';
import { useOfOrigin } from './start/far.js';
import { solveFromGuess } from './start/solve.js';
import type { Guess } from './start/task.js';
import type { Abscissa } from './types.js';

/** A formula or a built-in model, for `curveFit`. One model serves any number of fits. */
export interface Model<Name extends string = string> {
  /** The curve as a formula. */
  readonly text: string;
  /** The names of the parameters, in order of first appearance in `text`. */
  readonly parameters: readonly Name[];
  /** The names that stand for x. */
  readonly variables: readonly string[];
  /** The curve at one x, for any parameters. */
  evaluate(x: Abscissa, parameters: Readonly<Record<Name, number>> | Vector): number;
  /** @internal What `curveFit` works with. The tag keeps it out of the declarations. */
  readonly curve: SelfStarting;
}

/** A model's curve, with what a sum needs of its parts. */
export interface ModelCurve extends SelfStarting {
  expression: Expression;
  normalize: Normalize | undefined;
  /** Warnings about its names. */
  suspects: string[];
}

/**
 * Rewrites parameters, in place, in the conventional one of the forms that give the same curve.
 * It may only shift them and change their signs, and returns the indices of those it negated.
 */
export type Normalize = (parameters: Float64Array) => number[];

/** The solution in its conventional form, unless the bounds rule that out. */
function normalized(solution: Solution, normalize: Normalize, bounds: Box | undefined): Solution {
  const x = solution.result.x.slice();
  const negated = normalize(x);
  if (bounds && x.some((value, j) => value < bounds.lower[j] || value > bounds.upper[j])) {
    return solution;
  }
  const uncertainty = solution.uncertainty();
  const n = x.length;
  for (const j of negated) for (let k = 0; k < n; k++) uncertainty.factor[j * n + k] *= -1;
  return { ...solution, result: { ...solution.result, x }, uncertainty: () => uncertainty };
}

/** The problem with a lower bound of 0 on these parameters, where the caller's bounds allow it. */
function keepingAboveZero(problem: Problem, parameters: readonly number[]): Problem {
  if (!parameters.length) return problem;
  const { options } = problem;
  const start = problem.start.slice();
  const { lower, upper } = options.bounds ?? readBounds({}, start.length);
  const bounds = { lower: lower.slice(), upper };
  for (const j of parameters) {
    if (lower[j] >= 0 || upper[j] <= 0) continue;
    bounds.lower[j] = 0;
    start[j] = Math.abs(start[j]);
  }
  return { ...problem, start, options: { ...options, bounds } };
}

/**
 * A start that suits x near 0 makes an exponential of years vanish. Its parameters then have no
 * slope and stay as they were, which is no minimum.
 */
function checkDistantStart({ data, start }: Problem, solution: Solution): void {
  const { result, termination } = solution;
  const isUnmoved = (j: number) => result.x[j] === start[j];
  if (termination.status !== 'converged' || !start.some((_, j) => isUnmoved(j))) return;
  const advice = adviseOrigin(data);
  if (advice && result.value > 0 && solution.uncertainty().undetermined.some(isUnmoved)) {
    const cause = 'With x so far from 0, some parameters have no effect at the start';
    solution.termination = { status: 'stalled', cause, advice };
  }
}

export function createModel<Name extends string>(
  expression: Expression,
  guess: Guess,
  normalize?: Normalize,
  suspects = suspectNames(expression),
): Model<Name> {
  const { text, names, variables, curve } = expression;
  const useOfZero = useOfOrigin(expression);
  const jumps = jumpParameters(expression);

  function prepare(problem: Problem): Problem {
    checkVariable(expression, countFree(problem.start, problem.options.bounds));
    problem.data.warnings.push(...suspects);
    problem.isCentred = useOfZero === 'none';
    return keepingAboveZero(problem, expression.nonNegative);
  }

  function solve(problem: Problem): Solution {
    const { data, start, options, solver } = problem;
    const box = options.bounds;
    // No derivative tells where a jump belongs, so it is searched for even from a complete start.
    const isSearched =
      start.some(Number.isNaN) || jumps.some((j) => !box || box.lower[j] < box.upper[j]);
    const solution = isSearched
      ? solveFromGuess(expression, guess, problem)
      : solver(curveFor(expression, data), data, start, options);
    if (!isSearched && useOfZero === 'steep') checkDistantStart(problem, solution);
    return normalize ? normalized(solution, normalize, box) : solution;
  }

  const own: ModelCurve = { ...curve, prepare, solve, expression, normalize, suspects };
  return {
    text,
    parameters: Object.freeze(names as Name[]),
    variables: Object.freeze(variables),
    evaluate(x, parameters) {
      checkArgument('parameters', parameters, anObject);
      const out = new Float64Array(1);
      const values = readValues('parameters', parameters, names, true);
      curve.value(readPoints([x], variables.length), values, out);
      return out[0];
    },
    curve: own,
  };
}
