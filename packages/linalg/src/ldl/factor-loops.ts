// The numeric factorization, left-looking by supernodes (Ng and Peyton, 1993): a panel takes the
// updates of the finished panels that have rows among its columns, and is then factored as a dense
// block. This file is portable: see ../sparse/portable.ts.

import type { Floats, Int, Ints } from '../sparse/portable.js';
import {
  FIRST_COLUMN,
  FIRST_WAITING,
  HEIGHT,
  NEXT_WAITING,
  RECORD,
  ROWS_AT,
  ROWS_DONE,
  smaller,
  TILE,
  VALUES_AT,
  WIDTH,
} from './panel.js';
import { subtractProduct } from './panel-products.js';

/** The share of the sizes of its terms that takes the place of a pivot that is lost to rounding. */
const REPLACEMENT = 1e-6;
/** A pivot with the wrong sign by more than this share of those sizes is more than rounding error. */
const CLEARLY_WRONG = 1e-10;

/** Packs `count` rows of `depth` entries from `at`, each column times its pivot, as a product's B. */
function pack(
  values: Floats,
  at: Int,
  stride: Int,
  count: Int,
  depth: Int,
  pivots: Floats,
  firstPivot: Int,
  packed: Floats,
  columnAt: Ints,
): void {
  for (let j = 0; j < count || j % TILE !== 0; j++) {
    const to = (j - (j % TILE)) * depth + (j % TILE);
    if (j < count) {
      const row = at + j * stride;
      for (let k = 0; k < depth; k++) {
        packed[to + TILE * k] = values[row + k] * pivots[firstPivot + k];
      }
    } else {
      columnAt[j] = 0;
      for (let k = 0; k < depth; k++) packed[to + TILE * k] = 0;
    }
  }
}

/** Puts `panel`, of which `done` rows are used up, in line at the panel of its next row. */
function wait(panels: Ints, rows: Ints, panelOf: Ints, panel: Int, done: Int): void {
  if (done === panels[panel + HEIGHT]) return;
  const target = panelOf[rows[panels[panel + ROWS_AT] + done]];
  panels[panel + ROWS_DONE] = done;
  panels[panel + NEXT_WAITING] = panels[target + FIRST_WAITING];
  panels[target + FIRST_WAITING] = panel;
}

/** Puts the first `count` of `entries` in their places among `values`. */
export function scatter(entries: Floats, count: Int, entryAt: Ints, values: Floats): void {
  for (let k = 0; k < count; k++) values[entryAt[k]] = entries[k];
}

/** Puts the matrix's diagonal into `values`, and empties the lines of panels. */
export function placeDiagonal(
  panels: Ints,
  end: Int,
  values: Floats,
  diagonal: Floats,
  order: Ints,
  sizes: Floats,
): void {
  for (let panel = 0; panel < end; panel += RECORD) {
    const first = panels[panel + FIRST_COLUMN];
    const width = panels[panel + WIDTH];
    panels[panel + FIRST_WAITING] = -1;
    for (let j = 0; j < width; j++) {
      const entry = diagonal[order[first + j]];
      values[panels[panel + VALUES_AT] + j * (width + 1)] = entry;
      sizes[first + j] = Math.abs(entry);
    }
  }
}

/**
 * Factors the panels from `from` up to `to`, and returns the first column whose pivot it replaced, or
 * -1. `sizes` gathers the sizes of each pivot's terms. A pivot grows by the share `shift` of those,
 * and is replaced if it then is below the share `noise`, or lacks its sign in `signs`. The last four
 * arrays are work space.
 */
export function factorPanels(
  panels: Ints,
  from: Int,
  to: Int,
  rows: Ints,
  panelOf: Ints,
  values: Floats,
  pivots: Floats,
  signs: Ints,
  sizes: Floats,
  shift: number,
  noise: number,
  placeOfRow: Ints,
  rowAt: Ints,
  columnAt: Ints,
  packed: Floats,
): Int {
  let replaced = -1;
  for (let panel = from; panel < to; panel += RECORD) {
    const first = panels[panel + FIRST_COLUMN];
    const width = panels[panel + WIDTH];
    const height = panels[panel + HEIGHT];
    const rowsAt = panels[panel + ROWS_AT];
    const at = panels[panel + VALUES_AT];
    for (let i = 0; i < height; i++) placeOfRow[rows[rowsAt + i]] = at + i * width;

    for (let source = panels[panel + FIRST_WAITING]; source >= 0; ) {
      const next = panels[source + NEXT_WAITING];
      const done = panels[source + ROWS_DONE];
      const depth = panels[source + WIDTH];
      const sourceFirst = panels[source + FIRST_COLUMN];
      const sourceRows = panels[source + ROWS_AT] + done;
      const sourceAt = panels[source + VALUES_AT] + done * depth;
      const left = panels[source + HEIGHT] - done;
      let count = 1;
      while (count < left && rows[sourceRows + count] < first + width) count++;
      if (depth === 1) {
        for (let j = 0; j < count; j++) {
          const column = rows[sourceRows + j] - first;
          const times = values[sourceAt + j] * pivots[sourceFirst];
          for (let i = j; i < left; i++) {
            values[placeOfRow[rows[sourceRows + i]] + column] -= times * values[sourceAt + i];
          }
        }
      } else {
        for (let i = 0; i < left; i++) rowAt[i] = placeOfRow[rows[sourceRows + i]];
        for (let j = 0; j < count; j++) columnAt[j] = rows[sourceRows + j] - first;
        pack(values, sourceAt, depth, count, depth, pivots, sourceFirst, packed, columnAt);
        subtractProduct(values, sourceAt, depth, packed, left, count, depth, rowAt, columnAt);
      }
      wait(panels, rows, panelOf, source, done + count);
      source = next;
    }

    // Within the panel, a strip of columns at a time takes the updates of the strips before it.
    for (let strip = 0; strip < width; strip += TILE) {
      const end = smaller(strip + TILE, width);
      if (strip > 0) {
        const corner = at + strip * width;
        const left = height - strip;
        for (let i = 0; i < left; i++) rowAt[i] = corner + i * width;
        for (let j = strip; j < end; j++) columnAt[j - strip] = j;
        pack(values, corner, width, end - strip, strip, pivots, first, packed, columnAt);
        subtractProduct(values, corner, width, packed, left, end - strip, strip, rowAt, columnAt);
      }
      for (let j = strip; j < end; j++) {
        const size = sizes[first + j];
        const sign: number = signs[first + j];
        let pivot = values[at + j * width + j] + sign * shift * size;
        if (!(sign * pivot > noise * size)) {
          // After a breakdown, any small pivot would magnify the column below until it overflows.
          const share = sign * pivot < -CLEARLY_WRONG * size ? 1.0 : REPLACEMENT;
          pivot = size > 0 ? sign * share * size : sign;
          if (replaced < 0) replaced = first + j;
        }
        pivots[first + j] = pivot;
        const inverse = 1.0 / pivot;
        for (let k = j + 1; k < end; k++) packed[k] = values[at + k * width + j];
        for (let i = j + 1; i < height; i++) {
          const row = at + i * width;
          const entry = values[row + j];
          const multiplier = entry * inverse;
          values[row + j] = multiplier;
          sizes[rows[rowsAt + i]] += Math.abs(entry * multiplier);
          for (let k = j + 1; k < end; k++) values[row + k] -= multiplier * packed[k];
        }
      }
    }
    wait(panels, rows, panelOf, panel, width);
  }
  return replaced;
}
