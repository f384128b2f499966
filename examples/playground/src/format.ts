/** Any more would show the rounding error of a solve. */
const MOST_DIGITS = 13;

/** A number to `digits` significant digits, in exponent form only where it is very large or small. */
export function formatNumber(value: number, digits = 6): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size && (size < 1e-4 || size >= 1e10) ? rounded.toExponential() : String(rounded);
}

/** The significant digits of `value` down to the second digit of `step`, which may be any number. */
export function digitsFor(value: number, step: number): number {
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 2;
  return digits > 1 ? Math.min(digits, MOST_DIGITS) : 1;
}

export const formatRange = (lower: number, upper: number): string =>
  lower === upper ? `= ${formatNumber(lower)}` : `${formatNumber(lower)} to ${formatNumber(upper)}`;

export const formatPercent = (share: number): string => `${formatNumber(100 * share)}%`;

/** "1 node", "12,000 nodes". */
export const count = (n: number, noun: string): string =>
  `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
