// The elimination tree (Liu, 1990) and the counts of the factor's columns (Gilbert, Ng and Peyton,
// 1994). Both take time nearly in proportion to the matrix, however much its factor fills in, so
// orderings can be compared, and a factor refused, before anything large is allocated.

import type { Arena } from '../sparse/arena.js';
import type { Graph } from './graph.js';

/**
 * An order of elimination and its cost. Columns are those of the factor, in postorder; those of a
 * wide node count as one, except in `counts` and the totals.
 */
export interface EliminationTree {
  /** The node of each column. */
  order: Int32Array;
  /** The column of each node. */
  position: Int32Array;
  /** The first row below the diagonal of each column, or -1. */
  parent: Int32Array;
  /** The entries of each column, with its diagonal; for a wide node, those of its first. */
  counts: Int32Array;
  nonzeros: number;
  /** The floating-point operations of one factorization. */
  operations: number;
}

function invert(order: Int32Array, arena: Arena): Int32Array {
  const position = arena.ints(order.length);
  for (let j = 0; j < order.length; j++) position[order[j]] = j;
  return position;
}

function findParents({ size, start, neighbour }: Graph, order: Int32Array, arena: Arena) {
  const position = invert(order, arena);
  const parent = arena.ints(size).fill(-1);
  const ancestor = arena.ints(size).fill(-1);
  for (let i = 0; i < size; i++) {
    for (let k = start[order[i]], end = start[order[i] + 1]; k < end; k++) {
      let j = position[neighbour[k]];
      while (j >= 0 && j < i) {
        const next = ancestor[j];
        ancestor[j] = i;
        if (next < 0) parent[j] = i;
        j = next;
      }
    }
  }
  return parent;
}

/** The place of each column once every subtree is contiguous. Siblings keep their order. */
function postorder(parent: Int32Array, arena: Arena): Int32Array {
  const size = parent.length;
  const subtree = arena.ints(size).fill(1);
  for (let j = 0; j < size; j++) if (parent[j] >= 0) subtree[parent[j]] += subtree[j];
  const place = arena.ints(size);
  const lastFree = arena.ints(size);
  let lastFreeForRoots = size - 1;
  for (let j = size - 1; j >= 0; j--) {
    if (parent[j] < 0) {
      place[j] = lastFreeForRoots;
      lastFreeForRoots -= subtree[j];
    } else {
      place[j] = lastFree[parent[j]];
      lastFree[parent[j]] -= subtree[j];
    }
    lastFree[j] = place[j] - 1;
  }
  return place;
}

/**
 * Row i of the factor is the union of the paths from the matrix's entries in that row up to i. Each
 * path adds 1 at its foot, and takes 1 away where it meets the one before, so that the sum over a
 * subtree counts the rows that pass through its root.
 */
function countColumns(
  { size, start, neighbour, width }: Graph,
  { order, position, parent }: Pick<EliminationTree, 'order' | 'position' | 'parent'>,
  arena: Arena,
): Int32Array {
  const counts = arena.ints(size);
  const lastFoot = arena.ints(size).fill(-1);
  const ancestor = arena.ints(size);
  for (let j = 0; j < size; j++) ancestor[j] = j;
  for (let j = 0; j < size; j++) {
    if (lastFoot[j] < 0) counts[j] += width[order[j]];
    for (let k = start[order[j]], end = start[order[j] + 1]; k < end; k++) {
      const i = position[neighbour[k]];
      if (i < j) continue;
      const rows = width[neighbour[k]];
      counts[j] += rows;
      let meeting = lastFoot[i];
      lastFoot[i] = j;
      if (meeting < 0) continue;
      while (ancestor[meeting] !== meeting) {
        ancestor[meeting] = ancestor[ancestor[meeting]];
        meeting = ancestor[meeting];
      }
      counts[meeting] -= rows;
    }
    if (parent[j] < 0) continue;
    ancestor[j] = parent[j];
    // Row j ends here; all other rows of this column go on to its parent.
    counts[parent[j]] += counts[j] - width[order[j]];
  }
  return counts;
}

/** The tree for eliminating the nodes of `graph` in an order with the same fill as `given`. */
export function eliminationTree(graph: Graph, given: Int32Array, arena: Arena): EliminationTree {
  const { size } = graph;
  const givenParent = findParents(graph, given, arena);
  const place = postorder(givenParent, arena);
  const order = arena.ints(size);
  const parent = arena.ints(size);
  for (let j = 0; j < size; j++) {
    order[place[j]] = given[j];
    parent[place[j]] = givenParent[j] < 0 ? -1 : place[givenParent[j]];
  }
  const position = invert(order, arena);
  const counts = countColumns(graph, { order, position, parent }, arena);
  let nonzeros = 0;
  let operations = 0;
  for (let j = 0; j < size; j++) {
    for (let count = counts[j]; count > counts[j] - graph.width[order[j]]; count--) {
      nonzeros += count;
      operations += count * count;
    }
  }
  return { order, position, parent, counts, nonzeros, operations };
}
