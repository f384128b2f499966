// Turns the cells of one column into numbers, under the decimal mark that they give away.

import { InputError, quote } from '../input-error.js';
import { isMissing } from './cells.js';
import { type Column, type RawColumn, remark } from './columns.js';
import { type DecimalMark, isNumberUnder, readNumber, readsTwoWays, splitUnit } from './numbers.js';
import type { Delimiter } from './rows.js';
import { isClock, isDate } from './times.js';

/** What can tell the decimal mark of a column, from the most trusted to the least. */
export interface Evidence {
  own: DecimalMark | undefined;
  chosen: DecimalMark | undefined;
  /** The mark of the other columns, if they agree. */
  shared: DecimalMark | undefined;
  delimiter: Delimiter;
}

/** The decimal mark of the first cell that can be read in only one way. */
export function evidentMark(cells: string[]): DecimalMark | undefined {
  const telling = cells.find((cell) => isNumberUnder(cell, '.') !== isNumberUnder(cell, ','));
  if (telling === undefined) return undefined;
  return isNumberUnder(telling, '.') ? '.' : ',';
}

/**
 * Whether a column looks like "1,200, 950, 1,310", in which the mark comes and goes at 1000. Beside
 * a whole number, a decimal would not be padded with zeros, nor be hundreds of times smaller.
 */
function looksGrouped(cells: string[]): boolean {
  const digits = cells.map((cell) => splitUnit(cell).digits);
  const whole = digits
    .filter((cell) => /^[+-]?[1-9]\d*$/.test(cell))
    .map((cell) => Math.abs(+cell));
  if (!whole.length || whole.some((size) => size >= 1000)) return false;
  return whole.some((size) => size >= 100) || digits.some((cell) => /[.,]\d\d0$/.test(cell));
}

/** The mark of a column that shows none but has a cell such as "1,200", if it is safe to assume. */
function assumeMark(cells: string[], cell: string, evidence: Evidence): DecimalMark | undefined {
  const { shared, delimiter } = evidence;
  const written = cell.includes(',') ? ',' : '.';
  if (shared && shared !== written) return shared;
  // Those who group with points have a decimal comma, and do not separate columns with it.
  if (written === '.' && delimiter === ',') return '.';
  if (looksGrouped(cells)) return undefined;
  return shared ?? (written === '.' && delimiter !== ';' ? '.' : undefined);
}

function askForMark(raw: RawColumn, i: number): InputError {
  const [point, comma] = [readNumber(raw.cells[i], '.'), readNumber(raw.cells[i], ',')];
  return new InputError(remark(raw, i, `could be ${point} or ${comma}. Choose the decimal mark`), [
    { label: `It is ${point}`, field: 'decimal', value: '.' },
    { label: `It is ${comma}`, field: 'decimal', value: ',' },
  ]);
}

function whyNoNumber(cell: string, mark: DecimalMark): string {
  if (isDate(cell) || isClock(cell)) return 'is a date or a time, among numbers';
  if (isNumberUnder(cell, mark)) return 'is too large';
  if (!isNumberUnder(cell, mark === '.' ? ',' : '.')) return 'is not a plain number';
  return `does not fit the column’s decimal ${mark === '.' ? 'point' : 'comma'}`;
}

function findFault(raw: RawColumn, values: number[], mark: DecimalMark, unit: string) {
  // Accounts often leave out the currency below the first row. But beside 12%, 0.5 could be 50%.
  const mayBeBare = !/[%‰]/.test(unit);
  for (const [i, cell] of raw.cells.entries()) {
    if (isMissing(cell)) continue;
    if (!Number.isFinite(values[i])) return new InputError(remark(raw, i, whyNoNumber(cell, mark)));
    const own = unit && splitUnit(cell).unit;
    if (own !== unit && (own || (!mayBeBare && values[i] !== 0))) {
      return new InputError(remark(raw, i, `is not in ${quote(unit)}, as other cells are`));
    }
  }
  return undefined;
}

export function readNumberColumn(raw: RawColumn, evidence: Evidence): Column {
  const { name, cells } = raw;
  const unit = splitUnit(cells.find((cell) => splitUnit(cell).unit) ?? '').unit;
  const label = raw.label.includes(unit) ? raw.label : `${raw.label} (${unit})`;
  const open = evidence.own ? -1 : cells.findIndex(readsTwoWays);
  const dependsOn: Column['dependsOn'] = open < 0 ? [] : ['decimal'];
  const mark =
    open < 0
      ? (evidence.own ?? '.')
      : (evidence.chosen ?? assumeMark(cells, cells[open], evidence));
  if (!mark) return { name, label, values: [], dependsOn, fault: askForMark(raw, open), notes: [] };

  const values = cells.map((cell) => readNumber(cell, mark));
  const grouping = mark === '.' ? ',' : '.';
  const isAssumed = !evidence.shared && evidence.delimiter !== ',';
  const surprising =
    open >= 0 && (evidence.chosen || isAssumed)
      ? open
      : cells.findIndex((cell) => /[%‰(]/.test(cell) || (cell.includes(grouping) && cell !== '.'));
  return {
    name,
    label,
    values,
    dependsOn,
    fault: findFault(raw, values, mark, unit),
    notes: surprising < 0 ? [] : [remark(raw, surprising, `was read as ${values[surprising]}`)],
  };
}
