// How fine the resolution has to become. Every test compares like with like, so none depends on
// units.

import { ROUNDING, roundingError, type Tolerances } from '@optim/core/internal';
import { DEFAULT_VALUE_TOLERANCE } from '../context.js';
import type { Settings } from './settings.js';

/** The default tolerances, unless `finalStep` takes their place. */
export const BOBYQA_TOLERANCES = { x: 1e-8, value: DEFAULT_VALUE_TOLERANCE };

/** A number within this many moves of 0 may be on its way there. */
const NEAR = 10;

/** A move of this share of a variable has three digits left. */
const MINUTE = 1e-13;

export class Precision {
  /** How far the first values were apart: a size for a value that tends to 0. */
  firstSpread = 0;
  private readonly tolerances: Tolerances;
  private readonly step: Float64Array;
  private readonly finalStep: Float64Array;

  constructor(tolerances: Tolerances, { firstStep, finalStep }: Settings) {
    this.tolerances = tolerances;
    this.step = firstStep;
    this.finalStep = finalStep;
  }

  /** The shortest move of variable `i`, now at `entry`, that a model can be built on. */
  finest(entry: number, i: number): number {
    return ROUNDING * Math.max(Math.abs(entry), ROUNDING * this.step[i]) + Number.MIN_VALUE;
  }

  /** Whether `value` has all but reached 0, and `moves` are a vanishing share of the first. */
  hasVanished(value: number, moves: Float64Array): boolean {
    return (
      Math.abs(value) <= BOBYQA_TOLERANCES.value ** 2 * this.firstSpread &&
      moves.every((move, i) => move <= BOBYQA_TOLERANCES.x * this.step[i])
    );
  }

  /** Whether `moves` from `x` are so short that the rounding of `x` can spoil a model. */
  areMinute(x: Float64Array, moves: Float64Array): boolean {
    return moves.every((move, i) => move <= MINUTE * (Math.abs(x[i]) + this.step[i]));
  }

  /** Whether a `move` of variable `i` from `entry`, which changes `value` by `effect`, is fine. */
  isFine(i: number, entry: number, move: number, value: number, effect: number): boolean {
    const { tolerances } = this;
    if (effect <= roundingError(value)) return true;
    if (move <= Math.max(this.finalStep[i], 2 * this.finest(entry, i))) return true;
    // What tends to 0 never settles relative to itself, so it borrows a size from the start.
    const valueTendsToZero = Math.abs(value) <= NEAR * NEAR * effect;
    const entryTendsToZero = Math.abs(entry) <= NEAR * move;
    const valueSize = valueTendsToZero ? tolerances.value * this.firstSpread : value;
    const entrySize = entryTendsToZero ? Math.sqrt(tolerances.x) * this.step[i] : entry;
    return tolerances.meetsValue(effect, valueSize) && tolerances.meetsX(move, entrySize);
  }
}
