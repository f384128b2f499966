// The text of a journal: one JSON object for each evaluation. Users store it, so every later release
// must read what this writes. docs/expensive-objectives.md describes the format.

import type { Evaluation } from '../constraints/types.js';
import { fail, OptimError } from '../error.js';
import { isObject } from '../run/options.js';

const VERSION = 1;

/** A number as it is stored: a string where `JSON.stringify` would lose it. */
type StoredNumber = number | string;

/** One evaluation. */
export interface JournalEntry {
  x: number[];
  /** How often the search had asked for the same point before. */
  repeat: number;
  evaluation: number | Evaluation;
}

/** An evaluation that was read, with the number of its line. */
export interface StoredEntry extends JournalEntry {
  line: number;
}

/** What a journal holds. */
export interface JournalContents {
  entries: StoredEntry[];
  /** Whether it ends in a line that was not written to its end. */
  endsTorn: boolean;
}

export function storeNumber(value: number): StoredNumber {
  if (Object.is(value, -0)) return '-0';
  return Number.isFinite(value) ? value : String(value);
}

function isStoredNumber(value: unknown): value is StoredNumber {
  return (
    typeof value === 'number' || ['NaN', 'Infinity', '-Infinity', '-0'].includes(value as string)
  );
}

const isStoredList = (value: unknown): value is StoredNumber[] =>
  Array.isArray(value) && value.every(isStoredNumber);

/**
 * The line for an evaluation. `afterTorn` tells later readers that the unfinished line before this
 * one was the journal's last when it was written, and so is the trace of a crash and not damage.
 */
export function formatLine({ x, repeat, evaluation }: JournalEntry, afterTorn: boolean): string {
  const isPlain = typeof evaluation === 'number';
  return JSON.stringify({
    version: VERSION,
    x: x.map(storeNumber),
    value: storeNumber(isPlain ? evaluation : evaluation.value),
    constraints: isPlain ? undefined : Array.from(evaluation.constraints, storeNumber),
    repeat: repeat > 0 ? repeat : undefined,
    afterTorn: afterTorn ? true : undefined,
  });
}

function damaged(line: number, fault: string): never {
  throw new OptimError(
    'parse-error',
    `Line ${line} of the journal is damaged: ${fault}. If this is the right journal, delete that line, and its point will be evaluated again.`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function readRecord(record: unknown, line: number): StoredEntry & { afterTorn: boolean } {
  if (!isObject(record)) damaged(line, 'it is not a JSON object');
  const fields = record as Record<string, unknown>;
  const { version, x, value, constraints, repeat = 0 } = fields;
  if (typeof version === 'number' && version > VERSION) {
    throw new OptimError(
      'unsupported',
      `Line ${line} of the journal has version ${version} of the format, but this release reads only version ${VERSION}. Use a later release.`,
    );
  }
  if (version !== VERSION) damaged(line, `"version" is not ${VERSION}`);
  if (!isStoredList(x)) damaged(line, '"x" is not a list of numbers');
  if (!isStoredNumber(value)) damaged(line, '"value" is not a number');
  if (constraints !== undefined && !isStoredList(constraints)) {
    damaged(line, '"constraints" is not a list of numbers');
  }
  if (typeof repeat !== 'number' || !Number.isInteger(repeat) || repeat < 0) {
    damaged(line, '"repeat" is not a whole number, 0 or more');
  }
  const evaluation = constraints
    ? { value: Number(value), constraints: constraints.map(Number) }
    : Number(value);
  return { x: x.map(Number), repeat, evaluation, line, afterTorn: fields.afterTorn === true };
}

/**
 * The records in a line of text. There can be several: a crash leaves no line break behind, so the
 * next run's first record lands on the same line. A record has no brace inside it.
 */
function splitRecords(text: string): string[] {
  // After a power cut, a file system may fill the part that it did not write with zero bytes.
  const written = text.replaceAll('\0', '').trim();
  if (written === '') return [];
  return parseJson(written) === undefined ? written.split(/(?=\{)/) : [written];
}

const isTorn = (record: string): boolean => record.startsWith('{') && !record.includes('}');

async function readLines(source: Iterable<unknown> | AsyncIterable<unknown>): Promise<string[]> {
  const texts: string[] = [];
  for await (const text of typeof source === 'string' ? [source] : source) {
    if (typeof text !== 'string') {
      fail('invalid-option', `options.journal.lines[${texts.length}]`, 'a string', text);
    }
    texts.push(text);
  }
  return texts.flatMap((text) => text.replace(/\n$/, '').split('\n'));
}

/** Reads a journal. It passes over what a crash leaves behind, and throws on any other damage. */
export async function parseJournal(
  source: Iterable<unknown> | AsyncIterable<unknown>,
): Promise<JournalContents> {
  const entries: StoredEntry[] = [];
  /** The first line that was torn since the last whole record. */
  let tornLine: number | undefined;
  for (const [index, text] of (await readLines(source)).entries()) {
    const line = index + 1;
    for (const record of splitRecords(text)) {
      if (isTorn(record)) {
        tornLine ??= line;
        continue;
      }
      const entry = readRecord(parseJson(record), line);
      if (tornLine !== undefined && tornLine < line && !entry.afterTorn) {
        damaged(tornLine, 'it is cut short, and was not the last');
      }
      tornLine = undefined;
      entries.push(entry);
    }
  }
  return { entries, endsTorn: tornLine !== undefined };
}
