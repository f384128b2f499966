// The linear model of the residuals at the current point, |r + J p|², with J kept block by block.

import { fail } from '@optim/core/internal';
import { dot } from '@optim/linalg/internal';
import type { NormalEquations } from '@optim/linalg/internal/sparse';
import { EXACT_RESOLUTION, type LinearModel } from '../least-squares/linear-model.js';
import type { BlockSquares } from './block-squares.js';
import { nameOf } from './blocks.js';
import { BlockDifferences } from './differences.js';
import { reweigh } from './robust.js';
import { createStorage, type Storage } from './storage.js';

/**
 * What each kind of Jacobian allows, with columns of unit length. Its errors give a gauge freedom a
 * slope, which `leastDamping` keeps from making a long step. Directions in which the Jacobian is
 * smaller than `resolution` are left out.
 */
const EXACT = { leastDamping: 1e-13, resolution: 1e-12 };
const CENTRAL = { leastDamping: 1e-11, resolution: 1e-7 };
const FORWARD = { leastDamping: 1e-10, resolution: 1e-6 };

export class SparseLinearization implements LinearModel {
  readonly n: number;
  readonly normal: NormalEquations;
  readonly norms: Float64Array;
  /** `norms` at the start, and the largest that each has been. */
  readonly firstNorms: Float64Array;
  readonly largestNorms: Float64Array;
  readonly descent: Float64Array;
  resolution = 0;
  centralResolution = CENTRAL.resolution;
  isTruncated = false;
  isBlocked = false;
  isPrecise: boolean;
  curvatureFloor = 1;
  /** The damping that every factorization of this Jacobian has at least. */
  leastDamping = 0;
  /** How many Jacobians have been taken. */
  jacobians = 0;
  /** Is 1 for a block whose Jacobian was found wrong. The list has the same blocks. */
  readonly isDistrusted: Uint8Array;
  readonly distrusted: number[] = [];
  private readonly storage: Storage;
  /** What `curvatureFloor` was when the model was made. */
  private modelFloor = 1;
  private change: Float64Array | undefined = undefined;
  private differences: BlockDifferences | undefined = undefined;
  /** Room for the list of the blocks that are to be differenced. */
  private readonly differenced: Int32Array;

  constructor(private readonly problem: BlockSquares) {
    const { layout } = problem;
    this.n = layout.columns;
    this.storage = createStorage(problem);
    this.normal = this.storage.normal;
    this.norms = this.normal.norms;
    this.firstNorms = new Float64Array(this.n);
    this.largestNorms = new Float64Array(this.n);
    this.descent = new Float64Array(this.n);
    this.isPrecise = layout.widestDifferenced === 0;
    this.isDistrusted = new Uint8Array(layout.blocks.length);
    this.differenced = new Int32Array(layout.blocks.length);
  }

  update(): boolean {
    const { normal, descent, norms, largestNorms } = this;
    // A limit may cut the differences short, and leave the Jacobian half written.
    this.resolution = 0;
    this.isTruncated = false;
    const count = this.takeSupplied();
    this.isBlocked = count > 0 && !this.takeDifferences(this.differenced.subarray(0, count));

    this.modelFloor = this.curvatureFloor;
    this.weigh(normal.rowVector, normal.entries, this.storage.entryStart);
    if (!normal.load()) return false;
    normal.multiplyTransposed(descent);
    for (let j = 0; j < descent.length; j++) {
      descent[j] = -descent[j];
      if (norms[j] > largestNorms[j]) largestNorms[j] = norms[j];
    }

    // The other variables may lead away from the wall, so those that are hemmed in wait.
    const canMove = !this.isBlocked || norms.some((length) => length > 0);
    if (!canMove && this.jacobians === 0) this.rejectBlocked();
    if (this.jacobians++ === 0) this.firstNorms.set(norms);
    if (!canMove) return false;
    const kind = count === 0 ? EXACT : this.isPrecise ? CENTRAL : FORWARD;
    this.leastDamping = kind.leastDamping;
    this.resolution = this.isPrecise
      ? Math.min(kind.resolution, this.centralResolution)
      : kind.resolution;
    return true;
  }

