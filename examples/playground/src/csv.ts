// Writes CSV that a spreadsheet opens as it is meant: numbers as numbers, and text as text.

import Papa from 'papaparse';

export type Cell = string | number | Date | undefined;

/** What makes a spreadsheet take text for a formula, wherever its own separator starts a cell. */
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** Text that it would turn into a number or a date, as "007" and "1-2". */
const NUMERIC = /^(?=\s*[\d.(\p{Sc}][\d\s.,:/%()e-]*$)/iu;

function cellFor(cell: Cell): Cell {
  if (typeof cell === 'string') return cell.replace(FORMULA, "$1'").replace(NUMERIC, "'");
  if (typeof cell !== 'number' || Number.isFinite(cell)) return cell;
  return Number.isNaN(cell) ? undefined : cellFor(String(cell));
}

/** Numbers keep every digit. Without the byte-order mark, Excel would misread µ and °. */
export const toCsv = (rows: Cell[][]): string =>
  `\ufeff${Papa.unparse(rows.map((row) => row.map(cellFor)))}\r\n`;
