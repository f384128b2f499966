// The augmented Lagrangian of Powell, Hestenes and Rockafellar. Whatever its multipliers and its
// penalties, it is at most the objective at every feasible point. So its least value near a point is
// a lower bound on the optimum there.
//
// The penalty of an inequality has an edge, where it begins. To the check of a candidate that looks
// like a kink, which is costly to examine. So there are as few edges as can be. An inequality with
// no multiplier is left out until it proves to be needed, which only lowers the bound. One that is
// strongly active is held like an equality, which changes nothing on this side of the edge.

import type { Rows } from '@optim/core/internal';
import type { Estimates } from '../estimates.js';
import type { Sample } from '../problem.js';

/**
 * At first the penalty curves this many times as much as the objective. That makes up for errors in
 * the multipliers, and leaves a valley that is wide enough to examine.
 */
const FIRST_STRENGTH = 100;

/** The part that one row has in the sum. */
interface Term {
  multiplier: number;
  penalty: number;
  role: 'left out' | 'held' | 'as stated';
}

export class AugmentedLagrangian {
  /** A constant that is added to the objective. */
  offset = 0;
  private readonly rows: Rows;
  private readonly terms: Term[];

  constructor(rows: Rows, { multipliers, isStronglyActive, variation, units }: Estimates) {
    this.rows = rows;
    this.terms = Array.from(multipliers, (multiplier, i) => {
      const penalty = (FIRST_STRENGTH * (variation || 1)) / units[i] / units[i];
      if (rows.lower[i] === rows.upper[i]) return { multiplier, penalty, role: 'as stated' };
      if (multiplier === 0) return { multiplier, penalty, role: 'left out' };
      return { multiplier, penalty, role: isStronglyActive[i] ? 'held' : 'as stated' };
    });
  }

  valueAt({ value, activities }: Sample): number {
    let sum = 0;
    this.terms.forEach(({ multiplier, penalty }, i) => {
      const residual = this.residual(i, activities[i]);
      sum += residual * (multiplier + (penalty * residual) / 2);
    });
    return value + sum + this.offset;
  }

  /** What the rows are worth at the multipliers' prices, if their terms have these `sizes`. */
  worthOf(sizes: Float64Array): number {
    return this.terms.reduce((sum, { multiplier }, i) => sum + Math.abs(multiplier) * sizes[i], 0);
  }

  /** The objective at `sample`, without any gain that it owes to a violation. */
  honestValue({ value, activities }: Sample): number {
    let price = 0;
    this.terms.forEach(({ multiplier, penalty }, i) => {
      const excess = Math.abs(this.rows.excess(i, activities[i]));
      price += excess * (Math.abs(multiplier) + penalty * excess);
    });
    return value + 2 * price + this.offset;
  }

  /**
   * Restates each row that is held although `sample` is past its edge and, if `mindsLeftOut`, each
   * that is left out although `sample` breaks it. Returns whether there was one.
   */
  restateRows({ activities }: Sample, mindsLeftOut: boolean): boolean {
    let isChanged = false;
    this.terms.forEach((term, i) => {
      const { multiplier, penalty, role } = term;
      const next = multiplier + penalty * this.residual(i, activities[i]);
      const isPastEdge = role === 'held' && multiplier * next <= 0;
      const isNeeded = role === 'left out' && mindsLeftOut && !this.rows.holds(i, activities[i]);
      if (!isPastEdge && !isNeeded) return;
      term.role = 'as stated';
      isChanged = true;
    });
    return isChanged;
  }

  hasEdges(): boolean {
    const { lower, upper } = this.rows;
    return this.terms.some(({ role }, i) => role === 'as stated' && lower[i] < upper[i]);
  }

  /** The step of the method of multipliers, given a minimum. */
  updateMultipliers({ activities }: Sample): void {
    this.terms.forEach((term, i) => {
      term.multiplier += term.penalty * this.residual(i, activities[i]);
    });
  }

  strengthen(factor: number): void {
    for (const term of this.terms) term.penalty *= factor;
  }

  /** The activity of row `i`, less the value between its sides that makes the sum least. */
  private residual(i: number, activity: number): number {
    const { lower, upper } = this.rows;
    const { multiplier, penalty, role } = this.terms[i];
    if (role === 'left out') return 0;
    if (role === 'held') return activity - (multiplier > 0 ? upper : lower)[i];
    return Math.min(Math.max(-multiplier / penalty, activity - upper[i]), activity - lower[i]);
  }
}
