// The evaluations of one `ask`, side by side.

import type { Evaluation } from '../constraints/types.js';
import { checkValue } from '../run/evaluator.js';
import { isObject } from '../run/options.js';
import { checkList, readReturned, toArray } from '../run/vectors.js';
import type { Signal } from '../types.js';

/** What is known of a point: nothing yet, or what the objective gave. */
export type Answer = number | Evaluation | undefined;

/** How to evaluate a batch. */
export interface BatchSettings {
  concurrency: number | undefined;
  signal: Signal | undefined;
  /** Stores the evaluation of point `k`, and resolves to whether more may be started. */
  store?: ((k: number, evaluation: number | Evaluation) => Promise<boolean>) | undefined;
}

/** What became of a batch. */
export interface Outcome {
  answers: Answer[];
  /** How many calls of the objective were made. */
  started: number;
  errors: unknown[];
}

/** Checks what an objective gave, and copies any constraints, whose list it may reuse. */
function readEvaluation(returned: unknown): number | Evaluation {
  if (!isObject(returned) || !('value' in returned)) return checkValue(returned);
  const { value, constraints } = returned as Evaluation;
  const name = "The objective's constraints";
  checkList(name, constraints, undefined, 'invalid-return');
  const copy = new Float64Array(constraints.length);
  readReturned(name, constraints, copy);
  return { value: checkValue(value), constraints: toArray(copy) };
}

/**
 * Evaluates the `points` that have no `known` answer, until all are done, one fails and the others
 * have settled, or an abort.
 */
export async function evaluateBatch<X>(
  points: X[],
  known: Answer[],
  objective: (x: X) => unknown,
  { concurrency = Infinity, signal, store }: BatchSettings,
): Promise<Outcome> {
  const outcome: Outcome = { answers: [...known], started: 0, errors: [] };
  const open = [...points.keys()].filter((k) => known[k] === undefined);
  let hasFailed = false;
  let isOver = false;

  async function work(): Promise<void> {
    while (outcome.started < open.length && !hasFailed && !signal?.aborted) {
      const k = open[outcome.started++];
      try {
        const evaluation = readEvaluation(await objective(points[k]));
        // After an abort the caller has moved on, and may have closed the journal.
        if (isOver) return;
        outcome.answers[k] = evaluation;
        if (store && !(await store(k, evaluation))) hasFailed = true;
      } catch (error) {
        hasFailed = true;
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
    Promise.all(open.slice(0, concurrency).map(work)).then(finish);
  });
  // An objective may abort the run and then return. This turn lets that value in.
  await undefined;
  isOver = true;
  return outcome;
}
