// Bends a move back onto the constraints.

import { Arena, dot } from '@optim/linalg/internal';
import { difference, type Sample } from './program.js';
import { dropDependent, pose, readStep, solveModel, widen } from './quadratic.js';
import type { State } from './state.js';

/** The activities of `trial`, less what the linearized rows account for on the way there. */
export function withCurvature({ program, current }: State, trial: Sample): Float64Array {
  const { n } = program;
  const move = difference(trial.x, current.x);
  return trial.activities.map((activity, i) => activity - dot(current.jacobian, move, n, i * n));
}

/**
 * The move nearest to `move` that meets the bounds and the rows, linearized with these
 * `activities`. It ends a `clearance`, in sizes, away from the bounds.
 */
export function project(
  state: State,
  move: Float64Array,
  activities: Float64Array,
  clearance = 0,
): Float64Array | undefined {
  const { program, sizes } = state;
  const problem = pose(state, activities, new Arena());
  problem.hessian.fill(0);
  for (let j = 0; j < program.n; j++) {
    problem.hessian[j * program.n + j] = 1;
    problem.cost[j] = -move[j] / sizes[j];
  }
  for (let j = 0; j < program.curved; j++) {
    const gap = Math.min(clearance, (problem.upper[j] - problem.lower[j]) / 4);
    problem.lower[j] += gap;
    problem.upper[j] -= gap;
  }
  dropDependent(state, problem);
  // Rows that are widened could be broken by more than a short clearance is worth.
  if (clearance === 0) widen(state, problem, false);
  const solution = solveModel(state, problem);
  if (solution.status !== 'optimal') return undefined;
  if (clearance > 0) return sizes.map((size, j) => size * solution.values[j]);
  return readStep(state, solution, activities).direction;
}
