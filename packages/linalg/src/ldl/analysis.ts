import { Arena } from '../sparse/arena.js';
import { type Graph, graphOf, type Pattern } from './graph.js';
import { minimumDegree, type OrderingOptions } from './ordering.js';
import { type EliminationTree, eliminationTree } from './tree.js';

/** An entry visited while ordering takes as long as about this many operations of factoring. */
const OPERATIONS_PER_VISIT = 100;
/** What a further ordering may be hoped to save, as a share of the operations. */
const LIKELY_SAVING = 0.2;
/** The leading nodes keep their place unless that multiplies the operations by more than this. */
const PRICE_OF_LEADING = 1.5;

export interface AnalysisOptions {
  /**
   * Is 1 for nodes that are best eliminated first, such as the variables of a linear program, whose
   * Schur complement is then definite. No two of them may be neighbours.
   */
  leading?: Int32Array | undefined;
  /** About how often the pattern will be factored, which decides how many orderings to try. */
  factorizations?: number | undefined;
}

/** An ordering of a pattern, and what its factor will cost. It holds nothing of the factor's size. */
export interface Analysis {
  pattern: Pattern;
  graph: Graph;
  tree: EliminationTree;
  /** Whether the leading nodes come before their neighbours. They do unless it costs much fill. */
  keepsLeading: boolean;
}

/** Orders `pattern` by minimum degree, and in other ways too where the factor is costly. */
export function analyze(
  pattern: Pattern,
  { leading, factorizations = 1 }: AnalysisOptions = {},
  arena = new Arena(),
): Analysis {
  const graph = graphOf(pattern, arena);
  const first: OrderingOptions = { leading, score: 'degree' };
  const others: OrderingOptions[] = [{ score: 'fill' }];
  if (leading) others.push({ score: 'degree' }, { leading, score: 'fill' });
  const { tree, keepsLeading } = chooseOrdering(graph, first, others, factorizations, arena);
  return { pattern, graph, tree, keepsLeading };
}

/** Orders by `first`, and by as many of the `others` as so many factorizations may pay for. */
export function chooseOrdering(
  graph: Graph,
  first: OrderingOptions,
  others: OrderingOptions[],
  factorizations: number,
  arena: Arena,
): Pick<Analysis, 'tree' | 'keepsLeading'> {
  const orderBy = (options: OrderingOptions) => {
    const { order, work } = minimumDegree(graph, options, arena);
    const tree = eliminationTree(graph, order, arena);
    const price = first.leading && !options.leading ? PRICE_OF_LEADING : 1;
    return { tree, work, keepsLeading: !!options.leading, cost: price * tree.operations };
  };
  let best = orderBy(first);
  let spent = best.work;
  for (const options of others) {
    const saving = LIKELY_SAVING * factorizations * best.tree.operations;
    if (saving < OPERATIONS_PER_VISIT * spent) break;
    const other = orderBy(options);
    spent += other.work;
    if (other.cost < best.cost) best = other;
  }
  return best;
}
