import type { Evaluation } from '../constraints/types.js';
import { fail, OptimError } from '../error.js';
import { checkValue } from '../run/evaluator.js';
import {
  aFunction,
  aLimit,
  checkArgument,
  checkOptions,
  isObject,
  limitRules,
} from '../run/options.js';
import { ABORTED, explain } from '../run/termination.js';
import { checkList } from '../run/vectors.js';
import type { Result, Signal } from '../types.js';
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
}

/** What became of one batch of evaluations. */
interface Outcome<V> {
  values: (V | undefined)[];
  started: number;
  errors: unknown[];
}

/** Checks what an objective gave, and copies any constraints, whose list it may reuse. */
function readEvaluation(returned: unknown): number | Evaluation {
  if (!isObject(returned) || !('value' in returned)) return checkValue(returned);
  const { value, constraints } = returned as Evaluation;
  checkList("The objective's constraints", constraints, undefined, 'invalid-return');
  return { value: checkValue(value), constraints: Array.from(constraints) };
}

/** Evaluates `points` until all are done, one fails and the others have settled, or an abort. */
async function evaluateBatch<X, V>(
  points: X[],
  objective: (x: X) => NoInfer<V> | PromiseLike<NoInfer<V>>,
  { concurrency = Infinity, signal }: RunSearchOptions,
): Promise<Outcome<V>> {
  const outcome: Outcome<V> = { values: points.map(() => undefined), started: 0, errors: [] };
  async function work(): Promise<void> {
    while (outcome.started < points.length && !outcome.errors.length && !signal?.aborted) {
      const k = outcome.started++;
      try {
        outcome.values[k] = readEvaluation(await objective(points[k])) as V;
      } catch (error) {
        // An objective that watches the same signal rejects on abort; that is no failure.
        if (!signal?.aborted) outcome.errors.push(error);
      }
    }
  }
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      signal?.removeEventListener?.('abort', finish);
      resolve();
    };
    signal?.addEventListener?.('abort', finish);
    Promise.all(points.slice(0, concurrency).map(work)).then(finish);
  });
  return outcome;
}

async function runToEnd<X, R extends Result<unknown, string>, V>(
  search: Search<X, R, V>,
  objective: (x: X) => NoInfer<V> | PromiseLike<NoInfer<V>>,
  options: RunSearchOptions,
): Promise<R> {
  const { signal } = options;
  /** Calls that an abort cut off. The search never hears of them, but they were made. */
  let untold = 0;
  let turnStart = Date.now();
  while (!search.done && !signal?.aborted) {
    const { values, started, errors } = await evaluateBatch<X, V>(search.ask(), objective, options);
    const known = values.filter((value) => value !== undefined);
    if (known.length === values.length) search.tell(known);
    else {
      search.tellSome?.(values);
      untold = started - (search.tellSome ? known.length : 0);
    }
    if (errors.length) throw errors[0];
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
 * or after an abort, the search holds all that it has learned and can be run again.
 *
 * @example
 * ```ts
 * const result = await runSearch(cmaesSearch([1, 2]), simulate, { concurrency: 4 });
 * ```
 */
export async function runSearch<X, R extends Result<unknown, string>, V>(
  search: Search<X, R, V>,
  objective: (x: X) => NoInfer<V> | PromiseLike<NoInfer<V>>,
  options: RunSearchOptions = {},
): Promise<R> {
  if (typeof search?.ask !== 'function') fail('invalid-argument', 'search', 'a Search', search);
  checkArgument('objective', objective, aFunction);
  checkOptions(options, [{ concurrency: aLimit(1), signal: limitRules.signal }]);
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
