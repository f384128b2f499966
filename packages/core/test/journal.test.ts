import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Evaluation, type Journal, runSearch, type Search } from '../src/index.js';
import { createRandom } from '../src/internal.js';
import { bowl, optimError, searchFrom, solve } from './search-method.js';

const START = [0, 0];
const PLAIN = solve(bowl, START);
const CRASH = new Error('The process was killed.');

const forbidden = (): never => {
  throw new Error('The objective was called.');
};

/** A journal that is kept as a list of lines. */
function listJournal(lines: string[] = []) {
  return { lines, append: (line: string) => lines.push(line) };
}

/** A journal that is kept as the text of a file. */
class FileJournal {
  text = '';
  get lines() {
    return this.text.split('\n');
  }
  append(line: string) {
    this.text += `${line}\n`;
  }
}

function counted<V>(f: (x: number[], call: number) => V) {
  const objective = (x: number[]) => f(x, objective.calls++);
  objective.calls = 0;
  return objective;
}

/** A search that asks for these batches, and keeps what it is told. */
function scripted(batches: unknown[][]) {
  const told: unknown[][] = [];
  const search: Search<number[], typeof PLAIN, number | Evaluation> = {
    ask: () => structuredClone(batches[told.length]) as number[][],
    tell: (values) => void told.push([...values]),
    get done() {
      return told.length === batches.length;
    },
    result: () => PLAIN,
  };
  return { search, told };
}

async function wholeJournal(): Promise<string[]> {
  const journal = listJournal();
  await runSearch(searchFrom(START), bowl, { journal });
  return journal.lines;
}

async function turns(count: number): Promise<void> {
  for (let turn = 0; turn < count; turn++) await undefined;
}

describe('a search with a journal', () => {
  it('gives the plain result, and a line of JSON for each evaluation', async () => {
    const journal = listJournal();
    expect(await runSearch(searchFrom(START), bowl, { journal })).toStrictEqual(PLAIN);
    expect(journal.lines).toHaveLength(PLAIN.evaluations);
    for (const { x, value } of journal.lines.map((line) => JSON.parse(line))) {
      expect(value).toBe(bowl(x));
    }
  });

  it('repeats no evaluation after a crash at any call, in mid-batch too', async () => {
    for (let when = 0; when < PLAIN.evaluations; when++) {
      const journal = listJournal();
      const dying = counted((x, call) => (call === when ? Promise.reject(CRASH) : bowl(x)));
      await expect(runSearch(searchFrom(START), dying, { journal })).rejects.toBe(CRASH);
      const rest = counted(bowl);
      expect(await runSearch(searchFrom(START), rest, { journal })).toStrictEqual(PLAIN);
      expect(dying.calls - 1 + rest.calls).toBe(PLAIN.evaluations);
      expect(journal.lines).toHaveLength(PLAIN.evaluations);
    }
  });

  it('stores an evaluation while others of its batch are still running', async () => {
    const controller = new AbortController();
    const lines: string[] = [];
    const append = (line: string) => lines.push(line) === 4 && controller.abort();
    const objective = counted((x, call) => (call === 1 ? new Promise<number>(() => {}) : bowl(x)));
    const options = { journal: { lines, append }, signal: controller.signal };
    const result = await runSearch(searchFrom(START), objective, options);
    expect(result).toMatchObject({ status: 'stopped', evaluations: 5 });
    expect(lines).toHaveLength(4);
  });

  it('goes on past a limit that has been raised', async () => {
    const journal = listJournal();
    await runSearch(searchFrom(START, { maxEvaluations: 15 }), bowl, { journal });
    const rest = counted(bowl);
    expect(await runSearch(searchFrom(START), rest, { journal })).toStrictEqual(PLAIN);
    expect(rest.calls).toBe(PLAIN.evaluations - 15);
  });

  it('stores the point that was asked for, even if the objective changes it', async () => {
    const journal = listJournal();
    const objective = (x: number[]) => {
      const value = bowl(x);
      x.fill(7);
      return value;
    };
    await runSearch(searchFrom(START), objective, { journal });
    expect(await runSearch(searchFrom(START), forbidden, { journal })).toStrictEqual(PLAIN);
  });

  it('keeps every number to the bit, in points, values and constraints', async () => {
    const numbers = [0, -0, NaN, Infinity, -Infinity, Number.MIN_VALUE, 0.1 + 0.2, -1.7e308];
    const batch = numbers.map((entry) => [entry]);
    const objectives = [
      ([entry]: number[]) => entry,
      ([entry]: number[]) => ({ value: entry, constraints: [entry, 1] }),
    ];
    for (const objective of objectives) {
      const journal = listJournal();
      await runSearch(scripted([batch]).search, objective, { journal });
      // A database may store the objects, and not their text.
      const stored = journal.lines.map((line) => JSON.stringify(JSON.parse(line)));
      const { search, told } = scripted([batch.toReversed()]);
      await runSearch(search, forbidden, { journal: listJournal(stored) });
      expect(told).toStrictEqual([batch.toReversed().map((x) => objective(x))]);
    }
  });
});

