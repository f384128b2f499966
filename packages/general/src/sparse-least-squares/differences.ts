// Finite differences, block by block. A block is probed in its own variables alone, so a Jacobian
// counts as many evaluations as the most that any one block is called.

import { admit, type Box } from '@optim/core/internal';
import type { BlockSquares } from './block-squares.js';
import { DifferenceSteps, type Measures } from './difference-steps.js';
import type { Storage } from './storage.js';

/** The most rounds in search of a step: enough to cross 40 powers of ten, and to settle. */
const MOST_ROUNDS = 14;
/** The clock is asked after this many blocks. */
const BLOCKS_PER_CHECK = 1024;

export class BlockDifferences {
  /** The first variable that had no finite difference on either side last time, or -1. */
  blockedVariable = -1;
  private steps: DifferenceSteps;
  private isCalibrated = false;
  /** The known noise in one residual. */
  private noise = 0;
  private readonly measures: Measures;
  /** Is 1 for a variable whose column is still to be taken. */
  private readonly isPending: Uint8Array;
  /** The values at which each variable is probed. A forward difference has only the first. */
  private readonly near: Float64Array;
  private readonly far: Float64Array;
  /** The passes that the present round has counted, and the calls of the present block. */
  private passes = 0;
  private blockCalls = 0;

  constructor(
    private readonly problem: BlockSquares,
    private readonly storage: Storage,
  ) {
    const n = problem.layout.columns;
    const vector = () => new Float64Array(n);
    this.steps = new DifferenceSteps(n);
    this.measures = { slope: vector(), bend: vector(), error: vector() };
    this.isPending = new Uint8Array(n);
    this.near = vector();
    this.far = vector();
  }

  /** Forgets the steps, and fits new ones to this `noise` in each residual. */
  restart(noise: number): void {
    this.steps = new DifferenceSteps(this.near.length);
    this.isCalibrated = false;
    this.noise = noise;
  }

  /**
   * Fills the Jacobian of `blocks` at the current point. The first time it is central even if not
   * `isPrecise`, since only that shows the curvature. Variables whose step proves poor are redone.
   */
  fill(blocks: Int32Array, isPrecise: boolean): void {
    const { steps, isPending, measures } = this;
    const { x } = this.problem.current;
    let isCentral = isPrecise || !this.isCalibrated;
    this.markVariablesOf(blocks);
    for (let j = 0; j < x.length; j++) if (isPending[j]) steps.begin(j, x[j], isCentral);
    for (let round = 1, left = 1; left > 0; round++, isCentral = true) {
      this.takeRound(blocks, isCentral);
      left = 0;
      for (let j = 0; j < x.length; j++) {
        if (!isPending[j]) continue;
        const isAccepted = isCentral
          ? steps.acceptsCentral(j, x[j], measures, isPrecise) || round === MOST_ROUNDS
          : steps.acceptsForward(j, measures);
        if (isAccepted) isPending[j] = 0;
        else left++;
        if (!isAccepted && !isCentral) steps.begin(j, x[j], true);
      }
    }
    this.isCalibrated = true;
    this.clearRoundingColumns(blocks);
    this.blockedVariable = measures.slope.findIndex(Number.isNaN);
  }

  /** A column that is nothing but rounding would call for a vast step, so it counts as 0. */
  private clearRoundingColumns(blocks: Int32Array): void {
    const { slope, error } = this.measures;
    const { step } = this.steps;
    const isRounding = (j: number): boolean => slope[j] > 0 && slope[j] * step[j] < error[j];
    if (!slope.some((_, j) => isRounding(j))) return;
    const { listStart, entryStart, normal } = this.storage;
    const { rowStart } = this.problem.layout;
    for (const block of blocks) {
      const size = rowStart[block + 1] - rowStart[block];
      for (
        let k = listStart[block], at = entryStart[block];
        k < listStart[block + 1];
        k++, at += size
      ) {
        if (isRounding(normal.list[k])) normal.entries.fill(0, at, at + size);
      }
    }
  }

  private markVariablesOf(blocks: Int32Array): void {
    const { isPending } = this;
    const { listStart, normal } = this.storage;
    const { list } = normal;
    isPending.fill(0);
    this.measures.slope.fill(0);
    for (let q = 0; q < blocks.length; q++) {
      for (let k = listStart[blocks[q]]; k < listStart[blocks[q] + 1]; k++) isPending[list[k]] = 1;
    }
  }

