import type { Steps, ToleranceOptions } from '@optim/core/internal';
import type { BoxContext } from '../box/context.js';
import type { Evidence } from '../evolution/evidence.js';
import type { Optima } from './optima.js';

/** What every part of `globalOptimize` may know of its run. */
export interface GlobalContext extends BoxContext {
  readonly optima: Optima;
  readonly evidence: Evidence;
  /** The caller's tolerances, for the searches that give a verdict. */
  readonly localTolerances: ToleranceOptions;
}

/** One way to search. It works in steps, between which the other parts have their turns. */
export interface Part {
  /** Whether it has anything to do. */
  isReady(): boolean;
  /** It counts its own iterations: one for each batch of samples, descent, scan or generation. */
  step(): Steps;
}
