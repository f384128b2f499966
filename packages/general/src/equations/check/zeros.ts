// Roots at 0. A variable that tends to 0 never settles to a share of itself, and any floor under
// its size would take x² + 1e-40 for x², or a root at 1e-30 for 0. So 0 itself is tried.

import type { Model } from '../model.js';
import type { Iterate, System } from '../system.js';

/** A variable may be vanishing once it is down to this share of its typical size. */
const SMALL = 1e-3;
/** It is still on its way if Newton's step is above this share of it. */
const UNSETTLED = 0.01;
/** After a trial in vain, the next waits until the variables have shrunk to this share. */
const BACK_OFF = 0.01;

export class ZeroTrials {
  private tryBelow = SMALL;

  constructor(
    private readonly system: System,
    private readonly model: Model,
  ) {}

  reset(): void {
    this.tryBelow = SMALL;
  }

  /**
   * Evaluates `out` at the end of Newton's step from `point`, but with 0 for each variable that is
   * vanishing. Returns false if no trial is due, or its residuals are not finite.
   */
  evaluate({ x }: Iterate, newton: Float64Array, isLastChance: boolean, out: Iterate): boolean {
    const { units, typical } = this.model;
    let largest = 0;
    for (let j = 0; j < x.length; j++) {
      const move = newton[j] * units[j];
      const share = Math.abs(x[j]) / typical[j];
      const isUnsettled = Math.abs(move) >= UNSETTLED * Math.abs(x[j]);
      const isVanishing = share <= SMALL && (isUnsettled || (isLastChance && share < SMALL ** 3));
      // Where a descent has stalled, Newton's step may lead anywhere.
      out.x[j] = isVanishing ? 0 : x[j] + (isLastChance ? 0 : move);
      if (isVanishing) largest = Math.max(largest, share);
    }
    if (largest === 0 || (largest > this.tryBelow && !isLastChance)) return false;
    this.tryBelow = BACK_OFF * largest;
    return out.x.every(Number.isFinite) && this.system.evaluate(out);
  }
}
