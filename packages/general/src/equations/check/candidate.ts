import type { Model } from '../model.js';
import type { Steps } from '../steps.js';
import type { Iterate, System } from '../system.js';
import type { Approach } from './approach.js';

/** A point that may be a root, with what is known of the way to it. */
export interface Candidate {
  readonly system: System;
  readonly model: Model;
  readonly current: Iterate;
  /** Where the descent began. */
  readonly origin: Float64Array;
  readonly approach: Approach;
  readonly steps: Steps;
}
