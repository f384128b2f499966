// Basin hopping (Wales and Doye, 1997): a descent from a random place near the best point. In a
// funnel, better optima lie next to good ones. How near is not known, so each hop draws its length.

import { normal, type Steps } from '@optim/core/internal';
import type { GlobalContext, Part } from './context.js';
import { Explorer } from './explorer.js';

/** The shortest hop, as a share of the box. */
const SHORTEST_HOP = 0.003;

export class Hops implements Part {
  private readonly context: GlobalContext;
  private readonly explorer: Explorer;

  constructor(context: GlobalContext) {
    this.context = context;
    this.explorer = new Explorer(context);
  }

  isReady(): boolean {
    return this.context.run.incumbent.value < Infinity;
  }

  *step(): Steps {
    const { run, region, random } = this.context;
    const best = run.incumbent.point;
    const depth = random();
    const shares = best.map((entry, j) => region.shareAtDepth(j, entry, depth, SHORTEST_HOP));
    const start = best.map((entry, j) =>
      region.entry(j, region.coordinate(j, entry) + shares[j] * region.width[j] * normal(random)),
    );
    // Steps as long as the hop would mostly lead back.
    const step = start.map((entry, j) => (shares[j] * region.span(j, entry)) / 2);
    yield* this.explorer.explore(start, step, 0);
    run.finishIteration();
  }
}
