// Solves with the factor, and products with the matrix. This file is portable: see
// ../sparse/portable.ts.

import type { Floats, Int, Ints } from '../sparse/portable.js';
import { FIRST_COLUMN, HEIGHT, RECORD, ROWS_AT, smaller, VALUES_AT, WIDTH } from './panel.js';
import { rowProduct, subtractRow } from './panel-products.js';

/** The width of a point in space or a pose in the plane. Its rows are too short for a loop each. */
const TRIPLE: Int = 3;

/** Solves L D L' `solution` = `right`. `x` is work space, for the same in the factor's order. */
export function substitute(
  panels: Ints,
  end: Int,
  rows: Ints,
  values: Floats,
  pivots: Floats,
  order: Ints,
  size: Int,
  right: Floats,
  x: Floats,
  solution: Floats,
): void {
  for (let j = 0; j < size; j++) x[j] = right[order[j]];
  for (let panel = 0; panel < end; panel += RECORD) {
    const first = panels[panel + FIRST_COLUMN];
    const width = panels[panel + WIDTH];
    const height = panels[panel + HEIGHT];
    const rowsAt = panels[panel + ROWS_AT];
    const at = panels[panel + VALUES_AT];
    if (width === 1) {
      const known = x[first];
      for (let i = 1; i < height; i++) x[rows[rowsAt + i]] -= values[at + i] * known;
    } else if (width === TRIPLE) {
      const a = x[first];
      const b = x[first + 1] - values[at + 3] * a;
      const c = x[first + 2] - (values[at + 6] * a + values[at + 7] * b);
      x[first + 1] = b;
      x[first + 2] = c;
      for (let i = TRIPLE, row = at + TRIPLE * i; i < height; i++, row += TRIPLE) {
        x[rows[rowsAt + i]] -= values[row] * a + values[row + 1] * b + values[row + 2] * c;
      }
    } else {
      for (let i = 1; i < height; i++) {
        x[rows[rowsAt + i]] -= rowProduct(values, at + i * width, x, first, smaller(i, width));
      }
    }
  }
  for (let j = 0; j < size; j++) x[j] /= pivots[j];
  for (let panel = end - RECORD; panel >= 0; panel -= RECORD) {
    const first = panels[panel + FIRST_COLUMN];
    const width = panels[panel + WIDTH];
    const height = panels[panel + HEIGHT];
    const rowsAt = panels[panel + ROWS_AT];
    const at = panels[panel + VALUES_AT];
    if (width === 1) {
      let sum = x[first];
      for (let i = height - 1; i > 0; i--) sum -= values[at + i] * x[rows[rowsAt + i]];
      x[first] = sum;
    } else if (width === TRIPLE) {
      let a = x[first];
      let b = x[first + 1];
      let c = x[first + 2];
      for (let i = height - 1, row = at + TRIPLE * i; i >= TRIPLE; i--, row -= TRIPLE) {
        const known = x[rows[rowsAt + i]];
        a -= known * values[row];
        b -= known * values[row + 1];
        c -= known * values[row + 2];
      }
      b -= c * values[at + 7];
      x[first] = a - c * values[at + 6] - b * values[at + 3];
      x[first + 1] = b;
      x[first + 2] = c;
    } else {
      for (let i = height - 1; i > 0; i--) {
        subtractRow(values, at + i * width, x[rows[rowsAt + i]], x, first, smaller(i, width));
      }
    }
  }
  for (let j = 0; j < size; j++) solution[order[j]] = x[j];
}

/** `product` = A `x`, for the symmetric A with `diagonal`, and each pair off it once in `entries`. */
export function multiplySymmetric(
  size: Int,
  columnStart: Ints,
  rowIndex: Ints,
  entries: Floats,
  diagonal: Floats,
  x: Floats,
  product: Floats,
): void {
  for (let j = 0; j < size; j++) product[j] = diagonal[j] * x[j];
  for (let j = 0; j < size; j++) {
    const times = x[j];
    const end = columnStart[j + 1];
    let sum = 0.0;
    for (let k = columnStart[j]; k < end; k++) {
      const i = rowIndex[k];
      sum += entries[k] * x[i];
      product[i] += entries[k] * times;
    }
    product[j] += sum;
  }
}

/** Sets `residual` to `weights` times `b - residual`, and returns its largest size, or NaN. */
export function weighResidual(size: Int, b: Floats, weights: Floats, residual: Floats): number {
  let largest = 0.0;
  for (let j = 0; j < size; j++) {
    const entry = weights[j] * (b[j] - residual[j]);
    residual[j] = entry;
    if (!(Math.abs(entry) <= largest)) largest = Math.max(largest, Math.abs(entry));
  }
  return largest;
}

export function innerProduct(size: Int, x: Floats, y: Floats): number {
  return rowProduct(x, 0, y, 0, size);
}

/** `y` -= `times` * `x`. */
export function subtractMultiple(size: Int, times: number, x: Floats, y: Floats): void {
  subtractRow(x, 0, times, y, 0, size);
}
