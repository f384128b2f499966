// A sparse matrix J of dense blocks, and the factor of J'J plus a diagonal. The pattern is analysed
// once. J'J is never stored: each factorization sums it straight into the panels of the factor.
// Within, the columns of J are scaled to a 1-norm of 1, so that no units make their squares overflow.

import { OptimError } from '@optim/core';
import { normalEquationsKernel } from '../kernels/normal-equations.generated.js';
import { Factor, MAX_NONZEROS } from '../ldl/factor.js';
import { graphOf } from '../ldl/graph.js';
import { FIRST_COLUMN, VALUES_AT, WIDTH } from '../ldl/panel.js';
import type { EliminationTree } from '../ldl/tree.js';
import { Arena } from '../sparse/arena.js';
import { type BlockPattern, countPairs, findGroups, type Groups, linkGroups } from './groups.js';
import { orderGroups } from './order-groups.js';

/** The room for vectors and lists as long as a row of J, in doubles: the factor's, and these. */
const VECTORS = 20;
/** A column with a smaller 1-norm counts as 0, since the inverse of that would overflow. */
const SMALLEST_COLUMN = 1e-300;

function countEntries({ rowStart, listStart }: BlockPattern): number {
  let count = 0;
  for (let block = 0; block + 1 < rowStart.length; block++) {
    count += (rowStart[block + 1] - rowStart[block]) * (listStart[block + 1] - listStart[block]);
  }
  return count;
}

function checkCount(count: number, what: string): number {
  if (count <= MAX_NONZEROS) return count;
  const message = `The blocks have ${count} ${what}, above the limit of ${MAX_NONZEROS}.`;
  throw new OptimError('too-large', message);
}

export class NormalEquations extends Factor {
  /** The pattern's `list`, with the columns of each block in the order in which they are stored. */
  readonly list: Int32Array;
  /** J, block after block, and in each column after column. The caller fills it, and then `load`s. */
  readonly entries: Float64Array;
  /** The length of each column of J. */
  readonly norms: Float64Array;
  /** One number for each row of J: what `multiply` writes, and `multiplyTransposed` reads. */
  readonly rowVector: Float64Array;
  private readonly blockLoops: typeof normalEquationsKernel.plain;
  private readonly blocks: number;
  private readonly rowStart: Int32Array;
  private readonly listStart: Int32Array;
  private readonly groupStart: Int32Array;
  private readonly groups: Int32Array;
  private readonly width: Int32Array;
  private readonly stride: Int32Array;
  private readonly ownCorner: Int32Array;
  private readonly pairCorner: Int32Array;
  /** What each column was divided by, and its sum of squares after that. */
  private readonly units: Float64Array;
  private readonly squares: Float64Array;
  private readonly scaled: Float64Array;

  /** Throws `'too-large'`, before it allocates them, if J or the factor would not fit in memory. */
  constructor(pattern: BlockPattern) {
    const { columns, rowStart, listStart, list } = pattern;
    const blocks = rowStart.length - 1;
    const groups = findGroups(pattern);
    const entryCount = checkCount(countEntries(pattern), 'derivatives');
    const pairs = checkCount(countPairs(groups), 'pairs of variables');
    const links = linkGroups(groups);
    const { start } = groups.members;
    const width = start.subarray(1).map((end, group) => end - start[group]);
    const graph = graphOf(links.pattern, new Arena(), width);
    const tree = orderGroups(graph);
    const doubles = entryCount + rowStart[blocks] + VECTORS * columns;
    super(graph, tree, 8 * (doubles + list.length + pairs + 2 * blocks), MAX_NONZEROS);

    const { arena } = this;
    const copy = (integers: Int32Array): Int32Array => {
      const inArena = arena.ints(integers.length);
      inArena.set(integers);
      return inArena;
    };
    this.blocks = blocks;
    this.rowStart = copy(rowStart);
    this.listStart = copy(listStart);
    this.groupStart = copy(groups.ofBlock.start);
    this.groups = copy(groups.ofBlock.items);
    this.width = copy(width);
    this.pairCorner = copy(links.entryOfPair);
    for (let k = 0; k < pairs; k++) this.pairCorner[k] = this.structure.entryAt[this.pairCorner[k]];
    this.stride = arena.ints(graph.size);
    this.ownCorner = arena.ints(graph.size);
    this.placeGroups(groups, tree);
    this.list = arena.ints(list.length);
    this.listByGroups(groups);
    this.entries = arena.floats(entryCount);
    this.rowVector = arena.floats(rowStart[blocks]);
    this.norms = new Float64Array(columns);
    this.units = arena.floats(columns);
    this.squares = arena.floats(columns);
    this.scaled = arena.floats(columns);
    this.blockLoops = arena.loops(normalEquationsKernel);
  }

