import type { FreeSpace, MethodRun, Tolerances } from '@optim/core/internal';

/** What every part of a solver may know of its run. None of it is replaced while the run lasts. */
export interface Context {
  readonly run: MethodRun;
  readonly space: FreeSpace;
  readonly tolerances: Tolerances;
  /** The size of the first moves, for each variable. It stands for the variable's scale. */
  readonly firstStep: Float64Array;
  /** Moves that the caller has said are too short to matter. */
  readonly finalStep?: Float64Array;
  /** Whether the method has shown that the slope is continuous here, whatever the axes suggest. */
  readonly hasNoKinks?: boolean;
  /** The most points that the check of a candidate asks for at once. */
  readonly batchSize: number;
}

/** The default `valueTolerance` of every solver. */
export const DEFAULT_VALUE_TOLERANCE = 1e-12;

/** Enough points to keep many workers busy, and few enough to take little memory. */
export const BATCH_SIZE = 256;
