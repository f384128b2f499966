// The descent within a basin: BFGS on finite differences, projected onto the bounds. A run makes
// hundreds of descents, and beside BOBYQA this one takes a small part of the time for each
// evaluation, and asks for n points at once. It gives no verdict.

import {
  type Batch,
  clampTo,
  copyTo,
  roundingError,
  type Steps,
  type Tolerances,
} from '@optim/core/internal';
import { axpy, dot, norm } from '@optim/linalg/internal';
import type { Region } from '../box/region.js';
import { createVectors } from '../box/vectors.js';

/** A difference step is this share of the last move, and at least one of the next of its variable. */
const MOVE_SHARE = 1e-6;
const SIZE_SHARES = { forward: 1e-8, central: 1e-6 };

/** Forward differences cost half as much, and central ones reach the last digits. */
type Scheme = keyof typeof SIZE_SHARES;

/** A move must gain this share of what the slope promises. */
const SUFFICIENT_DECREASE = 1e-4;

/** The most points along one direction. */
const MOST_TRIES = 8;

/** A move is at most this many times as long as the one before, unless the value keeps falling. */
const GROWTH = 4;

/** A value within this many gains of 0 may be on its way there. */
const NEAR_ZERO = 1000;

/** A point is taken unless the parabola has its bottom this many times as far. */
const FAR_BOTTOM = 1.5;

/** Moves and slopes are in units of the first step, so that no variable's own unit matters. */
export class QuasiNewton {
  readonly point: Float64Array;
  value = Infinity;
  /** What the last move gained. */
  gain = 0;
  private readonly region: Region;
  private readonly scheme: Scheme;
  private readonly units: Float64Array;
  private readonly gradient: Float64Array;
  private readonly gradientChange: Float64Array;
  private readonly move: Float64Array;
  private readonly direction: Float64Array;
  private readonly trial: Float64Array;
  /** The rows of the estimate of the inverse Hessian. */
  private readonly inverse: Float64Array[];
  private readonly probes: Batch;
  private moveLength = 1;
  private moves = 0;

  constructor(region: Region, scheme: Scheme) {
    const n = region.width.length;
    const vectors = (count: number) => createVectors(count, n);
    const probeCount = scheme === 'central' ? 2 * n : n;
    this.region = region;
    this.scheme = scheme;
    [
      this.point,
      this.units,
      this.gradient,
      this.gradientChange,
      this.move,
      this.direction,
      this.trial,
    ] = vectors(7);
    this.inverse = vectors(n);
    this.probes = { points: vectors(probeCount), values: new Float64Array(probeCount) };
  }

  /** Begins a descent from `start`, which has this `value`, with first moves of the size of `step`. */
  begin(start: Float64Array, value: number, step: Float64Array): void {
    copyTo(this.point, start);
    copyTo(this.units, step);
    this.value = value;
    this.moveLength = 1;
    this.moves = 0;
  }

  /** Makes one move, if it finds a way down. */
  *advance(): Steps {
    const before = this.value;
    this.gain = 0;
    if (before === Infinity) return;
    yield this.placeProbes();
    this.readProbes();
    // The first move is one of steepest descent, as long as the first step.
    if (this.moves === 0) this.setInverse(1 / norm(this.gradient));
    else this.learn();
    const slope = this.chooseDirection();
    if (slope < 0) yield* this.searchLine(slope);
    this.moves++;
    this.gain = before - this.value;
  }

  /** Whether the last move gained nothing, or was within the tolerances. */
  hasSettled(tolerances: Tolerances): boolean {
    const { gain, value, point, move, units, region } = this;
    if (gain <= roundingError(value)) return true;
    const tendsToZero = Math.abs(value) <= NEAR_ZERO * gain;
    if (!tendsToZero && !tolerances.meetsValue(gain, value)) return false;
    return move.every((entry, j) => tolerances.meetsX(entry * units[j], region.size(j, point[j])));
  }