  private takeRound(blocks: Int32Array, isCentral: boolean): void {
    const { problem, isPending } = this;
    const { slope, bend, error } = this.measures;
    const { x } = problem.current;
    for (let j = 0; j < x.length; j++) {
      if (!isPending[j]) continue;
      slope[j] = 0;
      bend[j] = 0;
      error[j] = 0;
      this.placeProbes(j, x[j], problem.variables.box);
    }
    this.passes = 0;
    for (let q = 0; q < blocks.length; q++) {
      if (q % BLOCKS_PER_CHECK === 0) problem.checkClock();
      this.differenceBlock(blocks[q], isCentral);
    }
  }

  /** One on each side; or, beside a bound, both on the side that has more room. */
  private placeProbes(j: number, at: number, box: Box | undefined): void {
    const lower = Math.max(box?.lower[j] ?? -Infinity, -Number.MAX_VALUE);
    const upper = Math.min(box?.upper[j] ?? Infinity, Number.MAX_VALUE);
    const step = this.steps.step[j];
    let near = at + step;
    let far = at - step;
    if (near > upper || far < lower) {
      const isUpward = upper - at >= at - lower;
      far = isUpward ? Math.min(at + 2 * step, upper) : Math.max(at - 2 * step, lower);
      near = at + (far - at) / 2;
    }
    // A box a few ulps wide has no room for a second probe.
    this.near[j] = near === at ? far : near;
    this.far[j] = far;
  }

  /** The block's residuals with the variable at `place` set to `value`. */
  private probe(block: number, size: number, place: number, value: number): Float64Array {
    const { calls, current, run } = this.problem;
    if (++this.blockCalls > this.passes) {
      admit(run);
      this.passes++;
    }
    const v = calls.gather(block, current.x);
    v[place] = value;
    return calls.residuals(block, v, size);
  }

  /** Takes the block's pending columns, and adds what they show to the measures. */
  private differenceBlock(block: number, isCentral: boolean): void {
    const { isPending, near } = this;
    const { slope, error } = this.measures;
    const { x, residuals } = this.problem.current;
    const { listStart, entryStart, place, normal } = this.storage;
    const { list, entries } = normal;
    const top = this.problem.layout.rowStart[block];
    const size = this.problem.layout.rowStart[block + 1] - top;
    const first = listStart[block];
    const last = listStart[block + 1];
    let terms = 0;
    this.blockCalls = 0;
    for (let k = first, at = entryStart[block]; k < last; k++, at += size) {
      const j = list[k];
      if (isPending[j]) {
        const out = this.probe(block, size, place[k], near[j]);
        // Dividing by the step that was really taken keeps the rounding of x out of the slopes.
        const inverse = 1 / (near[j] - x[j]);
        for (let i = 0; i < size; i++) entries[at + i] = (out[i] - residuals[top + i]) * inverse;
        if (isCentral && this.far[j] !== near[j]) this.addFarProbe(block, top, size, k, at);
      }
      let sum = 0;
      for (let i = 0; i < size; i++) sum += Math.abs(entries[at + i]);
      if (isPending[j]) slope[j] += sum < Infinity ? sum : NaN;
      if (sum < Infinity) terms += Math.abs(x[j]) * sum;
      else entries.fill(0, at, at + size);
    }
    if (this.blockCalls === 0) return;
    for (let i = 0; i < size; i++) terms += Math.abs(residuals[top + i]);
    const blockError = Number.EPSILON * terms + size * this.noise;
    for (let k = first; k < last; k++) error[list[k]] += blockError;
  }

  /**
   * Turns the chords at `at` into the slopes of the parabolas through three points. If one of the
   * probes is not finite, the chords to the other must serve.
   */
  private addFarProbe(block: number, top: number, size: number, k: number, at: number): void {
    const { x, residuals } = this.problem.current;
    const { list, entries } = this.storage.normal;
    const j = list[k];
    const out = this.probe(block, size, this.storage.place[k], this.far[j]);
    const nearStep = this.near[j] - x[j];
    const inverse = 1 / (this.far[j] - x[j]);
    const share = nearStep / (this.far[j] - this.near[j]);
    let corrections = 0;
    for (let i = 0; i < size; i++) {
      const chord = (out[i] - residuals[top + i]) * inverse;
      const correction = (chord - entries[at + i]) * share;
      if (Number.isFinite(correction)) {
        entries[at + i] -= correction;
        corrections += Math.abs(correction);
      } else if (Number.isFinite(chord)) entries[at + i] = chord;
    }
    this.measures.bend[j] += 2 * corrections * Math.abs(nearStep);
  }
}
