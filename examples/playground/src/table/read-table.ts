// Reads a table as people and spreadsheets write it. What is unclear is an error or a note.

import { count } from '../format.js';
import { InputError, quote } from '../input-error.js';
import { isMissing, isText, resemblesValue } from './cells.js';
import type { Column, RawColumn, Reading } from './columns.js';
import { findLayout } from './layout.js';
import { evidentMark, readNumberColumn } from './number-column.js';
import { isNumber } from './numbers.js';
import { type Delimiter, readRows } from './rows.js';
import { readClockColumn, readDateColumn } from './time-column.js';
import { isClock, isDate } from './times.js';

export interface Table {
  /** The columns of numbers or dates: at least two. */
  columns: Column[];
  /** The line of each row, from 1. */
  lines: number[];
  /** What was left out. */
  notes: string[];
}

/** The most characters and cells in a table. Reading happens on the page's own thread. */
const LONGEST = 10_000_000;
const MOST_CELLS = 1_000_000;

/** "line 3", or "lines 3, 7, 9 and 12 more". */
export function listLines(lines: number[]): string {
  const more = lines.length > 3 ? ` and ${lines.length - 3} more` : '';
  return `${lines.length === 1 ? 'line' : 'lines'} ${lines.slice(0, 3).join(', ')}${more}`;
}

function describeText({ label, cells, lines }: RawColumn): string[] {
  const i = cells.findIndex(isText);
  if (i < 0) return [];
  return [`Column ${quote(label)} holds text, such as ${quote(cells[i])} on line ${lines[i]}.`];
}

/** The kind of a column is that of most of its first cells. */
const SAMPLE = 1000;

function kindOf({ cells }: RawColumn): 'number' | 'date' | 'clock' {
  const sample = cells.filter((cell) => !isMissing(cell)).slice(0, SAMPLE);
  const [numbers, dates, clocks] = [isNumber, isDate, isClock].map(
    (test) => sample.filter(test).length,
  );
  if (numbers >= Math.max(dates, clocks)) return 'number';
  return dates >= clocks ? 'date' : 'clock';
}

/** 20240131 is a date only under a name that says so. This writes it as 2024-01-31. */
function withDashes(raw: RawColumn): RawColumn {
  const compact = /^([12]\d{3})([01]\d)([0-3]\d)$/;
  const isNamed = /date|day|datum|ymd/i.test(raw.name);
  if (!isNamed || !raw.cells.every((cell) => compact.test(cell) || isMissing(cell))) return raw;
  return { ...raw, cells: raw.cells.map((cell) => cell.replace(compact, '$1-$2-$3')) };
}

/** Loggers write the date and the time in two columns. This puts one of both in front of them. */
function withTimestamps(columns: RawColumn[]): RawColumn[] {
  if (columns.length < 3) return columns;
  return columns.flatMap((day, j) => {
    const clock = columns[j + 1];
    if (!clock || kindOf(day) !== 'date' || kindOf(clock) !== 'clock') return day;
    const cells = day.cells.map((cell, i) =>
      isMissing(cell) || isMissing(clock.cells[i]) ? '' : `${cell} ${clock.cells[i]}`,
    );
    const label = `${day.label} and ${clock.label}`;
    const both = { name: day.name && label, label, cells, lines: day.lines };
    return cells.every((cell) => !cell || isDate(cell)) ? [both, day] : day;
  });
}

function readColumns(raws: RawColumn[], reading: Reading, delimiter: Delimiter): Column[] {
  const kinds = raws.map(kindOf);
  const marks = raws.map(({ cells }, j) =>
    kinds[j] === 'number' ? evidentMark(cells) : undefined,
  );
  const evident = new Set(marks.filter((mark) => mark));
  const shared = evident.size === 1 ? [...evident][0] : undefined;
  const chosen = reading.decimal || undefined;
  return raws.map((raw, j) => {
    if (kinds[j] === 'date') return readDateColumn(raw, reading);
    if (kinds[j] === 'clock') return readClockColumn(raw, reading);
    return readNumberColumn(raw, { own: marks[j], chosen, shared, delimiter });
  });
}

/** Reads `text`. `reading` settles what its cells leave open. */
export function readTable(text: string, reading: Reading = {}): Table {
  if (text.length > LONGEST) {
    throw new InputError(`The table is longer than the limit of ${LONGEST / 1e6} MB.`);
  }
  const { rows, delimiter } = readRows(text);
  const { names, body, ignored } = findLayout(rows, delimiter);
  if (names.length * body.length > MOST_CELLS) {
    const size = `${count(body.length, 'row')} of ${count(names.length, 'column')}`;
    throw new InputError(`The table has ${size}, and the limit is ${count(MOST_CELLS, 'cell')}.`);
  }
  const lines = body.map(({ line }) => line);
  const all = names.map((name, j): RawColumn => {
    const cells = body.map((row) => row.cells[j] ?? '');
    return { name, label: name || `Column ${j + 1}`, cells, lines };
  });

  // One value is enough: a column with faults is then reported, and not swapped for its neighbour.
  const numeric = all.filter(({ cells }) => cells.some(resemblesValue));
  const notes = all.filter((raw) => !numeric.includes(raw)).flatMap(describeText);
  if (numeric.length < 2) {
    const cause = notes[0] ?? 'Separate them with commas, semicolons, tabs or spaces.';
    throw new InputError(
      `A fit needs two columns of numbers, but the table has ${numeric.length}. ${cause}`,
    );
  }
  if (ignored.length) notes.unshift(`Not data: ${listLines(ignored.map(({ line }) => line))}.`);

  const columns = readColumns(withTimestamps(numeric.map(withDashes)), reading, delimiter);
  return { columns, lines, notes };
}
