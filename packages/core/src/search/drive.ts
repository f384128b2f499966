import { aFunction, checkArgument } from '../run/options.js';
import type { Termination } from '../run/termination.js';
import type { Progress, Result, Status } from '../types.js';
import { type Batch, type PreparedMethod, unlessAllFixed } from './method.js';

/** Fills in the values of a batch. Returns the limit that cuts it short, if one does. */
function evaluateBatch<X, R extends Progress<X>, S extends string = never>(
  f: (x: X) => unknown,
  { run, variables }: PreparedMethod<X, R, S>,
  { points, values, scores }: Batch,
): Termination<Status | S> | undefined {
  const { budget } = run;
  for (let k = 0; k < points.length; k++) {
    // A batch is finished even past `stopValue`, as it is when it is evaluated side by side.
    const isSpent = budget.evaluations >= budget.maxEvaluations;
    const limit = isSpent ? run.evaluationLimit() : budget.interruption();
    if (limit && k > 0) return limit;
    const point = variables.confine(points[k]);
    budget.evaluations++;
    const score = run.evaluator.call(f, point);
    values[k] = run.record(point, score);
    // The evaluator reuses its score, unless it has constraints to measure.
    if (scores) scores[k] = run.evaluator.hasConstraints ? score : { ...score };
  }
  return undefined;
}

/** Runs a method to its end, calling `f` for each point: the plain call of a direct solver. */
export function drive<X, R extends Progress<X>, S extends string = never>(
  f: (x: X) => unknown,
  prepared: PreparedMethod<X, R, S>,
): R & Result<X, Status | S> {
  checkArgument('f', f, aFunction);
  const { run, variables } = prepared;
  const method = unlessAllFixed(variables.start, prepared.method);
  let value = NaN;
  for (;;) {
    const next = method.next(value);
    if (next.done) {
      run.stop(next.value);
      return run.result();
    }
    const request = next.value;
    let limit = run.evaluationLimit();
    if (!limit) {
      if (ArrayBuffer.isView(request)) value = run.evaluate(f, variables.confine(request));
      else limit = evaluateBatch(f, prepared, request);
    }
    if (limit) {
      run.stop(limit);
      return run.result();
    }
  }
}
