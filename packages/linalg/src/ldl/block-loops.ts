// Products with a matrix J of dense blocks, whose `entries` lie block after block, and in each column
// after column. This file is portable: see ../sparse/portable.ts.

import type { Floats, Int, Ints } from '../sparse/portable.js';
import { rowProduct } from './panel-products.js';

/** From this many rows on, a block's products are summed down its columns. */
const TALL: Int = 8;

/** Adds the 1-norm of each column to `sums`. */
export function sumColumns(
  blocks: Int,
  rowStart: Ints,
  listStart: Ints,
  list: Ints,
  entries: Floats,
  sums: Floats,
): void {
  for (let block = 0, at = 0, k = 0; block < blocks; block++) {
    const rows = rowStart[block + 1] - rowStart[block];
    for (const last = listStart[block + 1]; k < last; k++) {
      let sum = 0.0;
      for (const end = at + rows; at < end; at++) sum += Math.abs(entries[at]);
      sums[list[k]] += sum;
    }
  }
}

/** Multiplies each column by its factor, and then adds its sum of squares to `squares`. */
export function scaleColumns(
  blocks: Int,
  rowStart: Ints,
  listStart: Ints,
  list: Ints,
  entries: Floats,
  factors: Floats,
  squares: Floats,
): void {
  for (let block = 0, at = 0, k = 0; block < blocks; block++) {
    const rows = rowStart[block + 1] - rowStart[block];
    for (const last = listStart[block + 1]; k < last; k++) {
      const factor = factors[list[k]];
      let sum = 0.0;
      for (const end = at + rows; at < end; at++) {
        const entry = entries[at] * factor;
        entries[at] = entry;
        sum += entry * entry;
      }
      squares[list[k]] += sum;
    }
  }
}

/** `product` = J `x`. */
export function multiplyBlocks(
  blocks: Int,
  rowStart: Ints,
  listStart: Ints,
  list: Ints,
  entries: Floats,
  x: Floats,
  product: Floats,
): void {
  for (let block = 0, at = 0; block < blocks; block++) {
    const rows = rowStart[block + 1] - rowStart[block];
    const first = listStart[block];
    const last = listStart[block + 1];
    for (let i = 0; i < rows; i++) {
      let sum = 0.0;
      for (let k = first, from = at + i; k < last; k++, from += rows) {
        sum += entries[from] * x[list[k]];
      }
      product[rowStart[block] + i] = sum;
    }
    at += rows * (last - first);
  }
}

/** Adds J' `y` to `product`. */
export function addTransposed(
  blocks: Int,
  rowStart: Ints,
  listStart: Ints,
  list: Ints,
  entries: Floats,
  y: Floats,
  product: Floats,
): void {
  for (let block = 0, at = 0, k = 0; block < blocks; block++) {
    const top = rowStart[block];
    const end = rowStart[block + 1];
    for (const last = listStart[block + 1]; k < last; k++) {
      let sum = 0.0;
      for (let i = top; i < end; i++, at++) sum += entries[at] * y[i];
      product[list[k]] += sum;
    }
  }
}

/**
 * Adds A'B to the rectangle of `values` at `corner`, whose rows are `stride` apart. A is the `height`
 * columns of a block from `left` on, and B the `width` from `right` on. If A is B, only the entries
 * below the diagonal are added.
 */
function addProduct(
  entries: Floats,
  rows: Int,
  left: Int,
  height: Int,
  right: Int,
  width: Int,
  values: Floats,
  corner: Int,
  stride: Int,
): void {
  for (let i = 0; i < height; i++) {
    const first = corner + i * stride;
    const end = first + (left === right ? i : width);
    const column = left + i * rows;
    if (rows >= TALL) {
      for (let to = first, from = right; to < end; to++, from += rows) {
        values[to] += rowProduct(entries, column, entries, from, rows);
      }
      continue;
    }
    // A loop over two or three rows would cost more than its body, so those are written out.
    let row = 0;
    for (; row + 3 <= rows; row += 3) {
      const a = entries[column + row];
      const b = entries[column + row + 1];
      const c = entries[column + row + 2];
      for (let to = first, from = right + row; to < end; to++, from += rows) {
        values[to] += a * entries[from] + b * entries[from + 1] + c * entries[from + 2];
      }
    }
    if (row + 2 === rows) {
      const a = entries[column + row];
      const b = entries[column + row + 1];
      for (let to = first, from = right + row; to < end; to++, from += rows) {
        values[to] += a * entries[from] + b * entries[from + 1];
      }
    } else if (row < rows) {
      const a = entries[column + row];
      for (let to = first, from = right + row; to < end; to++, from += rows) {
        values[to] += a * entries[from];
      }
    }
  }
}

/**
 * Adds J'J below its diagonal to the panels in `values`. Each block's columns lie group by group.
 * A group has a `width`, its own square at `ownCorner`, and the `stride` of its panel. The rectangle
 * of a pair lies at `pairCorner`, in the panel of the group whose own square comes first.
 */
export function addNormalMatrix(
  blocks: Int,
  rowStart: Ints,
  groupStart: Ints,
  groups: Ints,
  entries: Floats,
  width: Ints,
  stride: Ints,
  ownCorner: Ints,
  pairCorner: Ints,
  values: Floats,
): void {
  for (let block = 0, at = 0, pair = 0; block < blocks; block++) {
    const rows = rowStart[block + 1] - rowStart[block];
    const blockAt = at;
    for (let q = groupStart[block]; q < groupStart[block + 1]; q++) {
      const a = groups[q];
      for (let p = groupStart[block], from = blockAt; p < q; p++) {
        const b = groups[p];
        const corner = pairCorner[pair++];
        if (ownCorner[b] < ownCorner[a]) {
          addProduct(entries, rows, at, width[a], from, width[b], values, corner, stride[b]);
        } else addProduct(entries, rows, from, width[b], at, width[a], values, corner, stride[a]);
        from += rows * width[b];
      }
      addProduct(entries, rows, at, width[a], at, width[a], values, ownCorner[a], stride[a]);
      at += rows * width[a];
    }
  }
}
