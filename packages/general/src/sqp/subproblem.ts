// The quadratic program of one iteration: the model of the Lagrangian, under the linearized rows and
// the bounds. It is posed in units of the variables' sizes.

import {
  Arena,
  AT_LOWER,
  dot,
  Echelon,
  LOOSE,
  type QuadraticProblem,
  type QuadraticSolution,
  solveQuadratic,
} from '@optim/linalg/internal';
import { derivativeError, relativeLength, shortfall, termSize } from './program.js';
import { relativeViolation, type State } from './state.js';

/** Rows that differ by less than this multiple of their errors are the same row. */
export const DEPENDENT = 10;
/** A row that was left out may keep this share of the worst violation. */
const LEFT_OVER = 0.5;
/** Multipliers whose effects cancel to this share come from rows that are opposite but for errors. */
const CANCELLED = 1e-5;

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

function pose(state: State, activities: Float64Array, arena: Arena): QuadraticProblem {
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
function dropDependent(state: State, { n, m, lower, upper }: QuadraticProblem): number[] {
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
function widen(state: State, { n, m, lower, upper }: QuadraticProblem, isFeasible: boolean): void {
  const { program, current, sizes } = state;
  for (let i = 0, v = n; i < m; i++, v++) {
    const error = derivativeError(program) * termSize(current.jacobian, i, sizes);
    lower[v] = Math.min(lower[v] - error, isFeasible ? 0 : Infinity);
    upper[v] = Math.max(upper[v] + error, isFeasible ? 0 : -Infinity);
  }
}

/** Whether the rows' multipliers cancel each other, as for an equality given as two inequalities. */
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

/** Solves `problem` from a working set, and once more from none if the kernel stalls. */
export function solveModel(
  { control }: State,
  problem: QuadraticProblem,
  sides?: Int32Array,
  arena?: Arena,
): QuadraticSolution {
  const mayContinue = () => !control.interruption();
  const settings = { mayContinue, mayStep: mayContinue };
  let solution = solveQuadratic(problem, { sides, mayContinue, mayStep: mayContinue }, arena);
  if (solution.status === 'stalled')
    solution = solveQuadratic(problem, { ...settings, geometric: true });
  control.checkClock();
  return solution;
}

function readStep(state: State, solution: QuadraticSolution, from: Float64Array): Step {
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

/**
 * The move nearest to `move` that meets the bounds and the rows, linearized with these `activities`.
 * It ends a `clearance`, in sizes, away from the bounds.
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
