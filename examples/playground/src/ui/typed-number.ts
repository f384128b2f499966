import { InputError, quote } from '../input-error.js';
import { readNumber, readsTwoWays, splitUnit } from '../table/numbers.js';

/** The number in a field of a form, with a decimal point or comma. `what` names it in an error. */
export function readTyped(given: string, what: string): number {
  const text = given.trim();
  const [point, comma] = [readNumber(text, '.'), readNumber(text, ',')];
  if (text.includes(',') && readsTwoWays(text)) {
    throw new InputError(`${what} is ${quote(text)}. Write it as ${point} or as ${comma}.`);
  }
  const value = Number.isNaN(point) ? comma : point;
  if (Number.isFinite(value) && !splitUnit(text).unit) return value;
  throw new InputError(`${what} must be a number, but is ${text ? quote(text) : 'empty'}.`);
}

/** The same for a field that may be left empty. */
export const readOptional = (text: string, what: string): number | undefined =>
  text.trim() ? readTyped(text, what) : undefined;
