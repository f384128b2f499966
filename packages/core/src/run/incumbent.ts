import type { Score } from './evaluator.js';

/** Whether `a` is strictly better than `b`. */
export type Ordering = (a: Score, b: Score) => boolean;

/** A bad point loses to any other. Of the rest, the less violated wins, and then the lower. */
export const feasibleFirst: Ordering = (a, b) =>
  a.violation === b.violation || a.value === Infinity || b.value === Infinity
    ? a.value < b.value
    : a.violation < b.violation;

/** The best point so far, with its score. Of equally good points, the first stays. */
export class Incumbent<P> implements Score {
  /** The start, until a point has been offered. */
  point: P;
  value = Infinity;
  violation = 0;
  reported = NaN;
  activities: Float64Array | undefined = undefined;
  /** Whether no point has been offered yet. */
  isEmpty = true;
  private readonly store: (to: P, from: P) => P;
  private readonly isBetter: Ordering;

  /** It owns `start`. `store` copies a point over another, and returns the copy. */
  constructor(start: P, store: (to: P, from: P) => P, isBetter: Ordering = feasibleFirst) {
    this.point = start;
    this.store = store;
    this.isBetter = isBetter;
  }

  /** Whether a point of this score would be the best. */
  isBeatenBy(score: Score): boolean {
    return this.isEmpty || this.isBetter(score, this);
  }

  /** Makes `point` the best, whatever its score. */
  replace(point: P, score: Score): void {
    this.point = this.store(this.point, point);
    this.value = score.value;
    this.violation = score.violation;
    this.reported = score.reported;
    this.activities = score.activities;
    this.isEmpty = false;
  }
}
