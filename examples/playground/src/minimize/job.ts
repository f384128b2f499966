// From the state of the Minimize tab to a job for the worker.

import { InputError } from '../input-error.js';
import { readTyped } from '../ui/typed-number.js';
import type { Pair } from './problem.js';
import { canTake, SOLVER_LABELS, type SolverName } from './solver-names.js';
import type { MinimizeState } from './state.js';

export interface MinimizeJob
  extends Pick<MinimizeState, 'goal' | 'formula' | 'constraints' | 'bounded'> {
  names: [string, string];
  start: Pair;
  xRange: Pair;
  yRange: Pair;
  solvers: SolverName[];
}

export const isWithin = (at: number, [from, to]: Pair): boolean => at >= from && at <= to;

/** The chosen solvers that can take the problem. */
export const usableSolvers = (state: MinimizeState): SolverName[] =>
  (Object.keys(SOLVER_LABELS) as SolverName[]).filter(
    (name) => state.solvers.includes(name) && canTake(name, state),
  );

function readAxis(state: MinimizeState, axis: 'x' | 'y', name: string) {
  const start = readTyped(state[`${axis}Start`], `The start of ${name}`);
  const range: Pair = [
    readTyped(state[`${axis}From`], `The lowest ${name}`),
    readTyped(state[`${axis}To`], `The highest ${name}`),
  ];
  if (range[0] >= range[1]) throw new InputError(`The range of ${name} must rise.`);
  if (range[1] - range[0] === Infinity) throw new InputError(`The range of ${name} is too wide.`);
  if (state.bounded && !isWithin(start, range)) {
    throw new InputError(`The start of ${name} is outside its range.`);
  }
  return { start, range };
}

export function createJob(state: MinimizeState, names: [string, string]): MinimizeJob {
  const { goal, formula, constraints, bounded } = state;
  const solvers = usableSolvers(state);
  if (!solvers.length) throw new InputError('Choose at least one solver.');
  const [x, y] = [readAxis(state, 'x', names[0]), readAxis(state, 'y', names[1])];
  const start: Pair = [x.start, y.start];
  return {
    goal,
    formula,
    constraints,
    bounded,
    names,
    solvers,
    start,
    xRange: x.range,
    yRange: y.range,
  };
}
