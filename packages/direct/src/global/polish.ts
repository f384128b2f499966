// The local searches that go on to a verdict: from the best point, and from the runners-up.

import { normal, type Steps } from '@optim/core/internal';
import { agreementShare, isAtBest } from '../box/best.js';
import { copyBest, type Sample } from '../box/context.js';
import type { GlobalContext, Part } from './context.js';
import { type GivesUp, type Landing, type Launch, searchLocally } from './local-search.js';
import type { Lead } from './optima.js';

/** The first steps, as a share of the box: short enough to stay in the basin. */
const STEP_SHARE = 0.003;

/** A search is made again if it ends where the first steps would be this share of what they were. */
const LEAST_STEP_SHARE = 1e-2;

/** At this share of its size a value has reached 0. */
const VANISHED = 1e-16;

/** A lead within this share of the best value may be as good. */
const TIE = 1e-6;

/** The evaluations of one search, over n + 2. The best point may get the next share of the run's. */
const ALLOWANCE = 200;
const SHARE_OF_RUN = 0.25;

function launchFrom({ region }: GlobalContext, start: Float64Array, allowance: number): Launch {
  const step = start.map(
    (entry, j) => region.shareAtDepth(j, entry, 1, STEP_SHARE) * region.span(j, entry),
  );
  return { start, step, maxEvaluations: Math.max(ALLOWANCE * (start.length + 2), allowance) };
}

/**
 * On a steep, curved ridge, many points pass the check. So a `landing` on rough ground stands only
 * if a second search, from a little way off, ends there too.
 */
function* confirm(context: GlobalContext, landing: Landing, launch: Launch): Steps<Landing> {
  if (!landing.isRough || landing.status !== 'converged') return landing;
  const { region, scale, random } = context;
  const start = landing.point.map((entry, j) => entry + launch.step[j] * normal(random));
  const second = yield* searchLocally(context, { ...launch, start });
  const better = second.score.value < landing.score.value ? second : landing;
  const { value } = better.score;
  const gap = Math.abs(second.score.value - landing.score.value);
  const agrees =
    gap <= Math.max(scale.margin(value, agreementShare(context)), VANISHED * scale.sizeOfZero()) ||
    region.areWithin(context.tolerances.x, landing.point, second.point);
  if (agrees) return { ...better, status: 'converged' };
  return { ...better, status: second.status === 'max-evaluations' ? second.status : 'stalled' };
}

/** A local search from `start` whose verdict can be trusted. */
function* settle(
  context: GlobalContext,
  start: Float64Array,
  allowance = 0,
  givesUp?: GivesUp,
): Steps<Landing> {
  let launch = launchFrom(context, start, allowance);
  let lastValue = Infinity;
  for (;;) {
    const landing = yield* searchLocally(context, launch, givesUp);
    // The check takes its scale from the first steps, so it is blind where those have become huge.
    const next = launchFrom(context, landing.point, allowance);
    const isInScale = next.step.every((step, j) => step >= LEAST_STEP_SHARE * launch.step[j]);
    if (landing.status === 'stopped' || landing.status === 'max-evaluations') return landing;
    if (isInScale) return yield* confirm(context, landing, launch);
    if (!(landing.score.value < lastValue)) return { ...landing, status: 'stalled' };
    lastValue = landing.score.value;
    launch = next;
  }
}

/** Takes the best point of the run to its last digits, and checks it. */
export class Polish implements Part {
  /** The best point when the last search that reached a verdict ended. */
  private finished: Sample | undefined = undefined;
  private readonly context: GlobalContext;

  constructor(context: GlobalContext) {
    this.context = context;
  }

  isReady(): boolean {
    const { run, optima } = this.context;
    const isBest = (sample: Sample | undefined): boolean =>
      sample !== undefined &&
      isAtBest(this.context, sample) &&
      (run.incumbent.violation > 0 || optima.areTogether(sample.point, run.incumbent.point));
    return run.incumbent.value < Infinity && !isBest(optima.judged) && !isBest(this.finished);
  }

  *step(): Steps {
    const { context } = this;
    const { run, optima } = context;
    const allowance = Math.floor(SHARE_OF_RUN * run.budget.evaluations);
    const landing = yield* settle(context, run.incumbent.point.slice(), allowance);
    yield* optima.add(landing);
    if (landing.status !== 'max-evaluations') this.finished = copyBest(run);
    run.finishIteration();
  }
}

/** Follows up the best of the descents that were given up, so that `optima` can list them. */
export class RunnersUp implements Part {
  private readonly context: GlobalContext;
  private readonly which: 'ties' | 'all';

  constructor(context: GlobalContext, which: 'ties' | 'all') {
    this.context = context;
    this.which = which;
  }

  isReady(): boolean {
    const { run, optima, scale } = this.context;
    if (optima.leads.length === 0) return false;
    const best = run.incumbent.value;
    const size = Math.max(scale.size(best), scale.sizeOfZero());
    return this.which === 'all' || Math.abs(optima.leads[0].value - best) <= TIE * size;
  }

  *step(): Steps {
    const { context } = this;
    const { run, optima } = context;
    const { point, value } = optima.leads.shift() as Lead;
    if (optima.isKnown(point, value)) return;
    const isKnown: GivesUp = (samples) => {
      const last = samples[samples.length - 1];
      return optima.isKnown(last.point, last.score.value);
    };
    const landing = yield* settle(context, point, 0, isKnown);
    yield* optima.add(landing);
    run.finishIteration();
  }
}
