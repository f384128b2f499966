import { describe, expect, it } from 'vitest';
import {
  allocate,
  Budget,
  createRandom,
  estimateNoise,
  explain,
  MAX_EVALUATIONS,
  oneVariable,
  ROUNDING,
  Run,
  runExperiment,
  Tolerances,
} from '../src/internal.js';

describe('Budget', () => {
  it('answers the same however often it is asked', () => {
    const budget = new Budget({ maxEvaluations: 2 });
    expect(budget.evaluationLimit()).toBeUndefined();
    budget.charge({ evaluations: 2, iterations: 1 });
    expect([budget.evaluationLimit(), budget.evaluationLimit()]).toEqual([
      MAX_EVALUATIONS,
      MAX_EVALUATIONS,
    ]);
    expect(budget.iterationLimit()).toBeUndefined();
  });

  it('divides what is left, and invents no limit', () => {
    const budget = new Budget({ maxEvaluations: 100, timeLimit: 1e6 });
    budget.charge({ evaluations: 30, iterations: 5 });
    const { maxEvaluations, maxIterations, timeLimit } = budget.remaining(0.75);
    expect([maxEvaluations, maxIterations]).toEqual([52, undefined]);
    expect(timeLimit).toBeLessThanOrEqual(0.75e6);
  });
});

describe('a run with constraints', () => {
  it('ranks a feasible point first, then the less violated, and a bad point last', () => {
    const run = new Run(oneVariable, { goal: 'maximize' });
    const offer = (x: number, value: number, violation: number) => {
      run.record(x, { ...run.evaluator.score(value), violation: violation });
      return run.incumbent.point;
    };
    expect(offer(1, NaN, 0)).toBe(1);
    expect(offer(2, 50, 3)).toBe(2);
    expect(offer(3, 10, 2)).toBe(3);
    expect(offer(4, Infinity, 0)).toBe(3);
    expect(offer(5, -7, 0)).toBe(5);
    expect(offer(6, 99, 1e-9)).toBe(5);
    expect(offer(7, -6, 0)).toBe(7);
  });

  it('does not reach stopValue at an infeasible point', () => {
    const run = new Run(oneVariable, { stopValue: 0 });
    run.record(1, { ...run.evaluator.score(-1), violation: 2 });
    expect(run.iterationLimit()).toBeUndefined();
    run.record(2, { ...run.evaluator.score(-1), violation: 0 });
    expect(run.iterationLimit()?.status).toBe('converged');
  });
});

it.each([
  [{}, 1e-8, 1e-12],
  [{ xTolerance: 1e-3 }, 1e-3, Infinity],
  [{ valueTolerance: 1e-4 }, 1e-2, 1e-4],
  [{ xTolerance: 0, valueTolerance: 0.5 }, 0, 0.5],
])('the tolerances %j mean %d and %d', (options, x, value) => {
  const tolerances = new Tolerances(options, { x: 1e-8, value: 1e-12 });
  expect(tolerances).toMatchObject({ x, value });
  expect(tolerances.meetsX(Number.EPSILON, 1)).toBe(true);
  expect(tolerances.meetsX(0.1, 1)).toBe(false);
});

it('explains a reason with its advice', () => {
  expect(explain({ status: 'stalled', cause: 'No way down', advice: 'start elsewhere' })).toEqual({
    status: 'stalled',
    converged: false,
    message: 'No way down; start elsewhere.',
  });
});

it('shares no buffer between two allocations', () => {
  const [first] = allocate(20, 20);
  const [second] = allocate(20, 20);
  structuredClone(0, { transfer: [first.buffer as ArrayBuffer] });
  expect([first.length, second.length]).toEqual([0, 20]);
});

describe('estimateNoise', () => {
  const noiseOf = (f: (t: number) => number) => runExperiment(estimateNoise(f(0), 1e-12, 1), f);
  const smooth = (t: number) => 1000 + 3 * t + 40 * t * t;

  it('finds the size of random noise', () => {
    const random = createRandom(1);
    const levels = Array.from({ length: 101 }, () =>
      noiseOf((t) => smooth(t) + 1e-4 * (random() - 0.5)),
    ).sort((a, b) => a - b);
    expect(levels[5]).toBeGreaterThan(2e-5);
    expect(levels[100]).toBeLessThan(3e-4);
  });

  it.each([
    ['cents', (t: number) => Number(smooth(t).toFixed(2)), 0.01],
    ['single precision', (t: number) => Math.fround(smooth(t)), 2 ** -14],
    ['cents at a minimum', (t: number) => Number((5 + 300 * t * t).toFixed(2)), 0.01],
  ])('finds one stair of %s', (_, f, stair) => {
    expect(noiseOf(f) / stair).toBeCloseTo(1, 6);
  });

  it.each([
    ['a smooth function', smooth],
    ['a plateau with a smooth edge', (t: number) => 1000 + Math.max(0, Math.abs(t) - 0.01) ** 2],
    ['a wall', (t: number) => (t < 0 ? Infinity : smooth(t))],
  ])('finds only rounding in %s', (_, f) => {
    expect(noiseOf(f)).toBe(1000 * ROUNDING);
  });
});
