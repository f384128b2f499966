import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bowl, valley } from './bowl.js';
import { expectFound, expectSound } from './expectations.js';
import type { Subject } from './subject.js';

const coordinate = fc.integer({ min: -5000, max: 5000 }).map((k) => k / 997);
const width = fc.constantFrom(0, 1e-15, 1e-9, 0.1, 1, 7.3, 5e16);
const variable = fc.record({ centre: coordinate, start: coordinate, lower: coordinate, width });
const variables = fc.array(variable, { minLength: 1, maxLength: 4 });
const settings = { seed: 2026, numRuns: 40 };

/** Points 1 to 3 on random problems, boxes and budgets. */
export function testProperties(subject: Subject): void {
  function check(all: Variable[], boxed: boolean, maxEvaluations: number, noise: number): void {
    const list = subject.fit(all);
    const lower = list.map((v) => v.lower);
    const upper = list.map((v) => v.lower + v.width);
    const options = {
      maxEvaluations,
      ...(boxed && subject.bounds && { bounds: { lower, upper } }),
    };
    const distort = (value: number, _: number[], call: number) =>
      value + noise * Math.sin(call * call);
    const problem = bowl(list.map((v) => v.centre));
    const start = list.map((v) => v.start);
    expectSound(subject, subject.solve(problem, start, options, { distort }), options);
  }
  type Variable = typeof variable extends fc.Arbitrary<infer T> ? T : never;

  it('holds in any box, on any budget', () => {
    const budget = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(1500));
    fc.assert(fc.property(variables, fc.boolean(), budget, fc.constant(0), check), settings);
  });

  it('holds on a noisy objective', () => {
    const noise = fc.constantFrom(1e-9, 1e-3, 1);
    fc.assert(fc.property(variables, fc.boolean(), fc.constant(300), noise, check), settings);
  });

  it('says so when the budget is what ends the run', () => {
    for (let maxEvaluations = 1; maxEvaluations <= 6; maxEvaluations++) {
      const trace = subject.solve(valley, subject.fit([-1.2, 1]), { maxEvaluations });
      expectSound(subject, trace, { maxEvaluations });
      expect(trace.result.status).toBe('max-evaluations');
    }
  });

  it('ends by itself on pure noise, on a constant, and from the optimum', () => {
    const centre = subject.fit([1, 2]);
    const noise = (_: number, __: number[], call: number) => 2 + Math.sin(call * call);
    expectSound(subject, subject.solve(bowl(centre), centre, {}, { distort: noise }));
    const constant = { residuals: () => [3], jacobian: (x: number[]) => [x.map(() => 0)] };
    expectSound(subject, subject.solve(constant, centre));
    expectFound(subject, subject.solve(bowl(centre), centre), centre);
  });

  it.runIf(subject.bounds)('finds an optimum in a corner, from outside the box', () => {
    const options = { bounds: { lower: subject.fit([0.1, 0.1]), upper: subject.fit([0.7, 0.3]) } };
    const trace = subject.solve(bowl(subject.fit([3, 3])), subject.fit([-5, -5]), options);
    expectSound(subject, trace, options);
    if (subject.roots) {
      expect(trace.result).toMatchObject({ status: 'stalled', x: options.bounds.upper });
    } else expectFound(subject, trace, options.bounds.upper);
  });

  it.runIf(subject.bounds)('holds a variable between equal bounds', () => {
    const bounds = { lower: subject.fit([2, -9]), upper: subject.fit([2, 9]) };
    const trace = subject.solve(bowl(subject.fit([2, 3])), subject.fit([1, 1]), { bounds });
    expectSound(subject, trace, { bounds });
    expectFound(subject, trace, subject.fit([2, 3]));
  });
}