  /** Writes the model's `residuals`, and rescales columns that are stored like J, for any losses. */
  private weigh(residuals: Float64Array, entries: Float64Array, entryStart: Int32Array): void {
    const { current, isRobust, layout, rowLoss } = this.problem;
    residuals.set(current.residuals);
    if (isRobust) reweigh(layout, rowLoss, this.modelFloor, { residuals, entries, entryStart });
  }

  /** Writes the pull of what the model missed about `step`, whose end is the trial point. */
  missed(step: Float64Array, out: Float64Array): void {
    const { current, trial, rows, layout } = this.problem;
    const { normal } = this;
    const { rowVector } = normal;
    this.change ??= new Float64Array(rows);
    const { change } = this;
    for (let i = 0; i < rows; i++) change[i] = trial.residuals[i] - current.residuals[i];
    this.weigh(rowVector, change, layout.rowStart);
    normal.multiply(step);
    for (let i = 0; i < rows; i++) rowVector[i] -= change[i];
    normal.multiplyTransposed(out);
  }

  /** Stores the Jacobians that blocks supply. Lists the other blocks, and returns their number. */
  private takeSupplied(): number {
    const { calls, current, layout } = this.problem;
    const { blocks, rowStart } = layout;
    const { listStart, entryStart, place } = this.storage;
    const { entries } = this.normal;
    let count = 0;
    this.problem.checkClock();
    for (let block = 0; block < blocks.length; block++) {
      const first = listStart[block];
      const last = listStart[block + 1];
      if (first === last) continue;
      if (!blocks[block].jacobian || this.isDistrusted[block]) {
        this.differenced[count++] = block;
        continue;
      }
      const size = rowStart[block + 1] - rowStart[block];
      const v = calls.gather(block, current.x);
      const width = v.length;
      const out =
        this.jacobians === 0 ? calls.firstJacobian(block, v, size) : calls.jacobian(block, v, size);
      let sum = 0;
      for (let k = first, at = entryStart[block]; k < last; k++) {
        for (let i = 0, from = place[k]; i < size; i++, from += width) {
          const entry = out[from];
          entries[at++] = entry;
          sum += entry;
        }
      }
      if (Number.isFinite(sum)) continue;
      if (this.jacobians === 0) rejectSupplied(block, out);
      this.differenced[count++] = block;
    }
    return count;
  }

  /** Returns false if some variable has no finite difference on either side. */
  private takeDifferences(blocks: Int32Array): boolean {
    this.differences ??= new BlockDifferences(this.problem, this.storage);
    this.differences.fill(blocks, this.isPrecise);
    return this.differences.blockedVariable < 0;
  }

  private rejectBlocked(): never {
    const name = `The residuals that depend on x[${this.differences?.blockedVariable}]`;
    fail('non-finite-start', name, 'finite beside the start too', NaN);
  }

  /** Lets later precise Jacobians resolve weaker directions than this one does. */
  sharpen(): void {
    const finer = Math.max(this.resolution / 10, EXACT_RESOLUTION);
    this.centralResolution = Math.min(this.centralResolution, finer);
  }

  /** Takes differences of these blocks from now on. */
  distrust(blocks: number[]): void {
    for (const block of blocks) {
      this.isDistrusted[block] = 1;
      this.distrusted.push(block);
    }
    this.restartDifferences();
  }

  restartDifferences(noise = 0): void {
    this.differences?.restart(noise / this.problem.rows);
  }

  /** |J `step`|². It leaves J `step` in the row vector. */
  curvatureAlong(step: Float64Array): number {
    const { normal } = this;
    normal.multiply(step);
    return dot(normal.rowVector, normal.rowVector);
  }

  predictedDecrease(step: Float64Array): number {
    return 2 * dot(this.descent, step) - this.curvatureAlong(step);
  }

  /** Each residual has only a few terms, so they add up in squares. */
  sizeOfTerms(): number {
    const { x } = this.problem.current;
    const { norms } = this;
    let sum = 0;
    for (let j = 0; j < x.length; j++) sum += (x[j] * norms[j]) ** 2;
    return Math.sqrt(sum);
  }
}

function rejectSupplied(block: number, out: Float64Array): void {
  const at = out.findIndex((entry) => !Number.isFinite(entry));
  if (at < 0) return;
  fail('non-finite-start', `${nameOf(block)}.jacobian: out[${at}]`, 'finite at the start', out[at]);
}
