// The merit function, which judges the steps: the objective plus a penalty times the length of the
// violations. Once the penalty is above the length of the multipliers, its minima are the problem's.

import { norm } from '@optim/linalg/internal';
import type { Model } from './model.js';

/** The penalty is kept at this many times the least that would do. */
const MARGIN = 2;

/** It is at least this share of what the objective's slope would gain over the model's extent. */
const LEAST_SHARE = 0.1;

export class Merit {
  penalty = 0;
  private readonly model: Model;

  constructor(model: Model) {
    this.model = model;
  }

  /** How much the merit changes from the best point to one where the functions have `values`. */
  changeTo(values: readonly number[]): number {
    const { rise, relief } = this.partsOf(values);
    // While the objective has shown no slope, only the violation counts.
    return rise - (this.penalty || 1) * relief;
  }

  /** Raises the penalty until the multipliers, and a step to these `values`, are worth their price. */
  raisePenalty(values: readonly number[]): void {
    const { rise, relief } = this.partsOf(values);
    const price = relief > 0 ? rise / relief : 0;
    this.penalty = Math.max(this.penalty, this.leastPenalty(), MARGIN * price);
  }

  /** Lowers the penalty by up to `factor`. One that is too high makes for short steps on a curve. */
  lowerPenalty(factor: number): void {
    this.penalty = Math.max(this.penalty / factor, this.leastPenalty());
  }

  private leastPenalty(): number {
    const { model } = this;
    const prices = model.multipliers.map((multiplier, i) => multiplier * model.units[i]);
    const floor = LEAST_SHARE * norm(model.objective.gradient) * model.extent();
    return Math.max(MARGIN * norm(prices), floor);
  }

  /** By how much the objective is higher than at the best point, and the violation lower. */
  private partsOf(values: readonly number[]) {
    const { model } = this;
    const here = model.valuesAt(model.sample);
    return { rise: values[0] - here[0], relief: model.violation(here) - model.violation(values) };
  }
}
