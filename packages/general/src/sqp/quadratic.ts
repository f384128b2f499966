// Poses quadratic programs for the active-set kernel, in units of the variables' sizes, and reads
// their solutions. Constraints 0 to n - 1 are the bounds, and n + i is row i.

import {
  type Arena,
  AT_LOWER,
  dot,
  Echelon,
  LOOSE,
  type QuadraticProblem,
  type QuadraticSolution,
  solveQuadratic,
} from '@optim/linalg/internal';
import { derivativeError, termSize } from './program.js';
import type { State } from './state.js';

/** Rows that differ by less than this multiple of their errors are the same row. */
export const DEPENDENT = 10;

export interface Step {
  readonly direction: Float64Array;
  /** For each row, the change in the value per unit of the side that holds it. */
  readonly multipliers: Float64Array;
  /** The same for each variable's bound. */
  readonly boundMultipliers: Float64Array;
  /** The activities that the linearized rows have after the step. */
  readonly activities: Float64Array;
  readonly workingSet: Int32Array;
}

/** Row `i` of the Jacobian, in units of the variables' sizes. */
export function scaledRow({ current, sizes }: State, i: number): Float64Array {
  const n = sizes.length;
  const row = new Float64Array(n);
  for (let j = 0; j < n; j++) row[j] = current.jacobian[i * n + j] * sizes[j];
  return row;
}

/** The model and the rows at the current point, where the rows have these `activities`. */
export function pose(state: State, activities: Float64Array, arena: Arena): QuadraticProblem {
  const { program, current, sizes } = state;
  const { n, m, box, sides } = program;
  const model = state.hessian.matrix;
  const hessian = arena.floats(n * n);
  const cost = arena.floats(n);
  const matrix = arena.floats(m * n);
  const lower = arena.floats(n + m);
  const upper = arena.floats(n + m);
  for (let j = 0; j < n; j++) {
    for (let k = 0; k < n; k++) hessian[j * n + k] = model[j * n + k] * (sizes[j] * sizes[k]);
    cost[j] = current.gradient[j] * sizes[j];
    lower[j] = (box.lower[j] - current.x[j]) / sizes[j];
    upper[j] = (box.upper[j] - current.x[j]) / sizes[j];
  }
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) matrix[i * n + j] = current.jacobian[i * n + j] * sizes[j];
    lower[n + i] = sides.lower[i] - activities[i];
    upper[n + i] = sides.upper[i] - activities[i];
  }
  return { n, m, hessian, cost, matrix, lower, upper };
}

/**
 * Frees each equality that depends on earlier ones, and lists them. Left in, the errors in its
 * derivatives would pass for a further condition, and pin the point where it is.
 */
export function dropDependent(state: State, { n, m, lower, upper }: QuadraticProblem): number[] {
  const equalities: number[] = [];
  for (let i = 0; i < m; i++) if (lower[n + i] === upper[n + i]) equalities.push(i);
  if (equalities.length < 2) return [];
  const echelon = new Echelon(n, DEPENDENT * derivativeError(state.program));
  const dependent = equalities.filter((i) => !echelon.add(scaledRow(state, i)));
  for (const i of dependent) {
    lower[n + i] = -Infinity;
    upper[n + i] = Infinity;
  }
  return dependent;
}

/** Widens each row by what errors can add to it, and to its activity if the point is feasible. */
export function widen(
  state: State,
  { n, m, lower, upper }: QuadraticProblem,
  isFeasible: boolean,
): void {
  const { program, current, sizes } = state;
  for (let i = 0, v = n; i < m; i++, v++) {
    const error = derivativeError(program) * termSize(current.jacobian, i, sizes);
    lower[v] = Math.min(lower[v] - error, isFeasible ? 0 : Infinity);
    upper[v] = Math.max(upper[v] + error, isFeasible ? 0 : -Infinity);
  }
}

/** Solves `problem` from a working set, and once more from none if the kernel stalls. */
export function solveModel(
  { control }: State,
  problem: QuadraticProblem,
  sides?: Int32Array,
  arena?: Arena,
): QuadraticSolution {
  const mayContinue = () => !control.interruption();
  let solution = solveQuadratic(problem, { sides, mayContinue, mayStep: mayContinue }, arena);
  if (solution.status === 'stalled')
    solution = solveQuadratic(problem, { geometric: true, mayContinue, mayStep: mayContinue });
  control.checkClock();
  return solution;
}

/** A `solution` in the variables' own units. `from` has the activities that it was posed with. */
export function readStep(state: State, solution: QuadraticSolution, from: Float64Array): Step {
  const { program, current, sizes } = state;
  const { n, m, box } = program;
  const { values, sides } = solution;
  const direction = new Float64Array(n);
  const boundMultipliers = new Float64Array(n);
  const activities = new Float64Array(m);
  for (let j = 0; j < n; j++) {
    if (sides[j] === LOOSE) direction[j] = values[j] * sizes[j];
    else direction[j] = (sides[j] === AT_LOWER ? box.lower[j] : box.upper[j]) - current.x[j];
    boundMultipliers[j] = solution.multipliers[j] / sizes[j];
  }
  for (let i = 0; i < m; i++) activities[i] = from[i] + dot(current.jacobian, direction, n, i * n);
  const multipliers = solution.multipliers.slice(n);
  return { direction, multipliers, boundMultipliers, activities, workingSet: sides };
}
