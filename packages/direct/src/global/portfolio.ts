// The main loop of `globalOptimize`, and its verdict. Each part has a share of the evaluations, and
// the next step goes to the one that is farthest behind. So the mix is the same at any budget.

import type { Steps } from '@optim/core/internal';
import { isAtBest } from '../box/best.js';
import { concludeWhenSpent } from '../box/conclude.js';
import { LastGain } from '../box/last-gain.js';
import { FOUND_TWICE, NOT_PROVED, type Verdict, verdictWithoutOptimum } from '../box/verdicts.js';
import { AxisJumps } from './axis-jumps.js';
import type { GlobalContext, Part } from './context.js';
import { Distributions } from './distributions.js';
import { Evolution, SecondOpinion } from './evolution.js';
import { Hops } from './hops.js';
import { MultiStart } from './multi-start.js';
import { Polish, RunnersUp } from './polish.js';

/** A best point has not stood for long until this many evaluations, over n + 2, have passed. */
const LEAST_STANDING = 100;

const UNBEATEN: Verdict = {
  status: 'converged',
  cause: 'x is a local optimum, and the latter half of the search found nothing better',
  advice: NOT_PROVED,
};
const UNCHECKED: Verdict = {
  status: 'stalled',
  cause: 'x is the best point found, but it could not be shown to be a local optimum',
  advice: 'the objective may be noisy there, or its valley too narrow to follow',
};

interface Account {
  readonly part: Part;
  readonly share: number;
  spent: number;
}

function* takeTurns(
  context: GlobalContext,
  accounts: Account[],
  afterStep: () => void,
): Steps<never> {
  const { budget } = context.run;
  for (;;) {
    // The first part is always ready.
    let next = accounts[0];
    for (const account of accounts) {
      const isBehind = account.spent / account.share < next.spent / next.share;
      if (isBehind && account.part.isReady()) next = account;
    }
    const before = budget.evaluations;
    yield* next.part.step();
    next.spent += budget.evaluations - before;
    afterStep();
  }
}

/** The verdict on the best point, if the search were to end now. */
function judge(context: GlobalContext): Verdict {
  const { optima, evidence } = context;
  const { judged } = optima;
  const status = judged && isAtBest(context, judged) ? judged.status : undefined;
  const isConfirmed = evidence.isConfirmed();
  const other = verdictWithoutOptimum(context, status === 'infeasible' || isConfirmed);
  return other ?? (status === 'converged' ? UNBEATEN : isConfirmed ? FOUND_TWICE : UNCHECKED);
}

/**
 * The method. It ends once its best point has a verdict, and has stood for `patience` evaluations;
 * or else when its budget is spent.
 */
export function portfolioMethod(context: GlobalContext, patience: number): Steps<Verdict> {
  const { run, optima, start } = context;
  const { budget } = run;
  const lastGain = new LastGain(context);
  const polish = new Polish(context);
  const secondOpinion = new SecondOpinion(context);
  // The polish has a large share so that it never waits long. Most of the time it has nothing to do.
  const shares: [Part, number][] = [
    [new MultiStart(context), 3],
    [polish, 6],
    [new AxisJumps(context), 3],
    [new Hops(context), 3],
    [new Evolution(context), 3],
    [new Distributions(context), 5],
    [new RunnersUp(context, 'ties'), 3],
    [new RunnersUp(context, 'all'), 1],
    [secondOpinion, 4],
  ];
  const accounts = shares.map(([part, share]) => ({ part, share, spent: 0 }));
  const steps = takeTurns(context, accounts, () => lastGain.update());

  return concludeWhenSpent(context, steps, (size) => {
    const isSpent = budget.evaluations + size > budget.maxEvaluations;
    if (!isSpent && !lastGain.hasStood(patience)) return undefined;
    lastGain.update();
    if (!lastGain.hasStood(isSpent ? LEAST_STANDING * (start.length + 2) : patience))
      return undefined;
    const verdict = judge(context);
    // Where a verdict may yet improve, it is the budget that ends the run.
    if (verdict.status !== 'converged' && (polish.isReady() || secondOpinion.isReady()))
      return undefined;
    // Under constraints, the run's best point may owe its value to their tolerance.
    const { judged } = optima;
    if (verdict === UNBEATEN && judged && context.feasibility.count > 0)
      run.adopt(judged.point, judged.score);
    return verdict;
  });
}
