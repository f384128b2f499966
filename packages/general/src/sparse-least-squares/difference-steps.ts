// A difference step for each variable, from what earlier differences have shown of it.
//
// Two lengths decide. The resolution is the move whose effect equals the rounding error of the
// residuals, and the curvature length is the move over which their slope changes by itself. The best
// forward step is the geometric mean of the two, and the best central one weighs the second twice.
// Neither follows from the variable's size: an angle may be 0, and a map coordinate five million.

/** The central step for a variable of size 1 that has not been measured: eps^(1/3). */
const FIRST_STEP = 6e-6;
/** A variable near 0 borrows as its size this multiple of its resolution. */
const LEAST_SIZE = 1e14;
/** The relative errors that are accepted in a rough and in a precise derivative. */
const ROUGH_ERROR = 1e-4;
const PRECISE_ERROR = 1e-8;
/** A step within this factor of the best is kept, whatever its error. */
const CLOSE_ENOUGH = 4;
/** While nothing changes, or nothing is finite, the step changes by this factor at a time. */
const LEAP = 3e4;
const LEAP_FLOOR = 1e-24;
/** A variable that changes nothing over this multiple of its size, or of 1, has no effect. */
const LEAP_CEILING = 1e12;
/** A bend below this multiple of the error may be more of the same, and not curvature. */
const CLEAR_BEND = 1e3;
/** The curvature length is then taken to be at least this multiple of the resolution. */
const LEAST_LENGTH = 1e9;
/** A kink in one block calls for ever shorter steps. They stop where the others keep six digits. */
const LEAST_CHANGE = 1e6;
/** The inverse of a shorter step could overflow. */
const SHORTEST_STEP = 1e-290;
/** A difference is of some use while its bend is less than this share of its change. */
const USEFUL_BEND = 0.1;

/** What one difference showed of a variable, in the 1-norm over the rows of its blocks. */
export interface Measures {
  /** NaN if some block was not finite on either side. */
  slope: Float64Array;
  /** The second difference. */
  bend: Float64Array;
  /** The error of the residuals that rounding, and any known noise, account for. */
  error: Float64Array;
}

export class DifferenceSteps {
  /** The step to take next. */
  readonly step: Float64Array;
  /** 0 for a variable that has shown no effect. */
  private readonly resolution: Float64Array;
  private readonly curvatureLength: Float64Array;
  private readonly leastStep: Float64Array;
  /** An error beyond rounding that shorter steps have revealed. */
  private readonly noise: Float64Array;
  /** Of the difference before, within one search. The step is 0 if there was none. */
  private readonly lastStep: Float64Array;
  private readonly lastChange: Float64Array;
  private readonly lastBend: Float64Array;

  constructor(n: number) {
    this.step = new Float64Array(n);
    this.resolution = new Float64Array(n);
    this.curvatureLength = new Float64Array(n).fill(Infinity);
    this.leastStep = new Float64Array(n);
    this.noise = new Float64Array(n);
    this.lastStep = new Float64Array(n);
    this.lastChange = new Float64Array(n);
    this.lastBend = new Float64Array(n);
  }

  /** Chooses the first step for variable `j`, which has the value `at`. */
  begin(j: number, at: number, isCentral: boolean): void {
    this.lastStep[j] = 0;
    this.step[j] = Math.max(this.best(j, at, isCentral), SHORTEST_STEP);
  }

  /** Learns from a forward difference, and returns whether it will do. */
  acceptsForward(j: number, { slope, error }: Measures): boolean {
    if (slope[j] === 0) return this.resolution[j] === 0;
    if (!(slope[j] < Infinity)) return false;
    this.resolution[j] = Math.max(error[j], this.noise[j]) / slope[j];
    return this.resolution[j] <= ROUGH_ERROR * this.step[j];
  }

  /** Learns from a central difference. Returns whether it will do, or else chooses another step. */
  acceptsCentral(j: number, at: number, measures: Measures, isPrecise: boolean): boolean {
    const step = this.step[j];
    const next = this.nextCentral(j, at, measures, isPrecise ? PRECISE_ERROR : ROUGH_ERROR);
    this.lastStep[j] = step;
    this.lastChange[j] = measures.slope[j] * step + measures.bend[j];
    this.lastBend[j] = measures.bend[j];
    this.step[j] = next;
    return next === step;
  }

  private nextCentral(j: number, at: number, measures: Measures, tolerance: number): number {
    const step = this.step[j];
    const bend = measures.bend[j];
    const change = measures.slope[j] * step + bend;
    const lastStep = this.lastStep[j];
    const wasShortened = lastStep > step && this.lastChange[j] > 0;
    if (!(change < Infinity)) {
      const shorter = step / LEAP;
      const canShorten = shorter > Number.EPSILON * (Math.abs(at) || LEAP_FLOOR);
      return canShorten ? shorter : step;
    }
    if (change === 0 && !wasShortened) {
      this.resolution[j] = 0;
      const hasLeaptEnough = step > LEAP_CEILING * (Math.abs(at) + 1) || lastStep > step;
      return hasLeaptEnough ? step : Math.max(step * LEAP, LEAP_FLOOR);
    }

    // True curvature fades with the step. What does not is noise, and calls for longer steps.
    const wasUseful = this.lastBend[j] < USEFUL_BEND * this.lastChange[j];
    const hasFaded = bend < this.lastBend[j] * Math.sqrt(step / lastStep);
    if (wasShortened && (change === 0 || (wasUseful && !hasFaded))) {
      this.noise[j] = Math.max(this.lastBend[j], bend);
      return lastStep;
    }

    // A kink can pass for noise, so noise that no longer shows is forgotten by degrees.
    if (lastStep === 0 && bend < this.noise[j]) this.noise[j] /= 2;
    const error = Math.max(measures.error[j], this.noise[j]);
    this.resolution[j] = step * (error / change);
    // A bend within the error counts as that large, so that steps grow only as evidence allows.
    const length = step * (change / (bend + error));
    const isCurved = wasShortened || bend > CLEAR_BEND * error;
    this.curvatureLength[j] = Math.max(length, isCurved ? 0 : LEAST_LENGTH * this.resolution[j]);
    const linear = measures.slope[j] * step;
    const hasSlope = linear > CLEAR_BEND * error;
    this.leastStep[j] = hasSlope ? step * Math.min(1, LEAST_CHANGE * (error / linear)) : 0;
    const best = Math.max(this.best(j, at, true), SHORTEST_STEP);
    const isAccurate = error / change + (bend / change) ** 2 <= tolerance;
    const isNearBest = best < CLOSE_ENOUGH * step && step < CLOSE_ENOUGH * best;
    return isAccurate || isNearBest ? step : best;
  }

  private best(j: number, at: number, isCentral: boolean): number {
    const size = Math.abs(at);
    if (this.resolution[j] === 0) return FIRST_STEP * size || FIRST_STEP;
    const resolution = Math.max(this.resolution[j], Number.EPSILON * size);
    const length = Math.min(this.curvatureLength[j], Math.max(size, LEAST_SIZE * resolution));
    const share = resolution / length;
    const step = length * (isCentral ? Math.cbrt(share) : Math.sqrt(share));
    const wanted = Math.max(step, 2 * resolution, this.leastStep[j]);
    // Under pure noise each step calls for a longer one.
    return Math.min(wanted, LEAP_CEILING * (size + 1)) || FIRST_STEP;
  }
}
