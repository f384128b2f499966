// Checks the arguments of a solver that searches a box.

import { OptimError, type Vector } from '@optim/core';
import {
  aGoal,
  anInteger,
  anything,
  type Box,
  checkList,
  checkRunOptions,
  constraintRules,
  FreeVariables,
  fail,
  isList,
  isObject,
  type Rules,
  readBounds,
  readVector,
  toArray,
} from '@optim/core/internal';
import { Region } from './region.js';
import type { FiniteBounds } from './types.js';

/** Throws unless `options` holds only `BoxOptions` and what `rules` adds to them. */
export function checkBoxOptions(options: unknown, rules: Rules): void {
  if (isObject(options) && (options as { bounds?: unknown }).bounds !== undefined) {
    const message = 'options.bounds is not an option here: pass the bounds as the second argument.';
    throw new OptimError('unknown-option', message);
  }
  const common = { goal: aGoal, start: anything, seed: anInteger, ...constraintRules };
  checkRunOptions(options, { ...common, ...rules });
}

function countVariables(bounds: FiniteBounds, start: Vector | undefined): number {
  if (start !== undefined) return readVector('start', start).length;
  const list = [bounds.lower, bounds.upper].find(isList) as Vector | undefined;
  if (list?.length) return list.length;
  throw new OptimError(
    'invalid-argument',
    'bounds.lower, bounds.upper or options.start must be a list with one entry for each variable.',
  );
}

function readFiniteBounds(bounds: FiniteBounds, start: Vector | undefined): Box {
  if (!isObject(bounds) || isList(bounds)) {
    fail('invalid-argument', 'bounds', 'an object with lower and upper', bounds);
  }
  const box = readBounds(bounds, countVariables(bounds, start));
  for (let j = 0; j < box.lower.length; j++) {
    for (const side of ['lower', 'upper'] as const) {
      if (Number.isFinite(box[side][j])) continue;
      const given = bounds[side];
      const [name, got] = isList(given) ? [`${side}[${j}]`, given[j]] : [side, given];
      fail('invalid-option', `bounds.${name}`, 'finite for a global search', got);
    }
    if (box.upper[j] - box.lower[j] === Infinity) {
      const message = `The bounds of variable ${j} are too far apart for doubles; narrow them to where the optimum may be.`;
      throw new OptimError('invalid-option', message);
    }
  }
  return box;
}

/** For each of `n` variables, whether the `integers` option names it. */
function readIntegers(integers: boolean | readonly number[], n: number): boolean[] {
  const isInteger = new Array<boolean>(n).fill(integers === true);
  if (typeof integers === 'boolean') return isInteger;
  checkList('options.integers', integers, undefined, 'invalid-option');
  for (const [k, j] of integers.entries()) {
    const name = `options.integers[${k}]`;
    if (!Number.isInteger(j) || j < 0 || j >= n) {
      fail('invalid-option', name, `the index of a variable, from 0 to ${n - 1}`, j);
    }
    // A mask of zeros and ones would otherwise pass for the first two variables.
    if (isInteger[j]) fail('invalid-option', name, 'an index that is not listed already', j);
    isInteger[j] = true;
  }
  return isInteger;
}

/** Moves the bounds of the integer variables inwards, in place, to whole numbers. */
function roundInwards({ lower, upper }: Box, isInteger: readonly boolean[]): void {
  for (let j = 0; j < lower.length; j++) {
    if (!isInteger[j]) continue;
    if (Math.ceil(lower[j]) > upper[j]) {
      const message = `Variable ${j} is an integer, but none lies between its bounds ${lower[j]} and ${upper[j]}.`;
      throw new OptimError('invalid-option', message);
    }
    // Adding 0 turns -0 into 0.
    lower[j] = Math.ceil(lower[j]) + 0;
    upper[j] = Math.floor(upper[j]);
  }
}

/** The free variables of a box, with their start, and the coordinates in which to search them. */
export function readBox<X>(
  bounds: FiniteBounds,
  start: Vector | undefined,
  integers: boolean | readonly number[] = false,
): { space: FreeVariables<X>; region: Region } {
  const box = readFiniteBounds(bounds, start);
  const isInteger = readIntegers(integers, box.lower.length);
  roundInwards(box, isInteger);
  const first = box.lower.map((low, j) => {
    const entry = start ? start[j] : low / 2 + box.upper[j] / 2;
    return isInteger[j] ? Math.round(entry) + 0 : entry;
  });
  const space = new FreeVariables<X>(ArrayBuffer.isView(start) ? first : toArray(first), box);
  const areFreeIntegers = space.indices.map((j) => isInteger[j]);
  return { space, region: new Region(space, areFreeIntegers) };
}
