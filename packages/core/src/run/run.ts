import type { GoalType, Progress, Result, RunOptions, Status } from '../types.js';
import { Budget } from './budget.js';
import { Evaluator, type Measure, type Score } from './evaluator.js';
import { Incumbent, type Ordering } from './incumbent.js';
import { checkOptions, limitRules, type Rules, runRules } from './options.js';
import {
  CHECKER,
  explain,
  NON_FINITE,
  STOP_VALUE,
  STOPPED_BY_CALLBACK,
  type Termination,
  UNBOUNDED,
  UNFINISHED,
} from './termination.js';
import type { Variables } from './variables.js';

/** What constraints add to a run. `best` is the score of its best point. */
export interface RunConstraints<P, S extends string> {
  measure: Measure<P>;
  /** Takes new sizes for the terms of the rows, and judges `best` by them. */
  resize(terms: Float64Array, best: Score): void;
  /** The fields that they add to a report of progress. */
  describe(best: Score): object;
  /** The reason to give in place of one that `best` does not bear out. */
  review(reason: Termination<Status | S>, best: Score): Termination<Status | S>;
  /** The sentences that they add to the message. */
  remarks(best: Score): string[];
}

/** What a solver may choose about its run. */
export interface RunSettings<P, X, R, S extends string = never> {
  constraints?: RunConstraints<P, S>;
  /** The default `maxEvaluations`. Without one there is no limit. */
  maxEvaluations?: number;
  /** Which of two points is the better; `feasibleFirst` by default. */
  ordering?: Ordering;
  /** Adds the solver's own fields to a report of progress, and so to the result. */
  details?: (progress: Progress<X>) => R;
}

/** Throws unless `options` holds only `RunOptions` and what `rules` adds to them. */
export function checkRunOptions(options: unknown, rules: Rules): void {
  checkOptions(options, [rules, runRules, limitRules]);
}

/**
 * One run of a solver: a budget, an evaluator and an incumbent, with the few steps that need more
 * than one of them. A solver holds a run, and never extends it.
 *
 * `P` is a point as the solver holds it, `X` as the caller sees it, and `R` a report of progress.
 * `S` is a status that the solver has beside the usual ones.
 */
export class Run<P, X, R extends Progress<X> = Progress<X>, S extends string = never> {
  readonly budget: Budget;
  readonly evaluator: Evaluator<P, X>;
  readonly incumbent: Incumbent<P>;
  /** Why the run has ended; undefined while it goes on. */
  termination: Termination<Status | S> | undefined = undefined;
  private readonly constraints: RunConstraints<P, S> | undefined;
  private readonly options: RunOptions<R>;
  private readonly hasCallbacks: boolean;
  private readonly details: ((progress: Progress<X>) => R) | undefined;
  /** `stopValue`, as a value to minimize. */
  private readonly target: number;
  /** The best point when the caller's checker was last asked. */
  private checked: R | undefined = undefined;

  /** `options` must have passed {@link checkRunOptions}. */
  constructor(
    variables: Variables<P, X>,
    options: RunOptions<R> & { goal?: GoalType | undefined },
    settings: RunSettings<P, X, R, S> = {},
  ) {
    this.budget = new Budget(options, settings.maxEvaluations);
    this.evaluator = new Evaluator(variables, options.goal, settings.constraints?.measure);
    this.constraints = settings.constraints;
    this.incumbent = new Incumbent(variables.copyStart(), variables.store, settings.ordering);
    this.options = options;
    this.hasCallbacks = options.onIteration !== undefined || options.checker !== undefined;
    this.details = settings.details;
    this.target = this.evaluator.sign * (options.stopValue ?? NaN);
  }

  /** What forbids another evaluation, if anything does. The first is always allowed. */
  evaluationLimit(): Termination<Status | S> | undefined {
    if (this.budget.evaluations === 0) return undefined;
    return this.termination ?? this.reachedTarget() ?? this.budget.evaluationLimit();
  }

  /** What forbids another iteration, if anything does. */
  iterationLimit(): Termination<Status | S> | undefined {
    return this.termination ?? this.reachedTarget() ?? this.budget.iterationLimit();
  }

  private reachedTarget(): Termination | undefined {
    const { incumbent } = this;
    return incumbent.value <= this.target && incumbent.violation === 0 ? STOP_VALUE : undefined;
  }

  /** Ends the run, unless it has ended already: the first reason stands. */
  stop(reason: Termination<Status | S>): void {
    this.termination ??= reason;
  }

  /** Counts a call of `f` at `point`, makes it and records it. Gives the value to minimize. */
  evaluate(f: (x: X) => unknown, point: P): number {
    this.budget.evaluations++;
    return this.record(point, this.evaluator.call(f, point));
  }

  /** Offers a point to the incumbent. Gives the value to minimize. */
  record(point: P, score: Score): number {
    if (this.incumbent.isBeatenBy(score)) this.adopt(point, score);
    return score.value;
  }

  /** Makes `point` the best. A solver may do so itself where values differ only by rounding. */
  adopt(point: P, score: Score): void {
    const isFirst = this.incumbent.isEmpty;
    this.incumbent.replace(point, score);
    if (score.violation > 0) return;
    if (!isFirst && this.evaluator.variables.hasDiverged(point, score.value)) this.stop(UNBOUNDED);
    if (this.options.checker && score.value < Infinity) this.checked ??= this.progress();
  }

  /**
   * Tells the constraints how large the terms of each row are near the current point. The tolerance
   * is a share of that, so the best point may become feasible, or cease to be.
   */
  resizeConstraints(terms: Float64Array): void {
    this.constraints?.resize(terms, this.incumbent);
  }

  /** Counts an iteration and runs the callbacks. Returns the reason if that ends the run. */
  finishIteration(): Termination<Status | S> | undefined {
    this.budget.iterations++;
    if (this.hasCallbacks) this.runCallbacks();
    this.termination = this.iterationLimit();
    return this.termination;
  }

  private runCallbacks(): void {
    const { onIteration, checker } = this.options;
    if (onIteration?.(this.progress()) === 'stop') this.stop(STOPPED_BY_CALLBACK);
    const previous = this.checked;
    const { reported, violation } = this.incumbent;
    if (previous && previous.value !== reported && violation === 0) {
      this.checked = this.progress();
      if (checker?.(previous, this.progress())) this.stop(CHECKER);
    }
  }

  /** A fresh copy of the best point so far, with the counts. */
  progress(): R {
    const progress = {
      x: this.evaluator.variables.copy(this.incumbent.point),
      value: this.incumbent.reported,
      iterations: this.budget.iterations,
      evaluations: this.budget.evaluations,
    };
    if (this.constraints) Object.assign(progress, this.constraints.describe(this.incumbent));
    return this.details ? this.details(progress) : (progress as R);
  }

  /** The reason that the result gives. No other stands if no value was finite. */
  outcome(): Termination<Status | S> {
    const { incumbent } = this;
    if (!incumbent.isEmpty && incumbent.value === Infinity) return NON_FINITE;
    const reason = this.termination ?? UNFINISHED;
    return this.constraints?.review(reason, incumbent) ?? reason;
  }

  /** The result so far. `remarks` are sentences to add to its message. */
  result(remarks: readonly string[] = []): R & Result<X, Status | S> {
    const all = this.constraints?.remarks(this.incumbent).concat(remarks) ?? remarks;
    return Object.assign(this.progress(), explain(this.outcome(), all));
  }
}