  private placeProbes(): Batch {
    const { point, region, probes } = this;
    const { lower, upper } = region.bounds;
    for (let j = 0; j < point.length; j++) {
      const step = Math.max(
        MOVE_SHARE * this.moveLength * this.units[j],
        SIZE_SHARES[this.scheme] * region.size(j, point[j]),
        roundingError(point[j]),
      );
      const inwards = upper[j] - point[j] >= point[j] - lower[j] ? step : -step;
      copyTo(probes.points[j], point)[j] += inwards;
      if (this.scheme === 'central') copyTo(probes.points[point.length + j], point)[j] -= inwards;
    }
    return probes;
  }

  private readProbes(): void {
    const { point, gradient, gradientChange } = this;
    for (let j = 0; j < point.length; j++) {
      const near = this.quotient(j, j);
      const far = this.scheme === 'central' ? this.quotient(point.length + j, j) : NaN;
      // A probe that met a bad point, or had no room, leaves the slope to the other.
      const slope = (near + far) / 2;
      const usable = Number.isNaN(slope) ? near || far || 0 : slope;
      gradientChange[j] = usable - gradient[j];
      gradient[j] = usable;
    }
  }

  /** The slope towards probe `k`, which has moved variable `j`; NaN if that is not finite. */
  private quotient(k: number, j: number): number {
    const { points, values } = this.probes;
    const slope = (values[k] - this.value) / ((points[k][j] - this.point[j]) / this.units[j]);
    return Number.isFinite(slope) ? slope : NaN;
  }

  /** Whether the slope presses variable `j` against a bound that it is on. */
  private isHeld(j: number): boolean {
    const { lower, upper } = this.region.bounds;
    return this.point[j] === (this.gradient[j] > 0 ? lower[j] : upper[j]);
  }

  private setInverse(diagonal: number): void {
    for (const [j, row] of this.inverse.entries()) row.fill(0)[j] = diagonal;
  }

  /** The BFGS update, from the last move and the change of the gradient over it. */
  private learn(): void {
    const { move: s, gradientChange: y, inverse, direction: hy } = this;
    for (let j = 0; j < s.length; j++) if (s[j] === 0) y[j] = 0;
    const curvature = dot(s, y);
    if (!(curvature > 0)) return;
    if (this.moves === 1) this.setInverse(curvature / dot(y, y));
    for (let j = 0; j < s.length; j++) hy[j] = dot(inverse[j], y);
    const stretch = 1 + dot(y, hy) / curvature;
    for (let j = 0; j < s.length; j++) {
      axpy((stretch * s[j] - hy[j]) / curvature, s, inverse[j]);
      axpy(-s[j] / curvature, hy, inverse[j]);
    }
  }

  /** Finds the quasi-Newton direction in the variables that can move. Gives the slope along it. */
  private chooseDirection(): number {
    const { direction, gradient, inverse, trial: free } = this;
    for (let j = 0; j < free.length; j++) free[j] = this.isHeld(j) ? 0 : gradient[j];
    for (let j = 0; j < free.length; j++)
      direction[j] = this.isHeld(j) ? 0 : -dot(inverse[j], free);
    return dot(direction, free);
  }

  private placeTrial(length: number): Float64Array {
    const { trial, point, direction, units } = this;
    for (let j = 0; j < point.length; j++) trial[j] = point[j] + length * direction[j] * units[j];
    return trial;
  }

  /** Moves to a lower point along the direction, if it finds one. */
  private *searchLine(slope: number): Steps {
    const { point, trial, move, units, value } = this;
    let length = Math.min(1, (GROWTH * Math.max(this.moveLength, 1)) / norm(this.direction));
    let best = { length: 0, value };
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const reached = yield this.placeTrial(length);
      const share = (reached - value) / (slope * length);
      const isBetter = reached < best.value && share >= SUFFICIENT_DECREASE;
      if (isBetter) best = { length, value: reached };
      else if (best.length > 0) break;
      // The bottom of the parabola with this slope, through the two values.
      const bottom = share < 1 ? 0.5 / (1 - share) : Infinity;
      if (isBetter && bottom < FAR_BOTTOM) break;
      length *= isBetter ? Math.min(bottom, GROWTH) : Math.min(Math.max(bottom, 0.1), 0.5);
    }
    clampTo(this.placeTrial(best.length), this.region.bounds);
    for (let j = 0; j < point.length; j++) move[j] = (trial[j] - point[j]) / units[j];
    copyTo(point, trial);
    this.value = best.value;
    this.moveLength = norm(move);
  }
}
