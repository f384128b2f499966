// The exact penalty function by which steps are judged: the value, plus each row's shortfall times
// a weight of its own. A weight follows its row's multiplier, so it has the right units.

import { type Iterate, type Program, type Sample, shortfall, termSize } from './program.js';

/**
 * A weight is at least this multiple of its multiplier. Above 1, a step of the method leads down.
 */
const MARGIN = 1.5;
/**
 * A weight above this multiple of its multiplier is left from a poor linearization, and falls fast.
 */
const MOST_EXCESS = 10;
/** The rounding error of a function, as a share of its terms. */
const ROUNDING = 2 ** -51;
/** A row with more room than this share of its terms adds nothing, not even an error. */
const NEARLY_ACTIVE = 1e-9;
/** Multipliers grow without limit at a cusp, and must not excuse any error there. */
const MOST_MAGNIFICATION = 1e8;

export class Merit {
  readonly weights: Float64Array;

  constructor(private readonly program: Program) {
    this.weights = new Float64Array(program.m);
  }

  reset(): void {
    this.weights.fill(0);
  }

  /** Gives each weight just what its multiplier needs. */
  match(multipliers: Float64Array): void {
    this.reset();
    this.adapt(multipliers);
  }

  /** Raises each weight at once to what its multiplier needs, and lowers it only by halves. */
  adapt(multipliers: Float64Array): void {
    const { weights } = this;
    for (let i = 0; i < weights.length; i++) {
      const needed = MARGIN * Math.abs(multipliers[i]);
      const kept = Math.min(
        (weights[i] + needed) / 2,
        Math.max(MOST_EXCESS * needed, weights[i] / MOST_EXCESS),
      );
      weights[i] = Math.max(needed, kept);
    }
  }

  penalty(activities: Float64Array): number {
    const { weights, program } = this;
    let sum = 0;
    for (let i = 0; i < weights.length; i++)
      sum += weights[i] * shortfall(program, i, activities[i]);
    return sum;
  }

  at({ value, activities }: Sample): number {
    return value < Infinity ? value + this.penalty(activities) : Infinity;
  }

  roundingError({ x, value, activities, gradient, jacobian }: Iterate): number {
    const { weights } = this;
    const { lower, upper } = this.program.sides;
    const valueTerms = Math.abs(value) + termSize(gradient, 0, x);
    let terms = valueTerms;
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] === 0) continue;
      const rowTerms = Math.abs(activities[i]) + termSize(jacobian, i, x);
      const room = Math.min(activities[i] - lower[i], upper[i] - activities[i]);
      if (room < NEARLY_ACTIVE * rowTerms) terms += weights[i] * rowTerms;
    }
    return ROUNDING * Math.min(terms, MOST_MAGNIFICATION * valueTerms);
  }
}
