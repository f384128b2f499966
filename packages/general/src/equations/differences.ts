// The Jacobian of a system by differences.
//
// A step suits a variable if its effect stands clear of the rounding of some equation, and that
// depends on terms which only the Jacobian itself reveals. So plain forward differences come first.
// Only the columns that prove unsound go to core's search for a step, which costs many calls.

import { allocate, type Box, copyTo, Differences } from '@optim/core/internal';
import { unitOf } from '@optim/linalg/internal';
import type { Iterate, System } from './system.js';

/** The share of a variable's size that a forward step takes: eps^(1/2). */
const FORWARD_STEP = 1.5e-8;
/** A sound step changes some equation by at least this share of its terms, and none by more. */
const LEAST_CHANGE = 1e-12;
const MOST_CHANGE = 1e-2;
/** The multiples of the usual step to try: as it is, for narrow features, and for noise. */
const STRETCHES = [1, 1e-3, 1e-5, 1e3, 1e5];
/** A step suits if the slopes over these shares of it are within `AGREEMENT` of its own. */
const COMPARISONS = [0.37, 0.61];
const AGREEMENT = 0.02;
/** For a descent that stalls close to a root: shorter for a multiple one, longer if ill-conditioned. */
const RETRIES = [1, 1e-3, 1e-5, 1e5];
/** Terms are taken to be no smaller than this, so that a weight stays finite. */
export const SMALLEST_TERMS = 1e-300;

/** The sum of |derivative × size| over row `i` of a row-major Jacobian. */
export function termsOf(jacobian: Float64Array, i: number, sizes: Float64Array): number {
  const n = sizes.length;
  let sum = 0;
  for (let j = 0; j < n; j++) sum += Math.abs(jacobian[i * n + j] * sizes[j]) || 0;
  return sum;
}

export class SystemDifferences {
  /** The multiple of the usual step that each variable takes. */
  readonly stretch: Float64Array;
  /** The entry of `RETRIES` that all steps follow. */
  private retries = 0;
  private readonly searched: Differences;
  /** The system's bounds, closed around the variables that need no search. */
  private readonly searchBox: Box;
  /** What the search multiplies each equation by: powers of two, which do not round. */
  private readonly weights: Float64Array;
  private readonly values: Float64Array;
  private readonly shifted: Float64Array;
  private readonly steps: Float64Array;
  private readonly byColumn: Float64Array;

  constructor(private readonly system: System) {
    const { rows, columns: n } = system;
    [this.weights, this.values, this.byColumn] = allocate(rows, rows, rows * n);
    const [lower, upper, shifted, steps] = allocate(n, n, n, n);
    this.searchBox = { lower, upper };
    this.shifted = shifted;
    this.steps = steps;
    this.stretch = new Float64Array(n).fill(1);
    const probe = (x: Float64Array, out: Float64Array): void => {
      system.probe(x, out);
      for (let i = 0; i < rows; i++) out[i] *= this.weights[i];
    };
    this.searched = new Differences(probe, rows, this.searchBox);
  }

  /** Forgets the steps that were found by search, which may belong to points far away. */
  forgetSteps(): void {
    this.searched.forgetSteps();
    this.retries = 0;
  }

  /** Gives all steps another length, until they are forgotten. Returns false if none is left. */
  tryOtherSteps(): boolean {
    if (this.retries === RETRIES.length - 1) return false;
    this.retries++;
    return true;
  }

  /** The multiple of the usual step that variable `j` takes now. */
  private multipleOf(j: number): number {
    return this.retries > 0 ? RETRIES[this.retries] : this.stretch[j];
  }

  /** Writes the slopes along variable `j` to `out`, and returns the step that the bounds allowed. */
  private slopes({ x, residuals }: Iterate, j: number, wanted: number, out: Float64Array): number {
    const { system } = this;
    const shifted = copyTo(this.shifted, x);
    const fits = x[j] + wanted <= system.box.upper[j];
    shifted[j] = fits ? x[j] + wanted : Math.max(x[j] - wanted, system.box.lower[j]);
    const step = shifted[j] - x[j];
    if (step !== 0) system.probe(shifted, out);
    for (let i = 0; i < out.length; i++) out[i] = (out[i] - residuals[i]) / step;
    return step;
  }

