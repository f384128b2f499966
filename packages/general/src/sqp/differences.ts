// The finite differences of all functions that lack derivatives. One probe serves them all, unless
// some are noisy: those need longer steps than the others, and get probes of their own.

import type { Box } from '@optim/core/internal';
import {
  type Differencing,
  entryOf,
  type Iterate,
  type Noise,
  OBJECTIVE,
  type Sample,
  slopesOf,
  termSize,
} from './program.js';
import { RowGroup } from './row-group.js';

/** The errors of the usual steps, as a share of the largest derivative in a row. */
const FORWARD_ERROR = 1e-7;
const CENTRAL_ERROR = 1e-10;
/**
 * In louder noise the errors are larger still, but to allow for them would make all rows look
 * alike.
 */
const LARGEST_ERROR = 1e-4;
/** Noise above this share of a function's range spoils the usual steps. */
const LOUD = 1e-13;
/**
 * A slope that constraints must cancel needs more digits than one that vanishes. So steps are
 * fitted to no less than this share of the geometric mean of the noise and the slope.
 */
const EXTRA_DIGITS = 1e-3;

export class RowDifferences implements Differencing {
  isPrecise = false;
  isNoisy = false;
  fixedSteps: Float64Array | undefined = undefined;
  private groups: RowGroup[];
  private errorFromNoise = 0;

  /** `probe` evaluates a point that is no candidate for the result. `rows` may hold `OBJECTIVE`. */
  constructor(
    private readonly probe: (x: Float64Array) => Sample,
    private readonly rows: readonly number[],
    private readonly box: Box,
  ) {
    this.groups = [new RowGroup(probe, rows, box)];
  }

  get error(): number {
    return Math.max(this.isPrecise ? CENTRAL_ERROR : FORWARD_ERROR, this.errorFromNoise);
  }

  /**
   * Writes the derivatives of its rows to `point`. `typical` has the variables' sizes, once known.
   */
  fill(point: Iterate, typical: Float64Array | undefined): void {
    for (const group of this.groups) group.fill(point, typical, this.fixedSteps ?? this.isPrecise);
  }

  forgetSteps(): void {
    for (const group of this.groups) group.differences.forgetSteps();
  }

  /** See `Program`. */
  fitToNoise(point: Iterate, noise: Noise, sizes: Float64Array, valueRange: number): boolean {
    const { rows, probe, box } = this;
    const slopeOf = (row: number): number => termSize(slopesOf(point, row), 0, sizes);
    const loudness = (row: number): number =>
      entryOf(noise, row) / (row === OBJECTIVE ? valueRange : slopeOf(row));
    const loud = rows.filter((row) => loudness(row) > LOUD);
    if (loud.length === 0 && !this.isNoisy) return false;

    const fittedNoise = (row: number): number =>
      Math.max(entryOf(noise, row), EXTRA_DIGITS * Math.sqrt(entryOf(noise, row) * slopeOf(row)));
    const quiet = rows.filter((row) => !loud.includes(row));
    this.groups = quiet.length > 0 ? [new RowGroup(probe, quiet, box)] : [];
    for (const members of [
      loud.filter((row) => row === OBJECTIVE),
      loud.filter((row) => row !== OBJECTIVE),
    ]) {
      if (members.length > 0)
        this.groups.push(new RowGroup(probe, members, box, members.map(fittedNoise)));
    }
    this.isNoisy = loud.length > 0;
    this.errorFromNoise = Math.min(Math.sqrt(Math.max(0, ...loud.map(loudness))), LARGEST_ERROR);
    return true;
  }
}
