// L D L' of a sparse symmetric matrix whose pivots have known signs, with no pivoting. That is stable
// for a positive definite matrix, and exists in any order for a quasi-definite one (Vanderbei, 1995).
// A solver analyses its pattern once, builds one `Ldl`, and then writes new numbers into it and
// factors as often as it likes, with no further allocation.

import type { Analysis } from './analysis.js';
import { Factor, MAX_NONZEROS } from './factor.js';

/** The vectors that are counted in the memory: its own, and a solver's. Others use the headroom. */
const VECTORS = 14;
/** From this many rows on, the headroom may not hold the vectors of a long refinement. */
const MANY_ROWS = 1e5;

export class Ldl extends Factor {
  /** The matrix off its diagonal, in the order of the pattern. The caller fills it. */
  readonly entries: Float64Array;
  /** The diagonal of the matrix. The caller fills it. */
  readonly diagonal: Float64Array;
  private readonly columnStart: Int32Array;
  private readonly rowIndex: Int32Array;

  /** Throws `'too-large'`, before it allocates, if the factor has more than `maxNonzeros`. */
  constructor({ pattern, graph, tree }: Analysis, maxNonzeros = MAX_NONZEROS) {
    const { size } = graph;
    const entryCount = pattern.columnStart[size];
    const vectors = size < MANY_ROWS ? VECTORS : 3 * VECTORS;
    super(graph, tree, 8 * (2 * entryCount + vectors * size), maxNonzeros);
    const { arena } = this;
    this.order.set(tree.order);
    this.columnStart = arena.ints(size + 1);
    this.columnStart.set(pattern.columnStart);
    this.rowIndex = arena.ints(entryCount);
    this.rowIndex.set(pattern.rowIndex.subarray(0, entryCount));
    this.entries = arena.floats(entryCount);
    this.diagonal = arena.floats(size);
  }

  /** Says whether the pivot of each row is to be positive (1, as at first) or negative (-1). */
  setSigns(signOf: (row: number) => number): void {
    for (let j = 0; j < this.size; j++) this.signs[j] = signOf(this.order[j]);
  }

  /**
   * Factors the matrix, with `diagonal` in place of its own: pass a regularized copy, and `multiply`
   * still applies the true matrix. Returns false, with no usable factor, if `proceeds` stopped it.
   */
  factor(diagonal = this.diagonal, proceeds?: () => boolean): boolean {
    const { values, entries } = this;
    this.factorLoops.scatter(entries, entries.length, this.structure.entryAt, values.fill(0));
    return this.eliminate(diagonal, proceeds);
  }

  /** Sets `product` to the matrix times `x`. */
  multiply(x: Float64Array, product: Float64Array): void {
    const { size, columnStart, rowIndex, entries, diagonal } = this;
    this.loops.multiplySymmetric(size, columnStart, rowIndex, entries, diagonal, x, product);
  }
}
