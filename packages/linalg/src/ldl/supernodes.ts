// The symbolic factorization: groups the columns into panels, and finds the rows of each.

import type { Arena } from '../sparse/arena.js';
import type { Graph } from './graph.js';
import { FIRST_COLUMN, HEIGHT, MAX_WIDTH, RECORD, ROWS_AT, VALUES_AT, WIDTH } from './panel.js';
import type { EliminationTree } from './tree.js';

/** The share of a panel that may be zeros, stored for the sake of fewer and wider panels. */
const MOST_ZEROS = 0.2;
/** The same for columns that are siblings, which would otherwise be applied one at a time. */
const MOST_SIBLING_ZEROS = 0.5;
/** Siblings with fewer entries than this are quick enough alone. */
const LONG_COLUMN = 16;

/** The panels of a factor, and the room that they need. */
export interface Partition {
  /** The first column of each panel in the tree, and then the size of the tree. */
  firsts: number[];
  /** At least the rows of each panel. */
  heights: number[];
  rowCount: number;
  valueCount: number;
}

export interface Structure {
  /** The records that `panel.ts` describes. */
  panels: Int32Array;
  rows: Int32Array;
  /** The panel of each column. */
  panelOf: Int32Array;
  /** The first column of the factor for each column of the tree, and then their number. */
  firstColumn: Int32Array;
  /** Where each entry of the pattern lies among the values; between wide nodes, its first corner. */
  entryAt: Int32Array;
}

/** Lets each node join the panel before it, if it is the parent or a sibling of the last there. */
export function partition(graph: Graph, { order, parent, counts }: EliminationTree): Partition {
  const result: Partition = { firsts: [0], heights: [], rowCount: 0, valueCount: 0 };
  const entriesOf = (width: number, height: number) => width * (height - (width - 1) / 2);
  for (let first = 0, end = 0; first < parent.length; first = end) {
    let width = graph.width[order[first]];
    let height = counts[first];
    let entries = entriesOf(width, height);
    for (end = first + 1; end < parent.length; end++) {
      const added = graph.width[order[end]];
      const isParent = parent[end - 1] === end;
      const isSibling = parent[end - 1] === parent[end] && parent[end] >= 0;
      if (width + added > MAX_WIDTH) break;
      if (!isParent && !(isSibling && counts[end] >= LONG_COLUMN)) break;
      // The rows of siblings are not known yet, but all are among those of their parent.
      const taller = width + (isParent ? counts[end] : added + counts[parent[end]]);
      const stored = entriesOf(width + added, taller);
      const filled = entries + entriesOf(added, counts[end]);
      const mostZeros = (isParent ? MOST_ZEROS : MOST_SIBLING_ZEROS) * stored;
      if (taller > height && stored - filled > mostZeros) break;
      entries = filled;
      width += added;
      height = taller;
    }
    result.firsts.push(end);
    result.heights.push(height);
    result.rowCount += height;
    result.valueCount += height * width;
  }
  return result;
}

/** Lays out the panels in `arena`. Each row joins the panels from its entries up to its own. */
export function findStructure(
  { size, start, neighbour, entry, width: widthOf }: Graph,
  { order, position, parent }: EliminationTree,
  { firsts, heights, rowCount }: Partition,
  arena: Arena,
): Structure {
  const firstColumn = arena.ints(size + 1);
  for (let j = 0; j < size; j++) firstColumn[j + 1] = firstColumn[j] + widthOf[order[j]];
  const panels = arena.ints(RECORD * heights.length);
  const rows = arena.ints(rowCount);
  const panelOf = arena.ints(firstColumn[size]);
  const entryAt = arena.ints(start[size] / 2);
  for (let p = 0, rowsAt = 0, valuesAt = 0; p < heights.length; p++) {
    const panel = RECORD * p;
    const first = firstColumn[firsts[p]];
    const width = firstColumn[firsts[p + 1]] - first;
    panels[panel + FIRST_COLUMN] = first;
    panels[panel + WIDTH] = width;
    panels[panel + HEIGHT] = width;
    panels[panel + ROWS_AT] = rowsAt;
    panels[panel + VALUES_AT] = valuesAt;
    for (let j = 0; j < width; j++) {
      panelOf[first + j] = panel;
      rows[rowsAt + j] = first + j;
    }
    rowsAt += heights[p];
    valuesAt += heights[p] * width;
  }
  for (let i = 0; i < size; i++) {
    const top = firstColumn[i];
    const depth = firstColumn[i + 1] - top;
    for (let k = start[order[i]], end = start[order[i] + 1]; k < end; k++) {
      const j = position[neighbour[k]];
      if (j > i) continue;
      const home = panelOf[firstColumn[j]];
      for (let panel = home; panel !== panelOf[top]; ) {
        const free = panels[panel + ROWS_AT] + panels[panel + HEIGHT];
        if (rows[free - 1] >= top) break;
        for (let row = 0; row < depth; row++) rows[free + row] = top + row;
        panels[panel + HEIGHT] += depth;
        panel = panelOf[firstColumn[parent[firsts[panel / RECORD + 1] - 1]]];
      }
      const first = panels[home + FIRST_COLUMN];
      const row = home === panelOf[top] ? top - first : panels[home + HEIGHT] - depth;
      const rowAt = panels[home + VALUES_AT] + row * panels[home + WIDTH];
      entryAt[entry[k]] = rowAt + firstColumn[j] - first;
    }
  }
  return { panels, rows, panelOf, firstColumn, entryAt };
}
