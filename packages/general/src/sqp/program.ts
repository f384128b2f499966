// A nonlinear program, as the method sees it: minimize a value, with bounds on the variables and on
// the activity of each row. The caller's problem is one, and the search for a feasible point
// another.

import type { Box } from '@optim/core/internal';

/** A point that has been evaluated. */
export interface Sample {
  readonly x: Float64Array;
  /** `Infinity` where the objective or a constraint is not finite. */
  readonly value: number;
  readonly activities: Float64Array;
}

/** A sample with its derivatives. */
export interface Iterate extends Sample {
  readonly gradient: Float64Array;
  /** m by n, row by row. */
  readonly jacobian: Float64Array;
}

/** The control of derivatives that are taken by differences. */
export interface Differencing {
  /** Whether they are central, at twice the cost. */
  isPrecise: boolean;
  /** Their error, as a share of the largest derivative in their row. */
  readonly error: number;
  /** Whether some steps are fitted to noise. */
  readonly isNoisy: boolean;
  /** While this is set, they are forward differences over just these steps. */
  fixedSteps: Float64Array | undefined;
  /** Forgets the steps that were found by experiment, which may belong to points far away. */
  forgetSteps(): void;
}

/** By how much the value, and each activity, can differ between nearby points for no reason. */
export type Noise = Omit<Sample, 'x'>;

export interface Program {
  readonly n: number;
  readonly m: number;
  /** Only this many variables, the first, can have curvature. */
  readonly curved: number;
  /** Whether all rows are known to be linear. */
  readonly isLinear: boolean;
  readonly box: Box;
  readonly sides: Box;
  /** Undefined if the caller supplies all derivatives. */
  readonly differences: Differencing | undefined;
  /** Keeps `x`, which must be inside the box. */
  evaluate(x: Float64Array): Sample;
  differentiate(sample: Sample): Iterate;
  /**
   * Fits any differences to the `noise` at `point`, where that is loud beside the change of a row
   * over the variables' `sizes`, or beside the `valueRange`. Returns whether the derivatives will
   * change.
   */
  fitToNoise(point: Iterate, noise: Noise, sizes: Float64Array, valueRange: number): boolean;
  /** Whether all rows hold to within the caller's tolerance. */
  isFeasible(sample: Sample): boolean;
  /** Hears that the method has moved to `point`. `typical` has the sizes of the variables. */
  arriveAt(point: Iterate, typical: Float64Array): void;
  /** The best feasible point that any evaluation has found, if the program keeps one. */
  best(): Sample | undefined;
}

/** The error of derivatives that the caller supplies: some rounding. */
const EXACT = 1e-14;

/** The error of a derivative, as a share of the largest in its row. */
export const derivativeError = (program: Program): number => program.differences?.error ?? EXACT;

/** Stands for the objective where a row is expected. */
export const OBJECTIVE = -1;

export const entryOf = ({ value, activities }: Noise, row: number): number =>
  row === OBJECTIVE ? value : activities[row];

/** The derivatives of a row, or of the objective, in place. */
export function slopesOf({ gradient, jacobian }: Iterate, row: number): Float64Array {
  return row === OBJECTIVE
    ? gradient
    : jacobian.subarray(row * gradient.length, (row + 1) * gradient.length);
}

/** By how much an `activity` breaks row `i`; 0 if it does not. */
export function shortfall({ sides }: Program, i: number, activity: number): number {
  return Math.max(sides.lower[i] - activity, activity - sides.upper[i], 0);
}

/** The most by which a sample breaks a row. */
export function largestShortfall(program: Program, { activities }: Sample): number {
  return activities.reduce(
    (most, activity, i) => Math.max(most, shortfall(program, i, activity)),
    0,
  );
}

/** The sum over row `i` of a row-major `matrix`, of the size of each entry times that of `x`. */
export function termSize(matrix: Float64Array, i: number, x: Float64Array): number {
  let sum = 0;
  for (let j = 0, at = i * x.length; j < x.length; j++) sum += Math.abs(matrix[at + j] * x[j]);
  return sum;
}

/** The Lagrangian: the value, less the activities times their `multipliers`. */
export function lagrangian({ value, activities }: Sample, multipliers: Float64Array): number {
  let sum = value;
  for (let i = 0; i < activities.length; i++) sum -= multipliers[i] * activities[i];
  return value < Infinity ? sum : Infinity;
}

export function lagrangianGradient(point: Iterate, multipliers: Float64Array): Float64Array {
  const sum = point.gradient.slice();
  const n = sum.length;
  for (let i = 0; i < multipliers.length; i++) {
    if (multipliers[i] === 0) continue;
    for (let j = 0; j < n; j++) sum[j] -= multipliers[i] * point.jacobian[i * n + j];
  }
  return sum;
}

/** A new vector, `a - b`. */
export function difference(a: Float64Array, b: Float64Array): Float64Array {
  const result = new Float64Array(a.length);
  for (let j = 0; j < a.length; j++) result[j] = a[j] - b[j];
  return result;
}

/** The largest entry of `step`, as a share of its variable's size. */
export function relativeLength(step: Float64Array, sizes: Float64Array): number {
  let longest = 0;
  for (let j = 0; j < step.length; j++) longest = Math.max(longest, Math.abs(step[j]) / sizes[j]);
  return longest;
}

/** Evaluates the point of the box that is nearest to `x + length * step`. */
export function evaluateAlong(
  program: Program,
  x: Float64Array,
  step: Float64Array,
  length: number,
): Sample {
  const { lower, upper } = program.box;
  const trial = new Float64Array(x.length);
  for (let j = 0; j < x.length; j++) {
    const move = length * step[j];
    // A step that was meant to end on a bound must not stop a rounding error short of it.
    if (move <= lower[j] - x[j]) trial[j] = lower[j];
    else if (move >= upper[j] - x[j]) trial[j] = upper[j];
    else trial[j] = Math.min(Math.max(x[j] + (move || 0), lower[j]), upper[j]);
  }
  return program.evaluate(trial);
}
