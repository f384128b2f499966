// States a constrained problem for a solver, in any units, and judges the answer in the original ones.

import { compile } from './formulas.js';
import type { ConstrainedProblem, HockSchittkowski } from './nonlinear.js';

/** Gives the factor by which the next variable or function is multiplied. */
export type Units = () => number;

/** Seeded powers of ten from 1e-4 to 1e4. With `extreme`, only those two. */
export function otherUnits(seed: number, extreme = false): Units {
  let state = seed + 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    const share = (Math.imul(state ^ (state >>> 15), 2654435761) >>> 0) / 2 ** 32;
    return 10 ** (extreme ? (share < 0.5 ? -4 : 4) : Math.round(8 * share - 4));
  };
}

/** The arguments of a solver for `problem`, and `measure` for the point that it returns. */
export function restate(problem: ConstrainedProblem, hasGradients: boolean, units?: Units) {
  const factors = problem.start.map(() => units?.() ?? 1);
  const original = (x: number[]) => x.map((entry, j) => entry / factors[j]);
  const times = (entry: number | null, factor: number) => (entry === null ? null : entry * factor);
  const inUnits = (list: (number | null)[]) => list.map((entry, j) => times(entry, factors[j]));

  function convert(formula: string) {
    const plain = compile(formula);
    if (!units) return { ...plain, plain: plain.value, factor: 1 };
    const factor = units();
    return {
      value: (x: number[]) => factor * plain.value(original(x)),
      gradient: (x: number[]) =>
        plain.gradient(original(x)).map((slope, j) => (factor * slope) / factors[j]),
      plain: plain.value,
      factor,
    };
  }

  const objective = convert(problem.objective);
  const rows = problem.constraints.map((row) => ({ ...row, ...convert(row.expression) }));
  return {
    f: hasGradients ? { value: objective.value, gradient: objective.gradient } : objective.value,
    start: inUnits(problem.start) as number[],
    options: {
      bounds: { lower: inUnits(problem.lower), upper: inUnits(problem.upper) },
      constraints: rows.map(({ value, gradient, lower, upper, factor }) => ({
        function: value,
        gradient: hasGradients ? gradient : undefined,
        lower: times(lower, factor),
        upper: times(upper, factor),
      })),
    },
    /** The value and the largest violation at `x`, in the original units. */
    measure(x: number[]): { value: number; violation: number } {
      const point = original(x);
      const breaches = rows.map(({ plain, lower, upper }) =>
        Math.max((lower ?? -Infinity) - plain(point), plain(point) - (upper ?? Infinity)),
      );
      return { value: objective.plain(point), violation: Math.max(0, ...breaches) };
    },
  };
}

/** Where a point is: feasible at the best value, at another listed one, or neither. */
export function classify(
  problem: HockSchittkowski,
  { value, violation }: { value: number; violation: number },
  tolerance = 1e-6,
): 'best' | 'other' | 'neither' {
  const isAt = (known: number) =>
    violation <= tolerance && Math.abs(value - known) <= tolerance * Math.max(1, Math.abs(known));
  if (isAt(problem.best)) return 'best';
  const others = [...(problem.otherLocalValues ?? []), ...(problem.stationaryValues ?? [])];
  return others.some(isAt) ? 'other' : 'neither';
}
