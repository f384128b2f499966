// Space-filling samples, and descents from those that are both promising and remote from earlier
// descents, in the spirit of multi-level single linkage (Rinnooy Kan and Timmer, 1987).

import type { Steps } from '@optim/core/internal';
import { evaluateAll } from '../box/context.js';
import { fillEvenly } from '../box/region.js';
import { createVectors } from '../box/vectors.js';
import type { GlobalContext, Part } from './context.js';
import { Explorer } from './explorer.js';

/** The samples before each descent, over n + 2. */
const SAMPLES = 5;

/** Only this many of the best samples wait for a descent, and the next many places are remembered. */
const MOST_STARTS = 20;
const MOST_VISITED = 100;

/** The samples that wait are forgotten once in this many descents. */
const RENEWAL = 5;

/**
 * The first descent has steps of the first of these shares of the box, and all the coarse rounds.
 * Later ones draw theirs, since long steps see a trend but pass over a narrow well.
 */
const LONGEST_STEP = 0.25;
const SHORTEST_STEP = 0.025;
const MOST_ROUNDS = 6;

interface Start {
  point: Float64Array;
  value: number;
  violation: number;
  /** The distance to the nearest point where a descent began or ended. */
  clearance: number;
}

export class MultiStart implements Part {
  /** Best first. */
  private readonly starts: Start[] = [];
  private readonly visited: Float64Array[] = [];
  private steps = 0;
  private readonly samples: Float64Array[];
  private readonly explorer: Explorer;
  private readonly context: GlobalContext;

  constructor(context: GlobalContext) {
    const n = context.start.length;
    this.context = context;
    this.explorer = new Explorer(context);
    this.samples = createVectors(SAMPLES * (n + 2), n);
  }

  isReady(): boolean {
    return true;
  }

  *step(): Steps {
    const { run, region, random } = this.context;
    yield* this.sample();
    run.finishIteration();
    const start = this.takeStart();
    if (!start) return;
    const depth = this.visited.length === 0 ? 0 : random();
    const share = LONGEST_STEP ** (1 - depth) * SHORTEST_STEP ** depth;
    const step = start.map((entry, j) => share * region.span(j, entry));
    const rounds = Math.round((1 - depth) * MOST_ROUNDS);
    const end = yield* this.explorer.explore(start, step, rounds);
    this.visit(start);
    this.visit(end);
    run.finishIteration();
  }

  private *sample(): Steps {
    const { samples, starts } = this;
    const { region, random, run, start, scale, feasibility } = this.context;
    fillEvenly(samples, region, random);
    for (const sample of samples) region.decode(sample, sample);
    if (run.incumbent.isEmpty) samples[0].set(start);
    const scores = yield* evaluateAll(samples);
    scale.observe(scores);
    feasibility.observe(scores);
    // The best of many samples all lie in the few deepest basins, so the list is begun anew at times.
    if (this.steps++ % RENEWAL === 0) starts.length = 0;
    for (const [k, score] of scores.entries()) {
      const { value } = score;
      const violation = feasibility.violation(score);
      const isWorse = (other: Start): boolean =>
        other.violation === violation ? other.value > value : other.violation > violation;
      let place = starts.length;
      while (place > 0 && isWorse(starts[place - 1])) place--;
      if (value === Infinity || place === MOST_STARTS) continue;
      starts.splice(place, 0, { point: samples[k].slice(), value, violation, clearance: NaN });
      if (starts.length > MOST_STARTS) starts.pop();
    }
  }

  /** Takes out the start that has the most unvisited volume around it, for its rank. */
  private takeStart(): Float64Array | undefined {
    const { starts, visited } = this;
    const { region } = this.context;
    let chosen = 0;
    let highest = 0;
    for (const [rank, start] of starts.entries()) {
      if (Number.isNaN(start.clearance)) {
        start.clearance = Math.min(...visited.map((other) => region.distance(other, start.point)));
      }
      const merit = start.clearance / (rank + 1) ** (1 / start.point.length);
      if (merit > highest) [highest, chosen] = [merit, rank];
    }
    return starts.splice(chosen, 1)[0]?.point;
  }

  private visit(point: Float64Array): void {
    const { region } = this.context;
    if (this.visited.push(point) > MOST_VISITED) this.visited.shift();
    for (const start of this.starts) {
      start.clearance = Math.min(start.clearance, region.distance(point, start.point));
    }
  }
}
