// A search asks for the same points whenever it gets the same values. So it need not be saved: a new
// one catches up from a record of the evaluations.

import type { Evaluation } from '../constraints/types.js';
import { fail, OptimError } from '../error.js';
import { aFunction, isObject, type Rule } from '../run/options.js';
import { isList } from '../run/vectors.js';
import {
  formatLine,
  type JournalContents,
  parseJournal,
  type StoredEntry,
  storeNumber,
} from './journal-format.js';

/**
 * Where `runSearch` records its evaluations, so that a search can go on after a crash.
 *
 * @example
 * ```ts
 * const journal = {
 *   lines: existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [],
 *   append: (line: string) => appendFileSync(file, `${line}\n`),
 * };
 * const result = await runSearch(cmaesSearch([1, 2]), simulate, { journal });
 * ```
 */
export interface Journal {
  /** The lines that earlier runs appended, or their whole text. Empty for a first run. */
  lines: Iterable<string> | AsyncIterable<string>;
  /**
   * Stores the line of JSON for a new evaluation, which has no line break. If it returns a promise,
   * the next call waits for that.
   */
  append(line: string): unknown;
}

/** One request of a search for a value. */
export interface Request {
  x: number[];
  /** Equal for equal points, to the last bit. */
  key: string;
  /** How often the search had asked for the same point before. */
  repeat: number;
  /** The answer, if the journal holds it. */
  stored: StoredEntry | undefined;
}

/**
 * For each search, the `repeat` numbers that each point has used. A search that is run again goes on
 * counting, so its journal reads like that of a single run.
 */
const repeatsBySearch = /* @__PURE__ */ new WeakMap<object, Map<string, Set<number>>>();

const someLines: Rule = [
  "a list of strings ([] for a first run), or text, as readFile gives with 'utf8'",
  (value) =>
    typeof value === 'string' ||
    (isObject(value) &&
      !ArrayBuffer.isView(value) &&
      (Symbol.iterator in value || Symbol.asyncIterator in value)),
];

/** Throws unless `journal` is a {@link Journal}. It may have other members, as a class would. */
function checkJournal(journal: Journal): void {
  const rules = { lines: someLines, append: aFunction };
  for (const [name, [expected, test]] of Object.entries(rules)) {
    const member = journal[name as keyof Journal];
    if (!test(member)) fail('invalid-option', `options.journal.${name}`, expected, member);
  }
}

const keyOf = (x: number[]): string => x.map(storeNumber).join();

function copyPoint(point: unknown): number[] {
  const x = isList(point) ? Array.from(point) : undefined;
  if (x?.every((entry) => typeof entry === 'number')) return x;
  return fail('unsupported', 'A point of a search with a journal', 'a list of numbers', point);
}

/** A journal during one call of `runSearch`. */
export class OpenJournal {
  /** What `append` has thrown. */
  private readonly errors: unknown[] = [];
  private readonly journal: Journal;
  private readonly stored = new Map<string, StoredEntry>();
  /** The first line that has a point of each length. */
  private readonly lineByDimension = new Map<number, number>();
  private readonly repeats: Map<string, Set<number>>;
  private mayEndTorn: boolean;
  private lastWrite: Promise<void> = Promise.resolve();

  constructor(journal: Journal, { entries, endsTorn }: JournalContents, search: object) {
    this.journal = journal;
    this.mayEndTorn = endsTorn;
    this.repeats = repeatsBySearch.get(search) ?? new Map();
    repeatsBySearch.set(search, this.repeats);
    for (const entry of entries) {
      const { x, repeat, line } = entry;
      // Of two lines for one request the later counts: it is the one that a search went on from.
      this.stored.set(`${keyOf(x)} ${repeat}`, entry);
      if (!this.lineByDimension.has(x.length)) this.lineByDimension.set(x.length, line);
    }
  }

  /**
   * Numbers the requests of a batch, and looks them up. A point that is asked for twice makes two
   * requests, since a search may do that to measure noise.
   */
  request(points: unknown[]): Request[] {
    const copies = points.map(copyPoint);
    for (const x of copies) this.checkDimension(x.length);
    return copies.map((x) => {
      const key = keyOf(x);
      const used = this.repeats.get(key) ?? new Set();
      let repeat = 0;
      while (used.has(repeat)) repeat++;
      this.repeats.set(key, used.add(repeat));
      return { x, key, repeat, stored: this.stored.get(`${key} ${repeat}`) };
    });
  }

  /** Takes back a request whose answer the search did not get, and which it will make again. */
  withdraw({ key, repeat }: Request): void {
    this.repeats.get(key)?.delete(repeat);
  }

  /** Appends a line once the earlier ones are written. Resolves to whether none has failed. */
  async write({ x, repeat }: Request, evaluation: number | Evaluation): Promise<boolean> {
    this.lastWrite = this.lastWrite.then(async () => {
      try {
        await this.journal.append(formatLine({ x, repeat, evaluation }, this.mayEndTorn));
        this.mayEndTorn = false;
      } catch (error) {
        this.mayEndTorn = true;
        this.errors.push(error);
      }
    });
    await this.lastWrite;
    return this.errors.length === 0;
  }

  /** Waits for every `write` so far, and gives the errors of those that failed. */
  async flush(): Promise<unknown[]> {
    await this.lastWrite;
    return this.errors;
  }

  private checkDimension(expected: number): void {
    for (const [dimension, line] of this.lineByDimension) {
      if (dimension === expected) continue;
      throw new OptimError(
        'dimension-mismatch',
        `Line ${line} of the journal has a point of dimension ${dimension}, but this search has dimension ${expected}. Give each problem a journal of its own.`,
      );
    }
  }
}

/** Checks and reads `journal` for a run of `search`. */
export async function openJournal(journal: Journal, search: object): Promise<OpenJournal> {
  checkJournal(journal);
  return new OpenJournal(journal, await parseJournal(journal.lines), search);
}
