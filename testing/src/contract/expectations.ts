import { expect } from 'vitest';
import type { Options, Subject, Trace } from './subject.js';

/** Points 1 to 4 of the contract, which hold for every run that minimizes. */
export function expectSound(subject: Subject, trace: Trace, options: Options = {}): void {
  const { result, calls, points } = trace;
  expect(result.evaluations).toBe(calls.length);
  expect(calls.length).toBeLessThanOrEqual(Number(options.maxEvaluations ?? Infinity));
  expect(result.converged).toBe(result.status === 'converged');
  expect(result.message).toMatch(/\w+ \w+/);

  const { lower = [], upper = [] } = options.bounds ?? {};
  const isOutside = (entry: number, j: number) =>
    !Number.isFinite(entry) || entry < lower[j] || entry > upper[j];
  expect(points.find((x) => x.some(isOutside))).toBeUndefined();

  const finite = calls.filter(({ value }) => Number.isFinite(value));
  if (!finite.length) {
    expect(result.status).toBe('non-finite');
    return;
  }
  const slack = subject.usesDerivatives ? 1e-12 * Math.abs(result.value) : 0;
  const atResult = finite.filter(({ x }) => x.every((entry, j) => entry === result.x[j]));
  expect(atResult.some(({ value }) => Math.abs(value - result.value) <= slack)).toBe(true);
  // A root within noise is the point that was checked, though others had more luck with the noise.
  const isNoisyRoot = subject.roots && result.converged && /noise/.test(result.message);
  const rivals = subject.probeFree && !isNoisyRoot ? finite : finite.slice(0, 1);
  expect(rivals.find(({ value }) => value < result.value - slack)).toBeUndefined();
}

/** Expects convergence to `centre`, with variable j measured in `units[j]`. */
export function expectFound(subject: Subject, trace: Trace, centre: number[], units?: number[]) {
  expect(trace.result.status, trace.result.message).toBe('converged');
  centre.forEach((entry, j) => {
    const error = Math.abs(trace.result.x[j] / (units?.[j] ?? 1) - entry);
    expect(error).toBeLessThan(subject.accuracy * Math.max(1, Math.abs(entry)));
  });
}

/** Expects `action` to throw an `OptimError` with this code, and a message that matches. */
export function expectOptimError(action: () => unknown, code: string, message: RegExp): void {
  const error = { name: 'OptimError', code, message: expect.stringMatching(message) };
  expect(action).toThrow(expect.objectContaining(error));
}
