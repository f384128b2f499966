import { createJob } from '../src/fit/job.js';
import { type FitOutcome, solveFit } from '../src/fit/solve.js';
import { fitState } from '../src/fit/state.js';
import { read } from './read.js';

/** What the Fit tab makes of a state. `sigmaX` stands in for a column of errors of x. */
export function fit(given: Parameters<typeof fitState>[0], sigmaX?: number) {
  const state = fitState(given);
  const observations = read(state.table, state);
  if (sigmaX) observations.sigmaX = observations.x.map(() => sigmaX);
  const job = createJob(state, observations);
  const reports: FitOutcome[] = [];
  const outcome = solveFit(job, (build) => reports.push(build()));
  const values = Object.fromEntries(outcome.parameters.map(({ name, value }) => [name, value]));
  return { job, outcome, values, reports };
}

export const tableOf = (xs: number[], f: (x: number, i: number) => number): string =>
  xs.map((x, i) => `${x},${f(x, i)}`).join('\n');

export const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);
