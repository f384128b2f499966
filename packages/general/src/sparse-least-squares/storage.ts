import { type BlockPattern, NormalEquations } from '@optim/linalg/internal/sparse';
import type { BlockSquares } from './block-squares.js';

/** Where the derivatives go. Fixed variables have no columns. */
export interface Storage {
  normal: NormalEquations;
  /** Where each block's columns begin in `normal.list`, and its derivatives in `normal.entries`. */
  listStart: Int32Array;
  entryStart: Int32Array;
  /** For each of `normal.list`, its place among the `variables` of its block. */
  place: Int32Array;
}

function withoutFixed({ layout, variables }: BlockSquares): BlockPattern {
  if (!variables.box) return layout;
  const listStart = new Int32Array(layout.listStart.length);
  const list = new Int32Array(layout.list.length);
  let end = 0;
  for (let block = 0; block < layout.blocks.length; block++) {
    for (let k = layout.listStart[block]; k < layout.listStart[block + 1]; k++) {
      if (!variables.isFixed(layout.list[k])) list[end++] = layout.list[k];
    }
    listStart[block + 1] = end;
  }
  const { columns, rowStart } = layout;
  return { columns, rowStart, listStart, list: list.subarray(0, end) };
}

/** Analyses the pattern, and allocates the Jacobian and the factor. */
export function createStorage(problem: BlockSquares): Storage {
  const { layout } = problem;
  const pattern = withoutFixed(problem);
  const { rowStart, listStart } = pattern;
  const normal = new NormalEquations(pattern);
  const entryStart = new Int32Array(listStart.length);
  const place = new Int32Array(normal.list.length);
  const placeOfVariable = new Int32Array(layout.columns);
  for (let block = 0; block < layout.blocks.length; block++) {
    const first = layout.listStart[block];
    for (let k = first; k < layout.listStart[block + 1]; k++) {
      placeOfVariable[layout.list[k]] = k - first;
    }
    for (let k = listStart[block]; k < listStart[block + 1]; k++) {
      place[k] = placeOfVariable[normal.list[k]];
    }
    const size = rowStart[block + 1] - rowStart[block];
    entryStart[block + 1] = entryStart[block] + size * (listStart[block + 1] - listStart[block]);
  }
  return { normal, listStart, entryStart, place };
}
