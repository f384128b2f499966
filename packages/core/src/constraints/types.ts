import type { Bound, MultivariateOptions, Progress, Result, Status, Vector } from '../types.js';

/** What a constraint's left side must be: a `relation` and a `value`, or else one or two bounds. */
export type ConstraintSides =
  | {
      relation: '<=' | '>=' | '=';
      value: number | Vector;
      lower?: undefined;
      upper?: undefined;
    }
  | {
      lower?: Bound | undefined;
      upper?: Bound | undefined;
      relation?: undefined;
      value?: undefined;
    };

/**
 * A condition on the point. Its left side is `coefficients` or `function`. With neither, the
 * objective supplies it in an {@link Evaluation}.
 */
export type Constraint<X = number[]> = ConstraintSides & {
  /** What messages call it. */
  name?: string | undefined;
  /** One for each variable, for a linear constraint. */
  coefficients?: Vector | undefined;
  /** Returns a number, or a list of them. For a list, the sides may be lists too. */
  function?: ((x: X) => number | Vector) | undefined;
  /** The derivatives of a `function` that returns a number. */
  gradient?: ((x: X) => Vector) | undefined;
  /** The derivatives of a `function` that returns a list: one row for each entry. */
  jacobian?: ((x: X) => readonly Vector[]) | undefined;
};

/** What an objective returns if it computes constraints too, as a simulation does. */
export interface Evaluation {
  value: number;
  /** The left sides of the constraints that have no `function` or `coefficients`, in order. */
  constraints: Vector;
}

/** An objective that may supply the left sides of constraints beside its value. */
export type ConstrainedFunction<X = number[]> = (x: X) => number | Evaluation;

/** Why a run with constraints ended. `'infeasible'` is a local minimum of the violation. */
export type ConstrainedStatus = Status | 'infeasible';

/** The best point of a run with constraints. A feasible point beats any other. */
export interface ConstrainedProgress<X = number[]> extends Progress<X> {
  /** Whether `x` meets every constraint to within `constraintTolerance`. */
  feasible: boolean;
  /** The most by which `x` breaks a constraint, in that constraint's units. */
  violation: number;
  /** The left sides at `x`, in order. A constraint that is a list adds all its entries. */
  activities: number[];
}

/** What a solver with constraints returns. `converged` implies `feasible`. */
export interface ConstrainedResult<X = number[]>
  extends Result<X, ConstrainedStatus>,
    ConstrainedProgress<X> {}

/** The options of a solver with constraints. */
export interface ConstrainedOptions<X = number[], P = ConstrainedProgress<X>>
  extends MultivariateOptions<X, P> {
  /** Unlike `bounds`, they may be broken on the way. */
  constraints?: readonly Constraint<X>[] | undefined;
  /**
   * How far a constraint may be broken, as a share of its side or of its terms, if those are
   * larger.
   */
  constraintTolerance?: number | undefined;
}
