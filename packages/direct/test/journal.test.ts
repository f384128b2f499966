import { createRandom } from '@optim/core/internal';
import { describe, expect, it } from 'vitest';
import * as direct from '../src/index.js';

const CRASH = new Error('The process was killed.');
const START = [-1, 2];
const options = { maxEvaluations: 150 };

/** A valley with a region where it fails. */
const valley = ([a, b]: number[]) => (b > 2.2 ? NaN : (a - 1) ** 2 + 5 * (b - a) ** 2);

/** Runs new searches on one journal, each of which dies after 40 calls, until one has ended. */
async function runWithCrashes<R extends direct.Result<unknown, string>, V>(
  create: () => direct.Search<number[], R, V>,
  objective: (x: number[]) => V,
) {
  const lines: string[] = [];
  const journal = { lines, append: (line: string) => lines.push(line) };
  let finished = 0;
  for (;;) {
    let calls = 0;
    const dying = async (x: number[]) => {
      if (++calls > 40) throw CRASH;
      finished++;
      return objective(x);
    };
    try {
      return { result: await direct.runSearch(create(), dying, { journal }), finished };
    } catch (error) {
      if (error !== CRASH) throw error;
    }
  }
}

describe.each([
  ['nelderMead', direct.nelderMead, direct.nelderMeadSearch],
  ['multiDirectional', direct.multiDirectional, direct.multiDirectionalSearch],
  ['powell', direct.powell, direct.powellSearch],
  ['bobyqa', direct.bobyqa, direct.bobyqaSearch],
  ['cmaes', direct.cmaes, direct.cmaesSearch],
] as const)('%s, started again from its journal', (_, solve, createSearch) => {
  it.each([0, 1e-3])('gives the plain result with noise of %d', async (noise) => {
    const noisy = () => {
      const random = createRandom(1);
      return (x: number[]) => valley(x) + noise * random();
    };
    const plain = solve(noisy(), START, options);
    const create = () => createSearch(START, options);
    const { result, finished } = await runWithCrashes(create, noisy());
    expect(result).toStrictEqual(plain);
    expect(finished).toBe(plain.evaluations);
    expect(finished).toBeGreaterThan(40);
  });
});

it('cobyqa goes on from a journal of the constraints that its objective supplies', async () => {
  const simulate = (x: number[]) => ({ value: valley(x), constraints: [x[0] ** 2 + x[1] ** 2] });
  const settings = { constraints: [{ upper: 1 }] };
  const plain = direct.cobyqa(simulate, START, settings);
  const create = () => direct.cobyqaSearch(START, settings);
  const { result, finished } = await runWithCrashes(create, simulate);
  expect(result).toStrictEqual(plain);
  expect(result.activities[0]).toBeCloseTo(1, 5);
  expect(finished).toBe(plain.evaluations);
  expect(finished).toBeGreaterThan(40);
});

describe.each([
  ['differentialEvolution', direct.differentialEvolution, direct.differentialEvolutionSearch],
  ['globalOptimize', direct.globalOptimize, direct.globalOptimizeSearch],
] as const)('%s, started again from its journal', (name, solve, createSearch) => {
  it('gives the plain result with noise and constraints', async () => {
    const noisy = () => {
      const random = createRandom(2);
      return (x: number[]) => ({ value: valley(x) + 1e-3 * random(), constraints: [x[0] + x[1]] });
    };
    const box = { lower: [-3, -3], upper: 3 };
    // With whole numbers, a search comes back to the same points again and again.
    const integers = name === 'differentialEvolution' ? { integers: [0, 1] } : {};
    const settings = { ...options, ...integers, constraints: [{ upper: 1 }] };
    const plain = solve(noisy(), box, settings);
    const { result, finished } = await runWithCrashes(() => createSearch(box, settings), noisy());
    expect(result).toStrictEqual(plain);
    expect(finished).toBe(plain.evaluations);
    expect(finished).toBeGreaterThan(40);
  });
});