describe('a point that is asked for more than once', () => {
  const batches = [[[1], [1], [2], [1]], [[1]], [[2], [1]]];

  it('gets each of its noisy values again, in whatever order they were stored', async () => {
    const random = createRandom(1);
    const noisy = counted(async (_, call) => {
      await turns(40 - 10 * call);
      return random();
    });
    const journal = listJournal();
    const [first, second] = [scripted(batches), scripted(batches)];
    await runSearch(first.search, noisy, { journal });
    expect(new Set(first.told.flat()).size).toBe(7);
    await runSearch(second.search, forbidden, { journal: listJournal(journal.lines.toReversed()) });
    expect(second.told).toEqual(first.told);
  });

  it('is counted on when the same search is run again after a failure', async () => {
    const random = createRandom(2);
    const noisy = counted((x, call) =>
      call % 7 === 6 ? Promise.reject(CRASH) : bowl(x) + random(),
    );
    const journal = listJournal();
    const search = searchFrom(START);
    while (!search.done) {
      await runSearch(search, noisy, { journal }).catch((error) => expect(error).toBe(CRASH));
    }
    expect(journal.lines.join()).toContain('"repeat":1');
    expect(await runSearch(searchFrom(START), forbidden, { journal })).toEqual(search.result());
  });
});

describe('a torn line', () => {
  it('is passed over wherever it ends, also once more lines follow it', async () => {
    const lines = await wholeJournal();
    for (let length = 0; length <= lines[5].length; length++) {
      const torn = [...lines.slice(0, 5), lines[5].slice(0, length)];
      const file = new FileJournal();
      file.text = torn.join('\n');
      for (const journal of [listJournal(torn), file]) {
        const rest = counted(bowl);
        expect(await runSearch(searchFrom(START), rest, { journal })).toStrictEqual(PLAIN);
        expect(rest.calls).toBe(PLAIN.evaluations - (length === lines[5].length ? 6 : 5));
        expect(await runSearch(searchFrom(START), forbidden, { journal })).toStrictEqual(PLAIN);
      }
    }
  });

  it.each(['', '\n', '\0\0\0'])('may come of every crash, with %j after it', async (ending) => {
    const random = createRandom(3);
    const file = new FileJournal();
    let stored = 0;
    let crashes = 0;
    for (let search = searchFrom(START); ; search = searchFrom(START)) {
      let isDead = false;
      const append = (line: string) => {
        if (isDead) throw CRASH;
        isDead = random() < 0.4;
        if (isDead) {
          file.text += line.slice(0, random() * line.length) + ending;
          throw CRASH;
        }
        file.append(line);
        stored++;
      };
      const run = runSearch(search, bowl, { journal: { lines: file.lines, append } });
      await run.catch((error) => expect(error).toBe(CRASH));
      if (!isDead) break;
      crashes++;
    }
    expect(crashes).toBeGreaterThan(10);
    expect(stored).toBe(PLAIN.evaluations);
    expect(await runSearch(searchFrom(START), forbidden, { journal: file })).toStrictEqual(PLAIN);
  });
});

