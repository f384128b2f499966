import { createRandom } from '@optim/core/internal';
import { hasData } from '@optim/testing/data';
import { compile } from '@optim/testing/formulas';
import { equationSystems } from '@optim/testing/nonlinear';
import { describe, expect, it } from 'vitest';
import { multiStart, solveEquations } from '../../src/index.js';

describe.skipIf(!hasData)('the systems of Moré, Garbow and Hillstrom', () => {
  // Two take as long as all the others together. They count as unsolved; the benchmark runs them.
  const quick = equationSystems().filter(({ name }) => !name.startsWith('watson9-x10'));
  const systems = quick.map(({ name, start, equations }) => {
    const rows = equations.map(compile);
    const value = (x: number[]) => rows.map((row) => row.value(x));
    return { name, start, value, jacobian: (x: number[]) => rows.map((row) => row.gradient(x)) };
  });

  /** The evaluations of each solved system, least first. No other may be called converged. */
  function solveAll(unit: () => number, hasJacobian: boolean): number[] {
    const counts = systems.flatMap(({ name, start, value, jacobian }) => {
      const units = start.map(unit);
      const scales = start.map(unit);
      const plain = (x: number[]) => x.map((entry, j) => entry / units[j]);
      const restated = {
        value: (x: number[]) => value(plain(x)).map((residual, i) => residual * scales[i]),
        jacobian: hasJacobian ? jacobian : undefined,
      };
      const result = solveEquations(
        restated,
        start.map((entry, j) => entry * units[j]),
        { maxEvaluations: 1000 },
      );
      const largest = Math.max(...value(plain(result.x)).map(Math.abs));
      expect(result.converged, name).toBe(largest < 1e-8);
      return result.converged ? [result.evaluations] : [];
    });
    return counts.sort((a, b) => a - b);
  }

  const random = createRandom(16);
  it.each([
    ['as given', () => 1, false],
    ['in other units', () => 10 ** (20 * random() - 10), false],
    ['with a Jacobian', () => 1, true],
  ])('%s: solves 48, in a median of 70 evaluations', (_, unit, hasJacobian) => {
    const counts = solveAll(unit, hasJacobian);
    expect(counts.length).toBeGreaterThanOrEqual(48);
    expect(counts[counts.length >> 1]).toBeLessThanOrEqual(70);
  });
});

describe('systems from practice', () => {
  it('finds the pH of an acid, with concentrations ten powers of ten apart', () => {
    const { x, converged } = solveEquations(
      ([h, oh, a, ha]) => [h * oh - 1e-14, h * a - 1.8e-5 * ha, a + ha - 0.1, h - oh - a],
      [0.1, 0.1, 0.1, 0.1],
      { bounds: { lower: 0 } },
    );
    expect(converged).toBe(true);
    // Without the water, whose share is 1e-8, h solves a quadratic.
    expect(x[0] / (Math.sqrt(9e-6 ** 2 + 1.8e-6) - 9e-6)).toBeCloseTo(1, 7);
    expect((x[0] * x[1]) / 1e-14).toBeCloseTo(1, 12);
  });

  it("solves Bratu's problem on 100 points, with few Jacobians", () => {
    const n = 100;
    const f = (u: number[]) =>
      u.map((at, i) => ((u[i - 1] ?? 0) - 2 * at + (u[i + 1] ?? 0)) * (n + 1) ** 2 + Math.exp(at));
    const { x, converged, evaluations } = solveEquations(f, new Array<number>(n).fill(0));
    expect(converged).toBe(true);
    // The middle of the continuous solution is 2 log cosh(θ / 4), where θ = √2 cosh(θ / 4).
    expect(x[n / 2]).toBeCloseTo(2 * Math.log(Math.cosh(1.517164599 / 4)), 4);
    expect(evaluations).toBeLessThan(4 * n);
  });

  it('finds all four roots under multiStart', () => {
    const f = ([a, b]: number[]) => [a * a + b * b - 5, a * b - 2];
    const bounds = { lower: -3, upper: 3 };
    const { optima } = multiStart(solveEquations, { starts: 20 })(f, [1, 0], { bounds });
    const roots = optima.map(({ x }) =>
      x
        .map((entry) => entry.toFixed(9))
        .map(Number)
        .join(),
    );
    expect([...new Set(roots)].sort()).toEqual(['-1,-2', '-2,-1', '1,2', '2,1']);
  });
});

