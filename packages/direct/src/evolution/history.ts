// The success history of SHADE (Tanabe and Fukunaga, 2013). Each trial draws its scale factor and
// its crossover rate from around the means of those that made better points in a recent generation.

import { normal } from '@optim/core/internal';

/** How many generations' means are kept. */
const LENGTH = 6;

/** How widely a trial's parameters scatter around a mean. */
const SCATTER = 0.1;

export interface Parameters {
  /** F: the share of a difference of two members that a mutation adds. */
  scaleFactor: number;
  /** CR: the share of the variables that a trial takes from the mutant. */
  crossoverRate: number;
}

const noSums = () => ({ factor: 0, squaredFactor: 0, rate: 0, squaredRate: 0 });

export class SuccessHistory {
  private readonly scaleFactors = new Float64Array(LENGTH).fill(0.5);
  private readonly crossoverRates = new Float64Array(LENGTH).fill(0.5);
  private oldest = 0;
  /** Weighted sums over the successes of this generation. */
  private sums = noSums();

  /** Draws new parameters for `trial`. */
  draw(trial: Parameters, random: () => number): void {
    const k = Math.floor(random() * LENGTH);
    const rate = this.crossoverRates[k] + SCATTER * normal(random);
    trial.crossoverRate = Math.min(Math.max(rate, 0), 1);
    // The long tails of Cauchy's distribution keep some steps long, whatever has been learned.
    let factor = 0;
    while (factor <= 0) factor = this.scaleFactors[k] + SCATTER * Math.tan(Math.PI * random());
    trial.scaleFactor = Math.min(factor, 1);
  }

  /** Only the ratios of the weights within a generation matter. */
  recordSuccess({ scaleFactor, crossoverRate }: Parameters, weight: number): void {
    const { sums } = this;
    sums.factor += weight * scaleFactor;
    sums.squaredFactor += weight * scaleFactor * scaleFactor;
    sums.rate += weight * crossoverRate;
    sums.squaredRate += weight * crossoverRate * crossoverRate;
  }

  /** Ends a generation. Small steps succeed most often, so Lehmer's mean favours the large. */
  update(): void {
    const { factor, squaredFactor, rate, squaredRate } = this.sums;
    this.sums = noSums();
    // No trial has succeeded, or the gains were at the limits of doubles.
    if (!(squaredFactor > 0 && factor < Infinity && rate < Infinity)) return;
    this.scaleFactors[this.oldest] = squaredFactor / factor;
    this.crossoverRates[this.oldest] = rate > 0 ? squaredRate / rate : 0;
    this.oldest = (this.oldest + 1) % LENGTH;
  }
}
