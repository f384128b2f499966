// A program while it is being read: lists that grow, and the step from them to the sparse form.
// All numbers are in typed arrays, which take no room on the JavaScript heap.

import type { SparseMatrix } from '@optim/linalg';
import type { BoundArrays, SparseProgram } from '../program/types.js';
import { Entries, withRoomFor } from './entries.js';
import { NameTable } from './name-table.js';
import { type Lines, quote } from './source.js';
import { Warnings } from './warnings.js';

/** What the parsers return: a sparse program in which everything has a name. */
export interface ParsedProgram extends SparseProgram {
  goal: 'minimize' | 'maximize';
  constant: number;
  /** The whole symmetric Q of the objective's term `x'Qx / 2`. Absent if there is no such term. */
  quadratic?: SparseMatrix;
  /** The indices of the integer variables, rising. Absent if there are none. */
  integers?: number[];
  variableNames: string[];
  constraintNames: string[];
  /** Where the file may not mean what it was read as, and how it was read. Empty if all is well. */
  warnings: string[];
}

/** The most variables, and the most constraints. Their names alone then take about 400 MB. */
const MAX_NAMES = 10_000_000;

/** Files spell "no bound" as a huge number. CPLEX and HiGHS draw the line here too. */
export const NO_BOUND = 1e20;

export type Side = 'lower' | 'upper';

/** The bit of each side in `BoundedList.given`. */
const BIT = { lower: 1, upper: 2 };

/** Named things with two bounds: the variables, or the constraints. */
export class BoundedList extends NameTable {
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  /** For each, the sides that the file has stated. */
  private given = new Uint8Array(0);
  private readonly lines: Lines;

  constructor(lines: Lines) {
    super();
    this.lines = lines;
  }

  /** Appends one with its default bounds, and returns its index. The empty name stands for none. */
  add(name: string, lower: number, upper: number): number {
    const k = this.names.length;
    if (k === MAX_NAMES) {
      this.lines.fail(`the limit is ${MAX_NAMES} variables, and as many constraints`, 'too-large');
    }
    this.push(name);
    this.lower = withRoomFor(this.lower, k);
    this.upper = withRoomFor(this.upper, k);
    this.given = withRoomFor(this.given, k);
    this.lower[k] = lower;
    this.upper[k] = upper;
    return k;
  }

  setBound(k: number, side: Side, value: number): void {
    this[side][k] = value;
    this.given[k] |= BIT[side];
  }

  isGiven(k: number, side: Side): boolean {
    return (this.given[k] & BIT[side]) !== 0;
  }

  finishBounds(): BoundArrays {
    const lower = this.lower.slice(0, this.names.length);
    const upper = this.upper.slice(0, this.names.length);
    for (let k = 0; k < lower.length; k++) {
      // Adding 0 turns -0 into 0.
      lower[k] = lower[k] <= -NO_BOUND ? -Infinity : lower[k] + 0;
      upper[k] = upper[k] >= NO_BOUND ? Infinity : upper[k] + 0;
    }
    return { lower, upper };
  }
}

export class Draft {
  goal: ParsedProgram['goal'] = 'minimize';
  constant = 0;
  readonly variables: BoundedList;
  readonly constraints: BoundedList;
  cost = new Float64Array(0);
  /** 1 for an integer variable. */
  integer = new Uint8Array(0);
  readonly entries = new Entries();
  /** The entries of Q, both triangles. */
  readonly quadratic = new Entries();
  readonly warnings = new Warnings();
  /** The constraints whose name an earlier one has, and the index of that one. */
  private readonly namesakes = new Map<number, number>();
  private readonly lines: Lines;

  constructor(lines: Lines) {
    this.lines = lines;
    this.variables = new BoundedList(lines);
    this.constraints = new BoundedList(lines);
  }

  addVariable(name: string): number {
    const j = this.variables.add(name, 0, Infinity);
    this.cost = withRoomFor(this.cost, j);
    this.integer = withRoomFor(this.integer, j);
    return j;
  }

  /** One without a name, or with a name that is taken, gets its own in `finish`. */
  addConstraint(name: string): number {
    const earlier = this.constraints.indexOf(name);
    const i = this.constraints.add(earlier < 0 ? name : '', -Infinity, Infinity);
    if (earlier >= 0) this.namesakes.set(i, earlier);
    return i;
  }

  /** Sets a bound of a variable, with a warning if that overrules the file's own earlier one. */
  boundVariable(j: number, side: Side, value: number, line: number): void {
    const { variables } = this;
    const before = variables[side][j];
    if (variables.isGiven(j, side) && Math.abs(before) < NO_BOUND && before !== value) {
      const bound = `the ${side} bound of ${quote(variables.names[j])}`;
      this.warnings.add('bound twice', `${bound} was ${before}, and ${value} replaces it`, line);
    }
    variables.setBound(j, side, value);
  }

  /** `onRepeat` is told of each position of the matrix at which entries were added up. */
  finish(onRepeat?: (row: number, column: number) => void): ParsedProgram {
    const { variables, constraints } = this;
    const columns = variables.names.length;
    this.nameConstraints();
    this.warnOfLookalikes();
    const matrix = this.entries.compress(constraints.names.length, columns, (i, j, sum) => {
      if (!Number.isFinite(sum)) {
        const place = `${quote(variables.names[j])} in ${quote(constraints.names[i])}`;
        this.lines.fail(`the coefficients of ${place} add up to too large a number`);
      }
      onRepeat?.(i, j);
    });
    const quadratic = this.quadratic.compress(columns, columns, () => {});
    if (!quadratic.values.every(Number.isFinite)) {
      this.lines.fail('the quadratic terms add up to too large a number');
    }
    const integers: number[] = [];
    for (let j = 0; j < columns; j++) if (this.integer[j]) integers.push(j);
    return {
      goal: this.goal,
      objective: this.cost.slice(0, columns),
      ...(quadratic.values.length ? { quadratic } : {}),
      constant: this.constant + 0,
      matrix,
      rowBounds: constraints.finishBounds(),
      bounds: variables.finishBounds(),
      ...(integers.length ? { integers } : {}),
      variableNames: variables.names,
      constraintNames: constraints.names,
      warnings: this.warnings.list(),
    };
  }

  /** An accent may be part of its letter or follow it, and text pasted together can mix the two. */
  private warnOfLookalikes(): void {
    const { variables } = this;
    for (const name of variables.names) {
      if (!/\p{M}/u.test(name)) continue;
      const composed = name.normalize('NFC');
      if (composed === name || !variables.has(composed)) continue;
      const cause = `two variables look like ${quote(composed)}, but encode their accents differently`;
      this.warnings.add('lookalike', `${cause}; retype one of them`);
    }
  }

  /** Numbers the constraints that have no name by position, and the namesakes from 2 on. */
  private nameConstraints(): void {
    const { constraints } = this;
    const { names } = constraints;
    const lastNumber = new Int32Array(names.length).fill(1);
    for (let i = 0; i < names.length; i++) {
      if (names[i]) continue;
      const first = this.namesakes.get(i) ?? i;
      const base = names[first] || `c${i + 1}`;
      let name = base;
      while (constraints.has(name)) name = `${base}_${++lastNumber[first]}`;
      constraints.setName(i, name);
    }
  }
}
