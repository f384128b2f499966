import type { Progress } from '@optim/core';
import {
  admit,
  checkValue,
  Differences,
  type Functions,
  type Run,
  readReturned,
  type VectorVariables,
} from '@optim/core/internal';

/** A point, with the value to minimize there and its gradient. */
export interface Iterate {
  x: Float64Array;
  gradient: Float64Array;
  value: number;
}

export const hasGradient = (f: Functions<never>): boolean =>
  f.valueAndGradient !== undefined || f.gradient !== undefined;

/** Calls the caller's functions under a run, and takes differences where there is no gradient. */
export class SmoothObjective<X = unknown> {
  gradientEvaluations = 0;
  /** The lowest of all values, which that of the run's best point may pass by rounding. */
  lowestValue = Infinity;
  /** Undefined if the caller supplies the gradient. */
  readonly differences: Differences | undefined;
  /** Whether differences are to be as precise as they can, at twice the cost. */
  isPrecise = false;
  /** What `valueAndGradient` filled at the last point. */
  private filled: X | undefined = undefined;

  constructor(
    private readonly f: Functions<X>,
    private readonly variables: VectorVariables<X>,
    private readonly run: Run<Float64Array, X, Progress<X>>,
  ) {
    const probe = (x: Float64Array, out: Float64Array): void => {
      admit(run);
      out[0] = checkValue(f.value(variables.argument(x)));
    };
    this.differences = hasGradient(f) ? undefined : new Differences(probe, 1, variables.box);
  }

  /** Sets the value of `point`, which is `Infinity` at a bad point. Its gradient is left void. */
  evaluate(point: Iterate): void {
    const { f, run, variables } = this;
    admit(run);
    const x = variables.argument(point.x);
    let returned: unknown;
    if (f.valueAndGradient) {
      this.gradientEvaluations++;
      point.gradient.fill(0);
      this.filled = variables.areTyped ? (point.gradient as X) : variables.copy(point.gradient);
      returned = f.valueAndGradient(x, this.filled);
    } else returned = f.value(x);
    point.value = run.record(point.x, run.evaluator.score(returned));
    this.lowestValue = Math.min(this.lowestValue, point.value);
  }

  /** Sets the gradient of the point that was evaluated last, in the caller's sign and units. */
  differentiate(point: Iterate): void {
    const { f, filled, differences } = this;
    if (filled !== undefined) {
      if (filled !== point.gradient) readReturned('gradient', filled, point.gradient);
      return;
    }
    if (differences) {
      const reported = Float64Array.of(this.run.evaluator.sign * point.value);
      differences.jacobian(point.x, reported, point.gradient, this.isPrecise);
    } else {
      readReturned('gradient', f.gradient?.(this.variables.argument(point.x)), point.gradient);
    }
    this.gradientEvaluations++;
  }
}