describe('random coupled systems, with the first equation bent', () => {
  const random = createRandom(7);
  const draw = (n: number) => Array.from({ length: n }, () => 4 * random() - 2);
  const systems = [2, 3, 4, 2, 3, 4].map((n) => {
    const root = draw(n).map((entry, j) => (j === 1 ? 0 : entry));
    const rows = root.map(() => [draw(n), draw(n)]);
    const along = (row: number[], x: number[]) =>
      row.reduce((sum, a, j) => sum + a * (x[j] - root[j]), 0);
    const f = (x: number[]) =>
      rows.map(([a, b]) => along(a, x) * (1 + 0.3 * Math.tanh(along(b, x))));
    return { root, f, start: draw(n) };
  });

  it.each([2, 3])('finds a root of multiplicity %d', (power) => {
    for (const { root, f, start } of systems) {
      const { x, converged } = solveEquations(
        (at) => f(at).map((r, i) => (i ? r : r ** power)),
        start,
      );
      expect(converged).toBe(true);
      expect(x).toEqual(root.map((entry) => expect.closeTo(entry, 10)));
    }
  });

  it('finds none where two equations differ by a term that fades', () => {
    for (const { f, start } of systems) {
      const faded = (x: number[]) => f(x).map((r, i, all) => (i ? r : all[1] + Math.exp(-r)));
      expect(solveEquations(faded, start).status).toBe('stalled');
    }
  });
});

describe('the forms of a system', () => {
  const error = (code: string, message: RegExp) =>
    expect.objectContaining({ code, message: expect.stringMatching(message) });

  it('reaches a target, with residuals in the sign of least squares', () => {
    const problem = {
      value: ([a]: number[]) => [a * a],
      jacobian: ([a]: number[]) => [[2 * a]],
      target: [9],
    };
    expect(solveEquations(problem, [1]).x[0]).toBeCloseTo(3, 14);
    expect(solveEquations(problem, [1], { maxEvaluations: 1 })).toMatchObject({
      residuals: [8],
      value: 64,
    });
    expect(() => solveEquations({ ...problem, target: [9, 1] }, [1])).toThrow(
      error('dimension-mismatch', /length 2/),
    );
  });

  it('takes functions that fill out', () => {
    const { x } = solveEquations(
      {
        value: ([a, b], out) => out.set([a * a - 4, a * b - 6]),
        jacobian: ([a, b], out) => out.set([2 * a, 0, b, a]),
      },
      [1, 1],
    );
    expect(x[0]).toBeCloseTo(2, 14);
    expect(x[1]).toBeCloseTo(3, 14);
  });

  it('throws if they fill too many entries, or too few', () => {
    const value = ([a]: number[], out: Float64Array) => {
      out[0] = a - 1;
      out[1] = a - 2;
    };
    expect(() => solveEquations({ value }, [5])).toThrow(error('dimension-mismatch', /target/));
    expect(() => solveEquations({ value }, [5, 5, 5])).toThrow(
      error('invalid-return', /3 numbers/),
    );
    expect(solveEquations({ value, target: [1, 0] }, [5])).toMatchObject({
      converged: true,
      x: [expect.closeTo(2, 13)],
    });
  });

  it('throws on a number for a list, on no equations, and on a start with NaN', () => {
    expect(() => solveEquations((([a]: number[]) => a) as never, [5])).toThrow(
      error('invalid-return', /an array/),
    );
    expect(() => solveEquations(() => [], [5])).toThrow(error('invalid-return', /above 0/));
    expect(() => solveEquations(([a, b]) => [a, Math.log(b)], [0, 0])).toThrow(
      error('non-finite-start', /Equation 1/),
    );
  });

  it('remarks on a root that the equations do not pin down', () => {
    const messageFor = (slope: number) =>
      solveEquations(([a, b]) => [a + b - 1, 2 * a + slope * b - 2], [3, 2]).message;
    expect(messageFor(2)).toMatch(/nearly singular/);
    expect(messageFor(3)).toBe('Found a root.');
    expect(solveEquations(([a, b]) => [a + b], [3, 2]).message).toMatch(/other x may do too/);
  });

  it('names a misspelt key', () => {
    const problem = { value: ([a]: number[]) => [a - 1], targets: [2] };
    expect(solveEquations(problem, [5]).message).toMatch(/Ignored targets/);
  });

  it.each([1e12, -1, 0])('takes no word of a Jacobian that is %d times the true one', (factor) => {
    const jacobian = ([a]: number[]) => [[2 * a * factor]];
    const { status, message } = solveEquations({ value: ([a]) => [a * a + 1e-4], jacobian }, [3]);
    expect(status).toBe('stalled');
    expect(message).toMatch(/checkDerivatives/);
  });
});
