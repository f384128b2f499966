import { it } from 'vitest';
import { bowl } from './bowl.js';
import { expectFound } from './expectations.js';
import type { Subject } from './subject.js';

/** Point 5: a problem restated in other units has the same answer. */
export function testUnits(subject: Subject): void {
  it.each([
    [[1e-12, 1e-12, 1e-12], 1],
    [[1e12, 1e12, 1e12], 1],
    [[1e-12, 1, 1e9], 1],
    [[1, 1, 1], 1e-12],
    [[1, 1, 1], 1e12],
    [[1e9, 1e-12, 1e3], 1e-9],
  ])('variables in units of %j, residuals in units of %d', (units, height) => {
    const centre = subject.fit([2, -3, 0.5]);
    const inUnits = (x: number[]) => subject.fit(x).map((entry, j) => entry * units[j]);
    const problem = bowl(centre, units, height);
    const start = inUnits([1, 1.5, -2]);
    expectFound(subject, subject.solve(problem, start), centre, units);
    if (!subject.bounds) return;
    const bounds = { lower: inUnits([0, -7, -2]), upper: inUnits([5, 4, 9]) };
    expectFound(subject, subject.solve(problem, start, { bounds }), centre, units);
  });

  it.each([0, 1e-9])('leaves a start of %d', (entry) => {
    const centre = subject.fit([20, 3]);
    const start = centre.map(() => entry);
    const bounds = { lower: subject.fit([0, 0]), upper: subject.fit([50, 50]) };
    const options = subject.kind === 'univariate' || subject.needsBox ? { bounds } : {};
    expectFound(subject, subject.solve(bowl(centre), start, options), centre);
  });

  it('converges on an answer of 0', () => {
    const centre = subject.fit([0, 0]);
    expectFound(subject, subject.solve(bowl(centre), subject.fit([1, -2])), centre);
  });
}
