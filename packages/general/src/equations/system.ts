// The caller's equations under a run: checked, counted, and in one form.

import type {
  DifferentiableMultivariateVectorFunction,
  LeastSquaresProgress,
  Vector,
} from '@optim/core';
import { OptimError } from '@optim/core';
import {
  admit,
  aFunction,
  type Box,
  callJacobian,
  callValue,
  checkAddsToOut,
  checkArgument,
  checkList,
  clampTo,
  copyTo,
  fail,
  NEAR_OVERFLOW,
  Run,
  readBounds,
  readReturned,
  readVector,
  type Score,
  VectorVariables,
} from '@optim/core/internal';
import { norm } from '@optim/linalg/internal';
import type { Equations, EquationsOptions } from './types.js';

/** The caller's kind of point. Only the public function knows which of the two it is. */
export type CallerPoint = number[] | Float64Array;

/** A point with its residuals. */
export interface Iterate {
  x: Float64Array;
  residuals: Float64Array;
}

/** The default budget pays for about this many Jacobians by differences. */
const JACOBIANS = 5000;

export class System {
  /** The number of equations. */
  readonly rows: number;
  /** The number of variables. */
  readonly columns: number;
  readonly variables: VectorVariables<CallerPoint>;
  /** The bounds, which also keep every variable short of overflow. */
  readonly box: Box;
  readonly run: Run<Float64Array, CallerPoint, LeastSquaresProgress<CallerPoint>>;
  readonly start: Iterate;
  /** The run's best point. */
  readonly best: Iterate;
  readonly hasJacobian: boolean;
  private readonly f: DifferentiableMultivariateVectorFunction<CallerPoint>;
  private readonly target: Float64Array | undefined;

  /** Checks the equations, and evaluates the start. */
  constructor(f: Equations<CallerPoint>, start: Vector, options: EquationsOptions<CallerPoint>) {
    const given = typeof f === 'function' ? { value: (x: CallerPoint) => f(x) } : f;
    if (typeof given?.value !== 'function') {
      fail('invalid-argument', 'f', 'a function or { value, jacobian }', f);
    }
    if (given.jacobian !== undefined) checkArgument('f.jacobian', given.jacobian, aFunction);
    this.f = given;
    this.hasJacobian = given.jacobian !== undefined;
    this.target = given.target === undefined ? undefined : readVector('f.target', given.target);

    const variables = new VectorVariables<CallerPoint>(start, options.bounds);
    this.variables = variables;
    this.columns = variables.start.length;
    const { lower, upper } = variables.box ?? readBounds({}, this.columns);
    this.box = {
      lower: lower.map((bound) => (bound > -Infinity ? bound : -NEAR_OVERFLOW)),
      upper: upper.map((bound) => (bound < Infinity ? bound : NEAR_OVERFLOW)),
    };

    // Points are ranked by the norm of their residuals, whose square may overflow or underflow.
    const { stopValue = -1 } = options;
    const ranked = { ...options, stopValue: stopValue < 0 ? undefined : Math.sqrt(stopValue) };
    this.run = new Run(variables, ranked, {
      maxEvaluations: JACOBIANS * (this.columns + 2),
      details: (progress) =>
        Object.assign(progress, { residuals: variables.copy(this.best.residuals) }),
    });

    const residuals = this.firstResiduals();
    const bad = residuals.findIndex((entry) => !Number.isFinite(entry));
    if (bad >= 0)
      fail('non-finite-start', `Equation ${bad}`, 'finite at the start', residuals[bad]);
    this.rows = residuals.length;
    this.start = { x: variables.start, residuals };
    this.best = this.blank();
    this.adopt(this.start);
  }

  /** Only its first call tells how many equations a function has, and whether it fills `out`. */
  private firstResiduals(): Float64Array {
    const { f, target, variables } = this;
    let out = new Float64Array(target?.length ?? this.columns);
    let returned: unknown;
    admit(this.run);
    const isFilled = callValue(
      {
        value(x: CallerPoint, buffer: Float64Array): void {
          returned = f.value(x, buffer);
        },
      },
      variables.argument(variables.start),
      out,
    );
    if (f.value.length < 2 || (returned !== undefined && returned !== out)) {
      checkList('f(x)', returned, target?.length, 'invalid-return');
      if (returned.length === 0) fail('invalid-return', 'f(x)', 'of length above 0', returned);
      out = new Float64Array(returned.length);
      readReturned('f(x)', returned, out);
    } else this.checkFilling(out.length, isFilled);
    this.subtractFromTarget(out);
    return out;
  }

  /** Throws if a function that fills `out` has more or fewer equations than `rows`. */
  private checkFilling(rows: number, isFilled: boolean): void {
    const { f, run, variables } = this;
    if (!isFilled && !run.evaluationLimit()) {
      admit(run);
      checkAddsToOut(f, variables.argument(variables.start), new Float64Array(rows));
    }
    if (this.target || run.evaluationLimit()) return;
    // A write past the end of `out` is lost in silence, and that equation would go unsolved.
    admit(run);
    const longer = new Float64Array(rows + 1);
    f.value(variables.argument(variables.start), longer);
    if (longer[rows]) {
      const message = `value(x, out) fills more than ${rows} entries. Give a target of their number.`;
      throw new OptimError('dimension-mismatch', message);
    }
  }

  private subtractFromTarget(values: Float64Array): void {
    const { target } = this;
    if (target) for (let i = 0; i < values.length; i++) values[i] = target[i] - values[i];
  }

  blank(): Iterate {
    return { x: new Float64Array(this.columns), residuals: new Float64Array(this.rows) };
  }

  /** Writes the residuals at `x` to `out`, for a difference, which cannot be the best point. */
  probe(x: Float64Array, out: Float64Array): void {
    admit(this.run);
    callValue(this.f, this.variables.argument(x), out);
    this.subtractFromTarget(out);
  }

  /** Moves `point` inside the bounds and sets its residuals. Returns whether they are finite. */
  evaluate(point: Iterate): boolean {
    clampTo(point.x, this.box);
    // A move that overflowed may have left NaN, which the caller's function must not see.
    if (point.x.includes(NaN)) point.residuals.fill(NaN);
    else this.probe(point.x, point.residuals);
    const length = norm(point.residuals);
    if (length < this.run.incumbent.value) this.adopt(point);
    return length < Infinity;
  }

  /** A new point at `x`, or the nearest one inside the bounds. */
  evaluateAt(x: Float64Array): Iterate {
    const point = this.blank();
    copyTo(point.x, x);
    this.evaluate(point);
    return point;
  }

  /** The same at `x + distance * direction`. */
  evaluateAlong(x: Float64Array, direction: Float64Array, distance: number): Iterate {
    return this.evaluateAt(x.map((at, j) => at + distance * direction[j]));
  }

  /** Makes `point` the run's best. */
  adopt(point: Iterate): void {
    const length = norm(point.residuals);
    const score: Score = { value: length, violation: 0, reported: length * length };
    copyIterate(this.best, point);
    this.run.adopt(point.x, score);
  }

  /** Writes the caller's Jacobian of the residuals to the row-major `out`. */
  jacobian(x: Float64Array, out: Float64Array): void {
    callJacobian(this.f, this.variables.argument(x), out, this.rows);
    if (this.target) for (let k = 0; k < out.length; k++) out[k] = -out[k];
  }
}

export function copyIterate(to: Iterate, from: Iterate): void {
  copyTo(to.x, from.x);
  copyTo(to.residuals, from.residuals);
}
