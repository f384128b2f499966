// What kind of thing a cell holds: a value, text or nothing.

import { isNumber } from './numbers.js';
import { isClock, isDate } from './times.js';

const MISSING = /^(?:|n\/?a|#n\/a|nan|null|none|\\n|[-–—?.]|--)$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cell);

export const isValue = (cell: string): boolean => isNumber(cell) || isClock(cell) || isDate(cell);

/** Whether a cell was probably meant as a value, as "3.5 mV", "<12" and "5 Jan" are. */
export const resemblesValue = (cell: string): boolean =>
  /^[\p{Sc}<>~(+−-]* ?[.,]?\p{Nd}/u.test(cell) || isValue(cell);

export const isText = (cell: string): boolean => !isValue(cell) && !isMissing(cell);
