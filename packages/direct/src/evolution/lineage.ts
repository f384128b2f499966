import type { Box, Steps } from '@optim/core/internal';
import type { BoxContext } from '../box/context.js';
import type { Evidence } from './evidence.js';
import { Monitor } from './monitor.js';
import { Population } from './population.js';

/** Where no other population finds the best point, new ones start within these shares of the box. */
export const CONFIRMING_SHARES = [1e-2, 1e-2, 1e-3, 1e-4];

/** One population from its first generation to its end, when it adds what it shows to `evidence`. */
export class Lineage {
  hasEnded = false;
  private readonly population: Population;
  private readonly monitor: Monitor;
  private readonly evidence: Evidence;

  /** It begins in `box`, which is in coordinates, but may leave it. */
  constructor(context: BoxContext, size: number, box: Box, evidence: Evidence) {
    this.population = new Population(context, size, box);
    this.monitor = new Monitor(context, this.population);
    this.evidence = evidence;
  }

  *advance(): Steps {
    const { population } = this;
    yield* population.advance();
    const ending = this.monitor.check();
    if (!ending) return;
    yield* this.evidence.add(ending, (points) => population.evaluate(points));
    this.hasEnded = true;
  }
}
