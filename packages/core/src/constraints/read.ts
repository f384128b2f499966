// Checks the `constraints` option, and restates each entry with two sides.

import { fail, OptimError } from '../error.js';
import { aFunction, anything, checkOptions, isNumber, oneOf, type Rule } from '../run/options.js';
import { checkList, isList, readEntry, readVector } from '../run/vectors.js';
import type { Constraint } from './types.js';

/** One constraint as the caller gave it. It stands for one row, or for a list of them. */
export interface Block<X> {
  readonly given: Constraint<X>;
  /** Where it stands in the options, for messages about the input. */
  readonly path: string;
  /** One for each of the caller's variables; undefined unless it is linear. */
  readonly coefficients: Float64Array | undefined;
  /** Whether the objective returns its left side. */
  readonly isSupplied: boolean;
  /** Each side is one entry for all rows, or one for each. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** How many rows it has, if its sides tell. */
  readonly statedRows: number | undefined;
}

function refuse(message: string): never {
  throw new OptimError('invalid-option', message);
}

/** The entries of one side, with `none` where there is no limit. */
function readSide(name: string, side: unknown, none: number, isRequired: boolean): number[] {
  const rule: Rule = isRequired
    ? ['a finite number', (entry) => Number.isFinite(entry)]
    : ['a number or null', (entry) => isNumber(entry ?? 0) && !Number.isNaN(entry)];
  const length = isList(side) ? side.length : 1;
  return Array.from({ length }, (_, i) => {
    const entry = readEntry(name, side, length, i, rule);
    return Number.isFinite(entry) ? (entry as number) : none;
  });
}

function readSides<X>(given: Constraint<X>, path: string) {
  const { relation, value } = given;
  const isRange = given.lower !== undefined || given.upper !== undefined;
  if (isRange === (relation !== undefined || value !== undefined)) {
    refuse(`${path} must have either relation and value, or lower, upper or both.`);
  }
  if (!isRange) {
    if (!relation) fail('invalid-option', `${path}.relation`, "'<=', '>=' or '='", relation);
    const side = readSide(`${path}.value`, value, NaN, true);
    return {
      lower: relation === '<=' ? [-Infinity] : side,
      upper: relation === '>=' ? [Infinity] : side,
      statedRows: isList(value) ? side.length : undefined,
    };
  }
  const lower = readSide(`${path}.lower`, given.lower, -Infinity, false);
  const upper = readSide(`${path}.upper`, given.upper, Infinity, false);
  const statedRows = isList(given.lower)
    ? lower.length
    : isList(given.upper)
      ? upper.length
      : undefined;
  if (isList(given.upper)) checkList(`${path}.upper`, given.upper, statedRows);
  for (let i = 0; i < (statedRows ?? 1); i++) {
    const [least, most] = [lower[i] ?? lower[0], upper[i] ?? upper[0]];
    if (least > most)
      fail('invalid-option', `${path}.lower`, `at most the upper side ${most}`, least);
  }
  return { lower, upper, statedRows };
}

function readBlock<X>(given: Constraint<X>, path: string, n: number): Block<X> {
  const rules = {
    name: ['a string', (name) => typeof name === 'string'] satisfies Rule,
    coefficients: anything,
    function: aFunction,
    gradient: aFunction,
    jacobian: aFunction,
    relation: oneOf('<=', '>=', '='),
    value: anything,
    lower: anything,
    upper: anything,
  };
  checkOptions(given, [rules], path);
  const isLinear = given.coefficients !== undefined;
  if (isLinear && given.function) refuse(`${path} must have coefficients or function, not both.`);
  if (given.gradient && given.jacobian) refuse(`${path} must have gradient or jacobian, not both.`);
  if (!given.function && (given.gradient || given.jacobian)) {
    refuse(`${path} has a derivative, so it must have a function.`);
  }
  const sides = readSides(given, path);
  if (isLinear && sides.statedRows !== undefined) {
    refuse(`${path} has coefficients, so its sides must be numbers and not lists.`);
  }
  const coefficients = isLinear
    ? readVector(`${path}.coefficients`, given.coefficients, n)
    : undefined;
  return { given, path, coefficients, isSupplied: !isLinear && !given.function, ...sides };
}

/** Checks the constraints of a problem in `n` variables. */
export function readBlocks<X>(constraints: readonly Constraint<X>[], n: number): Block<X>[] {
  checkList('options.constraints', constraints, undefined, 'invalid-option');
  return Array.from(constraints, (given, k) => readBlock(given, `constraints[${k}]`, n));
}
