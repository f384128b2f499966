import { hasData } from '@optim/testing/data';
import { hockSchittkowski } from '@optim/testing/nonlinear';
import { classify, otherUnits, restate } from '@optim/testing/restate';
import { describe, expect, it } from 'vitest';
import { sqp } from '../../src/index.js';

describe.skipIf(!hasData)('sqp on the problems of Hock and Schittkowski', () => {
  it.each([
    { given: 'gradients', gradients: true, units: false, best: 100, listed: 108, median: 15 },
    { given: 'no gradients', gradients: false, units: false, best: 98, listed: 106, median: 150 },
    {
      given: 'gradients, in other units',
      gradients: true,
      units: true,
      best: 96,
      listed: 104,
      median: 20,
    },
    {
      given: 'none, in other units',
      gradients: false,
      units: true,
      best: 96,
      listed: 104,
      median: 200,
    },
  ])('given $given', ({ gradients, units, best, listed, median }) => {
    const runs = hockSchittkowski().map((problem, k) => {
      const { f, start, options, measure } = restate(
        problem,
        gradients,
        units ? otherUnits(k, true) : undefined,
      );
      const result = sqp(f, start, options);
      return { name: problem.name, result, place: classify(problem, measure(result.x)) };
    });
    const claims = runs.filter(({ result }) => result.status !== 'stalled');
    expect(claims.filter(({ place }) => place === 'neither').map(({ name }) => name)).toEqual([]);
    const solved = runs.filter(({ result }) => result.converged);
    expect(solved.length).toBeGreaterThanOrEqual(listed);
    expect(solved.filter(({ place }) => place === 'best').length).toBeGreaterThanOrEqual(best);
    const counts = runs.map(({ result }) => result.evaluations).sort((a, b) => a - b);
    expect(counts[Math.floor(counts.length / 2)]).toBeLessThanOrEqual(median);
  });
});
