// The panels of L D L', with the memory that factoring and solving need. What fills them is a
// subclass: `Ldl` for a matrix that is given by its entries, `NormalEquations` for J'J.

import { OptimError } from '@optim/core';
import { ldlFactorKernel } from '../kernels/ldl-factor.generated.js';
import { ldlSolveKernel } from '../kernels/ldl-solve.generated.js';
import { Arena } from '../sparse/arena.js';
import { createHeapArena } from '../sparse/heap.js';
import type { Graph } from './graph.js';
import { HEIGHT, MAX_WIDTH, RECORD, TILE, WIDTH } from './panel.js';
import { findStructure, partition, type Structure } from './supernodes.js';
import type { EliminationTree } from './tree.js';

/** The most entries of a factor: 1.6 GB of doubles, which a WebAssembly memory can address. */
export const MAX_NONZEROS = 2e8;
/** Below this many entries, JavaScript is done before a WebAssembly memory is ready. */
const KERNELS_FROM = 200;
/** About this many operations pass between two questions of whether to go on. */
const OPERATIONS_PER_CHECK = 5e7;

function tooLarge(nonzeros: number, reason: string): OptimError {
  const megabytes = Math.ceil((8 * nonzeros) / 1e6);
  const need = `The sparse factor would have ${nonzeros} entries (${megabytes} MB)`;
  return new OptimError('too-large', `${need}, ${reason}.`);
}

export class Factor {
  readonly size: number;
  /** The entries of L with its diagonal, without the zeros that pad its panels. */
  readonly nonzeros: number;
  /**
   * Each pivot grows by this share of the sizes of its terms. A few rounding errors' worth keeps a
   * semidefinite matrix from breaking down, whatever the units of its rows.
   */
  shift = 0;
  /** A pivot that is no more than this share of the sizes of its terms is lost to rounding. */
  noise = 1e-14;
  /** The first row whose pivot the last factorization replaced, as lost or for its sign; or -1. */
  firstReplaced = -1;
  /** Every vector that is passed to a method must come from here. */
  readonly arena: Arena;
  readonly loops: typeof ldlSolveKernel.plain;
  protected readonly factorLoops: typeof ldlFactorKernel.plain;
  protected readonly structure: Structure;
  /** The matrix's row for each row of the factor. A subclass fills it. */
  protected readonly order: Int32Array;
  protected readonly signs: Int32Array;
  protected readonly values: Float64Array;
  protected readonly pivots: Float64Array;
  protected readonly work: Float64Array;
  private readonly placeOfRow: Int32Array;
  private readonly rowAt: Int32Array;
  private readonly columnAt: Int32Array;
  private readonly packed: Float64Array;

  /**
   * The arena gets room for `otherBytes` beside the panels. Throws `'too-large'`, before it
   * allocates, if the factor has more than `maxNonzeros`.
   */
  constructor(graph: Graph, tree: EliminationTree, otherBytes: number, maxNonzeros: number) {
    const { nonzeros } = tree;
    if (nonzeros > maxNonzeros) throw tooLarge(nonzeros, `above the limit of ${maxNonzeros}`);
    const parts = partition(graph, tree);
    // The product reads whole tiles, past the last panel too.
    const widest = Math.min(MAX_WIDTH, nonzeros) + TILE;
    const valueCount = parts.valueCount + TILE * widest;
    const bytes = 8 * valueCount + 4 * parts.rowCount + otherBytes;
    const arena = nonzeros < KERNELS_FROM ? new Arena() : createHeapArena(bytes);
    try {
      this.values = arena.floats(valueCount);
    } catch {
      throw tooLarge(nonzeros, 'and there is not enough memory');
    }
    this.structure = findStructure(graph, tree, parts, arena);
    const size = this.structure.panelOf.length;
    const side = Math.min(MAX_WIDTH, size) + TILE;
    this.size = size;
    this.nonzeros = nonzeros;
    this.arena = arena;
    this.order = arena.ints(size);
    this.signs = arena.ints(size).fill(1);
    this.pivots = arena.floats(size);
    this.work = arena.floats(size);
    this.placeOfRow = arena.ints(size);
    this.rowAt = arena.ints(size);
    this.columnAt = arena.ints(side);
    this.packed = arena.floats(side * side);
    this.loops = arena.loops(ldlSolveKernel);
    this.factorLoops = arena.loops(ldlFactorKernel);
  }

  /**
   * Factors the matrix that has `diagonal`, and off it what `values` holds. Returns false, with no
   * usable factor, if `proceeds` stopped it.
   */
  protected eliminate(diagonal: Float64Array, proceeds?: () => boolean): boolean {
    const { factorLoops, values, work: sizes } = this;
    const { panels, rows, panelOf } = this.structure;
    const end = panels.length;
    factorLoops.placeDiagonal(panels, end, values, diagonal, this.order, sizes);
    this.firstReplaced = -1;
    for (let from = 0, to = 0; from < end; from = to) {
      if (from > 0 && proceeds && !proceeds()) return false;
      if (this.nonzeros ** 1.5 < OPERATIONS_PER_CHECK) to = end;
      for (let operations = 0; to < end && operations < OPERATIONS_PER_CHECK; to += RECORD) {
        operations += panels[to + WIDTH] * panels[to + HEIGHT] ** 2;
      }
      const replaced = factorLoops.factorPanels(
        panels,
        from,
        to,
        rows,
        panelOf,
        values,
        this.pivots,
        this.signs,
        sizes,
        this.shift,
        this.noise,
        this.placeOfRow,
        this.rowAt,
        this.columnAt,
        this.packed,
      );
      if (replaced >= 0 && this.firstReplaced < 0) this.firstReplaced = this.order[replaced];
    }
    return true;
  }

  /** Solves with the factor, without refinement. `x` may be `b`. */
  solve(b: Float64Array, x: Float64Array): void {
    const { values, pivots, order, size, work } = this;
    const { panels, rows } = this.structure;
    this.loops.substitute(panels, panels.length, rows, values, pivots, order, size, b, work, x);
  }
}
