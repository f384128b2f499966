import type { Bounds, GoalType, Vector } from '@optim/core';
import type { SparseMatrix } from '@optim/linalg';

/** How a constraint's sum compares with its `value`. */
export type Relation = '<=' | '>=' | '=';

/** A weighted sum of the variables, held by a `relation` and a `value` or else by two bounds. */
export type Constraint<Coefficients> = {
  /** For messages and files. */
  name?: string | undefined;
  coefficients: Coefficients;
} & (
  | { relation: Relation; value: number; lower?: undefined; upper?: undefined }
  | {
      /** Missing, `null` or `-Infinity` is no bound. */
      lower?: number | null | undefined;
      /** Missing, `null` or `Infinity` is no bound. */
      upper?: number | null | undefined;
      relation?: undefined;
      value?: undefined;
    }
);

/** Entries by variable name. A name that is left out has the default. */
export type ByName<Name extends string, Entry = number> = {
  readonly [K in Name]?: Entry | undefined;
};

/** What all three forms of program have. */
interface ProgramBase {
  /** `'minimize'` by default. */
  goal?: GoalType | undefined;
  /** Added to the objective. */
  constant?: number | undefined;
}

/** A program whose variables have names: all that its objective and its constraints mention. */
export interface NamedProgram<Name extends string = string> extends ProgramBase {
  objective: ByName<Name>;
  /** The whole symmetric Q, by row and column. The objective is `constant + c'x + x'Qx / 2`. */
  quadratic?: ByName<Name, ByName<Name>> | undefined;
  constraints?: readonly Constraint<ByName<Name>>[] | undefined;
  /** Each one number for all variables, or a record. `lower` is 0 unless given; `null` is none. */
  bounds?:
    | {
        lower?: number | null | ByName<NoInfer<Name>, number | null> | undefined;
        upper?: number | null | ByName<NoInfer<Name>, number | null> | undefined;
      }
    | undefined;
  /** The variables that must be whole numbers, by name or index, or `true` for all. */
  integers?: boolean | readonly (string | number)[] | undefined;
  /** Like `integers`, for the variables that must be 0 or 1. Their `bounds` hold as well. */
  binaries?: boolean | readonly (string | number)[] | undefined;
}

/** A program with one coefficient for each variable in the objective and in every constraint. */
export interface DenseProgram extends ProgramBase {
  objective: Vector;
  /** The rows of the whole symmetric Q. The objective is `constant + c'x + x'Qx / 2`. */
  quadratic?: readonly Vector[] | undefined;
  constraints?: readonly Constraint<Vector>[] | undefined;
  /** Each one number for all variables, or a list. `lower` is 0 unless given; `null` is none. */
  bounds?: Bounds | undefined;
  /** The indices of the variables that must be whole numbers, or `true` for all. */
  integers?: boolean | readonly number[] | undefined;
  /** Like `integers`, for the variables that must be 0 or 1. Their `bounds` hold as well. */
  binaries?: boolean | readonly number[] | undefined;
}

/** A lower and an upper bound for each variable or each row. An infinity is no bound. */
export interface BoundArrays {
  lower: Float64Array;
  upper: Float64Array;
}

/** A program in arrays: `rowBounds.lower <= matrix * x <= rowBounds.upper`. Files parse to it. */
export interface SparseProgram extends ProgramBase {
  objective: Float64Array;
  /** The whole symmetric Q, both triangles. The objective is `constant + c'x + x'Qx / 2`. */
  quadratic?: SparseMatrix | undefined;
  matrix: SparseMatrix;
  rowBounds: BoundArrays;
  bounds: BoundArrays;
  /** The variables that must be whole numbers, by index or name, or `true` for all. */
  integers?: boolean | readonly (number | string)[] | undefined;
  /** Like `integers`, for the variables that must be 0 or 1. Their `bounds` hold as well. */
  binaries?: boolean | readonly (number | string)[] | undefined;
  variableNames?: readonly string[] | undefined;
  constraintNames?: readonly string[] | undefined;
}

/** A linear or quadratic program in any of the three forms. */
export type LinearProgram<Name extends string = string> =
  NamedProgram<Name> | DenseProgram | SparseProgram;

/** One `Entry` for each variable of a program `P`, in its form: a record, or else a `List`. */
export type PerVariable<P, Entry = number, List = PerConstraint<P>> = P extends {
  objective: Vector;
}
  ? List
  : Record<NamesOf<P>, Entry>;

/** One number for each constraint of a program `P`, in their order. */
export type PerConstraint<P> = P extends { matrix: object } ? Float64Array : number[];

type KeysOf<T> = T extends unknown ? `${keyof T & (string | number)}` : never;

/** The names that the objective and the constraints of a named program mention. */
type NamesOf<P> =
  | (P extends { objective: infer Objective } ? KeysOf<Objective> : never)
  | (P extends { quadratic?: infer Rows } ? KeysOf<NonNullable<Rows>> : never)
  | (P extends { constraints?: readonly { coefficients: infer Row }[] | undefined }
      ? KeysOf<Row>
      : never);
