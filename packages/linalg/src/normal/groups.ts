// The pattern of J'J for a matrix J of dense blocks. Columns that are in the same blocks, such as the
// three of a point in space, form a group, which is one node from here on. That makes the analysis
// of a pose graph nine times smaller, and lets the products be summed as small dense matrices.

import type { Pattern } from '../ldl/graph.js';
import { MAX_WIDTH } from '../ldl/panel.js';

/** A matrix whose rows come in blocks, each dense in a few columns. */
export interface BlockPattern {
  columns: number;
  /** The first row of each block, and then the number of rows. */
  rowStart: Int32Array;
  /** The columns of block `b`, each once, lie from `listStart[b]` up to `listStart[b + 1]`. */
  listStart: Int32Array;
  list: Int32Array;
}

/** Lists of numbers, end to end: list `i` lies from `start[i]` up to `start[i + 1]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

export interface Groups {
  groupOf: Int32Array;
  /** The columns of each group, rising. */
  members: Lists;
  /** The groups of each block. */
  ofBlock: Lists;
}

/** The same number for columns that are in the same blocks; 0 for those that are in none. */
function classify({ columns, listStart, list }: BlockPattern): Int32Array {
  const classOf = new Int32Array(columns);
  /** The class that took the columns that have left each class. */
  const successor = new Int32Array(list.length + 1);
  let next = 1;
  for (let block = 0; block + 1 < listStart.length; block++) {
    const firstNew = next;
    for (let k = listStart[block]; k < listStart[block + 1]; k++) {
      const old = classOf[list[k]];
      if (successor[old] < firstNew) successor[old] = next++;
      classOf[list[k]] = successor[old];
    }
  }
  return classOf;
}

/** For each of `count` keys, the rising positions in `keys` that hold it. */
function positionsByKey(keys: Int32Array, count: number): Lists {
  const start = new Int32Array(count + 1);
  const items = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) start[keys[k]]++;
  for (let key = 0; key < count; key++) start[key + 1] += start[key];
  for (let k = keys.length - 1; k >= 0; k--) items[--start[keys[k]]] = k;
  return { start, items };
}

export function findGroups(pattern: BlockPattern): Groups {
  const { columns, listStart, list } = pattern;
  const classOf = classify(pattern);
  const groupOf = new Int32Array(columns);
  const groupOfClass = new Int32Array(list.length + 1).fill(-1);
  const width = new Int32Array(columns);
  let count = 0;
  for (let j = 0; j < columns; j++) {
    let group = groupOfClass[classOf[j]];
    // A group must fit in a panel, and columns that are in no block have nothing to do together.
    if (group < 0 || width[group] === MAX_WIDTH || classOf[j] === 0) group = count++;
    groupOfClass[classOf[j]] = group;
    groupOf[j] = group;
    width[group]++;
  }

  const members = positionsByKey(groupOf, count);
  const start = new Int32Array(listStart.length);
  const items = new Int32Array(list.length);
  for (let block = 0, end = 0; block + 1 < listStart.length; block++) {
    for (let k = listStart[block]; k < listStart[block + 1]; k++) {
      const group = groupOf[list[k]];
      if (list[k] === members.items[members.start[group]]) items[end++] = group;
    }
    start[block + 1] = end;
  }
  return { groupOf, members, ofBlock: { start, items: items.subarray(0, start.at(-1)) } };
}

/** The pairs of different groups within a block, summed over the blocks. */
export function countPairs({ ofBlock: { start } }: Groups): number {
  let pairs = 0;
  for (let block = 0; block + 1 < start.length; block++) {
    const count = start[block + 1] - start[block];
    pairs += (count * (count - 1)) / 2;
  }
  return pairs;
}

/**
 * The pattern of J'J between groups, and its entry for each pair of groups in a block. Pairs are
 * listed block by block, and in each as (1, 0), (2, 0), (2, 1) and so on.
 */
export function linkGroups(groups: Groups): { pattern: Pattern; entryOfPair: Int32Array } {
  const { start, items } = groups.ofBlock;
  const columns = groups.members.start.length - 1;
  const blockOf = new Int32Array(items.length);
  const firstPair = new Int32Array(items.length);
  let pairs = 0;
  for (let block = 0; block + 1 < start.length; block++) {
    for (let k = start[block]; k < start[block + 1]; k++) {
      blockOf[k] = block;
      firstPair[k] = pairs;
      pairs += k - start[block];
    }
  }

  const places = positionsByKey(items, columns);
  const columnStart = new Int32Array(columns + 1);
  const rowIndex = new Int32Array(pairs);
  const entryOfPair = new Int32Array(pairs);
  const entryOfRow = new Int32Array(columns).fill(-1);
  for (let group = 0, entries = 0; group < columns; group++) {
    for (let q = places.start[group]; q < places.start[group + 1]; q++) {
      const own = places.items[q];
      const first = start[blockOf[own]];
      for (let k = first; k < start[blockOf[own] + 1]; k++) {
        const other = items[k];
        if (other <= group) continue;
        if (entryOfRow[other] < columnStart[group]) {
          entryOfRow[other] = entries;
          rowIndex[entries++] = other;
        }
        entryOfPair[firstPair[Math.max(k, own)] + Math.min(k, own) - first] = entryOfRow[other];
      }
    }
    columnStart[group + 1] = entries;
  }
  return { pattern: { columns, columnStart, rowIndex }, entryOfPair };
}
