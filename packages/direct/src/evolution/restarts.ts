// The main loop of differential evolution, and its verdict. That one population has closed up proves
// little: it also does so on a slope, once it has lost its variety. So the evidence is that a second
// one, which shares no member with it, closes up at the same value. That needs no smoothness, and
// holds at a jump or against a constraint as well as in a bowl.

import type { Box, Steps } from '@optim/core/internal';
import { concludeWhenSpent } from '../box/conclude.js';
import type { BoxContext } from '../box/context.js';
import { LastGain } from '../box/last-gain.js';
import { FOUND_TWICE, type Verdict, verdictWithoutOptimum } from '../box/verdicts.js';
import { Evidence } from './evidence.js';
import { CONFIRMING_SHARES, Lineage } from './lineage.js';
import type { Sizes } from './sizes.js';

/** The search goes on after its last gain for this many evaluations for each variable, at least. */
const PATIENCE = 2000;

/** And for this many populations; or for the next number, while no point is feasible. */
const FRUITLESS_RESTARTS = 2;
const INFEASIBLE_RESTARTS = 6;

const NOT_FOUND_TWICE: Verdict = {
  status: 'stalled',
  cause: 'No two populations closed up at the best value, so x may not be an optimum',
  advice: 'the objective may be noisy, or its valley too narrow; try a larger populationSize',
};

function judge(context: BoxContext, evidence: Evidence): Verdict | undefined {
  const isConfirmed = evidence.isConfirmed();
  return verdictWithoutOptimum(context, isConfirmed) ?? (isConfirmed ? FOUND_TWICE : undefined);
}

function* restart(context: BoxContext, sizes: Sizes, evidence: Evidence): Steps<Verdict> {
  const { run, region } = context;
  const lastGain = new LastGain(context);
  let restarts = 0;
  let fruitless = 0;
  let attempts = 0;
  for (;;) {
    const needed = run.incumbent.violation > 0 ? INFEASIBLE_RESTARTS : FRUITLESS_RESTARTS;
    const isExplored = fruitless >= needed && lastGain.hasStood(PATIENCE * region.width.length);
    let box: Box = region;
    if (isExplored) {
      const verdict = judge(context, evidence);
      if (verdict) return verdict;
      if (attempts === CONFIRMING_SHARES.length) return NOT_FOUND_TWICE;
      box = region.around(run.incumbent.point, CONFIRMING_SHARES[attempts++]);
    }
    const lineage = new Lineage(context, sizes(isExplored ? 1 : restarts++), box, evidence);
    while (!lineage.hasEnded) yield* lineage.advance();
    fruitless = lastGain.update() ? 0 : fruitless + 1;
  }
}

export function evolutionMethod(context: BoxContext, sizes: Sizes): Steps<Verdict> {
  const { budget } = context.run;
  const evidence = new Evidence(context);
  return concludeWhenSpent(context, restart(context, sizes, evidence), (size) => {
    if (budget.evaluations + size <= budget.maxEvaluations) return undefined;
    // Only an unfinished search is to blame for any other verdict.
    const verdict = judge(context, evidence);
    return verdict?.status === 'converged' ? verdict : undefined;
  });
}
