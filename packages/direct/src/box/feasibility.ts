// What a global search needs of the constraints, beyond whether they hold: one number for how far a
// point is from meeting them all, and the size of their terms, of which the tolerance is a share.

import type { MethodRun, Rows, Score, Steps } from '@optim/core/internal';
import { copyBest, type Evaluate, type Sample } from './context.js';
import { measureJacobian } from './jacobian.js';
import type { Region } from './region.js';

/**
 * New sizes move the edge of the feasible set. So the sizes in force are this many times below the
 * measured ones, and stay until those have changed by the same factor.
 */
const LEEWAY = 2;

/** A point that meets this share of the tolerance is feasible, whichever sizes are in force. */
export const SURE_SHARE = 1 / LEEWAY ** 3;

/** A variable at 0 has a term of this share of its least size, or rounding alone would break a row. */
const ZERO_SHARE = 1e-2;

export interface Measurement {
  jacobian: Float64Array[];
  /** Whether the point is feasible by the terms there. */
  isFeasible: boolean;
}

export class Feasibility {
  readonly rows: Rows;
  /** Whether some points have broken the constraints by more than others. */
  hasSlope = false;
  /** For each row, how much its left side varies over the box. */
  private units: number[] = [];
  private terms: Float64Array | undefined = undefined;
  /** The left sides at the point where the terms were last measured. */
  private sizedAt: Float64Array | undefined = undefined;
  private firstViolation = 0;
  /** Points to fall back on, should new sizes make the best one infeasible. */
  private readonly reserves: Sample[] = [];
  private readonly run: MethodRun<'infeasible'>;
  private readonly region: Region;

  constructor(run: MethodRun<'infeasible'>, region: Region, rows: Rows) {
    this.run = run;
    this.region = region;
    this.rows = rows;
  }

  /** The number of rows, which is known from the first evaluation on. */
  get count(): number {
    return this.rows.lower.length;
  }

  hasEqualities(): boolean {
    const { lower, upper } = this.rows;
    for (let i = 0; i < lower.length; i++) if (lower[i] === upper[i]) return true;
    return false;
  }

  /** Takes the unit of each row that has none yet from a batch of samples: its median deviation. */
  observe(scores: readonly Score[]): void {
    for (let i = 0; i < this.count; i++) {
      if (this.units[i] > 0) continue;
      const sides = scores.map(({ activities }) => activities?.[i] ?? NaN).filter(Number.isFinite);
      const middle = median(sides);
      this.units[i] = median(sides.map((side) => Math.abs(side - middle)).filter((gap) => gap > 0));
    }
  }

  /** The sum of the excesses of the broken rows, each in its unit. It is infinite at a bad point. */
  violation({ value, activities }: Score): number {
    if (value === Infinity) return Infinity;
    const { rows, units } = this;
    let sum = 0;
    for (let i = 0; activities && i < activities.length; i++) {
      if (!rows.holds(i, activities[i])) {
        sum += Math.abs(rows.excess(i, activities[i])) / (units[i] || 1);
      }
    }
    if (sum > 0 && !this.hasSlope) {
      this.firstViolation ||= sum;
      this.hasSlope = sum !== this.firstViolation;
    }
    return sum;
  }

  /** Whether a point is feasible, or would be under other sizes that might be in force for it. */
  isNearlyMet({ violation, activities }: Score): boolean {
    if (violation === 0) return true;
    const { rows, terms } = this;
    return (activities as Float64Array).every(
      (activity, i) =>
        rows.holds(i, activity) ||
        Math.abs(rows.excess(i, activity)) <= LEEWAY * rows.tolerance * (terms?.[i] ?? 0),
    );
  }

  /** Keeps a copy of a good point, to fall back on. */
  reserve({ point, score }: Sample): void {
    if (this.count > 0) this.reserves.push({ point: point.slice(), score });
  }

  /**
   * Measures the Jacobian at a `sample`. The tolerance then follows the terms there,
   * if that makes it the best point of the run; if not, the terms at the best point. `others` are
   * points that the run should judge again after that.
   */
  *measure(sample: Sample, evaluate: Evaluate, others: readonly Sample[] = []): Steps<Measurement> {
    const { run, region } = this;
    const { incumbent } = run;
    const isBest = sample.score.activities === incumbent.activities;
    const jacobian = yield* measureJacobian(region, sample, evaluate);
    const terms = termsAt(region, sample.point, jacobian);
    const isLower = incumbent.violation > 0 || sample.score.value < incumbent.value;
    const isFeasible = this.wouldHold(sample.score, terms);
    if (isBest || (isLower && isFeasible)) {
      this.resize(sample, terms, others);
    } else if (incumbent.activities !== this.sizedAt) {
      const best = copyBest(run);
      const slopes = yield* measureJacobian(region, best, evaluate);
      this.resize(best, termsAt(region, best.point, slopes), [sample, ...others]);
    }
    return { jacobian, isFeasible };
  }

  /** Whether a point of this score would be feasible, if the rows had these `terms`. */
  private wouldHold({ activities }: Score, terms: Float64Array): boolean {
    const { rows } = this;
    return (activities as Float64Array).every((activity, i) => {
      const excess = rows.excess(i, activity);
      const size = Math.max(Math.abs(activity - excess), terms[i] / LEEWAY);
      return Math.abs(excess) <= rows.tolerance * size;
    });
  }

  private resize(sample: Sample, measured: Float64Array, others: readonly Sample[]): void {
    const { run, rows } = this;
    this.sizedAt = sample.score.activities;
    this.terms ??= new Float64Array(measured.length);
    const { terms } = this;
    const isStale = (size: number, i: number) => size < terms[i] || size > LEEWAY ** 2 * terms[i];
    if (!measured.some(isStale)) return;
    for (const [i, size] of measured.entries()) if (isStale(size, i)) terms[i] = size / LEEWAY;
    run.resizeConstraints(terms);
    for (const { point, score } of [sample, ...others, ...this.reserves]) {
      if (score.value === Infinity) continue;
      const judged = { ...score, violation: rows.violation(score.activities as Float64Array) };
      if (run.incumbent.isBeatenBy(judged)) run.adopt(point, judged);
    }
  }
}

const median = (list: number[]): number => list.sort((a, b) => a - b)[list.length >> 1] ?? 0;

/** The size of the terms of each row at `point`, were it linear with these slopes. */
function termsAt(
  region: Region,
  point: Float64Array,
  jacobian: readonly Float64Array[],
): Float64Array {
  const sizes = point.map((entry, j) =>
    Math.max(Math.abs(entry), ZERO_SHARE * region.size(j, entry)),
  );
  return Float64Array.from(jacobian, (row) =>
    row.reduce((sum, slope, j) => sum + Math.abs(slope) * sizes[j], 0),
  );
}
