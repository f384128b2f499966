// Goes down into a basin only until it is clear how deep that is. Most basins are worse than the
// best one, and their last digits would be wasted.

import type { Steps } from '@optim/core/internal';
import type { Sample } from '../box/context.js';
import type { GlobalContext } from './context.js';
import { searchLocally } from './local-search.js';
import { QuasiNewton } from './quasi-newton.js';
import { descendCoarsely } from './stencil.js';

/** A descent whose last changes are this share of its lag behind the best will not catch up. */
const OUTCLASSED = 0.01;

/** The most evaluations of one descent, over n + 2. */
const ALLOWANCE = 100;

export class Explorer {
  private readonly context: GlobalContext;
  private readonly descent: QuasiNewton;

  constructor(context: GlobalContext) {
    this.context = context;
    this.descent = new QuasiNewton(context.region, 'forward');
  }

  /**
   * Descends from `start` with first moves of `step`, after this many rounds of a coarse stencil.
   * Tells the optima where it ended, and gives that point.
   */
  *explore(start: Float64Array, step: Float64Array, rounds: number): Steps<Float64Array> {
    const { context } = this;
    const { optima, feasibility } = context;
    const maxEvaluations = ALLOWANCE * (start.length + 2);
    if (feasibility.count > 0) {
      const givesUp = (samples: readonly Sample[]) => this.isSettledEnough(samples);
      const landing = yield* searchLocally(context, { start, step, maxEvaluations }, givesUp);
      if (landing.status !== 'infeasible') optima.addLead(landing.point, landing.score.value);
      return landing.point;
    }
    const limit = context.run.budget.evaluations + maxEvaluations;
    const coarse = yield* descendCoarsely(context.region.bounds, start, step, rounds);
    this.descent.begin(coarse.point, coarse.value, step);
    yield* this.descend(limit);
    const point = this.descent.point.slice();
    optima.addLead(point, this.descent.value);
    return point;
  }

  private *descend(limit: number): Steps {
    const { descent } = this;
    const { run, optima, tolerances } = this.context;
    let lastGain = Infinity;
    while (run.budget.evaluations < limit) {
      yield* descent.advance();
      const lag = descent.value - run.incumbent.value;
      if (descent.hasSettled(tolerances) || descent.gain + lastGain < OUTCLASSED * lag) return;
      if (optima.isKnown(descent.point, descent.value)) return;
      lastGain = descent.gain;
    }
  }

  /** Whether a search that has asked for these `samples` is outclassed, or at a known optimum. */
  private isSettledEnough(samples: readonly Sample[]): boolean {
    const { run, optima, region } = this.context;
    const { point, score } = samples[samples.length - 1];
    const recent = samples.slice(-(point.length + 3));
    if (recent.length === samples.length || run.incumbent.violation > 0) return false;
    const lag = score.value - run.incumbent.value;
    const isOutclassed = recent.every(
      (other) => Math.abs(other.score.value - score.value) < OUTCLASSED * lag,
    );
    const isSettled = () =>
      recent.every((other) => region.areWithin(OUTCLASSED, point, other.point));
    return isOutclassed || (optima.isKnown(point, Infinity) && isSettled());
  }
}
