// The number in a cell, under either decimal mark, and the percent or currency sign beside it.

export type DecimalMark = '.' | ',';

/** Marks that group thousands whatever the decimal mark is: spaces and apostrophes. */
const SPACERS = " \u00a0\u2009\u202f'’";

function numberPattern(mark: DecimalMark, grouping: string): RegExp {
  const thousands = `[1-9]\\d{0,2}(?:[${grouping}${SPACERS}]\\d{3})+`;
  const lakhs = `[1-9]\\d?(?:[${grouping}]\\d\\d)+[${grouping}]\\d{3}`;
  const whole = mark === '.' ? `${thousands}|${lakhs}|\\d+` : `${thousands}|\\d+`;
  // "1." is a number, but "1," is a number and a separator.
  const fraction = mark === '.' ? '\\.\\d*' : ',\\d+';
  return new RegExp(`^[+-]?(?:(?:${whole})(?:${fraction})?|[${mark}]\\d+)(?:[ed][+-]?\\d+)?$`, 'i');
}

const NUMBER = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };
const NOT_OF_NUMBER = { '.': /[^\d.ed+-]/gi, ',': /[^\d,ed+-]/gi };

const CURRENCY = '[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr|zł|Kč';
const UNIT_BEFORE = new RegExp(`^([(+-]?)(${CURRENCY})\\s*(.+)$`, 'u');
const UNIT_AFTER = new RegExp(`^(.*\\d\\)?)\\s?([%‰]|${CURRENCY})(\\)?)$`, 'u');

/** No number is longer, and the patterns need not be tried on a cell that is. */
const LONGEST = 400;

/** A cell without its percent or currency sign, and that sign, which may be empty. */
export function splitUnit(cell: string): { digits: string; unit: string } {
  if (cell.length > LONGEST) return { digits: '', unit: '' };
  const plain = cell.replace(/[−–]/g, '-');
  // Accountants put a loss in brackets.
  const signed = (digits: string) => digits.replace(/^\((.*)\)$/, '-$1');
  const before = UNIT_BEFORE.exec(plain);
  if (before) return { digits: signed(before[1] + before[3]), unit: before[2] };
  const after = UNIT_AFTER.exec(plain);
  if (after) return { digits: signed(after[1] + after[3]), unit: after[2] };
  return { digits: plain, unit: '' };
}

/** The number that is written in a cell, so 12 for "12%"; or NaN if this mark gives none. */
export function readNumber(cell: string, mark: DecimalMark): number {
  const digits = NUMBER[mark].test(cell) ? cell : splitUnit(cell).digits;
  if (!NUMBER[mark].test(digits)) return Number.NaN;
  return Number(digits.replace(NOT_OF_NUMBER[mark], '').replace(',', '.').replace(/d/i, 'e'));
}

export const isNumberUnder = (cell: string, mark: DecimalMark): boolean =>
  !Number.isNaN(readNumber(cell, mark));

export const isNumber = (cell: string): boolean =>
  isNumberUnder(cell, '.') || isNumberUnder(cell, ',');

/** Whether a cell is one number under a decimal point and another under a comma, as "1,200" is. */
export const readsTwoWays = (cell: string): boolean =>
  /[.,]\d{3}/.test(cell) && Math.abs(readNumber(cell, '.') - readNumber(cell, ',')) > 0;
