// When two values of the objective are the same, for the purposes of a global search.

import { roundingError, type Score } from '@optim/core/internal';

export class ValueScale {
  /** How far the values over the box are apart; 0 until some have differed. */
  spread = 0;
  /** The first finite value. */
  private first = NaN;

  /** Takes note of a batch of samples. Poles and penalties do not move the median gap. */
  observe(scores: readonly Score[]): void {
    if (this.spread > 0) return;
    const gaps: number[] = [];
    for (const { value } of scores) {
      if (value === Infinity) continue;
      if (Number.isNaN(this.first)) this.first = value;
      if (value !== this.first) gaps.push(Math.abs(value - this.first));
    }
    this.spread = gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1] ?? 0;
  }

  /** Whether all finite values so far, with the `best`, have been the same. */
  isConstant(best: number): boolean {
    return this.spread === 0 && best === this.first;
  }

  /** The size of `value`, less any constant that dwarfs the objective's variation. */
  size(value: number): number {
    return Math.min(Math.abs(value), this.spread || Infinity);
  }

  /**
   * The size that a value borrows if it tends to 0: the spread. 1 stands in for a larger one, which
   * may be that of a needlessly wide box.
   */
  sizeOfZero(): number {
    return Math.min(this.spread, 1);
  }

  /** The `share` of the size of `value`, or its rounding error if that is more. */
  margin(value: number, share: number): number {
    return Math.max(share * this.size(value), roundingError(value));
  }
}
