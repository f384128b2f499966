// The caller's objective and constraints, called under a run, as a program in the free variables.

import type { ConstrainedProgress } from '@optim/core';
import {
  admit,
  type Box,
  type Constraints,
  type FreeVariables,
  type Functions,
  fail,
  type Run,
  type Score,
} from '@optim/core/internal';
import { hasGradient } from '../gradient/objective.js';
import { RowDifferences } from './differences.js';
import {
  type Iterate,
  type Noise,
  OBJECTIVE,
  type Program,
  type Sample,
  termSize,
} from './program.js';
import { SuppliedDerivatives } from './supplied.js';

export type ConstrainedRun<X> = Run<Float64Array, X, ConstrainedProgress<X>, 'infeasible'>;

/** In the terms of a row, a variable near 0 counts as this share of its typical size. */
const LEAST_SIZE = 1e-6;

export class CallersProgram<X> implements Program {
  readonly n: number;
  readonly m: number;
  readonly curved: number;
  readonly isLinear: boolean;
  readonly box: Box;
  readonly sides: Box;
  readonly start: Sample;
  differences: RowDifferences | undefined;
  gradientEvaluations = 0;
  private readonly supplied: SuppliedDerivatives<X>;
  /** Takes over where a supplied derivative is not finite, as that of a square root is at 0. */
  private fallback: RowDifferences | undefined = undefined;
  private typical: Float64Array | undefined = undefined;
  /** The size of each row at the start; `Infinity` if it showed none. */
  private firstRowSizes: Float64Array | undefined = undefined;
  /** Where the caller's functions were called last. */
  private latest: Float64Array | undefined = undefined;
  /** What `valueAndGradient` filled there. */
  private filled: X | undefined = undefined;

  /** Evaluates the start, since that tells the number of rows, and throws if it is a bad point. */
  constructor(
    private readonly f: Functions<X>,
    private readonly constraints: Constraints<X>,
    private readonly variables: FreeVariables<X>,
    private readonly run: ConstrainedRun<X>,
  ) {
    this.start = this.evaluate(variables.copyStart());
    if (this.start.value === Infinity) this.refuseStart();
    this.n = variables.start.length;
    this.m = constraints.lower.length;
    this.curved = this.n;
    this.isLinear = constraints.blocks.every((block) => block.coefficients);
    this.box = variables;
    this.sides = constraints;
    this.supplied = new SuppliedDerivatives(constraints, variables);
    run.resizeConstraints(this.supplied.fixedTerms);
    const lacking = [...(hasGradient(f) ? [] : [OBJECTIVE]), ...this.supplied.lackingRows];
    this.differences = lacking.length > 0 ? this.differencesOf(lacking) : undefined;
  }

  evaluate(x: Float64Array): Sample {
    const score = this.call(x);
    this.run.record(x, score);
    return { x, value: score.value, activities: score.activities as Float64Array };
  }

  differentiate(sample: Sample): Iterate {
    const { f, supplied, variables, n, m } = this;
    const { x, value, activities } = sample;
    const point = {
      x,
      value,
      activities,
      gradient: new Float64Array(n),
      jacobian: new Float64Array(m * n),
    };
    // A derivative may use what the call for the value has left behind.
    if (this.latest !== x && (hasGradient(f) || supplied.hasFunctions)) this.call(x);
    this.gradientEvaluations++;
    if (hasGradient(f)) {
      const gradient = f.valueAndGradient ? this.filled : f.gradient?.(variables.argument(x));
      supplied.readRow('gradient', gradient, point.gradient, 0);
      for (let j = 0; j < n; j++) point.gradient[j] *= this.run.evaluator.sign;
    }
    supplied.fillJacobian(x, point.jacobian);
    if (isFiniteList(point.gradient) && isFiniteList(point.jacobian))
      this.differences?.fill(point, this.typical);
    else {
      this.fallback ??= this.differencesOf([OBJECTIVE, ...activities.keys()]);
      this.fallback.fill(point, this.typical);
    }
    return point;
  }

  fitToNoise(point: Iterate, noise: Noise, sizes: Float64Array, valueRange: number): boolean {
    return this.differences?.fitToNoise(point, noise, sizes, valueRange) ?? false;
  }

  isFeasible({ activities }: Sample): boolean {
    return this.constraints.violation(activities) === 0;
  }

  arriveAt({ x, activities, jacobian }: Iterate, typical: Float64Array): void {
    const { n, m } = this;
    this.typical = typical;
    this.firstRowSizes ??= activities.map(
      (activity, i) => Math.abs(activity) + termSize(jacobian, i, typical) || Infinity,
    );
    const terms = this.supplied.fixedTerms.slice();
    for (let i = 0; i < m; i++) {
      let borrowed = 0;
      for (let j = 0; j < n; j++) {
        const slope = Math.abs(jacobian[i * n + j]);
        terms[i] += slope * Math.abs(x[j]);
        borrowed += slope * Math.max(LEAST_SIZE * typical[j] - Math.abs(x[j]), 0);
      }
      // The slope of a root has no limit near 0, and would excuse any violation there.
      terms[i] += Math.min(borrowed, this.firstRowSizes[i]);
    }
    this.run.resizeConstraints(terms);
  }

  best(): Sample | undefined {
    const { point, value, violation, activities } = this.run.incumbent;
    return violation === 0 && activities ? { x: point.slice(), value, activities } : undefined;
  }

  /** Makes `sample` the result of the run. */
  adopt({ x, value, activities }: Sample): void {
    const violation = this.constraints.violation(activities);
    this.run.adopt(x, { value, violation, activities, reported: this.run.evaluator.sign * value });
  }

  /** One evaluation: the objective and all the constraints. */
  private call(x: Float64Array): Score {
    const { f, run, variables } = this;
    admit(run);
    const argument = variables.argument(x);
    this.latest = x;
    if (!f.valueAndGradient) return run.evaluator.scoreAt(x, f.value(argument));
    const { total } = variables;
    this.filled = (
      Array.isArray(argument) ? new Array(total).fill(0) : new Float64Array(total)
    ) as X;
    return run.evaluator.scoreAt(x, f.valueAndGradient(argument, this.filled));
  }

  private differencesOf(rows: number[]): RowDifferences {
    const probe = (x: Float64Array): Sample => {
      const { value, activities } = this.call(x);
      this.latest = undefined;
      return { x, value, activities: activities as Float64Array };
    };
    return new RowDifferences(probe, rows, this.box);
  }

  private refuseStart(): never {
    const { activities } = this.start;
    const row = activities.findIndex((activity) => !Number.isFinite(activity));
    const { reported } = this.run.incumbent;
    if (!Number.isFinite(reported))
      fail('non-finite-start', 'The value at the start', 'finite', reported);
    fail(
      'non-finite-start',
      `At the start, ${this.constraints.nameOf(row)}`,
      'finite',
      activities[row],
    );
  }
}

function isFiniteList(list: Float64Array): boolean {
  for (let k = 0; k < list.length; k++) if (!Number.isFinite(list[k])) return false;
  return true;
}
