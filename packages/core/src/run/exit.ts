// A solver that calls the objective itself does so from deep in its loops: in a line search, or in
// a finite difference. When a limit refuses a call, it leaves them all at once by an exception.

import type { Progress, Status } from '../types.js';
import type { Run } from './run.js';
import type { Termination } from './termination.js';

/** Counts a call that is about to be made. At a limit it ends the run, and leaves `runToEnd`. */
export function admit<P, X, R extends Progress<X>, S extends string>(run: Run<P, X, R, S>): void {
  const limit = run.evaluationLimit();
  if (limit) leave(run, limit);
  run.budget.evaluations++;
}

/**
 * The same for a call that describes the answer of a run that has ended, as for its error bars.
 * Only the clock, the signal and `maxEvaluations` can refuse it.
 */
export function admitAfterEnd<P, X, R extends Progress<X>, S extends string>(
  run: Run<P, X, R, S>,
): void {
  const { budget } = run;
  if (budget.interruption() || budget.evaluations >= budget.maxEvaluations)
    leave(run, run.outcome());
  budget.evaluations++;
}

/** Ends the run for this reason, and leaves {@link runToEnd}. */
export function leave<P, X, R extends Progress<X>, S extends string>(
  run: Run<P, X, R, S>,
  reason: Termination<Status | NoInfer<S>>,
): never {
  run.stop(reason);
  // Throwing the run itself lets nested solves tell their exits apart.
  throw run;
}

/** Runs a solver's main loop, and ends the run with its verdict unless a limit comes first. */
export function runToEnd<P, X, R extends Progress<X>, S extends string>(
  run: Run<P, X, R, S>,
  mainLoop: () => Termination<Status | NoInfer<S>>,
): void {
  try {
    run.stop(mainLoop());
  } catch (error) {
    if (error !== run) throw error;
  }
}
