import type { Termination } from '@optim/core/internal';
import type { Iteration } from './convergence.js';

/** What sets one least-squares solver apart from the others. */
export interface Method {
  /**
   * Writes the step to the minimum of the linear model. Where there is none, it leaves the run. Given
   * the `iteration`, it may write a damped step instead, if that alone rules out convergence.
   */
  fullStep(step: Float64Array, iteration?: Iteration): void;
  /** Tries `step` or shorter ones. Returns whether the run's best point is now a better one. */
  advance(step: Float64Array): boolean;
  /** Forgets what earlier points taught about step lengths. */
  restart?(): void;
  /** Why the run ends if no step is better, and nothing explains it. */
  failure: Termination;
}
