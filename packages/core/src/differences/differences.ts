// Finite differences with a step of their own for each variable.
//
// The usual step, a fixed fraction of the variable, suits a function that changes by about its own
// size when the variable does. The change that a step causes shows whether that holds. Where it
// does not (a variable near zero, a narrow feature far from zero, a noisy function), the step is
// found by experiment and remembered.

import type { Box } from '../run/box.js';
import { roundingError } from '../run/tolerances.js';
import { differenceInNoise } from './noisy-step.js';
import { type Change, type Probe, Stencil } from './stencil.js';
import { searchForStep, type Trial } from './step-search.js';

/** The relative steps that balance rounding and truncation: eps^(1/2) and eps^(1/3). */
const FORWARD_STEP = 1.5e-8;
const CENTRAL_STEP = 6e-6;
/** How far the change over a step may fall short of, or pass, what a well-scaled variable gives. */
const FORWARD_SHORTFALL = 1e4;
const CENTRAL_SHORTFALL = 30;
const EXCESS = 1e3;
/** A quadratic change above this share of the linear one needs a closer look. */
const MOST_CURVATURE = 1e-3;
/** A step found by experiment is trusted for this many of its lengths around that point. */
const TRUSTED_RANGE = 3e3;

/** A step that was found by experiment, when the variable had the value `at`. */
interface Finding extends Trial {
  at: number;
}

/** The size of a well-scaled function that would change this much over a central step. */
const impliedSize = ({ linear, quadratic }: Change): number =>
  Math.max(linear, quadratic / CENTRAL_STEP) / CENTRAL_STEP;

const isCurved = ({ linear, quadratic }: Change): boolean => quadratic > MOST_CURVATURE * linear;

/** The 1-norm. */
export function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += Math.abs(values[i]);
  return sum;
}

/** Differentiates one function, at one point after another. */
export class Differences {
  private readonly spare: Float64Array;
  /** For each variable whose usual step has failed. */
  private findings: (Finding | undefined)[] = [];
  /** The noise that the steps are fitted to, in the 1-norm; 0 if there is only rounding. */
  private noise = 0;
  private readonly noisySteps: number[] = [];
  /** The largest term that a variable was seen to add. Small residuals may hide large terms. */
  private largestTerm = 0;

  /** `probe` gives `rows` values, and is only called inside `box`. */
  constructor(
    private readonly probe: Probe,
    rows: number,
    private readonly box?: Box,
  ) {
    this.spare = new Float64Array(rows);
  }

  /** The central step of variable `j`, where it has the value `at`. */
  step(j: number, at: number): number {
    const found = this.noise > 0 ? this.noisySteps[j] : this.findings[j]?.step;
    return found ?? (CENTRAL_STEP * Math.abs(at) || CENTRAL_STEP);
  }

  /** Forgets the steps that were found by experiment, which may belong to points far away. */
  forgetSteps(): void {
    this.findings = [];
  }

  /** Fits all steps to this `noise` in the 1-norm from now on; 0 goes back to the usual steps. */
  fitToNoise(noise: number): void {
    this.forgetSteps();
    this.noise = noise;
  }

  /**
   * Writes the derivatives at `x`, where the function is `values`, to `out`, column after column;
   * for a function with one value that is its gradient. A column is NaN if the function is not
   * finite on either side, and 0 for a fixed variable.
   *
   * With `precise`, expect 10 digits for two probes a variable; without, 7 digits for one.
   * `subtracted` is the 1-norm of anything that was subtracted from the values.
   */
  jacobian(
    x: Float64Array,
    values: Float64Array,
    out: Float64Array,
    precise: boolean,
    subtracted = 0,
  ): void {
    const rows = values.length;
    // The slope of a single value says nothing of its terms: it vanishes at an optimum.
    const size = Math.max(sumOfSizes(values), subtracted, rows > 1 ? this.largestTerm : 0);
    const noise = Math.max(this.noise, roundingError(size));
    this.largestTerm = 0;
    for (let j = 0; j < x.length; j++) {
      const column = out.subarray(j * rows, (j + 1) * rows);
      const stencil = new Stencil(this.probe, this.box, x, values, j, column, this.spare);
      const step = Math.min(this.step(j, x[j]), stencil.room);
      if (stencil.room === 0) column.fill(0);
      else if (this.noise > 0) this.noisySteps[j] = differenceInNoise(stencil, step, noise);
      else this.differentiate(stencil, j, step, size, precise);
    }
  }

  /** Like {@link jacobian}, by forward differences over the given `steps`, whether or not they are sound. */
  forward(x: Float64Array, values: Float64Array, out: Float64Array, steps: Float64Array): void {
    const rows = values.length;
    for (let j = 0; j < x.length; j++) {
      const column = out.subarray(j * rows, (j + 1) * rows);
      const stencil = new Stencil(this.probe, this.box, x, values, j, column, this.spare);
      stencil.firstOrder(Math.min(steps[j], stencil.room));
    }
  }

  /** Fills one column, with `step` if that proves sound for a function of this `size`. */
  private differentiate(
    stencil: Stencil,
    j: number,
    step: number,
    size: number,
    precise: boolean,
  ): void {
    const at = stencil.origin;
    const finding = this.findings[j];
    const isNearFinding = finding && Math.abs(at - finding.at) <= TRUSTED_RANGE * step;
    const known = isNearFinding ? finding.change : undefined;
    const knownSize = known ? impliedSize(known) : size;
    const least = Math.min(size, knownSize);
    const most = EXCESS * Math.max(size, knownSize);

    if (!precise) {
      const slope = stencil.firstOrder((step * FORWARD_STEP) / CENTRAL_STEP);
      const implied = (slope * step) / CENTRAL_STEP;
      if (implied > least / FORWARD_SHORTFALL && implied <= most) {
        this.noteTerm(slope, step, at);
        return;
      }
    }

    let trial: Trial = { step, change: stencil.secondOrder(step) };
    const implied = impliedSize(trial.change);
    const isTooShort = implied <= least / CENTRAL_SHORTFALL;
    const isTooLong = implied > most || Number.isNaN(implied);
    // Near a stationary point every step looks curved, so one search there is enough.
    const isNewlyCurved = isCurved(trial.change) && !(known && isCurved(known));
    if (isTooShort || isTooLong || isNewlyCurved) {
      const direction = isTooShort ? 'longer' : 'shorter';
      const found = searchForStep(stencil, trial, direction, Number.EPSILON * size);
      trial = { step: found ?? step, change: stencil.secondOrder(found ?? step) };
      this.findings[j] = found === undefined ? undefined : { ...trial, at };
    }
    this.noteTerm(trial.change.linear / trial.step, trial.step, at);
  }

  /** Takes note of the term that a variable of value `at` adds, given its slope over `step`. */
  private noteTerm(slope: number, step: number, at: number): void {
    const term = slope * Math.min(step / CENTRAL_STEP, Math.abs(at));
    if (term > this.largestTerm) this.largestTerm = term;
  }
}
