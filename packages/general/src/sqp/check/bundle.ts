// The model of the bundle method: for each function, tangent planes from several points nearby.

import { roundingError, unevenShare } from '@optim/core/internal';
import { dot, LOOSE } from '@optim/linalg/internal';
import {
  difference,
  entryOf,
  evaluateAlong,
  type Iterate,
  OBJECTIVE,
  relativeLength,
  slopesOf,
  termSize,
} from '../program.js';
import { solveModel } from '../quadratic.js';
import type { State } from '../state.js';

/**
 * Cuts are taken this share of the sizes away from a trial point, which may lie on the kink itself.
 */
export const OFFSET = 1e-6;
/** The offset goes on along the step, to find the piece that stopped it, and this share aside. */
const ASIDE = 0.2;
/** Differences there are far shorter still, so that they seldom reach across it. */
export const DIFFERENCE_STEP = 3e-9;
/**
 * They may miss a further probe by this share. If by more, another point is tried, so many times.
 */
const MISFIT = 1e-4;
const MOST_TRIES = 6;
/**
 * A cut from afar may fit by chance, so it is lowered by this share of its slope per squared
 * distance.
 */
const LOCALITY = 1e-3;
/** A cut that has not bound the step for this many rounds is dropped. */
const LIFETIME = 8;

/** The tangent plane of one function at one point. */
interface Cut {
  /** The row, or `OBJECTIVE`. */
  row: number;
  x: Float64Array;
  value: number;
  slope: Float64Array;
  /** The last round in which it was new, or bound the step. */
  lastUsed: number;
}

/**
 * Whether the differences at `point` predict one more probe. Those that reach across a kink do not.
 */
function isSmoothAt({ program, sizes }: State, point: Iterate): boolean {
  if (!program.differences) return true;
  const probe = evaluateAlong(program, point.x, sizes, -DIFFERENCE_STEP);
  const move = difference(probe.x, point.x);
  const fits = (before: number, after: number, slopes: Float64Array, i: number): boolean =>
    Math.abs(after - before - dot(slopes, move, program.n, i * program.n)) <=
    MISFIT * DIFFERENCE_STEP * termSize(slopes, i, sizes) + roundingError(before);
  return (
    fits(point.value, probe.value, point.gradient, 0) &&
    point.activities.every((activity, i) => fits(activity, probe.activities[i], point.jacobian, i))
  );
}

export class Bundle {
  private cuts: Cut[] = [];
  private round = 0;
  /** The most that the value changes along any cut, as the variables move by their sizes. */
  slope = 0;

  constructor(private readonly state: State) {}

  /**
   * Adds the cuts at a point beside `x`, mainly `onward` from it. Returns false if no point there
   * gives any.
   */
  addBeside(x: Float64Array, onward?: Float64Array): boolean {
    for (let count = 0; count < MOST_TRIES; count++) {
      const point = this.pointBeside(x, onward);
      if (!point) return false;
      if (!isSmoothAt(this.state, point)) continue;
      this.addAll(point);
      return true;
    }
    return false;
  }

  private pointBeside(x: Float64Array, onward: Float64Array | undefined): Iterate | undefined {
    const { program, sizes } = this.state;
    const round = ++this.round;
    const length = onward && relativeLength(onward, sizes);
    const offset = sizes.map((size, j) => {
      const aside = size * unevenShare(round * program.n + j);
      return length ? onward[j] / length + ASIDE * aside : aside;
    });
    const sample = evaluateAlong(program, x, offset, OFFSET);
    return sample.value < Infinity ? program.differentiate(sample) : undefined;
  }

  private addAll(point: Iterate): void {
    const { round } = this;
    const { program, sizes } = this.state;
    this.slope = Math.max(this.slope, termSize(point.gradient, 0, sizes));
    // Two planes of one equality would leave no room between them, so it keeps only its newest.
    this.cuts = this.cuts.filter(
      (cut) => round - cut.lastUsed < LIFETIME && !this.isEquality(cut.row),
    );
    for (let row = OBJECTIVE; row < program.m; row++) this.add(point, row);
  }

  private add(point: Iterate, row: number): void {
    const { sizes } = this.state;
    const slope = slopesOf(point, row).slice();
    const isSame = (cut: Cut): boolean =>
      cut.row === row &&
      termSize(difference(cut.slope, slope), 0, sizes) <= OFFSET * termSize(slope, 0, sizes);
    this.cuts = this.cuts.filter((cut) => !isSame(cut));
    this.cuts.push({
      row,
      x: point.x,
      value: entryOf(point, row),
      slope,
      lastUsed: this.round,
    });
  }

  private isEquality(row: number): boolean {
    const { lower, upper } = this.state.program.sides;
    return row !== OBJECTIVE && lower[row] === upper[row];
  }

  /** How far `cut` may be from its function, which is `actual` at the current point. */
  private errorOf(cut: Cut, actual: number): number {
    const { current, sizes } = this.state;
    const way = difference(current.x, cut.x);
    const gap = Math.abs(actual - cut.value - dot(cut.slope, way));
    return Math.max(
      gap,
      LOCALITY * termSize(cut.slope, 0, sizes) * relativeLength(way, sizes) ** 2,
    );
  }

  /**
   * Minimizes the model, plus `weight` times half the squared move in sizes. Its last variable is
   * the model's change.
   */
  chooseStep(weight: number) {
    const { state, cuts } = this;
    const { program, current, sizes } = state;
    const n = program.n + 1;
    const m = cuts.length;
    const hessian = new Float64Array(n * n);
    const cost = new Float64Array(n);
    const matrix = new Float64Array(m * n);
    const lower = new Float64Array(n + m).fill(-Infinity);
    const upper = new Float64Array(n + m).fill(Infinity);
    for (let j = 0; j < program.n; j++) {
      if (j < program.curved) hessian[j * n + j] = weight;
      lower[j] = (program.box.lower[j] - current.x[j]) / sizes[j];
      upper[j] = (program.box.upper[j] - current.x[j]) / sizes[j];
    }
    const unit = this.slope || 1;
    cost[n - 1] = unit;
    cuts.forEach((cut, k) => {
      for (let j = 0; j < program.n; j++) matrix[k * n + j] = cut.slope[j] * sizes[j];
      if (cut.row === OBJECTIVE) {
        matrix[k * n + n - 1] = -unit;
        upper[n + k] = this.errorOf(cut, current.value);
        return;
      }
      const activity = current.activities[cut.row];
      const error = this.isEquality(cut.row) ? 0 : this.errorOf(cut, activity);
      lower[n + k] = program.sides.lower[cut.row] - activity - error;
      upper[n + k] = program.sides.upper[cut.row] - activity + error;
    });

    const solution = solveModel(state, { n, m, hessian, cost, matrix, lower, upper });
    if (solution.status !== 'optimal') return undefined;
    const multipliers = new Float64Array(program.m);
    cuts.forEach((cut, k) => {
      if (solution.sides[n + k] !== LOOSE) cut.lastUsed = this.round;
      if (cut.row !== OBJECTIVE) multipliers[cut.row] += solution.multipliers[n + k];
    });
    const direction = sizes.map((size, j) => size * solution.values[j]);
    return { direction, multipliers, change: unit * solution.values[n - 1] };
  }
}
