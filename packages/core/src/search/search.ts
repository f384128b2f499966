import { fail, OptimError } from '../error.js';
import type { Score } from '../run/evaluator.js';
import { isObject } from '../run/options.js';
import { CALLBACK_THREW } from '../run/termination.js';
import { checkList } from '../run/vectors.js';
import type { Progress, Result, Status, Vector } from '../types.js';
import { type Batch, type PreparedMethod, unlessAllFixed } from './method.js';

/**
 * A solver turned inside out: the caller evaluates the points, wherever and whenever it likes.
 * `V` is what an evaluation gives: a number or, with constraints, also an `Evaluation`.
 *
 * @example
 * ```ts
 * const search = nelderMeadSearch([1, 2]);
 * while (!search.done) search.tell(search.ask().map(([a, b]) => a * a + b * b));
 * search.result();
 * ```
 */
export interface Search<X = number[], R = Result<X>, V = number> {
  /**
   * Fresh copies of all the points that can be evaluated side by side; none once it is done.
   * Asking again before `tell` gives the same points.
   */
  ask(): X[];
  /** Gives the values at the points of the last `ask`, in the same order. */
  tell(values: Vector | readonly V[]): void;
  /**
   * Like `tell`, with `undefined` for points that have no value yet: the next `ask` gives those
   * again. `runSearch` uses it, where it exists, to lose nothing when a batch is cut short.
   */
  tellSome?(values: readonly (V | undefined)[]): void;
  /** Whether the search has ended. */
  readonly done: boolean;
  /** The best point so far. Before the end its status is `'stopped'`. */
  result(): R;
}

/** Offers a method as a {@link Search}. It visits the points that `drive` does. */
export function createSearch<X, R extends Progress<X>, S extends string = never>(
  prepared: PreparedMethod<X, R, S>,
): Required<Search<X, R & Result<X, Status | S>, unknown>> {
  const { run, variables } = prepared;
  const { budget, incumbent } = run;
  const method = unlessAllFixed(variables.start, prepared.method);
  /** The value of a point that the method yielded alone. */
  const single = new Float64Array(1);
  let batch: Batch;
  /** The indices in `batch` of the points that still need a value. */
  let open: number[] = [];
  /** The index in `batch` of the best point, or -1 if it is not there. */
  let leader = -1;
  /** Whether `maxEvaluations` leaves room for only a part of `batch`. */
  let isCutShort = false;
  let isAsked = false;

  /** Takes the method's next request, or ends the run. */
  function advance(): void {
    const next = isCutShort ? undefined : method.next(single[0]);
    const reason = next?.done ? next.value : run.evaluationLimit();
    if (reason) run.stop(reason);
    if (reason || !next || next.done) return;
    batch = 'points' in next.value ? next.value : { points: [next.value], values: single };
    for (const point of batch.points) variables.confine(point);
    open = [...batch.points.keys()].slice(0, budget.maxEvaluations - budget.evaluations);
    isCutShort = open.length < batch.points.length;
    leader = -1;
  }

  function record(k: number, score: Score): void {
    budget.evaluations++;
    batch.values[k] = score.value;
    if (batch.scores) batch.scores[k] = score;
    // Of equally good points the earliest wins, in whatever order they were told.
    const isTie = score.value === incumbent.value && score.violation === incumbent.violation;
    if (incumbent.isBeatenBy(score) || (isTie && k < leader)) {
      run.adopt(batch.points[k], score);
      leader = k;
    }
  }

  function tell(values: ArrayLike<unknown>, needsAll: boolean): void {
    if (!isAsked) {
      const advice = open.length > 0 ? 'call ask() first' : 'the search is done';
      throw new OptimError('invalid-state', `tell() has no points to match: ${advice}.`);
    }
    checkList('values', values, open.length);
    // All are scored before any is recorded, so that a bad one leaves the search as it was.
    const scores = open.map((k, i) => {
      const value = values[i];
      if (value === undefined && !needsAll) return undefined;
      if (typeof value !== 'number' && !(run.evaluator.hasConstraints && isObject(value))) {
        fail('invalid-return', `values[${i}]`, 'a number', value);
      }
      return { ...run.evaluator.scoreAt(batch.points[k], value) };
    });
    isAsked = false;
    const told = open;
    open = [];
    for (let i = 0; i < told.length; i++) {
      const score = scores[i];
      if (score) record(told[i], score);
      else open.push(told[i]);
    }
    if (open.length > 0) return;
    try {
      advance();
    } catch (error) {
      // `onIteration` and the checker run inside the method, which an exception ends for good.
      run.stop(CALLBACK_THREW);
      throw error;
    }
  }

  advance();
  return {
    ask() {
      isAsked = open.length > 0;
      return open.map((k) => variables.copy(batch.points[k]));
    },
    tell: (values) => tell(values, true),
    tellSome: (values) => tell(values, false),
    get done() {
      return open.length === 0;
    },
    result: () => run.result(),
  };
}
