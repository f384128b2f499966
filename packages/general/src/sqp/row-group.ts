// Differences of several functions from the same probes. Core chooses one step for each variable
// from the sum of all changes, so each function is first divided by a unit of its own.

import { type Box, Differences } from '@optim/core/internal';
import { unitOf } from '@optim/linalg/internal';
import { entryOf, type Iterate, OBJECTIVE, type Sample, slopesOf, termSize } from './program.js';

/** Derivatives are taken again if they show the units to be out of proportion by this much. */
const UNEVEN = 1e3;
/**
 * Probes stay within these shares of a variable's size. Farther out, a linear row could hide that
 * another bends.
 */
const LONGEST_STEP = 1e-3;
const LONGEST_IN_NOISE = 0.5;

export class RowGroup {
  readonly differences: Differences;
  /**
   * For each row, its noise or else a power of two near the size of its terms; 0 until that is
   * known.
   */
  private readonly units: Float64Array;
  private readonly hasFixedUnits: boolean;
  /** The part of the box that the probes of one point may use. */
  private readonly window: Box;
  private readonly longestStep: number;
  private readonly values: Float64Array;
  private readonly columns: Float64Array;

  /** With the `noise` of each row, the steps are fitted to that. */
  constructor(
    probe: (x: Float64Array) => Sample,
    private readonly rows: readonly number[],
    private readonly box: Box,
    noise?: readonly number[],
  ) {
    this.window = { lower: box.lower.slice(), upper: box.upper.slice() };
    this.longestStep = noise ? LONGEST_IN_NOISE : LONGEST_STEP;
    this.units = noise ? Float64Array.from(noise) : new Float64Array(rows.length);
    // The objective alone needs no unit, and core remembers its steps in the one that it has.
    this.hasFixedUnits = noise !== undefined || rows.every((row) => row === OBJECTIVE);
    this.values = new Float64Array(rows.length);
    this.columns = new Float64Array(rows.length * box.lower.length);
    this.differences = new Differences(
      (x, out) => this.inUnits(probe(x), out),
      rows.length,
      this.window,
    );
    if (noise) this.differences.fitToNoise(rows.length);
  }

  /**
   * Writes the derivatives of its rows to `point`. `steps` are given ones, or whether to be
   * precise.
   */
  fill(point: Iterate, typical: Float64Array | undefined, steps: Float64Array | boolean): void {
    const { rows, units, box, window } = this;
    typical?.forEach((size, j) => {
      const longest = this.longestStep * Math.max(size, Math.abs(point.x[j]));
      window.lower[j] = Math.max(box.lower[j], point.x[j] - longest);
      window.upper[j] = Math.min(box.upper[j], point.x[j] + longest);
    });
    for (let k = 0; k < rows.length; k++)
      units[k] ||= unitOf(Math.abs(entryOf(point, rows[k])) || 1);
    this.differentiate(point, steps);
    if (!this.hasFixedUnits && this.adaptUnits(point) > UNEVEN) {
      this.differences.forgetSteps();
      this.differentiate(point, steps);
    }
  }

  private inUnits(sample: Sample, out: Float64Array): void {
    const { rows, units } = this;
    if (sample.value === Infinity) out.fill(NaN);
    else for (let k = 0; k < rows.length; k++) out[k] = entryOf(sample, rows[k]) / units[k];
  }

  private differentiate(point: Iterate, steps: Float64Array | boolean): void {
    const { rows, units, values, columns, differences } = this;
    this.inUnits(point, values);
    // A constraint is often 0 only because its terms cancel. Those are near 1 in its unit.
    const cancelled = this.hasFixedUnits ? 0 : 1;
    if (typeof steps === 'boolean')
      differences.jacobian(point.x, values, columns, steps, cancelled);
    else differences.forward(point.x, values, columns, steps);
    for (let k = 0; k < rows.length; k++) {
      const slopes = slopesOf(point, rows[k]);
      for (let j = 0; j < slopes.length; j++) {
        const slope = columns[j * rows.length + k] * units[k];
        // A variable with no finite value on either side cannot move.
        slopes[j] = Number.isFinite(slope) ? slope : 0;
      }
    }
  }

  /** Takes the units from `point`. Returns the factor by which that changes their proportions. */
  private adaptUnits(point: Iterate): number {
    const { rows, units } = this;
    let least = Infinity;
    let most = 0;
    for (let k = 0; k < rows.length; k++) {
      const size =
        Math.abs(entryOf(point, rows[k])) + termSize(slopesOf(point, rows[k]), 0, point.x);
      if (size === 0) continue;
      least = Math.min(least, size / units[k]);
      most = Math.max(most, size / units[k]);
      units[k] = unitOf(size);
    }
    return most / least;
  }
}