  /** Finds the columns of each group in the factor. */
  private placeGroups({ members }: Groups, tree: EliminationTree): void {
    const { panels, panelOf, firstColumn } = this.structure;
    for (let group = 0; group < this.width.length; group++) {
      const first = firstColumn[tree.position[group]];
      const panel = panelOf[first];
      const offset = first - panels[panel + FIRST_COLUMN];
      this.stride[group] = panels[panel + WIDTH];
      this.ownCorner[group] = panels[panel + VALUES_AT] + offset * (panels[panel + WIDTH] + 1);
      for (let k = 0; k < this.width[group]; k++) {
        this.order[first + k] = members.items[members.start[group] + k];
      }
    }
  }

  private listByGroups({ members: { start, items } }: Groups): void {
    const { groups, list } = this;
    for (let q = 0, end = 0; q < groups.length; q++) {
      for (let k = start[groups[q]]; k < start[groups[q] + 1]; k++) list[end++] = items[k];
    }
  }

  /** Takes in new `entries`, which it scales in place. Returns false if one is not finite. */
  load(): boolean {
    const { blockLoops, blocks, rowStart, listStart, list, entries, size } = this;
    const { units, squares, scaled: factors, norms } = this;
    blockLoops.sumColumns(blocks, rowStart, listStart, list, entries, units.fill(0));
    for (let j = 0; j < size; j++) {
      if (!(units[j] < Infinity)) return false;
      const isZero = units[j] < SMALLEST_COLUMN;
      factors[j] = isZero ? 0 : 1 / units[j];
      if (isZero) units[j] = 1;
    }
    blockLoops.scaleColumns(blocks, rowStart, listStart, list, entries, factors, squares.fill(0));
    for (let j = 0; j < size; j++) norms[j] = units[j] * Math.sqrt(squares[j]);
    return true;
  }

  /** Sets `rowVector` to J `x`. */
  multiply(x: Float64Array): void {
    const { blocks, rowStart, listStart, list, entries, units, scaled, rowVector } = this;
    for (let j = 0; j < x.length; j++) scaled[j] = x[j] * units[j];
    this.blockLoops.multiplyBlocks(blocks, rowStart, listStart, list, entries, scaled, rowVector);
  }

  /** Sets `product` to J' `rowVector`. */
  multiplyTransposed(product: Float64Array): void {
    const { blocks, rowStart, listStart, list, entries, units, scaled, rowVector } = this;
    scaled.fill(0);
    this.blockLoops.addTransposed(blocks, rowStart, listStart, list, entries, rowVector, scaled);
    for (let j = 0; j < product.length; j++) product[j] = scaled[j] * units[j];
  }

  /**
   * Factors J'J, with each diagonal entry grown by its share in `damping`. A column of zeros gets a
   * pivot all the same. Returns false, with no usable factor, if `proceeds` stopped it.
   */
  factor(damping: Float64Array, proceeds?: () => boolean): boolean {
    const { squares, scaled: diagonal } = this;
    this.blockLoops.addNormalMatrix(
      this.blocks,
      this.rowStart,
      this.groupStart,
      this.groups,
      this.entries,
      this.width,
      this.stride,
      this.ownCorner,
      this.pairCorner,
      this.values.fill(0),
    );
    for (let j = 0; j < this.size; j++) diagonal[j] = (squares[j] || 1) * (1 + damping[j]);
    return this.eliminate(diagonal, proceeds);
  }

  /** Solves with the factor. `x` may be `b`, and neither need come from the arena. */
  override solve(b: Float64Array, x: Float64Array): void {
    const { units, scaled } = this;
    for (let j = 0; j < b.length; j++) scaled[j] = b[j] / units[j];
    super.solve(scaled, scaled);
    for (let j = 0; j < b.length; j++) x[j] = scaled[j] / units[j];
  }

  /** Writes the pivot of each column. They compare between two factorizations of one J. */
  readPivots(out: Float64Array): void {
    for (let j = 0; j < this.size; j++) out[this.order[j]] = this.pivots[j];
  }
}
