// What the caller should know beside why the run ended.

import type { BlockSquares } from './block-squares.js';
import { type Layout, nameOf, type ResidualBlock } from './blocks.js';

const KNOWN_KEYS = ['variables', 'size', 'residuals', 'jacobian', 'loss'];

const andOthers = (count: number): string => (count > 1 ? ` and ${count - 1} more` : '');

/** Keys that mean nothing to the solver may be a block's own data, or typos. */
function remarkOnKeys({ blocks }: Layout): string[] {
  for (let index = 0; index < blocks.length; index++) {
    for (const key in blocks[index]) {
      if (KNOWN_KEYS.includes(key) || blocks[index][key as keyof ResidualBlock] === undefined)
        continue;
      return [`Ignored ${nameOf(index)}.${key}: a block has ${KNOWN_KEYS.join(', ')}.`];
    }
  }
  return [];
}

/** `distrusted` lists the blocks whose Jacobian was found wrong. */
export function remarksOn(problem: BlockSquares, rank: number, distrusted: number[]): string[] {
  const { layout, variables, run } = problem;
  const isUsed = new Uint8Array(layout.columns);
  for (let k = 0; k < layout.list.length; k++) isUsed[layout.list[k]] = 1;
  const unused: number[] = [];
  let free = 0;
  for (let j = 0; j < isUsed.length; j++) {
    if (variables.isFixed(j)) continue;
    free++;
    if (!isUsed[j]) unused.push(j);
  }

  const remarks: string[] = [];
  if (run.outcome().status === 'converged' && rank > 0 && rank < free) {
    remarks.push(`The Jacobian has rank ${rank} of ${free}, so other x may fit as well.`);
  }
  if (unused.length > 0) remarks.push(`No block has x[${unused[0]}]${andOthers(unused.length)}.`);
  if (distrusted.length > 0) {
    const names = `${nameOf(distrusted[0])}.jacobian${andOthers(distrusted.length)}`;
    remarks.push(`Differences took the place of ${names}, which did not match the residuals.`);
  }
  return remarks.concat(remarkOnKeys(layout));
}
