/** A list of numbers, as solvers accept it. */
export type Vector = readonly number[] | Float64Array;

/** The kind of point that a start of type `S` gives: a `Float64Array`, a tuple or a `number[]`. */
export type Point<S extends Vector> = S extends Float64Array
  ? Float64Array
  : { -readonly [K in keyof S]: number };

/** Whether to seek the lowest or the highest value. */
export type GoalType = 'minimize' | 'maximize';

/** One number for all variables, or one for each. `null` or an infinity is no bound. */
export type Bound = number | null | readonly (number | null)[] | Float64Array;

/** A box. Equal bounds fix a variable, and a start outside is moved to the nearest point inside. */
export interface Bounds {
  lower?: Bound | undefined;
  upper?: Bound | undefined;
}

/** Why a run ended. `'non-finite'` means that no finite value was seen. */
export type Status =
  | 'converged'
  | 'max-evaluations'
  | 'max-iterations'
  | 'time-limit'
  | 'stopped'
  | 'stalled'
  | 'unbounded'
  | 'non-finite';

/** The best point of a run so far. It is a copy, safe to keep. */
export interface Progress<X = number[]> {
  x: X;
  /** The objective at `x`, in the caller's sign. */
  value: number;
  iterations: number;
  /** Calls to the objective, difference probes included. */
  evaluations: number;
}

/** What a solver returns: plain data that survives `structuredClone`. */
export interface Result<X = number[], S extends string = Status> extends Progress<X> {
  status: S;
  /** Whether `status` is `'converged'`. */
  converged: boolean;
  /** Why the run ended and, if it failed, what to try. */
  message: string;
}

/**
 * A further reason to stop as converged. It is asked after each iteration that found a better
 * point, with the best point before and after, so an idle iteration never passes for convergence.
 */
export type ConvergenceChecker<P = Progress> = (previous: P, current: P) => boolean;

/** The part of an `AbortSignal` that solvers use. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener?(type: 'abort', listener: () => void): void;
  removeEventListener?(type: 'abort', listener: () => void): void;
}

/** Limits on a run. Reaching one returns the best point so far. */
export interface LimitOptions<P = Progress> {
  maxIterations?: number | undefined;
  /** In milliseconds. */
  timeLimit?: number | undefined;
  /** Ends the run as `'stopped'` once it is aborted. */
  signal?: Signal | undefined;
  /** Called after each iteration. Returning `'stop'` ends the run as `'stopped'`. */
  onIteration?: ((progress: P) => unknown) | undefined;
}

/** The options of every solver that calls a function. */
export interface RunOptions<P = Progress> extends LimitOptions<P> {
  /** The most calls to the objective, at least 1. The default depends on the solver. */
  maxEvaluations?: number | undefined;
  /** Stop, as converged, once the value is this good. */
  stopValue?: number | undefined;
  /** Relative tolerance on the point. 0 asks for all that doubles can give. */
  xTolerance?: number | undefined;
  /** Relative tolerance on the value. 0 asks for all that doubles can give. */
  valueTolerance?: number | undefined;
  /** A further reason to stop as converged. */
  checker?: ConvergenceChecker<P> | undefined;
}

/** The options of a solver in one variable. */
export interface UnivariateOptions extends RunOptions<Progress<number>> {
  /** `'minimize'` by default. Values are always reported in the caller's sign. */
  goal?: GoalType | undefined;
  /** The first point to try. */
  start?: number | undefined;
}

/** The options of a solver in several variables. */
export interface MultivariateOptions<X = number[], P = Progress<X>> extends RunOptions<P> {
  /** `'minimize'` by default. Values are always reported in the caller's sign. */
  goal?: GoalType | undefined;
  /** No point outside them is ever evaluated. */
  bounds?: Bounds | undefined;
}
