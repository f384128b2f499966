// The order of elimination for J'J. In bundle adjustment most groups are points, and no two points
// share a block. Eliminating those first leaves the Schur complement in the cameras, and only that
// needs ordering (Triggs and others, "Bundle adjustment: a modern synthesis", 2000, section 6).
// Minimum degree would pick much the same, but visit every camera's list for each point.

import { chooseOrdering } from '../ldl/analysis.js';
import type { Graph } from '../ldl/graph.js';
import type { OrderingOptions } from '../ldl/ordering.js';
import type { EliminationTree } from '../ldl/tree.js';
import { Arena } from '../sparse/arena.js';

/** A least-squares run can be counted on to factor its pattern about this often. */
const FACTORIZATIONS = 5;
/** Independent nodes go first if they are this share of all. Fewer would only bind the ordering. */
const LEAST_INDEPENDENT = 2 / 3;

/** Is 1 for each node that has fewer neighbours than all its neighbours do. No two such are joined. */
function independentNodes({ size, start, neighbour }: Graph): Int32Array {
  const isIndependent = new Int32Array(size).fill(1);
  for (let i = 0; i < size; i++) {
    const degree = start[i + 1] - start[i];
    for (let k = start[i]; k < start[i + 1] && isIndependent[i]; k++) {
      if (start[neighbour[k] + 1] - start[neighbour[k]] <= degree) isIndependent[i] = 0;
    }
  }
  return isIndependent;
}

export function orderGroups(graph: Graph): EliminationTree {
  const leading = independentNodes(graph);
  const count = leading.reduce((sum, flag) => sum + flag, 0);
  const schur = count >= LEAST_INDEPENDENT * graph.size && { leading, discountsLeading: true };
  const others: OrderingOptions[] = [{ ...schur, score: 'fill' }];
  const first: OrderingOptions = { ...schur, score: 'degree' };
  return chooseOrdering(graph, first, others, FACTORIZATIONS, new Arena()).tree;
}
