import type { Model } from '../model.js';
import type { Iterate, System } from '../system.js';

/** A point that may be a root, with what is known of the way to it. */
export interface Candidate {
  readonly system: System;
  readonly model: Model;
  readonly current: Iterate;
  /** Where the descent began. */
  readonly origin: Float64Array;
  /** The first point of each descent so far whose residuals were small beside their terms. */
  readonly arrivals: readonly Float64Array[];
}
