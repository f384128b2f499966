// What a derivative-free method and its driver know of each other. The method is a generator, so
// one body serves the plain call, `ask` and `tell`, and `runSearch`.

import type { Score } from '../run/evaluator.js';
import { aGoal, anything, type Rules } from '../run/options.js';
import { checkRunOptions, type Run } from '../run/run.js';
import { ALL_FIXED, type Termination } from '../run/termination.js';
import type { Progress, Status } from '../types.js';
import type { FreeVariables } from './free-variables.js';

/**
 * Points that can be evaluated side by side. The driver writes their `values` in the same order.
 */
export interface Batch {
  points: readonly Float64Array[];
  values: Float64Array;
  /** A method with constraints gives a list here, and the driver puts each point's score in it. */
  scores?: Score[] | undefined;
}

/**
 * A part of a method. It yields a point and receives its value, or yields a {@link Batch}. The
 * driver moves each point, in place, to the nearest one inside the bounds.
 */
export type Steps<R = void> = Generator<Float64Array | Batch, R, number>;

/**
 * A whole method, which returns its verdict. It calls `finishIteration` after each iteration, and
 * need not watch the limits: once the run has ended, it is not resumed.
 */
export interface Method<S extends string = never> {
  next(value: number): IteratorResult<Float64Array | Batch, Termination<Status | S>>;
}

/** As much of its run as a method may use. Points hold the free variables only. */
export type MethodRun<S extends string = never> = Readonly<
  Pick<
    Run<Float64Array, unknown, Progress<unknown>, S>,
    'incumbent' | 'budget' | 'termination' | 'finishIteration' | 'adopt' | 'resizeConstraints'
  >
>;

/** A method that is ready for `drive` or `createSearch`. */
export interface PreparedMethod<X, R extends Progress<X> = Progress<X>, S extends string = never> {
  variables: FreeVariables<X>;
  run: Run<Float64Array, X, R, S>;
  method: Method<S>;
}

/** Throws unless `options` holds only `MultivariateOptions` and what `rules` adds to them. */
export function checkMethodOptions(options: unknown, rules: Rules): void {
  checkRunOptions(options, { goal: aGoal, bounds: anything, ...rules });
}

function* evaluateOnly(point: Float64Array): Steps<Termination> {
  yield point;
  return ALL_FIXED;
}

/** `method`, or a single evaluation if the bounds leave nothing to search. */
export function unlessAllFixed<S extends string>(
  start: Float64Array,
  method: Method<S>,
): Method<S> {
  return start.length > 0 ? method : evaluateOnly(start);
}
