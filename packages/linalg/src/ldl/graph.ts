import type { Arena } from '../sparse/arena.js';

/** Where a symmetric matrix has entries off its diagonal: each pair once, in either triangle. */
export interface Pattern {
  columns: number;
  columnStart: Int32Array;
  rowIndex: Int32Array;
}

/** The neighbours of node `i` lie from `start[i]` up to, but without, `start[i + 1]`. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbour: Int32Array;
  /** The entry of the pattern that each edge stands for. */
  entry: Int32Array;
  /** The columns of the matrix that each node stands for. They have the same pattern. */
  width: Int32Array;
}

/** The graph with a node for each column of `pattern`, and an edge for each entry. */
export function graphOf(
  { columns: size, columnStart, rowIndex }: Pattern,
  arena: Arena,
  width: Int32Array = arena.ints(size).fill(1),
): Graph {
  const count = columnStart[size];
  const start = arena.ints(size + 1);
  const neighbour = arena.ints(2 * count);
  const entry = arena.ints(2 * count);
  for (let k = 0; k < count; k++) start[rowIndex[k]]++;
  for (let j = 0; j < size; j++) {
    start[j] += columnStart[j + 1] - columnStart[j];
    start[j + 1] += start[j];
  }
  // Each offset now marks its list's end, and falls to the start as the list fills.
  for (let j = size - 1; j >= 0; j--) {
    for (let k = columnStart[j + 1] - 1; k >= columnStart[j]; k--) {
      const i = rowIndex[k];
      neighbour[--start[i]] = j;
      entry[start[i]] = k;
      neighbour[--start[j]] = i;
      entry[start[j]] = k;
    }
  }
  return { size, start, neighbour, entry, width };
}
