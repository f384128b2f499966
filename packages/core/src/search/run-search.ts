import { fail, isOptimError, OptimError } from '../error.js';
import {
  aFunction,
  aLimit,
  anObject,
  checkArgument,
  checkOptions,
  limitRules,
} from '../run/options.js';
import { ABORTED, explain } from '../run/termination.js';
import type { Result, Signal } from '../types.js';
import { type Answer, evaluateBatch } from './evaluate-batch.js';
import { type Journal, type OpenJournal, openJournal, type Request } from './journal.js';
import type { Search } from './search.js';

declare function setTimeout(callback: () => void): unknown;

/** How long, in milliseconds, `runSearch` may keep the event loop from firing an abort. */
const LONGEST_TURN = 20;

/** Two drivers on one search would each tell their values for the other's points. */
const running = /* @__PURE__ */ new WeakSet<object>();

/** The options of {@link runSearch}. */
export interface RunSearchOptions {
  /** The most evaluations in flight at once. By default, all that `ask` gives. */
  concurrency?: number | undefined;
  /** Once it is aborted, the best point so far is returned without waiting for evaluations. */
  signal?: Signal | undefined;
  /** Records each evaluation, and answers those that an earlier run has recorded. */
  journal?: Journal | undefined;
}

/** Tells the search what it can take of `answers`, and returns that. */
function tellKnown(search: Search<unknown, unknown, unknown>, answers: Answer[]): Answer[] {
  if (!answers.includes(undefined)) search.tell(answers);
  else if (search.tellSome) search.tellSome(answers);
  else return [];
  return answers;
}

/** If a search refuses values that came from the journal, mending the objective will not help. */
function blameJournal(error: unknown, requests: Request[]): unknown {
  const lines = requests.flatMap(({ stored }) => stored?.line ?? []);
  if (!isOptimError(error) || lines.length === 0) return error;
  const first = lines.reduce((a, b) => Math.min(a, b));
  return new OptimError(
    error.code,
    `${error.message} The journal gave values for these points, from line ${first} on. If the problem has changed, start a new journal.`,
  );
}

/** One round of ask, evaluate and tell. Returns the number of calls that the search is not told of. */
async function runBatch<X>(
  search: Search<X, unknown, unknown>,
  objective: (x: X) => unknown,
  { concurrency, signal }: RunSearchOptions,
  journal: OpenJournal | undefined,
): Promise<number> {
  const points = search.ask();
  const requests = journal?.request(points) ?? [];
  const known = points.map((_, k) => requests[k]?.stored?.evaluation);
  const { answers, started, errors } = await evaluateBatch(points, known, objective, {
    concurrency,
    signal,
    store: journal && ((k, evaluation) => journal.write(requests[k], evaluation)),
  });
  // An abort leaves evaluations behind, but not lines that are half written.
  if (journal) errors.push(...(await journal.flush()));

  let told: Answer[] = [];
  try {
    told = tellKnown(search, answers);
  } catch (error) {
    // A search that is done has taken the values, and the error is that of a callback.
    throw search.done ? error : blameJournal(error, requests);
  } finally {
    for (const [k, request] of requests.entries()) {
      if (told[k] === undefined) journal?.withdraw(request);
    }
  }
  if (errors.length > 0) throw errors[0];
  return (
    started - told.filter((answer, k) => answer !== undefined && known[k] === undefined).length
  );
}

async function runToEnd<X, R extends Result<unknown, string>>(
  search: Search<X, R, unknown>,
  objective: (x: X) => unknown,
  options: RunSearchOptions,
): Promise<R> {
  const { signal } = options;
  const journal = options.journal && (await openJournal(options.journal, search));
  /** Calls that an abort cut off. The search never hears of them, but they were made. */
  let untold = 0;
  let turnStart = Date.now();
  while (!search.done && !signal?.aborted) {
    untold = await runBatch(search, objective, options, journal);
    if (signal && Date.now() - turnStart > LONGEST_TURN) {
      await new Promise<void>((resolve) => setTimeout(resolve));
      turnStart = Date.now();
    }
  }
  const result = search.result();
  if (search.done) return result;
  return { ...result, evaluations: result.evaluations + untold, ...explain(ABORTED) };
}

/**
 * Drives a {@link Search} with an objective that may be asynchronous. It resolves to the result of
 * the plain call, in whatever order the evaluations finish.
 *
 * If an evaluation rejects, it waits for those in flight and rejects with that error. After that,
 * or after an abort, the search holds all that it has learned and can be run again. With a
 * {@link Journal}, a new search can also go on where one in another process ended.
 *
 * @example
 * ```ts
 * const result = await runSearch(cmaesSearch([1, 2]), simulate, { concurrency: 4 });
 * ```
 */
export async function runSearch<X, R extends Result<unknown, string>, V = number>(
  search: Search<X, R, V>,
  objective: (x: X) => NoInfer<V> | PromiseLike<NoInfer<V>>,
  options: RunSearchOptions = {},
): Promise<R> {
  if (typeof search?.ask !== 'function') fail('invalid-argument', 'search', 'a Search', search);
  checkArgument('objective', objective, aFunction);
  checkOptions(options, [{ concurrency: aLimit(1), signal: limitRules.signal, journal: anObject }]);
  if (running.has(search)) {
    throw new OptimError(
      'invalid-state',
      'This search is being run already; await that run first.',
    );
  }
  running.add(search);
  try {
    return await runToEnd(search, objective, options);
  } finally {
    running.delete(search);
  }
}
