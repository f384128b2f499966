// Small, everyday inputs on which a solver is easily led to a wrong verdict, with right answers
// from SciPy at tight tolerances, HiGHS or exact fractions.

import { readFileSync } from 'node:fs';
import type { ConstrainedProblem } from './nonlinear.js';

interface ModelFile {
  text: string;
  /** With `orTells`, an error or a warning that names the cause passes too. */
  expect: { status: string; value: number; orTells?: boolean };
}

interface Cases {
  'mps-file': ModelFile;
  'lp-file': ModelFile;
  minimize: {
    goal: 'minimize' | 'maximize';
    /** A JavaScript expression in `x`. */
    f: string;
    start: number[];
    lower?: number[];
    upper?: number[];
    /** The solvers that must end within the tolerance. */
    solvers: string[];
    /** The solvers that must do so too, or else not say that they converged. */
    honest?: string[];
    expect: { value: number; tolerance: number; maxEvaluations?: number };
  };
  lp: {
    goal: 'minimize' | 'maximize';
    objective: number[];
    constraints: { coefficients: number[]; relation: '<=' | '>=' | '='; value: number }[];
    lower: (number | null)[];
    upper: (number | null)[];
    integers: number[];
    expect: { status: string; value: number };
  };
  qp: Omit<Cases['lp'], 'integers' | 'expect'> & {
    quadratic: number[][];
    /** The status `'nonconvex'` asks for a refusal. */
    expect: { status: string; value: number | null };
  };
  nnls: { a: number[][]; b: number[]; expect: { rss: number } };
  fit: {
    formula: string;
    x: number[];
    y: number[];
    /** Whether each x is a `Date` of that many milliseconds. */
    dates?: boolean;
    seed?: number;
    /** With `says`, no fit may converge, and the message holds those words. With `orTells`, an error or a warning will do. */
    expect: { rss: number; says?: string; orTells?: boolean };
  };
  constrained: ConstrainedProblem & {
    expect: {
      status: 'converged' | 'infeasible';
      value: number | null;
      otherLocalValues?: number[];
    };
  };
  root: { f: string; interval: [number, number]; expect: { x: number; tolerance: number } };
}

/** The cases of one kind. */
export function everyday<K extends keyof Cases>(kind: K): (Cases[K] & { id: string })[] {
  const all = JSON.parse(readFileSync(new URL('../everyday.json', import.meta.url), 'utf8'));
  return all.filter((entry: { kind: string }) => entry.kind === kind);
}