describe('lines', () => {
  async function* oneByOne(lines: string[]) {
    yield* lines;
  }

  it.each<[string, (lines: string[]) => Journal['lines']]>([
    ['the whole text', (lines) => `${lines.join('\n')}\n`],
    [
      'CRLF, a byte order mark and blanks',
      (lines) => `\uFEFF${lines.join('\r\n \r\n')}`.split('\n'),
    ],
    ['lines with their breaks', (lines) => lines.map((line) => `${line}\n`)],
    ['text with no breaks', (lines) => lines.join('')],
    ['each line twice', (lines) => lines.flatMap((line) => [line, line])],
    ['an iterator', (lines) => lines.values()],
    ['an asynchronous iterator', oneByOne],
  ])('may be %s', async (_, shape) => {
    const journal = { lines: shape(await wholeJournal()), append: forbidden };
    expect(await runSearch(searchFrom(START), forbidden, { journal })).toStrictEqual(PLAIN);
  });

  it.each([
    ['{"version":1,"x":[0,', 'parse-error', /cut short/],
    ['Segmentation fault', 'parse-error', /not a JSON object/],
    ['0],"value":1}', 'parse-error', /not a JSON object/],
    ['{"version":1,"x":[0,0],"value":1}?', 'parse-error', /not a JSON object/],
    ['null', 'parse-error', /not a JSON object/],
    ['{"x":[0,0],"value":1}', 'parse-error', /"version"/],
    ['{"version":1,"x":[0,null],"value":1}', 'parse-error', /"x"/],
    ['{"version":1,"x":[0,0],"value":null}', 'parse-error', /"value"/],
    ['{"version":1,"x":[0,0],"value":""}', 'parse-error', /"value"/],
    ['{"version":1,"x":[0,0],"value":1,"constraints":2}', 'parse-error', /"constraints"/],
    ['{"version":1,"x":[0,0],"value":1,"repeat":-1}', 'parse-error', /"repeat"/],
    ['{"version":2,"point":{"x":[0,0]}}', 'unsupported', /version 2.*later release/],
    ['{"version":1,"x":[0,0,0],"value":1}', 'dimension-mismatch', /dimension 3.*dimension 2/],
    ['{"version":1,"x":[0,0],"value":1,"constraints":[1]}', 'invalid-return', /new journal/],
  ])('with %s among them throw before any evaluation', async (line, code, message) => {
    const lines = (await wholeJournal()).slice(0, 5).toSpliced(2, 0, line);
    const run = runSearch(searchFrom(START), forbidden, { journal: { lines, append: forbidden } });
    await expect(run).rejects.toMatchObject(optimError(code, message));
    await expect(run).rejects.toThrow(/line 3 /i);
  });

  it('of a file that is no journal throw, even if there is only one', async () => {
    const journal = listJournal(['time,temperature']);
    await expect(runSearch(searchFrom(START), forbidden, { journal })).rejects.toMatchObject(
      optimError('parse-error', /Line 1 /),
    );
  });

  // The fixture is never edited: it is what users have stored.
  it('of version 1 are still read', async () => {
    const lines = readFileSync(new URL('fixtures/journal-1.jsonl', import.meta.url), 'utf8');
    const { search, told } = scripted([
      [
        [0, 1.5],
        [-0, 1.5],
        [0, 1.5],
      ],
      [
        [1e-7, 2],
        [3, 4],
        [5, 6],
      ],
    ]);
    await runSearch(search, forbidden, { journal: { lines, append: forbidden } });
    expect(told).toStrictEqual([
      [0.30000000000000004, NaN, -0],
      [Infinity, { value: -Infinity, constraints: [2.5, NaN] }, 7],
    ]);
  });
});

