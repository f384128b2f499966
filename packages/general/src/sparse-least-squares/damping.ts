// How much to damp, from how well the last steps were predicted.
//
// While a step removes much of the cost, its gain hides whatever it does to a few variables, such as
// throwing a point behind its cameras. So the damping starts above 0, and at first falls slowly.

import { FAIR, GOOD } from '../least-squares/region.js';

/** As a share of each diagonal entry of J'J. */
const FIRST_DAMPING = 1e-4;
/** No failure leaves less, so that a step with no curvature at all is shortened too. */
const LEAST_DAMPING = 1e-28;
/** A step with this share of its predicted decrease is on the safe side of fair. */
const SAFE = 0.6;
/** Errors of the prediction: that of a linear problem, and one that allows bolder steps. */
const LINEAR = 1e-4;
const FAULTLESS = 0.02;
/** A step that gains less than this share of the cost hides nothing. */
const MODEST_GAIN = 0.1;
/** Damping of this share of a step's curvature shortens it noticeably, and of this share hardly. */
const NOTICEABLE = 0.3;
const NEGLIGIBLE = 1e-3;

/** What a trial step has shown. */
export interface Trial {
  /** Its gain over its predicted gain. */
  ratio: number;
  /** Its predicted gain, as a share of the cost. */
  gain: number;
  /** |J p|² over |D p|². */
  curvature: number;
}

export class Damping {
  value = FIRST_DAMPING;
  /** What to go back to if an undamped step fails; 0 if none has been tried since the last success. */
  private fallback = 0;
  /** Each failure in a row raises the damping by twice as much as the one before. */
  private growth = 2;

  /** The next step is undamped. */
  reset(): void {
    this.value = 0;
    this.fallback = 0;
    this.growth = 2;
  }

  learn(trial: Trial): void {
    const { ratio, curvature } = trial;
    this.growth = ratio > 0 ? 2 : 2 * this.growth;
    if (ratio < FAIR) {
      const least = (this.value === 0 && this.fallback) || NOTICEABLE * curvature;
      this.value = Math.max(this.value * this.growth, least, LEAST_DAMPING);
    } else if (this.value === 0) this.fallback = 0;
    else if (ratio > GOOD) this.relax(trial);
    else if (ratio > SAFE) this.value /= 1.5;
  }

  private relax({ ratio, gain, curvature }: Trial): void {
    const error = Math.abs(ratio - 1);
    const isBold = error < LINEAR || (error < FAULTLESS && gain < MODEST_GAIN);
    this.value /= isBold ? 10 : 3;
    // Once an undamped step has failed, another waits until it would differ little.
    if (isBold && (this.fallback === 0 || this.value < NEGLIGIBLE * curvature)) {
      this.fallback = this.value;
      this.value = 0;
    }
  }
}
