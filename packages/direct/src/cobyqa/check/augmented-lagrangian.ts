// The augmented Lagrangian of Powell, Hestenes and Rockafellar. Whatever its multipliers and its
// strength, it is at most the objective at every feasible point. So its least value near a point is
// a lower bound on the optimum there.

import type { Rows } from '@optim/core/internal';
import type { Estimates } from '../estimates.js';
import type { Sample } from '../problem.js';

/**
 * At first the penalty curves this many times as much as the objective. That makes up for errors in
 * the multipliers, and leaves a valley that is wide enough to examine.
 */
const FIRST_STRENGTH = 100;

export class AugmentedLagrangian {
  multipliers: Float64Array;
  private readonly rows: Rows;
  private penalties: Float64Array;

  constructor(rows: Rows, { multipliers, stiffness }: Estimates) {
    this.rows = rows;
    this.multipliers = multipliers;
    this.penalties = stiffness.map((entry) => FIRST_STRENGTH * entry);
  }

  valueAt({ value, activities }: Sample): number {
    let sum = 0;
    this.multipliers.forEach((multiplier, i) => {
      const residual = this.residual(i, activities[i]);
      sum += residual * (multiplier + (this.penalties[i] * residual) / 2);
    });
    return value + sum;
  }

  /** The objective at `sample`, less any gain that it owes to a violation. */
  honestValue({ value, activities }: Sample): number {
    let sum = value;
    this.multipliers.forEach((multiplier, i) => {
      sum += 2 * Math.abs(multiplier * this.rows.excess(i, activities[i]));
    });
    return sum;
  }

  /** The step of the method of multipliers, given a minimum. */
  updateMultipliers({ activities }: Sample): void {
    this.multipliers = this.multipliers.map(
      (multiplier, i) => multiplier + this.penalties[i] * this.residual(i, activities[i]),
    );
  }

  strengthen(factor: number): void {
    this.penalties = this.penalties.map((penalty) => factor * penalty);
  }

  /** The activity of row `i` less the value, between its sides, that makes the sum least. */
  private residual(i: number, activity: number): number {
    const { lower, upper } = this.rows;
    const free = -this.multipliers[i] / this.penalties[i];
    return Math.min(Math.max(free, activity - upper[i]), activity - lower[i]);
  }
}
