// CMA-ES with a doubling population, as a part of the global search. Of all the parts it alone sees
// a trend under ripples that lie across the axes. A distribution is dropped once it has picked a
// basin; the last digits are the polish's work.

import { roundingError, type Steps } from '@optim/core/internal';
import { Distribution } from '../cmaes/distribution.js';
import type { GlobalContext, Part } from './context.js';

/** A distribution whose values span this share of its lag behind the best will not catch up. */
const OUTCLASSED = 0.02;

/** The population doubles at most this many times. */
const MOST_DOUBLINGS = 5;

/** The most generations of one distribution, over n + 3. */
const MOST_GENERATIONS = 30;

/** In more variables than this, a full covariance takes too long to learn. */
const FULL_UP_TO = 40;

export class Distributions implements Part {
  /** It is over coordinates; undefined between one and the next. */
  private distribution: Distribution | undefined = undefined;
  private restarts = 0;
  private generations = 0;
  private readonly context: GlobalContext;

  constructor(context: GlobalContext) {
    this.context = context;
  }

  /** It knows nothing of constraints. */
  isReady(): boolean {
    return this.context.feasibility.count === 0;
  }

  *step(): Steps {
    const { region, random, run, optima } = this.context;
    this.distribution ??= this.launch();
    const generation = this.distribution.sample(random, false);
    // The distribution learns from its normal vectors, so the points can be written over.
    for (const point of generation.points) region.decode(point, point);
    yield generation;
    generation.rank();
    this.generations++;

    const best = generation.quantile(0);
    const spread = generation.quantile(0.75) - best;
    const isSpent =
      best === Infinity ||
      spread <= Math.max(OUTCLASSED * (best - run.incumbent.value), roundingError(best)) ||
      optima.isKnown(generation.points[generation.order[0]], best) ||
      this.generations > MOST_GENERATIONS * (region.width.length + 3);
    if (isSpent) this.distribution = undefined;
    else this.distribution.update();
    run.finishIteration();
  }

  /** A distribution that covers the box. The first has twice the usual population. */
  private launch(): Distribution {
    const { region, random } = this.context;
    const { lower, width } = region;
    const n = width.length;
    const size = Math.round(
      2 * (4 + 3 * Math.log(n)) * 2 ** Math.min(this.restarts, MOST_DOUBLINGS),
    );
    const mean = width.map((whole, j) => lower[j] + (0.25 + random() / 2) * whole);
    const step = width.map((whole) => whole / 4);
    this.restarts++;
    this.generations = 0;
    return new Distribution({ mean, step, size }, region, true, n > FULL_UP_TO);
  }
}
