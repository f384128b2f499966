import { type Problem, sumOfSquares } from './bowl.js';

/** What the suite needs to know of a solver. */
export interface Traits {
  kind: 'direct' | 'gradient' | 'least-squares' | 'univariate';
  /** Whether it takes bounds. True by default. */
  bounds?: boolean;
  /** Whether it solves equations. It is then given no residual that cannot be 0. */
  roots?: boolean;
  /** Whether it searches a box, so that the start says nothing of where to look. */
  needsBox?: boolean;
  /** How near its default options come to a well-conditioned minimum. 1e-5 by default. */
  accuracy?: number;
  /** Options for every call. */
  options?: object;
}

export type Solver = (problem: never, start: never, options: never) => unknown;
type List = number[] | Float64Array;

export interface Outcome {
  x: List;
  value: number;
  status: string;
  converged: boolean;
  message: string;
  iterations: number;
  evaluations: number;
}

export interface Options {
  bounds?: { lower: number[]; upper: number[] };
  [name: string]: unknown;
}

/** How the objective misbehaves. */
export interface Quirks {
  /** Sees the argument of every call, after it has been recorded. */
  onArgument?(x: List): void;
  /** Replaces the objective's value, or for least squares its first residual. */
  distort?(value: number, x: number[], call: number): unknown;
  /** Replaces all that the objective returns. */
  returns?(): unknown;
}

/** A solver with one form of objective. */
export interface Subject extends Required<Traits> {
  form: string;
  /** Whether every evaluation is a candidate for the result, and none a difference probe. */
  probeFree: boolean;
  usesDerivatives: boolean;
  /** Cuts a list down to the number of variables that the solver can take. */
  fit<T>(list: T[]): T[];
  /** The solver itself, for calls with bad arguments. */
  raw(problem: unknown, start: unknown, options?: unknown): unknown;
  solve(problem: Problem, start: List, options?: Options, quirks?: Quirks): Trace;
}

export interface Trace {
  result: Outcome;
  /** Every call to the objective. */
  calls: { x: number[]; value: number }[];
  /** The points of all calls, to derivatives too. */
  points: number[][];
}

/** Without bounds, a solver in one variable searches this far around its start. */
const INTERVAL = 30;

const FORMS = {
  direct: ['a function'],
  univariate: ['a function'],
  gradient: ['a function', 'value and gradient', 'valueAndGradient'],
  'least-squares': ['residuals', 'a model and its Jacobian'],
};

function statement(form: string, problem: Problem, sign: number, quirks: Quirks, trace: Trace) {
  const { distort = (value) => value, onArgument, returns } = quirks;
  function see(argument: List | number): number[] {
    const x = typeof argument === 'number' ? [argument] : [...argument];
    trace.points.push(x);
    if (typeof argument !== 'number') onArgument?.(argument);
    return x;
  }
  function valueAt(x: number[]): unknown {
    const value = distort(sign * sumOfSquares(problem.residuals(x)), x, trace.calls.length);
    trace.calls.push({ x, value: value as number });
    return returns ? returns() : value;
  }
  function gradientAt(x: number[]): number[] {
    const [r, rows] = [problem.residuals(x), problem.jacobian(x)];
    return x.map((_, j) => 2 * sign * rows.reduce((sum, row, i) => sum + row[j] * r[i], 0));
  }
  function residuals(argument: List): unknown {
    const x = see(argument);
    const r = problem.residuals(x);
    r[0] = distort(r[0], x, trace.calls.length) as number;
    trace.calls.push({ x, value: sumOfSquares(r) });
    return returns ? returns() : r;
  }
  const value = (x: List) => valueAt(see(x));
  if (form === 'a function') return () => value;
  if (form === 'residuals') return () => residuals;
  if (form === 'value and gradient') {
    return () => ({ value, gradient: (x: List) => gradientAt(see(x)) });
  }
  if (form === 'valueAndGradient') {
    return () => ({
      valueAndGradient(argument: List, gradient: List) {
        const x = see(argument);
        for (const [j, slope] of gradientAt(x).entries()) gradient[j] = slope;
        return valueAt(x);
      },
    });
  }
  return (start: List) => ({
    value: residuals,
    jacobian: (x: List) => problem.jacobian(see(x)),
    target: problem.residuals([...start]).map(() => 0),
  });
}

/** The problem with no more residuals than variables. */
const squared = (problem: Problem): Problem => ({
  residuals: (x) => problem.residuals(x).slice(0, x.length),
  jacobian: (x) => problem.jacobian(x).slice(0, x.length),
});

/** One subject for each form of objective that the solver's kind accepts. */
export function subjects(solver: Solver, traits: Traits): Subject[] {
  const {
    kind,
    bounds = true,
    roots = false,
    needsBox = false,
    accuracy = 1e-5,
    options: common = {},
  } = traits;
  const raw = solver as Subject['raw'];
  const usesDerivatives = kind === 'gradient' || kind === 'least-squares';

  function call(objective: unknown, start: List, options: Options): Outcome {
    if (kind !== 'univariate') return raw(objective, start, options) as Outcome;
    const { bounds: box, ...others } = options;
    const reach = INTERVAL * (Math.abs(start[0]) || 1);
    const interval = box ? [box.lower[0], box.upper[0]] : [start[0] - reach, start[0] + reach];
    const result = raw(objective, interval, others) as Omit<Outcome, 'x'> & { x: number };
    return { ...result, x: [result.x] };
  }

  return FORMS[kind].map((form, index) => ({
    kind,
    bounds,
    roots,
    needsBox,
    accuracy,
    options: common,
    form,
    raw,
    usesDerivatives,
    probeFree: !usesDerivatives || index > 0,
    fit: (list) => (kind === 'univariate' ? list.slice(0, 1) : list),
    solve(problem, start, options = {}, quirks = {}) {
      const trace = { calls: [], points: [] } as unknown as Trace;
      const sign = options.goal === 'maximize' ? -1 : 1;
      const objective = statement(
        form,
        roots ? squared(problem) : problem,
        sign,
        quirks,
        trace,
      )(start);
      trace.result = call(objective, start, { ...common, ...options });
      return trace;
    },
  }));
}
