// A column, before and after its cells are read, and what the user can say about reading it.

import { type InputError, quote } from '../input-error.js';
import type { DecimalMark } from './numbers.js';
import type { DateOrder, TimeScale, TimeUnit } from './times.js';

/** The user's answers to what a table leaves open. An empty one is no answer. */
export interface Reading {
  decimal?: DecimalMark | '';
  dateOrder?: DateOrder | '';
  /** What "12:30" is. Overnight, a time that is earlier than the one above is on the next day. */
  clock?: 'hours' | 'minutes' | 'overnight' | '';
  timeUnit?: TimeUnit | '';
}

export interface Column {
  /** Empty if the table gives none. */
  name: string;
  /** The name or, failing that, the position; with the unit that the cells imply. */
  label: string;
  /** NaN where a value is missing. */
  values: number[];
  /** Set for dates and clock times. */
  time?: TimeScale | undefined;
  /** The answers that make a difference to this column. */
  dependsOn: (keyof Reading)[];
  /** Why the column cannot be used. It only matters if the column is chosen. */
  fault?: InputError | undefined;
  /** How the column was read, where that may surprise. */
  notes: string[];
}

/** The cells of a column, with the line of each. */
export interface RawColumn {
  name: string;
  label: string;
  cells: string[];
  lines: number[];
}

/** A sentence about the cell in row `i`. */
export function remark({ label, cells, lines }: RawColumn, i: number, problem: string): string {
  return `Line ${lines[i]}: ${quote(cells[i])} in column ${quote(label)} ${problem}.`;
}
