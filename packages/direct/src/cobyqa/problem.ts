// One search's view of its problem: it evaluates points, and remembers the best. The run may be
// that of another method, whose best point is far away, so no part of the search looks at that.

import { feasibleFirst, type Rows, type Score, type Steps } from '@optim/core/internal';
import type { Context } from '../context.js';
import type { Settings } from '../interpolation/settings.js';

/** A point that has been evaluated. */
export interface Sample extends Score {
  readonly x: Float64Array;
  activities: Float64Array;
}

export class Problem {
  readonly context: Context;
  readonly rows: Rows;
  readonly settings: Settings;
  /** The first point of this search, and its best. They are there from the first evaluation on. */
  first!: Sample;
  best!: Sample;
  /** The best point if there were no tolerance. It takes over if the tolerance shrinks. */
  private strictest!: Sample;
  /** The size of the terms of each row, as last measured. */
  terms: Float64Array = new Float64Array(0);
  /** Whether the objective has differed between two good points. */
  hasVaried = false;

  constructor(context: Context, rows: Rows, settings: Settings) {
    this.context = context;
    this.rows = rows;
    this.settings = settings;
  }

  /** Evaluates copies of `points`, side by side. */
  *evaluate(points: readonly Float64Array[]): Steps<Sample[]> {
    const scores: Score[] = [];
    const copies = points.map((point) => point.slice());
    yield { points: copies, values: new Float64Array(points.length), scores };
    return copies.map((x, k) => this.record({ ...scores[k], x } as Sample));
  }

  /** Whether `sample` is a good point that meets the constraints, by today's tolerance. */
  isFeasible(sample: Sample): boolean {
    return sample.value < Infinity && this.rows.violation(sample.activities) === 0;
  }

  /** The distance over which variable `j`, now at `entry`, can be expected to matter. */
  sizeOf(j: number, entry: number): number {
    return Math.max(Math.abs(entry), this.context.firstStep[j]);
  }

  /** How far an `activity` of row `i` is from its nearer side, inside or outside; 0 if it has none. */
  distanceToSide(i: number, activity: number): number {
    const { lower, upper } = this.rows;
    const distance = Math.min(Math.abs(activity - lower[i]), Math.abs(activity - upper[i]));
    return distance < Infinity ? distance : 0;
  }

  /** Takes new sizes for the terms, and judges the best points, and `centre`, by them. */
  resize(terms: Float64Array, centre: Sample): void {
    const { run } = this.context;
    this.terms = terms;
    run.resizeConstraints(terms);
    for (const sample of [this.best, this.strictest, centre]) {
      sample.violation = this.rows.violation(sample.activities);
      if (feasibleFirst(sample, this.best)) this.best = sample;
      if (run.incumbent.isBeatenBy(sample)) run.adopt(sample.x, sample);
    }
  }

  /** The score of a point if there were no tolerance. */
  strictScore(score: Score): Score {
    return { ...score, violation: this.rows.largestExcess(score.activities as Float64Array) };
  }

  private record(sample: Sample): Sample {
    const { best, strictest } = this;
    this.first ??= sample;
    if (!best || feasibleFirst(sample, best)) this.best = sample;
    if (!strictest || feasibleFirst(this.strictScore(sample), this.strictScore(strictest))) {
      this.strictest = sample;
    }
    if (best?.value < Infinity && sample.value < Infinity)
      this.hasVaried ||= sample.value !== best.value;
    return sample;
  }
}
