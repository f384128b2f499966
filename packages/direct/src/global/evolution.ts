// Differential evolution as a part of the global search. It needs no slopes, so it also works on
// stairs and at jumps, where the descents see nothing and the local check can give no verdict.

import type { Steps } from '@optim/core/internal';
import { isAtBest } from '../box/best.js';
import { CONFIRMING_SHARES, Lineage } from '../evolution/lineage.js';
import { growingSizes } from '../evolution/sizes.js';
import type { GlobalContext, Part } from './context.js';
import type { Landing } from './local-search.js';

/** Ever larger populations over the whole box. */
export class Evolution implements Part {
  private lineage: Lineage | undefined = undefined;
  private restarts = 0;
  private readonly context: GlobalContext;

  constructor(context: GlobalContext) {
    this.context = context;
  }

  isReady(): boolean {
    return true;
  }

  step(): Steps {
    const { context } = this;
    if (!this.lineage || this.lineage.hasEnded) {
      const size = growingSizes(context.start.length)(this.restarts++);
      this.lineage = new Lineage(context, size, context.region, context.evidence);
    }
    return this.lineage.advance();
  }
}

/** Populations around a best point that the local check was unsure of, until two agree on it. */
export class SecondOpinion implements Part {
  private lineage: Lineage | undefined = undefined;
  /** The point in question, and the populations that it has had. */
  private subject: Landing | undefined = undefined;
  private attempts = 0;
  private readonly context: GlobalContext;

  constructor(context: GlobalContext) {
    this.context = context;
  }

  isReady(): boolean {
    const { context, lineage } = this;
    const { optima, evidence, scale, run } = context;
    const { judged } = optima;
    if (judged?.status !== 'stalled' || !isAtBest(context, judged)) return false;
    if (evidence.isConfirmed() || scale.isConstant(run.incumbent.value)) return false;
    return lineage?.hasEnded === false || this.attemptsAt(judged) < CONFIRMING_SHARES.length;
  }

  private attemptsAt({ point }: Landing): number {
    const { subject } = this;
    return subject && this.context.optima.areTogether(subject.point, point) ? this.attempts : 0;
  }

  step(): Steps {
    const { context } = this;
    if (!this.lineage || this.lineage.hasEnded) {
      const judged = context.optima.judged as Landing;
      const attempts = this.attemptsAt(judged);
      const nearby = context.region.around(judged.point, CONFIRMING_SHARES[attempts]);
      const size = growingSizes(context.start.length)(0);
      this.lineage = new Lineage(context, size, nearby, context.evidence);
      this.subject = judged;
      this.attempts = attempts + 1;
    }
    return this.lineage.advance();
  }
}
