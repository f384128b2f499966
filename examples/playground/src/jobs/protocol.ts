// What the page and its workers say to each other.

import type { FitJob } from '../fit/job.js';
import type { FitOutcome } from '../fit/solve.js';
import type { LinearJob, LinearOutcome } from '../linear/solve.js';
import type { MinimizeJob } from '../minimize/job.js';
import type { MinimizeOutcome } from '../minimize/solve.js';

export interface Jobs {
  fit: FitJob;
  minimize: MinimizeJob;
  linear: LinearJob;
}

export interface Outcomes {
  fit: FitOutcome;
  minimize: MinimizeOutcome;
  linear: LinearOutcome;
}

export type Kind = keyof Jobs;

export interface Request<K extends Kind = Kind> {
  kind: K;
  job: Jobs[K];
}

/** What every outcome has, be it final or the best so far. */
export interface Summary {
  /** One line on how far the solve has come, or on how it ended. */
  summary: string;
  /** Whether the solver vouches for the answer. */
  solved: boolean;
  /** Whether the summary tells of something that the user should check. */
  doubtful?: boolean;
  warnings?: string[];
}

/**
 * Offers the best outcome so far. It is only built if the page is due for news, or it is `urgent`.
 */
export type Report<Outcome> = (build: () => Outcome, urgent?: boolean) => void;

export type Reply<Outcome> =
  { type: 'progress' | 'done'; outcome: Outcome } | { type: 'error'; message: string };