describe('append', () => {
  it('is never called while an earlier call is under way', async () => {
    const random = createRandom(4);
    const counts = { inFlight: 0, most: 0, ended: 0 };
    async function append() {
      counts.most = Math.max(counts.most, ++counts.inFlight);
      await turns(20 * random());
      counts.inFlight--;
      counts.ended++;
    }
    await runSearch(searchFrom(START), bowl, { journal: { lines: [], append } });
    expect(counts).toEqual({ inFlight: 0, most: 1, ended: PLAIN.evaluations });
  });

  it.each([
    ['throws', (error: Error) => expect.unreachable(error.message)],
    ['rejects', (error: Error) => Promise.reject(error)],
  ])('ends the run if it %s, and the search keeps the value', async (_, fail) => {
    const objective = counted(bowl);
    const append = () => objective.calls === 3 && fail(new Error('The disk is full.'));
    const search = searchFrom(START);
    const run = runSearch(search, objective, { concurrency: 1, journal: { lines: [], append } });
    await expect(run).rejects.toThrow('The disk is full.');
    expect([objective.calls, search.result().evaluations]).toEqual([3, 3]);
    expect(await runSearch(search, objective)).toStrictEqual(PLAIN);
    expect(objective.calls).toBe(PLAIN.evaluations);
  });

  it('is waited for after an abort, and not called once the run has returned', async () => {
    const controller = new AbortController();
    let finishLate = (_: number) => {};
    const objective = counted((x, call) => {
      if (call === 4) controller.abort();
      return call === 1 ? new Promise<number>((resolve) => (finishLate = resolve)) : bowl(x);
    });
    const lines: string[] = [];
    const append = (line: string) => turns(30).then(() => lines.push(line));
    const options = { journal: { lines, append }, signal: controller.signal };
    const result = await runSearch(searchFrom(START), objective, options);
    expect([result.evaluations, lines.length]).toEqual([5, 4]);
    finishLate(0);
    await turns(100);
    expect(lines).toHaveLength(4);
  });

  it('reports its failure even after an abort', async () => {
    const controller = new AbortController();
    async function append() {
      controller.abort();
      await turns(30);
      throw CRASH;
    }
    const options = { journal: { lines: [], append }, signal: controller.signal };
    await expect(runSearch(searchFrom(START), bowl, options)).rejects.toBe(CRASH);
  });

  it.each(['1', { value: 1, constraints: ['NaN'] }])('never gets the value %j', async (value) => {
    const journal = listJournal();
    const run = runSearch(scripted([[[1]]]).search, () => value as never, { journal });
    await expect(run).rejects.toMatchObject(optimError('invalid-return', /must be a number/));
    expect(journal.lines).toEqual([]);
  });
});

it.each([
  ['search.jsonl', /options.journal must be an object/],
  [{ lines: [] }, /journal.append must be a function/],
  [{ append: forbidden }, /journal.lines .*first run/],
  [{ lines: new Uint8Array(0), append: forbidden }, /journal.lines .*utf8/],
  [{ lines: Promise.resolve([]), append: forbidden }, /journal.lines .*a promise/],
  [{ lines: [{}], append: forbidden }, /journal.lines\[0\] must be a string/],
])('refuses the journal %#', async (journal, message) => {
  const run = runSearch(searchFrom(START), forbidden, { journal: journal as never });
  await expect(run).rejects.toMatchObject(optimError('invalid-option', message));
});

it('refuses a journal for points that are not lists of numbers', async () => {
  const run = runSearch(scripted([[{ a: 1 }]]).search, forbidden, { journal: listJournal() });
  await expect(run).rejects.toMatchObject(optimError('unsupported', /list of numbers/));
});
