import { InputError } from '../src/input-error.js';
import type { Reading } from '../src/table/columns.js';
import { decodeText } from '../src/table/decode.js';
import { readTable } from '../src/table/read-table.js';
import { defaultChoice } from '../src/table/roles.js';
import { selectObservations } from '../src/table/select.js';

/** The observations that the page would fit if it were given this file. */
export function read(file: string | Uint8Array, reading?: Reading) {
  const table = readTable(typeof file === 'string' ? file : decodeText(file).text, reading);
  return selectObservations(table, defaultChoice(table));
}

/** For a table that raises a question: what each answer on offer makes of it, by its label. */
export function readEachWay(text: string, column: 'x' | 'y') {
  try {
    read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return Object.fromEntries(
      error.answers.map(({ label, field, value }) => [
        label,
        read(text, { [field]: value })[column],
      ]),
    );
  }
  throw new Error('The table was read without a question.');
}