  /** Writes forward differences to `out`, with steps in proportion to `sizes`. */
  forward(point: Iterate, sizes: Float64Array, out: Float64Array): void {
    const { values, steps } = this;
    const n = sizes.length;
    for (let j = 0; j < n; j++) {
      steps[j] = this.slopes(point, j, FORWARD_STEP * this.multipleOf(j) * sizes[j], values);
      for (let i = 0; i < values.length; i++) out[i * n + j] = values[i];
    }
    this.weigh(point, out);
    this.search(point, out, (j) => {
      let change = 0;
      for (let i = 0; i < values.length; i++) {
        change = Math.max(change, Math.abs(out[i * n + j] * steps[j] * this.weights[i]));
      }
      const isSound = change >= LEAST_CHANGE && change <= MOST_CHANGE;
      return this.multipleOf(j) === 1 ? !isSound : !(change > 0 && change < Infinity);
    });
  }

  /** Replaces a rough Jacobian with central differences, except where a step is fitted. */
  refine(point: Iterate, jacobian: Float64Array): void {
    this.weigh(point, jacobian);
    this.search(point, jacobian, (j) => this.multipleOf(j) === 1);
  }

  /**
   * Stretches the steps over which the slopes are not steady: those that jump a feature, such as a
   * peak 3 wide at 1.7e9, and those that drown in noise. Returns whether it changed any.
   */
  fitSteps(point: Iterate): boolean {
    const { stretch, weights, values } = this;
    const other = new Float64Array(values.length);
    const isSteady = (j: number, step: number): boolean => {
      this.slopes(point, j, step, values);
      return COMPARISONS.every((share) => {
        this.slopes(point, j, share * step, other);
        let excess = 0;
        for (let i = 0; i < values.length; i++) {
          excess += weights[i] * (Math.abs(values[i] - other[i]) - AGREEMENT * Math.abs(values[i]));
        }
        return excess < 0;
      });
    };
    let hasChanged = false;
    point.x.forEach((at, j) => {
      if (stretch[j] !== 1) return;
      stretch[j] = STRETCHES.find((by) => isSteady(j, by * FORWARD_STEP * Math.abs(at))) ?? 1;
      hasChanged ||= stretch[j] !== 1;
    });
    return hasChanged;
  }

  private weigh({ x, residuals }: Iterate, jacobian: Float64Array): void {
    const { weights } = this;
    let largest = 0;
    for (let i = 0; i < weights.length; i++) {
      weights[i] = Math.abs(residuals[i]) + termsOf(jacobian, i, x);
      largest = Math.max(largest, weights[i]);
    }
    for (let i = 0; i < weights.length; i++) {
      weights[i] = 1 / unitOf(Math.max(weights[i] || largest || 1, SMALLEST_TERMS));
    }
  }

  /** Replaces the chosen columns with central differences, on steps found by experiment. */
  private search(
    { x, residuals }: Iterate,
    out: Float64Array,
    isChosen: (j: number) => boolean,
  ): void {
    const { system, searchBox, values, weights, byColumn } = this;
    const rows = values.length;
    const chosen: number[] = [];
    for (let j = 0; j < x.length; j++) {
      const isOpen = isChosen(j);
      searchBox.lower[j] = isOpen ? system.box.lower[j] : x[j];
      searchBox.upper[j] = isOpen ? system.box.upper[j] : x[j];
      if (isOpen) chosen.push(j);
    }
    if (chosen.length === 0) return;
    for (let i = 0; i < rows; i++) values[i] = residuals[i] * weights[i];
    // The weighted terms of each equation are near 1.
    this.searched.jacobian(x, values, byColumn, true, rows);
    for (const j of chosen) {
      for (let i = 0; i < rows; i++) out[i * x.length + j] = byColumn[j * rows + i] / weights[i];
    }
  }
}
