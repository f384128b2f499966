// The caller's blocks, checked, with their indices laid end to end.

import { OptimError } from '@optim/core';
import { checkList, fail, isList, isObject } from '@optim/core/internal';
import type { BlockPattern } from '@optim/linalg/internal/sparse';
import { isLoss, type Loss } from '../least-squares/loss.js';

/** A few residuals that depend on a few variables. */
export interface ResidualBlock {
  /** The indices in `x` of the variables that the residuals depend on, each once. */
  variables: readonly number[] | Int32Array | Uint32Array;
  /** The number of residuals. */
  size: number;
  /**
   * Writes all `size` residuals to `out`. `v` holds the values of `variables`, in their order. Both
   * arrays are reused, and valid only during the call.
   */
  residuals(v: Float64Array, out: Float64Array): void;
  /**
   * Fills `out`, which starts as zeros, with `size` rows of `variables.length` derivatives. Taken by
   * finite differences if left out.
   */
  jacobian?: ((v: Float64Array, out: Float64Array) => void) | undefined;
  /** A robust loss of the length of the residuals, so that the block is an outlier as a whole. */
  loss?: Loss | undefined;
}

/** `list` holds the `variables` of each block, and `rowStart` says where its residuals go. */
export interface Layout extends BlockPattern {
  blocks: readonly ResidualBlock[];
  /** The most variables of a block that has no Jacobian; 0 if all have one. */
  widestDifferenced: number;
  /** Whether any block has a loss of its own. */
  hasLoss: boolean;
}

/** Rows and indices are counted in 32 bits, and this many would not fit in memory anyway. */
const MOST_ENTRIES = 2e8;

export const nameOf = (block: number): string => `blocks[${block}]`;

/** Names are put together only for a message, since there may be millions of blocks. */
function checkBlock(block: ResidualBlock, index: number): void {
  const reject = (field: string, expected: string, got: unknown): never =>
    fail('invalid-argument', nameOf(index) + field, expected, got);
  if (!isObject(block)) reject('', '{ variables, size, residuals }', block);
  const { variables, size, residuals, jacobian, loss } = block;
  if (!isList(variables)) reject('.variables', 'an array of indices', variables);
  if (!Number.isInteger(size) || size < 1) reject('.size', 'a whole number, 1 or more', size);
  if (typeof residuals !== 'function') reject('.residuals', 'a function', residuals);
  if (jacobian !== undefined && typeof jacobian !== 'function') {
    reject('.jacobian', 'a function', jacobian);
  }
  if (loss !== undefined && !isLoss(loss)) reject('.loss', 'a loss, such as huber(1)', loss);
}

function listVariables({ blocks, columns, listStart, list }: Layout): void {
  const lastPlace = new Int32Array(columns).fill(-1);
  for (let block = 0, at = 0; block < blocks.length; block++) {
    const { variables } = blocks[block];
    for (let k = 0; k < variables.length; k++, at++) {
      const j = variables[k];
      const isIndex = Number.isInteger(j) && j >= 0 && j < columns;
      if (!isIndex || lastPlace[j] >= listStart[block]) {
        const expected = isIndex
          ? `an index that is not repeated from variables[${lastPlace[j] - listStart[block]}]`
          : `an index of start, from 0 to ${columns - 1}`;
        fail('invalid-argument', `${nameOf(block)}.variables[${k}]`, expected, j);
      }
      lastPlace[j] = at;
      list[at] = j;
    }
  }
}

/** Checks the blocks of a problem in `columns` variables. */
export function readBlocks(given: readonly ResidualBlock[], columns: number): Layout {
  checkList('blocks', given);
  if (given.length === 0) fail('invalid-argument', 'blocks', 'of length above 0', given);
  // A callback may add to the caller's array while the run goes on.
  const blocks = given.slice();
  const rowStart = new Int32Array(blocks.length + 1);
  const listStart = new Int32Array(blocks.length + 1);
  let widestDifferenced = 0;
  let hasLoss = false;
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index];
    checkBlock(block, index);
    const width = block.variables.length;
    if (Math.max(rowStart[index] + block.size, listStart[index] + width) > MOST_ENTRIES) {
      const message = `${nameOf(index)} takes the problem past ${MOST_ENTRIES} residuals or indices.`;
      throw new OptimError('too-large', message);
    }
    rowStart[index + 1] = rowStart[index] + block.size;
    listStart[index + 1] = listStart[index] + width;
    if (!block.jacobian) widestDifferenced = Math.max(widestDifferenced, width);
    if (block.loss) hasLoss = true;
  }
  const list = new Int32Array(listStart[blocks.length]);
  const layout = { blocks, columns, rowStart, listStart, list, widestDifferenced, hasLoss };
  listVariables(layout);
  return layout;
}
