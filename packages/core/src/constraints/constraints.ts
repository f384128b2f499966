// The constraints of a run, as rows: lower[i] <= activity i <= upper[i].

import { fail, OptimError } from '../error.js';
import { checkValue } from '../run/evaluator.js';
import { anything, isObject, notNegative, type Rules } from '../run/options.js';
import { isList, readReturned } from '../run/vectors.js';
import type { Vector } from '../types.js';
import { type Block, readBlocks } from './read.js';
import type { ConstrainedOptions, Evaluation } from './types.js';

/** The rules that `ConstrainedOptions` adds to `MultivariateOptions`. */
export const constraintRules: Rules = { constraints: anything, constraintTolerance: notNegative };

/** No tolerance asks for less than this share of a constraint's size: a few units of rounding. */
const LEAST_TOLERANCE = 2 ** -48;

/** The rows that one of the caller's constraints stands for. */
export interface Span<X> {
  readonly block: Block<X>;
  readonly first: number;
  readonly count: number;
  readonly isList: boolean;
}

/** What a method may know of the constraints. The rows are known from the first evaluation on. */
export interface Rows {
  /** Infinite where a row has no such side. Their length is the number of rows. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** For each linear row, one coefficient for each of the caller's variables, fixed ones too. */
  readonly coefficients: readonly (Float64Array | undefined)[];
  readonly tolerance: number;
  /**
   * By how much an `activity` of row `i` passes a side: above 0 for the upper, below for the lower.
   */
  excess(i: number, activity: number): number;
  /** Whether an `activity` meets row `i` to within the tolerance. */
  holds(i: number, activity: number): boolean;
  /** 0 if all rows hold; otherwise the largest excess, or `Infinity` at a bad point. */
  violation(activities: Float64Array): number;
  /** The most by which a row is broken, whatever the tolerance. */
  largestExcess(activities: Float64Array): number;
}

/** The value in what an objective returned, whether or not constraints came with it. */
export function valueIn(returned: unknown): number {
  const isEvaluation = isObject(returned) && 'value' in returned;
  return checkValue(isEvaluation ? returned.value : returned);
}

export class Constraints<X> implements Rows {
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  coefficients: (Float64Array | undefined)[] = [];
  readonly tolerance: number;
  readonly blocks: readonly Block<X>[];
  /** Undefined until the first evaluation has shown which functions return lists. */
  spans: Span<X>[] | undefined = undefined;
  /** The size of the terms of each row, as the method last measured it. */
  private terms = new Float64Array(0);
  private readonly suppliedRows: number;

  /** `n` counts all the caller's variables. */
  constructor(
    options: Pick<ConstrainedOptions<X>, 'constraints' | 'constraintTolerance'>,
    n: number,
    defaultTolerance: number,
  ) {
    this.blocks = readBlocks(options.constraints ?? [], n);
    this.tolerance = Math.max(options.constraintTolerance ?? defaultTolerance, LEAST_TOLERANCE);
    const supplied = this.blocks.filter((block) => block.isSupplied);
    this.suppliedRows = supplied.reduce((sum, block) => sum + (block.statedRows ?? 1), 0);
  }

  /**
   * A new list of the left sides at a point. `argument` gives that point for one call, and
   * `returned` is what the objective returned there.
   */
  evaluate(argument: () => X, returned: unknown): Float64Array {
    // A cheap objective with no constraints would notice the lists that are made below.
    if (this.spans?.length === 0 && typeof returned === 'number') return this.lower;
    const supplied = this.readSupplied(returned);
    let earlier: unknown[] | undefined;
    if (!this.spans) {
      earlier = this.blocks.map(({ given }) => copyIfList(given.function?.(argument())));
      this.layOut(earlier);
    }
    const activities = new Float64Array(this.lower.length);
    let taken = 0;
    let x: Vector | undefined;
    for (const [k, span] of (this.spans as Span<X>[]).entries()) {
      const { block, first, count } = span;
      if (block.coefficients) {
        x ??= copyIfList(argument()) as Vector;
        activities[first] = weightedSum(block.coefficients, x);
      } else if (block.isSupplied) {
        for (let i = 0; i < count; i++) activities[first + i] = supplied[taken++];
      } else {
        readLeftSide(span, earlier ? earlier[k] : block.given.function?.(argument()), activities);
      }
    }
    return activities;
  }

