// Tells the data from what surrounds it: a title, the header, comments and a footer.

import { InputError, quote } from '../input-error.js';
import { isMissing, isText, isValue, resemblesValue } from './cells.js';
import type { Delimiter, Row } from './rows.js';

export interface Layout {
  /** One for each column; empty where the table gives none. */
  names: string[];
  body: Row[];
  /** The rows that were passed over, comments apart. */
  ignored: Row[];
}

/** More columns than this are most likely a table that is written in rows. */
const MOST_COLUMNS = 1000;

/** The kind of each column is judged on this many rows. */
const SAMPLE = 1000;

const isComment = ({ cells: [first] }: Row): boolean =>
  /^(?:#|%|\/\/)/.test(first) && !/^#(?:N\/A|[A-Z/0]+[!?])$/.test(first);

const hasValue = ({ cells }: Row): boolean => cells.some(isValue);

const looksLikeData = ({ cells }: Row): boolean => cells.length > 1 && cells.every(resemblesValue);

/** The columns in which values outnumber text, among the rows that look most like data. */
function valueColumns(rows: Row[]): number[] {
  const tail = rows.slice(-SAMPLE);
  const rich = tail.filter(({ cells }) => cells.filter(isValue).length > 1);
  const votes: number[] = [];
  for (const { cells } of rich.length ? rich : tail.filter(hasValue)) {
    cells.forEach((cell, j) => {
      votes[j] = (votes[j] ?? 0) + Number(isValue(cell)) - Number(isText(cell));
    });
  }
  return [...votes.keys()].filter((j) => votes[j] > 0);
}

/** The header among the rows above the first sound row of data, as an index; or -1. */
function findHeader(above: Row[], columns: number[]): number {
  // The last row of words. Rows below it are data, and their faults are reported, not skipped.
  const words = above.findLastIndex(
    (row) =>
      row.cells.length > 1 &&
      row.cells.some(isText) &&
      !looksLikeData(row) &&
      !columns.some((j) => isValue(row.cells[j] ?? '')),
  );
  if (words >= 0) return words;
  // Or names of which some are numbers, such as "depth, 2023, 2024".
  const cells = above.at(-1)?.cells ?? [];
  return cells.length > 1 && /^\p{L}/u.test(cells[columns[0]] ?? '') ? above.length - 1 : -1;
}

/** Whether `lower` holds the units of the names in `upper`, and not names below a line of notes. */
function isUnitsRow(upper: Row | undefined, lower: Row, width: number): boolean {
  if (upper?.line !== lower.line - 1 || upper.cells.length !== width || hasValue(upper))
    return false;
  // Notes such as "operator, Ann" have two cells, so in a table that narrow only brackets tell.
  return width > 2 || lower.cells.every((cell) => /^(?:|\(.*\)|\[.*\])$/.test(cell));
}

const withUnit = (name: string, unit = ''): string =>
  isMissing(unit) ? name : `${name} (${unit.replace(/^[([]|[)\]]$/g, '')})`;

/** The names in a comment such as "# x y", if it has one for each column. */
function namesInComment(comment: Row | undefined, width: number): string[] {
  const [first = '', ...others] = comment?.cells ?? [];
  const bare = first.replace(/^[#%/]+\s*/, '');
  const names = [[bare, ...others], others].find((cells) => cells.length === width);
  return names && !names.some(isValue) ? names : [];
}

function commonWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

/** Throws for a row whose cells may have slid into the wrong columns. */
function checkWidths(body: Row[], width: number, delimiter: Delimiter): void {
  const odd = body.find(({ cells }) =>
    delimiter === ' ' ? cells.length !== width : cells.length > width,
  );
  if (!odd) return;
  const advice: Partial<Record<Delimiter, string>> = {
    ',': ' If numbers have commas in them, separate the columns with semicolons or tabs.',
    ' ': ' Where spaces separate the columns, write NA for a missing value.',
  };
  const count = `${odd.cells.length} ${odd.cells.length === 1 ? 'cell' : 'cells'}`;
  throw new InputError(
    `Line ${odd.line} has ${count}, but the table has ${width} columns.${advice[delimiter] ?? ''}`,
  );
}

/** Throws if rows differ in length as they would if commas had cut "1,200" in two, but not "950". */
function checkGrouping(body: Row[]): void {
  const shortest = body.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const longer = body.filter(({ cells }) => cells.length > shortest);
  const groupIn = ({ cells }: Row) =>
    /(?<=^|,)\p{Sc}?-?[1-9]\d{0,2},\d{3}(?:\.\d+)?$/u.exec(cells.join(','))?.[0];
  if (!longer.length || !longer.every(groupIn)) return;
  throw new InputError(
    `Line ${longer[0].line}: ${quote(groupIn(longer[0]) ?? '')} could be one number or two. Add a header that names each column, or separate the columns with semicolons or tabs.`,
  );
}

export function findLayout(all: Row[], delimiter: Delimiter): Layout {
  const rows = all.filter((row) => !isComment(row));
  if (!rows.length) throw new InputError('The table is empty. Paste or drop one.');
  const columns = valueColumns(rows);
  const firstSound = rows.findIndex(({ cells }) => {
    const own = columns.map((j) => cells[j] ?? '');
    return own.filter(isValue).length >= Math.min(2, own.length || 1) && !own.some(isText);
  });
  if (firstSound < 0) {
    const { line, cells } = rows[rows.length - 1];
    throw new InputError(
      `No row of plain numbers was found. Line ${line}, for one, reads ${quote(cells.join(delimiter))}.`,
    );
  }

  const header = findHeader(rows.slice(0, firstSound), columns);
  // Without a header, only rows with no value at all can be a title.
  const start =
    header < 0 ? rows.findIndex((row) => hasValue(row) || looksLikeData(row)) : header + 1;
  const end =
    rows.findLastIndex(({ cells }) => cells.some(resemblesValue) || cells.every(isMissing)) + 1;
  const repeatsHeader = ({ cells }: Row) =>
    rows[header]?.cells.every((name, j) => name === cells[j]);
  const body = rows.slice(start, end).filter((row) => !repeatsHeader(row));

  const usual = commonWidth(body);
  const hasUnits = header > 0 && isUnitsRow(rows[header - 1], rows[header], usual);
  const top = hasUnits ? header - 1 : header;
  const units = hasUnits ? rows[header].cells : [];
  const given = rows[top]?.cells.map((name, j) => withUnit(name, units[j]));
  // Blanks split a name such as "time (s)" too, and then no name can be matched to its column.
  const fits = given && (delimiter !== ' ' || given.length === usual);
  const width = fits ? given.length : usual;
  if (width > MOST_COLUMNS) {
    throw new InputError(
      `The table has ${width} columns, and the limit is ${MOST_COLUMNS}. Put each point on a line of its own.`,
    );
  }
  checkWidths(body, width, delimiter);
  if (!fits && delimiter === ',') checkGrouping(body);
  const comment = all[all.indexOf(body[0]) - 1];
  const names = fits ? given : namesInComment(given ? undefined : comment, width);
  return {
    names: Array.from({ length: width }, (_, j) => (names[j] ?? '').replace(/\s+/g, ' ')),
    body,
    ignored: [...rows.slice(0, fits ? top : start), ...rows.slice(end)],
  };
}
