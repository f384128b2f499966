// Runs in the worker: samples the problem for its map, then runs each solver in turn.

import { count, formatNumber } from '../format.js';
import { messageOf } from '../input-error.js';
import type { Report, Summary } from '../jobs/protocol.js';
import type { MinimizeJob } from './job.js';
import { type Pair, type Problem, type Relation, readProblem } from './problem.js';
import { isGlobal, SOLVER_LABELS, type SolverName } from './solver-names.js';
import { type Ending, runSolver, type Step } from './solvers.js';
import { survey, type Terrain } from './terrain.js';

export interface Point {
  x: Pair;
  value: number;
  evaluations: number;
  feasible: boolean;
}

export interface Trace {
  solver: SolverName;
  /** The start, and then the best point after each iteration that found a new one. */
  path: Point[];
  /** Missing while the solver runs. */
  ending?: Pick<Ending, 'message' | 'duals' | 'optima'> & { status: Ending['status'] | 'error' };
}

/** A constraint at the answer. */
export interface Activity {
  name: string;
  value: number;
  relation: Relation;
  limit: number;
  dual: number | undefined;
}

export interface MinimizeOutcome extends Summary {
  terrain: Terrain;
  traces: Trace[];
  activities: Activity[];
  warnings: string[];
}

/** Two answers are the same, and one is on an edge, to within this share of the ranges. */
const NEAR = 1e-4;

export const last = ({ path }: Trace): Point => path[path.length - 1];

const hasConverged = ({ ending }: Trace): boolean => ending?.status === 'converged';

function startOf({ objective, constraints }: Problem, x: Pair): Point {
  const feasible = constraints.every(({ function: f, relation, value }) => {
    const left = f(x);
    return (
      left === value || (relation === '<=' && left < value) || (relation === '>=' && left > value)
    );
  });
  return { x, value: objective(x), evaluations: 1, feasible };
}

/** Runs the solver of `trace`, and fills in the rest of its path. */
function follow(trace: Trace, problem: Problem, job: MinimizeJob, onStep: () => void): void {
  const add = ({ x, value, evaluations, feasible = true }: Step) =>
    trace.path.push({ x: [x[0], x[1]], value, evaluations, feasible });
  try {
    const ending = runSolver(trace.solver, problem, job, (step) => {
      if (last(trace).x.some((at, j) => at !== step.x[j])) add(step);
      onStep();
    });
    add(ending);
    const { status, message, duals, optima } = ending;
    trace.ending = { status, message, duals, optima };
  } catch (error) {
    // A gradient solver refuses a start at which the others can go on.
    trace.ending = { status: 'error', message: messageOf(error) };
  }
}

function isSamePlace(a: Trace, b: Trace, { xRange, yRange }: MinimizeJob): boolean {
  return [xRange, yRange].every(
    ([from, to], j) => Math.abs(last(a).x[j] - last(b).x[j]) <= NEAR * (to - from),
  );
}

/** Whether a solver rests on an edge of the ranges that is no bound of the problem. */
function isHeldByRanges(trace: Trace, { xRange, yRange, bounded }: MinimizeJob): boolean {
  if (bounded || !isGlobal(trace.solver)) return false;
  const { x } = last(trace);
  return [xRange, yRange].some(
    ([from, to], j) => Math.min(x[j] - from, to - x[j]) <= NEAR * (to - from),
  );
}

function conclude(traces: Trace[], problem: Problem, job: MinimizeJob) {
  const sign = job.goal === 'maximize' ? -1 : 1;
  const height = (trace: Trace) => sign * last(trace).value;
  const converged = traces.filter(hasConverged).sort((a, b) => height(a) - height(b));
  const tally = `${converged.length} of ${count(traces.length, 'solver')} converged`;
  const [best] = converged;
  if (!best) {
    const isInfeasible =
      problem.constraints.length && !traces.some((trace) => last(trace).feasible);
    const summary = `${tally}${isInfeasible ? ', and none ended at a point that meets the constraints' : ''}.`;
    return { summary, solved: false };
  }

  const escaped = traces.find(
    (trace) => trace.ending?.status === 'unbounded' && last(trace).feasible,
  );
  if (escaped) {
    const summary = `${tally}, but ${SOLVER_LABELS[escaped.solver]} found that the value improves without end.`;
    return { summary, solved: false };
  }

  const warnings: string[] = [];
  const isHeld = isHeldByRanges(best, job);
  if (isHeld) {
    warnings.push(
      `${SOLVER_LABELS[best.solver]} searches only the ranges, and ended on their edge. There may be better points beyond it.`,
    );
  }
  const rival = traces.find(
    (trace) =>
      last(trace).feasible && height(trace) < height(best) && !isSamePlace(trace, best, job),
  );
  if (rival) {
    warnings.push(
      `${SOLVER_LABELS[rival.solver]} did not converge, but found a better value elsewhere.`,
    );
  }

  const { x, value } = last(best);
  const priced = converged.find((trace) => trace.ending?.duals && isSamePlace(trace, best, job));
  const activities = problem.constraints.map(({ name, function: f, relation, value: limit }, i) => {
    return { name, value: f(x), relation, limit, dual: priced?.ending?.duals?.[i] };
  });
  const place = job.names.map((name, j) => `${name} = ${formatNumber(x[j])}`).join(', ');
  const optimum = job.goal === 'maximize' ? 'maximum' : 'minimum';
  const found = isHeld ? 'value found within the ranges' : `local ${optimum} found`;
  const summary = `${tally}. The best ${found} is ${formatNumber(value)}, at ${place}.`;
  return { summary, solved: true, warnings, activities };
}

export function solveMinimize(job: MinimizeJob, report: Report<MinimizeOutcome>): MinimizeOutcome {
  const problem = readProblem(job.formula, job.constraints);
  const traces: Trace[] = [];
  const soFar = { terrain: survey(problem, job), traces, activities: [], warnings: [] };
  for (const solver of job.solvers) {
    const trace = { solver, path: [startOf(problem, job.start)] };
    traces.push(trace);
    follow(trace, problem, job, () =>
      report(() => {
        const spent = count(last(trace).evaluations, 'evaluation');
        const summary = `The best points so far: ${SOLVER_LABELS[solver]} has had ${spent}.`;
        return { ...soFar, summary, solved: false };
      }),
    );
  }
  return { ...soFar, ...conclude(traces, problem, job) };
}
