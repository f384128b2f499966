import type { Steps } from '@optim/core/internal';
import type { BoxContext } from './context.js';
import type { Verdict } from './verdicts.js';

/**
 * Passes on what `method` asks for. A global search could always go on, so the end of its budget
 * need not be a failure. Before each request, `conclude` gets its size and may end the run.
 */
export function* concludeWhenSpent(
  { run, start }: BoxContext,
  method: Steps<Verdict>,
  conclude: (size: number) => Verdict | undefined,
): Steps<Verdict> {
  // The first batch would be an iteration, so only the start is allowed.
  if (run.budget.maxIterations === 0) yield start;
  let next = method.next(NaN);
  while (!next.done) {
    const request = next.value;
    const size = ArrayBuffer.isView(request) ? 1 : request.points.length;
    const verdict = run.incumbent.isEmpty ? undefined : conclude(size);
    if (verdict) return verdict;
    next = method.next(yield request);
  }
  return next.value;
}
