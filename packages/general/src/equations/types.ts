import type {
  Bounds,
  DifferentiableMultivariateVectorFunction,
  LeastSquaresProgress,
  MultivariateVectorFunction,
  Result,
  RunOptions,
  Vector,
} from '@optim/core';

/** A function that returns the residuals, or one with its Jacobian and right-hand sides. */
export type Equations<X = number[]> =
  | MultivariateVectorFunction<X>
  | (DifferentiableMultivariateVectorFunction<X> & {
      /** The values to reach; zeros if left out. */
      target?: Vector | undefined;
    });

/** The options of {@link solveEquations}. */
export interface EquationsOptions<X = number[]> extends RunOptions<LeastSquaresProgress<X>> {
  /** No point outside them is ever evaluated. */
  bounds?: Bounds | undefined;
}

/** What {@link solveEquations} returns. `value` is the sum of the squared residuals. */
export interface EquationsResult<X = number[]> extends Result<X> {
  /** What the equations returned at `x`; with a `target`, the target minus that. */
  residuals: X extends Float64Array ? Float64Array : number[];
}
