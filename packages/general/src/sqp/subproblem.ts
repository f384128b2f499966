// The step of one iteration: the minimum of the Lagrangian's model, under the linearized rows and
// the bounds. Rows that are redundant, or opposite but for errors, are ordinary input.

import { Arena, type QuadraticProblem } from '@optim/linalg/internal';
import { relativeViolation } from './measures.js';
import { derivativeError, relativeLength, shortfall } from './program.js';
import {
  DEPENDENT,
  dropDependent,
  pose,
  readStep,
  type Step,
  solveModel,
  widen,
} from './quadratic.js';
import type { State } from './state.js';

/** A row that was left out may keep this share of the worst violation. */
const LEFT_OVER = 0.5;
/**
 * Multipliers whose effects cancel to this share come from rows that are opposite but for errors.
 */
const CANCELLED = 1e-5;

/**
 * Whether the rows' multipliers cancel each other, as for an equality given as two inequalities.
 */
function areCancelling({ n, m, matrix }: QuadraticProblem, multipliers: Float64Array): boolean {
  let net = 0;
  let gross = 0;
  for (let j = 0; j < n; j++) {
    let sum = 0;
    for (let i = 0; i < m; i++) {
      const term = multipliers[n + i] * matrix[i * n + j];
      sum += term;
      gross += Math.abs(term);
    }
    net += Math.abs(sum);
  }
  return net < CANCELLED * gross;
}

/** Whether `step` comes near enough to meeting row `i`, which it was not asked to meet. */
function nearlyMeets(state: State, step: Step, i: number, from: Float64Array): boolean {
  const { program, sizes, rowSizes } = state;
  const error = DEPENDENT * derivativeError(program) * (1 + relativeLength(step.direction, sizes));
  const allowed = LEFT_OVER * relativeViolation(state, from) + error;
  return shortfall(program, i, step.activities[i]) <= allowed * rowSizes[i];
}

/**
 * The step from the current point, or undefined if the linearized rows contradict each other or the
 * model is unsound. Other `activities` than the point's own give a second-order correction.
 */
export function solveSubproblem(
  state: State,
  activities = state.current.activities,
): Step | undefined {
  const quick = state.rangeSpace.solve(state, activities);
  if (quick) return quick;

  const { program, current } = state;
  const arena = new Arena();
  const problem = pose(state, activities, arena);
  const dropped = dropDependent(state, problem);
  let solution = solveModel(state, problem, state.workingSet, arena);
  const isPinched =
    solution.status === 'optimal'
      ? areCancelling(problem, solution.multipliers)
      : solution.status !== 'unbounded';
  if (isPinched) {
    widen(state, problem, activities === current.activities && program.isFeasible(current));
    solution = solveModel(state, problem);
  }
  if (solution.status !== 'optimal') return undefined;
  const step = readStep(state, solution, activities);
  const isConsistent = dropped.every((i) => nearlyMeets(state, step, i, activities));
  return isConsistent || program.isFeasible(current) ? step : undefined;
}
