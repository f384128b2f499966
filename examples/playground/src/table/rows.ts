// Splits text into rows of cells. Papa Parse does the splitting; this finds the delimiter, which
// Papa's own guess gets wrong under a title or with decimal commas.

import Papa from 'papaparse';
import { InputError } from '../input-error.js';
import { isValue } from './cells.js';
import { isNumber } from './numbers.js';

export interface Row {
  /** Where the row starts in the text, from 1. */
  line: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
}

/** Commas come last, because they also turn up inside numbers. A space is any run of blanks. */
const DELIMITERS = ['\t', ';', '|', ' ', ','] as const;

export type Delimiter = (typeof DELIMITERS)[number];

/** The delimiter is judged on this many characters from each end of the text. */
const SAMPLE = 20_000;

/** A line that is drawn under a header, as in Markdown. */
const RULE = /^[:+]?[-=]{3}[-=:+]*$/;

const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, '')
    .trim()
    .replace(/^=?"(.*)"$/, '$1');

function split(text: string, delimiter: Delimiter): { rows: Row[]; badQuote: number | undefined } {
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n' });
  let next = 1;
  const rows = data.map((raw) => {
    const line = next++;
    for (const cell of raw) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    const cells = raw.map(tidy);
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  });
  return {
    rows: rows.filter(({ cells }) => !cells.every((cell) => !cell || RULE.test(cell))),
    badQuote: errors.length ? rows[errors[0].row ?? 0].line : undefined,
  };
}

/** Whether the blanks in a row are only padding, or stand inside values such as "31 Jan 2024". */
function hasOtherSeparator(cells: string[]): boolean {
  if (cells.some((cell) => /[,;|]/.test(cell) && !isNumber(cell))) return true;
  const atCommas = cells.join(' ').split(',');
  return atCommas.length > 1 && atCommas.every(isValue) && !cells.every(isNumber);
}

/** How many rows hold at least `least` values when they are split at `delimiter`. */
function score(sample: string, delimiter: Delimiter, least: number): number {
  return split(sample, delimiter).rows.filter(
    ({ cells }) =>
      cells.length > 1 &&
      cells.filter(isValue).length >= least &&
      !(delimiter === ' ' && hasOtherSeparator(cells)),
  ).length;
}

function findDelimiter(text: string): Delimiter {
  const sample = text.length > 2 * SAMPLE ? text.slice(0, SAMPLE) + text.slice(-SAMPLE) : text;
  // With only one value to a row there is no table, but the right split gives the right message.
  for (const least of [2, 1]) {
    const scores = DELIMITERS.map((delimiter) => score(sample, delimiter, least));
    const best = Math.max(...scores);
    // "1,5;2,5" splits into numbers at the commas too, so a few faulty rows must not tip the choice.
    if (best) return DELIMITERS[scores.findIndex((count) => count > best / 2)];
  }
  return ',';
}

/** The rows that are not empty, and what separates their cells. */
export function readRows(given: string): { rows: Row[]; delimiter: Delimiter } {
  const text = given
    .replace(/^\ufeff+/, '')
    .replaceAll('\x1a', '')
    .replace(/\r{0,2}\n|[\r\u0085\u2028]/g, '\n')
    // Excel's hint would pass for a header. The line stays, so that the others keep their numbers.
    .replace(/^"?sep=."?$/im, '');
  const delimiter = findDelimiter(text);
  const { rows, badQuote } = split(text, delimiter);
  if (badQuote) {
    throw new InputError(`Line ${badQuote} has a quotation mark that is unclosed or misplaced.`);
  }
  return { rows, delimiter };
}
