import { hasData } from '@optim/testing/data';
import { everyday } from '@optim/testing/everyday';
import { hockSchittkowski } from '@optim/testing/nonlinear';
import { classify, otherUnits, restate } from '@optim/testing/restate';
import { describe, expect, it } from 'vitest';
import { cobyqa } from '../../src/index.js';
import { families } from './families.js';

type F = (x: number[]) => number;

/** Set `OPTIM_SEEDS` to run more cases of each family than the suite has time for. */
const SEEDS = Array.from({ length: Number(process.env.OPTIM_SEEDS ?? 2) }, (_, k) => k + 1);

it.each(Object.entries(families))('gives the right verdict on %s', (name, family) => {
  for (const seed of SEEDS) {
    const { f, exact = f, start, options, best, tolerance } = family(seed);
    const { x, status, feasible } = cobyqa(f, start, options);
    if (Number.isNaN(best)) {
      expect(status, `seed ${seed}`).toBe('infeasible');
      continue;
    }
    // Loud noise leaves x in doubt, and the run may say so.
    const allowed = name === 'loud noise' ? ['converged', 'stalled'] : ['converged'];
    expect(allowed, `seed ${seed}`).toContain(status);
    expect(feasible, `seed ${seed}`).toBe(true);
    expect(Math.abs(exact(x) - best), `seed ${seed}`).toBeLessThanOrEqual(tolerance);
  }
});

it.each(everyday('constrained'))('solves $id', (problem) => {
  const { f, start, options, measure } = restate(problem, false);
  const { lower, upper } = problem;
  const outside: number[][] = [];
  const watched = (x: number[]) => {
    if (!x.every((entry, j) => entry >= (lower[j] ?? entry) && entry <= (upper[j] ?? entry)))
      outside.push(x);
    return (f as F)(x);
  };
  const { x, status } = cobyqa(watched, start, options);
  expect(outside).toEqual([]);
  expect(status).toBe(problem.expect.status);
  const best = problem.expect.value;
  if (best === null) return;
  const { value, violation } = measure(x);
  expect(violation).toBeLessThan(1e-5);
  expect(Math.abs(value - best)).toBeLessThanOrEqual(1e-5 * (Math.abs(best) || 1));
});

// The benchmark has the whole set.
describe.skipIf(!hasData)('every eighth Hock-Schittkowski problem', () => {
  const problems = hockSchittkowski().filter((_, k) => k % 8 === 2);
  it.each(problems)('converges on a listed optimum of $name, in other units', (problem) => {
    const { f, start, options, measure } = restate(problem, false, otherUnits(problem.n, true));
    const { x, status } = cobyqa(f as F, start, options);
    expect(status).toBe('converged');
    expect(classify(problem, measure(x))).not.toBe('neither');
  });
});
