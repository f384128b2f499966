// What the method knows between iterations, and how it moves to another point.

import type { Termination, Tolerances } from '@optim/core/internal';
import { Hessian } from './hessian.js';
import { Merit } from './merit.js';
import {
  type Iterate,
  type Noise,
  type Program,
  type Sample,
  shortfall,
  termSize,
} from './program.js';
import { RangeSpace } from './range-space.js';

/** As much of its run as the method uses. */
export interface Control {
  /** Counts an iteration. It does not return if that ends the run. */
  finishIteration(): void;
  /** Does not return if the clock or the signal has ended the run. */
  checkClock(): void;
  /** What the clock or the signal says, for work that must end by itself. */
  interruption(): Termination | undefined;
}

/** What the method knows of one program. */
export interface State {
  readonly program: Program;
  readonly control: Control;
  readonly tolerances: Tolerances;
  readonly hessian: Hessian;
  readonly merit: Merit;
  readonly rangeSpace: RangeSpace;
  /** The size that each variable had, or was guessed to have, at the start. See `reviewSizes`. */
  readonly typical: Float64Array;
  /** The larger of that and its present size. */
  readonly sizes: Float64Array;
  /** How much each row changes over those sizes, or how much it is broken if that is more. */
  readonly rowSizes: Float64Array;
  readonly startValue: number;
  current: Iterate;
  /** The rows' multipliers, from the last quadratic program. */
  multipliers: Float64Array;
  /** Its working set, from which the next one starts. */
  workingSet: Int32Array | undefined;
  /** No step moves a variable by more than this multiple of its size. */
  stepLimit: number;
  /** The measured noise; undefined until there is cause to measure it. */
  noise: (Noise & { at: Sample }) | undefined;
  /** Whether the last line search met a bad point. */
  metWall: boolean;
  /** Whether a step may end on a new bound only if it breaks the rows no further. See `solve`. */
  isWaryOfBounds: boolean;
}

/** The `stepLimit` at a fresh start, and after a step was cut. */
export const FIRST_STEP_LIMIT = 2;

export function createState(
  program: Program,
  { control, tolerances }: Pick<State, 'control' | 'tolerances'>,
  start: Iterate,
  typical: Float64Array,
): State {
  const { n, m } = program;
  const state: State = {
    program,
    control,
    tolerances,
    hessian: new Hessian(n, program.curved),
    merit: new Merit(program),
    rangeSpace: new RangeSpace(program),
    typical,
    sizes: new Float64Array(n),
    rowSizes: new Float64Array(m),
    startValue: start.value,
    current: start,
    multipliers: new Float64Array(m),
    workingSet: undefined,
    stepLimit: FIRST_STEP_LIMIT,
    noise: undefined,
    metWall: false,
    isWaryOfBounds: false,
  };
  restartAt(state, start);
  return state;
}

export function moveTo(state: State, point: Iterate): void {
  const { program, typical, sizes, rowSizes } = state;
  state.current = point;
  for (let j = 0; j < program.n; j++) sizes[j] = Math.max(Math.abs(point.x[j]), typical[j]);
  for (let i = 0; i < program.m; i++) {
    const broken = shortfall(program, i, point.activities[i]);
    rowSizes[i] = Math.max(termSize(point.jacobian, i, sizes), broken);
  }
  program.arriveAt(point, typical);
}

/** Moves to `point`, and forgets all that was learned on the way. */
export function restartAt(state: State, point: Iterate): void {
  moveTo(state, point);
  state.merit.reset();
  state.multipliers = new Float64Array(state.program.m);
  state.noise = undefined;
  state.stepLimit = FIRST_STEP_LIMIT;
  resetHessian(state);
}

/** Guesses a curvature with which a free step is about as long as the variables are large. */
export function resetHessian(state: State): void {
  const { current, sizes } = state;
  let steepest = 0;
  for (let j = 0; j < sizes.length; j++) {
    steepest = Math.max(steepest, Math.abs(current.gradient[j]) * sizes[j]);
  }
  state.hessian.reset(steepest || Math.abs(current.value) || 1, sizes);
  state.workingSet = undefined;
}
