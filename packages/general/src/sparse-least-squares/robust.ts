// Robust losses over blocks. A block's own loss applies to the length of its residuals, and the loss
// of the options to each residual of the other blocks, as in the dense solver.
//
// The rows are rescaled so that the linear model has the gradient of the robust cost (Triggs and
// others, "Bundle adjustment: a modern synthesis", 2000, section 4.3). Across the residual vector its
// curvature is the loss's weight. Along it, it lies between the true one and that weight.

import { dot } from '@optim/linalg/internal';
import type { Loss } from '../least-squares/loss.js';
import type { Layout } from './blocks.js';

export function robustCost(layout: Layout, rowLoss: Loss | undefined, r: Float64Array): number {
  const { blocks, rowStart } = layout;
  let cost = 0;
  for (let block = 0; block < blocks.length; block++) {
    const { loss } = blocks[block];
    const top = rowStart[block];
    const end = rowStart[block + 1];
    const square = dot(r, r, end - top, top, top);
    // A bounded loss would hide a residual that is not finite.
    if (!(square < Infinity)) return NaN;
    if (loss) cost += loss.cost(Math.sqrt(square));
    else if (rowLoss) for (let i = top; i < end; i++) cost += rowLoss.cost(r[i]);
    else cost += square;
  }
  return cost;
}

/** A linear model |r + J p|², with J in the storage of `NormalEquations`. */
export interface BlockModel {
  residuals: Float64Array;
  entries: Float64Array;
  /** Where the entries of each block begin. */
  entryStart: Int32Array;
}

/** Turns the model of the plain squares into that of the robust cost, in place. */
export function reweigh(
  { blocks, rowStart }: Layout,
  rowLoss: Loss | undefined,
  curvatureFloor: number,
  { residuals, entries, entryStart }: BlockModel,
): void {
  /** Rescales `count` rows of a block from `top` on, whose loss is that of `length`. */
  function reweighRows(block: number, top: number, count: number, loss: Loss, length: number) {
    const weight = loss.weight(length);
    const curvature = Math.max(loss.curvature?.(length) ?? weight, curvatureFloor * weight);
    if (weight === 1 && curvature === 1) return;
    const across = Math.sqrt(weight);
    const along = Math.sqrt(curvature);
    const square = length * length;
    const extra = square > 0 ? (along - across) / square : 0;
    const size = rowStart[block + 1] - rowStart[block];
    const end = entryStart[block + 1];
    for (let at = entryStart[block] + top - rowStart[block]; at < end; at += size) {
      const radial = extra * dot(entries, residuals, count, at, top);
      for (let i = 0; i < count; i++) {
        entries[at + i] = across * entries[at + i] + radial * residuals[top + i];
      }
    }
    for (let i = top; i < top + count; i++) residuals[i] *= along > 0 ? weight / along : 0;
  }

  for (let block = 0; block < blocks.length; block++) {
    const { loss } = blocks[block];
    const top = rowStart[block];
    const size = rowStart[block + 1] - top;
    if (loss)
      reweighRows(block, top, size, loss, Math.sqrt(dot(residuals, residuals, size, top, top)));
    else if (rowLoss) {
      for (let i = top; i < top + size; i++) reweighRows(block, i, 1, rowLoss, residuals[i]);
    }
  }
}
