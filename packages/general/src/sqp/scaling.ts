// The typical size of each variable. Every length is measured against it, so that the units of the
// variables, the value and the constraints change nothing.

import { totalChange } from './measures.js';
import { evaluateAlong, type Iterate, type Program, termSize } from './program.js';
import { moveTo, type State } from './state.js';

/**
 * A start below this share of the variable's reach has no effect, and tells nothing of its size.
 */
const NEGLIGIBLE = 1e-4;

/**
 * A reach of this many times the other variables' size may come from a slope that happens to
 * vanish.
 */
const SUSPECT = 100;
/** A probe that changes a function by its own size, to within this factor, has found the reach. */
const FAIR_EFFECT = 1e3;
/** One probe is at most this many times as long as the last, or as short. */
const MOST_STRETCH = 1e3;
const MOST_PROBES = 6;
/** A typical size that is this many times too large is corrected. */
const OVERSIZED = 30;
/** At rest, only a size that is this many times too large is. */
const FAR_OVERSIZED = 1e4;

/** The size of each function at `start`: of its terms, its value and how far it has to go. */
function functionSizes({ m, sides }: Program, start: Iterate) {
  const rows = new Float64Array(m);
  for (let i = 0; i < m; i++) {
    const activity = start.activities[i];
    const gap = Math.min(Math.abs(activity - sides.lower[i]), Math.abs(activity - sides.upper[i]));
    rows[i] = Math.max(termSize(start.jacobian, i, start.x), gap);
  }
  return { objective: Math.max(termSize(start.gradient, 0, start.x), Math.abs(start.value)), rows };
}

type FunctionSizes = ReturnType<typeof functionSizes>;

/** The shortest move of variable `j` that, by the slopes, changes some function by its own size. */
function reachOf(
  { n, m }: Program,
  start: Iterate,
  { objective, rows }: FunctionSizes,
  j: number,
): number {
  let reach = objective > 0 ? objective / Math.abs(start.gradient[j]) : Infinity;
  for (let i = 0; i < m; i++) {
    if (rows[i] > 0) reach = Math.min(reach, rows[i] / Math.abs(start.jacobian[i * n + j]));
  }
  return reach;
}

/** The same, found by experiment from a first `guess`. It is for where the slopes vanish. */
function measureReach(
  program: Program,
  start: Iterate,
  { objective, rows }: FunctionSizes,
  j: number,
  guess: number,
): number {
  const { lower, upper } = program.box;
  const axis = new Float64Array(program.n);
  const room = Math.max(upper[j] - start.x[j], start.x[j] - lower[j]);
  axis[j] = room === upper[j] - start.x[j] ? 1 : -1;
  let reach = Math.min(guess, room);
  for (let count = 0; count < MOST_PROBES; count++) {
    const { value, activities } = evaluateAlong(program, start.x, axis, reach);
    let effect =
      value === Infinity ? Infinity : objective && Math.abs(value - start.value) / objective;
    for (let i = 0; i < program.m && effect < Infinity; i++) {
      if (rows[i] > 0)
        effect = Math.max(effect, Math.abs(activities[i] - start.activities[i]) / rows[i]);
    }
    // A variable that acts only in products with other zeros shows no effect at all.
    if (effect === 0 || (effect > 1 / FAIR_EFFECT && effect < FAIR_EFFECT)) break;
    // Where the slope vanishes, the effect grows with the square of the move.
    const next = Math.min(
      reach * Math.min(Math.max(effect ** -0.5, 1 / MOST_STRETCH), MOST_STRETCH),
      room,
    );
    if (next === reach) break;
    reach = next;
  }
  return reach;
}

/** A variable's size at the start or, if that is as good as 0, how far it must move to matter. */
export function typicalSizes(program: Program, start: Iterate): Float64Array {
  const { lower, upper } = program.box;
  const functions = functionSizes(program, start);
  const known = start.x.map(Math.abs).filter((size) => size > 0);
  const usual = Math.exp(known.reduce((sum, size) => sum + Math.log(size) / known.length, 0));
  return start.x.map((entry, j) => {
    const width = upper[j] - lower[j];
    const size = Math.min(Math.abs(entry), width);
    let reach = reachOf(program, start, functions, j);
    if (size > 0 && size >= NEGLIGIBLE * Math.min(reach, width)) return size;
    if (!(reach < SUSPECT * Math.max(usual, size)))
      reach = measureReach(program, start, functions, j, Math.max(usual, size));
    reach = Math.min(reach, width);
    return size >= NEGLIGIBLE * reach ? size : reach;
  });
}

/**
 * After a far start, the typical sizes are too large for the place that the run has reached. This
 * cuts each to the move that, by the model, matters as much as the variables themselves do.
 */
export function reviewSizes(state: State): void {
  const { program, current, typical, hessian } = state;
  const curvatureOf = (j: number): number => hessian.matrix[j * program.n + j];
  let range = Math.min(Math.abs(current.value), totalChange(state));
  current.x.forEach((entry, j) => {
    range = Math.max(range, curvatureOf(j) * entry * entry + Math.abs(current.gradient[j] * entry));
  });
  for (let j = 0; j < program.curved; j++) {
    const reach = Math.min(
      Math.sqrt(range / curvatureOf(j)),
      range / Math.abs(current.gradient[j]),
    );
    const fitting = Math.max(Math.abs(current.x[j]), reach);
    if (fitting > 0 && typical[j] > OVERSIZED * fitting) typical[j] = fitting;
  }
  moveTo(state, current);
}

/**
 * The same at a point of rest, where a variable may be tending to 0 and must keep its size. Only a
 * size over which the slope dwarfs all that the value has done is cut. The check would otherwise take
 * the function's shape near that variable for noise.
 */
export function trimSizes(state: State): void {
  const { current, typical } = state;
  const range = Math.max(Math.abs(current.value), totalChange(state));
  let hasChanged = false;
  for (let j = 0; j < state.program.curved; j++) {
    const fitting = Math.max(Math.abs(current.x[j]), range / Math.abs(current.gradient[j]));
    if (!(fitting > 0 && typical[j] > FAR_OVERSIZED * fitting)) continue;
    typical[j] = fitting;
    hasChanged = true;
  }
  if (hasChanged) moveTo(state, current);
}
