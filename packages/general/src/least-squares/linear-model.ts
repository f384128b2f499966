/**
 * With columns of unit length, a direction in which the Jacobian is smaller than this is lost in
 * its errors: those of rounding, of central differences and of forward differences.
 */
export const EXACT_RESOLUTION = 2e-14;
export const CENTRAL_RESOLUTION = 1e-9;
export const FORWARD_RESOLUTION = 1e-7;

/** What the iteration needs of the linear model at the current point, be it dense or sparse. */
export interface LinearModel {
  readonly n: number;
  /** The length of each column of the Jacobian; 0 for a fixed variable. */
  readonly norms: Float64Array;
  /** The direction of steepest descent: half the cost's gradient, reversed. */
  readonly descent: Float64Array;
  /** The relative error of the Jacobian; 0 while there is none. */
  resolution: number;
  /** What `resolution` is after central differences. */
  centralResolution: number;
  /** Whether the last full step left out a direction as smaller than `resolution`. */
  isTruncated: boolean;
  /** Whether a column was set to 0 because the residuals are not finite on either side. */
  isBlocked: boolean;
  /** Whether the next Jacobian is to be as exact as it can be. */
  isPrecise: boolean;
  /** The least share of its weight that a row keeps as curvature under a robust loss. */
  curvatureFloor: number;
  /**
   * Linearizes at the current point, and returns whether it could. Past the start, differences
   * stand in for a supplied Jacobian that is not finite.
   */
  update(): boolean;
  /** Forgets the steps of any differences, and fits new ones to this `noise` in the 1-norm. */
  restartDifferences(noise?: number): void;
  /** How much the model says that `step` lowers the cost. */
  predictedDecrease(step: Float64Array): number;
  /** The size of the terms that make up the weighted residuals, in the 2-norm. */
  sizeOfTerms(): number;
}
