import { Budget } from '../run/budget.js';
import type { Score } from '../run/evaluator.js';
import { feasibleFirst } from '../run/incumbent.js';
import { checkOptions, limitRules, runRules } from '../run/options.js';
import { explain, type Limit, STOPPED_BY_CALLBACK } from '../run/termination.js';
import type { GoalType, Progress, Result, RunOptions } from '../types.js';

/** The best of several runs, with counts that cover them all. */
export type MultiStartResult<R> = R & {
  /** The result of every run, best first. */
  optima: R[];
};

/** The options that a sequence reads. It hands all others on to each run. */
export type SequenceOptions = RunOptions<Progress<unknown>> & { goal?: GoalType | undefined };

/**
 * Makes run number `index` with the given options. For a start that it passes over, it returns
 * the number of evaluations that were spent on it.
 */
export type Launch<R> = (index: number, options: SequenceOptions) => R | number;

/** What a run reports. A solver with constraints adds the last two fields. */
type Report = Progress<unknown> & { feasible?: boolean; violation?: number };

function scoreOf({ value, feasible, violation = Infinity }: Report, sign: number): Score {
  return {
    value: Number.isFinite(value) ? sign * value : Infinity,
    violation: feasible === false ? violation : 0,
    reported: value,
  };
}

/** `progress`, with the point and the values of an earlier run that did better. */
function bestSoFar(progress: Report, leader: Report): Report {
  const shared = Object.entries(leader).filter(([key]) => key in progress);
  const copies = shared.map(([key, entry]) => [key, (entry as number[])?.slice?.() ?? entry]);
  return { ...progress, ...Object.fromEntries(copies) };
}

/** Throws unless the options that the sequence itself acts on are sound. */
function checkLimits(options: SequenceOptions): void {
  const { maxEvaluations, maxIterations, timeLimit, signal, onIteration } = options ?? {};
  const limits = options && { maxEvaluations, maxIterations, timeLimit, signal, onIteration };
  checkOptions(limits, [runRules, limitRules]);
}

/** Makes up to `count` runs, one after another, under one budget. Run 0 gives a result. */
export function runSequence<R extends Result<unknown, string>>(
  count: number,
  launch: Launch<R>,
  options: SequenceOptions = {},
): MultiStartResult<R> {
  checkLimits(options);
  const { onIteration, stopValue = NaN } = options;
  const sign = options.goal === 'maximize' ? -1 : 1;
  const isBetter = (a: Report, b: Report) => feasibleFirst(scoreOf(a, sign), scoreOf(b, sign));
  const budget = new Budget(options);
  const optima: R[] = [];
  let leader: R | undefined;

  /** The caller's options, with what is left of each limit, and with progress over all runs. */
  function nextOptions(): SequenceOptions {
    // A limit of Infinity comes back as none. The caller's own must stay, to lift a run's default.
    const left = Object.entries(budget.remaining()).filter(([, limit]) => limit !== undefined);
    const next: SequenceOptions = { ...options, ...Object.fromEntries(left) };
    if (onIteration) {
      next.onIteration = (progress) =>
        onIteration({
          ...(leader && isBetter(leader, progress) ? bestSoFar(progress, leader) : progress),
          iterations: budget.iterations + progress.iterations,
          evaluations: budget.evaluations + progress.evaluations,
        });
    }
    return next;
  }

  /** Whether no further start could do better than `run`, as far as the caller cares. */
  function isFinal(run: R): boolean {
    const { value, violation } = scoreOf(run, sign);
    return run.status === 'unbounded' || (value <= sign * stopValue && violation === 0);
  }

  let limit: Limit | undefined;
  let made = 0;
  while (made < count && !limit) {
    const outcome = launch(made++, nextOptions());
    const run = typeof outcome === 'number' ? undefined : outcome;
    budget.charge(run ?? { evaluations: outcome as number, iterations: 0 });
    if (run) {
      optima.push(run);
      if (!leader || isBetter(run, leader)) leader = run;
      if (isFinal(run)) break;
    }
    // A limit matters only if it leaves a start untried, or has cut the last run short.
    const reached = budget.evaluationLimit();
    if (reached && (made < count || run?.status === reached.status)) limit = reached;
    else if (run?.status === 'stopped') limit = STOPPED_BY_CALLBACK;
  }

  optima.sort((a, b) => Number(isBetter(b, a)) - Number(isBetter(a, b)));
  const { evaluations, iterations } = budget;
  const result = { ...optima[0], evaluations, iterations, optima };
  if ('gradientEvaluations' in result) {
    const counts = optima as unknown as { gradientEvaluations: number }[];
    result.gradientEvaluations = counts.reduce((sum, run) => sum + run.gradientEvaluations, 0);
  }
  if (!limit || result.status === 'non-finite') return result;
  const cause = `${limit.cause}, at start ${made} of ${count}`;
  return { ...result, ...explain({ ...limit, cause, advice: 'x is the best so far' }) };
}
