// When a step is short. Each variable is held to its own size, and the value to the lesser of its
// size and its change so far, so neither the units nor an offset in either can loosen the test.

import { relativeViolation, totalChange, valueSlope } from './measures.js';
import type { State } from './state.js';

export const DEFAULT_TOLERANCES = { x: 1e-7, value: 1e-12 };

/**
 * What tends to 0 never settles relative to itself, so it borrows these shares of its past size.
 */
const BORROWED_SIZE = 1e-3;
const BORROWED_VALUE = 1e-12;
/** Once steps have been seen to fail, the value borrows this much. */
const BORROWED_WHEN_STUCK = 1e-4;
/** A row that is broken by this share of its size is met as well as rounding allows. */
const EXACTLY_MET = 1e-14;

/** How much the value would change, by the model, if the variables doubled. */
function modelledRange({ current, hessian, typical }: State): number {
  let range = 0;
  for (let j = 0; j < typical.length; j++) {
    const size = Math.max(Math.abs(current.x[j]), BORROWED_SIZE * typical[j]);
    range += (Math.abs(current.gradient[j]) + hessian.matrix[j * hessian.n + j] * size) * size;
  }
  return range;
}

/** Whether a change of the value is within its tolerance. */
export function isSmallChange(state: State, change: number, isStuck = false): boolean {
  const size = Math.abs(state.current.value);
  const total = totalChange(state);
  // After a far start the total change is vast, and says nothing of what matters here.
  const borrowed =
    (isStuck ? BORROWED_WHEN_STUCK : BORROWED_VALUE) * Math.min(total, modelledRange(state));
  const { x, value } = state.tolerances;
  // Near a smooth minimum the value changes with the square of the distance.
  const share = value < Infinity ? value : Math.min(x * x, DEFAULT_TOLERANCES.value);
  return Math.abs(change) <= share * (Math.min(size, total) + borrowed);
}

/** Whether a move is within the tolerance for every variable. */
export function isSmallMove({ tolerances, current, typical }: State, move: Float64Array): boolean {
  for (let j = 0; j < move.length; j++) {
    const size = Math.max(Math.abs(current.x[j]), BORROWED_SIZE * typical[j]);
    if (!tolerances.meetsX(move[j], size)) return false;
  }
  return true;
}

/**
 * Whether a `move` from a feasible point, which should gain `predicted`, is within the tolerances.
 */
export function isShort(state: State, move: Float64Array, predicted: number): boolean {
  if (!isSmallMove(state, move)) return false;
  if (state.tolerances.value === Infinity) return true;
  if (valueSlope(state) > 0) return isSmallChange(state, predicted);
  // With no slope, the multipliers cannot tell what a broken row is worth. Among large variables,
  // such as times, a move that is small beside them may still be all that the row asks for.
  return relativeViolation(state, state.current.activities) <= EXACTLY_MET;
}