  private readSupplied(returned: unknown): Float64Array {
    const supplied = new Float64Array(this.suppliedRows);
    const list = isObject(returned) ? (returned as Evaluation).constraints : undefined;
    if (list !== undefined && this.suppliedRows === 0 && list?.length !== 0) {
      throw new OptimError(
        'invalid-return',
        'The objective returned constraints, but none of options.constraints is for them. Add one for each, with its sides and no function.',
      );
    }
    if (this.suppliedRows === 0) return supplied;
    // A simulation that has failed need not make up its constraints.
    if (list === undefined && !Number.isFinite(valueIn(returned))) return supplied.fill(NaN);
    if (list === undefined) {
      const { path } = this.blocks.find((block) => block.isSupplied) as Block<X>;
      const name = `${path} has no function or coefficients, so what the objective returns`;
      fail('invalid-return', name, '{ value, constraints }', returned);
    }
    readReturned("The objective's constraints", list, supplied);
    return supplied;
  }

  /** Numbers the rows, given what each constraint's function returned at the first point. */
  private layOut(leftSides: readonly unknown[]): void {
    const lower: number[] = [];
    const upper: number[] = [];
    this.spans = this.blocks.map((block, k) => {
      const leftSide = leftSides[k];
      const rows = block.statedRows ?? (isList(leftSide) ? leftSide.length : undefined);
      const span = { block, first: lower.length, count: rows ?? 1, isList: rows !== undefined };
      for (let i = 0; i < span.count; i++) {
        lower.push(block.lower[i] ?? block.lower[0]);
        upper.push(block.upper[i] ?? block.upper[0]);
        this.coefficients.push(block.coefficients);
      }
      return span;
    });
    this.lower = Float64Array.from(lower);
    this.upper = Float64Array.from(upper);
    this.terms = new Float64Array(lower.length);
  }

  /** Takes new sizes for the terms of the rows. Methods call it through their run. */
  resize(terms: Float64Array): void {
    for (let i = 0; i < terms.length; i++) this.terms[i] = terms[i] < Infinity ? terms[i] : 0;
  }

  excess(i: number, activity: number): number {
    if (activity < this.lower[i]) return activity - this.lower[i];
    return activity <= this.upper[i] ? 0 : activity - this.upper[i];
  }

  holds(i: number, activity: number): boolean {
    const excess = this.excess(i, activity);
    if (excess === 0) return true;
    const side = excess > 0 ? this.upper[i] : this.lower[i];
    return Math.abs(excess) <= this.tolerance * Math.max(Math.abs(side), this.terms[i]);
  }

  violation(activities: Float64Array): number {
    for (let i = 0; i < activities.length; i++) {
      if (!Number.isFinite(activities[i])) return Infinity;
    }
    for (let i = 0; i < activities.length; i++) {
      if (!this.holds(i, activities[i])) return this.largestExcess(activities);
    }
    return 0;
  }

  largestExcess(activities: Float64Array): number {
    let largest = 0;
    for (let i = 0; i < activities.length; i++) {
      largest = Math.max(largest, Math.abs(this.excess(i, activities[i])));
    }
    return Number.isNaN(largest) ? Infinity : largest;
  }

  /** What messages call row `i`. */
  nameOf(i: number): string {
    const span = this.spans?.find(({ first, count }) => i < first + count) as Span<X>;
    const { given, path } = span.block;
    const name = given.name === undefined ? path : `"${given.name}"`;
    return span.isList ? `${name}[${i - span.first}]` : name;
  }
}

/** A caller's function may reuse the list that it returns. */
const copyIfList = (value: unknown): unknown => (isList(value) ? Array.from(value) : value);

function weightedSum(coefficients: Float64Array, x: Vector): number {
  let sum = 0;
  for (let j = 0; j < coefficients.length; j++) sum += coefficients[j] * x[j];
  return sum;
}

/** Copies what a constraint's function returned to its rows of `activities`. */
function readLeftSide<X>(span: Span<X>, returned: unknown, activities: Float64Array): void {
  const { block, first, count } = span;
  if (typeof returned === 'number' && (!span.isList || !Number.isFinite(returned))) {
    activities.fill(returned, first, first + count);
    return;
  }
  const name = `${block.path}.function(x)`;
  if (span.isList) readReturned(name, returned, activities, count, first);
  else if (typeof returned !== 'boolean') fail('invalid-return', name, 'a number', returned);
  else fail('invalid-return', name, 'the left side alone, as a number', returned);
}
