import { fail, OptimError } from '../error.js';
import type { GoalType } from '../types.js';
import { isObject } from './options.js';
import type { Variables } from './variables.js';

/** How good a point is. */
export interface Score {
  /** The value to minimize, whatever the goal; `Infinity` at a bad point. */
  value: number;
  /** How far the point breaks the constraints; 0 if it is feasible, or if there are none. */
  violation: number;
  /** What the objective returned. */
  reported: number;
  /** The left sides of the constraints, which nothing changes later; undefined if there are none. */
  activities?: Float64Array | undefined;
}

/** Evaluates the constraints at a point, given what the objective `returned` there. */
export type Measure<P> = (returned: unknown, point: P) => Omit<Score, 'value'>;

/** Throws unless an objective's return value is a number. */
export function checkValue(value: unknown): number {
  return typeof value === 'number' ? value : rejectValue(value);
}

function rejectValue(value: unknown): never {
  if (isObject(value) && 'then' in value) {
    throw new OptimError(
      'invalid-return',
      "The objective's value must be a number, but got a promise. For an async objective, use runSearch with a search from @optim/direct.",
    );
  }
  return fail('invalid-return', "The objective's value", 'a number', value);
}

/**
 * Turns what the caller's objective returns into a score to minimize. `P` is a point as the solver
 * holds it, and `X` as the caller sees it.
 */
export class Evaluator<P, X> {
  readonly variables: Variables<P, X>;
  /** 1 to minimize, -1 to maximize. */
  readonly sign: number;
  /** Reused, since a new record for each evaluation would slow a small problem. */
  private readonly latest: Score = { value: NaN, violation: 0, reported: NaN };
  private readonly measure: Measure<P> | undefined;

  constructor(variables: Variables<P, X>, goal: GoalType | undefined, measure?: Measure<P>) {
    this.measure = measure;
    this.variables = variables;
    this.sign = goal === 'maximize' ? -1 : 1;
  }

  get hasConstraints(): boolean {
    return this.measure !== undefined;
  }

  /** Calls `f` at `point`. The score is valid until the next one is made. */
  call(f: (x: X) => unknown, point: P): Score {
    return this.scoreAt(point, f(this.variables.argument(point)));
  }

  /** The score of `point`, where the objective `returned` this. It evaluates any constraints. */
  scoreAt(point: P, returned: unknown): Score {
    if (!this.measure) return this.score(returned);
    const { reported, violation, activities } = this.measure(returned, point);
    const isGood = Number.isFinite(reported) && violation < Infinity;
    return { value: isGood ? this.sign * reported : Infinity, violation, reported, activities };
  }

  /** The score of a value that the objective `returned`. It is valid until the next one is made. */
  score(returned: unknown): Score {
    const { latest } = this;
    latest.reported = checkValue(returned);
    latest.value = Number.isFinite(latest.reported) ? this.sign * latest.reported : Infinity;
    return latest;
  }
}
