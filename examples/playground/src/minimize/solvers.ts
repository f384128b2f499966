// The library's solvers, each called in the same way.

import {
  bobyqa,
  type ConstrainedResult,
  cmaes,
  cobyqa,
  differentialEvolution,
  globalOptimize,
  multiDirectional,
  nelderMead,
  powell,
} from '@optim/direct';
import { conjugateGradient, lbfgs, sqp } from '@optim/general';
import { isWithin, type MinimizeJob } from './job.js';
import type { Pair, Problem } from './problem.js';
import type { SolverName } from './solver-names.js';

/** A solver's best point at some time. Only the solvers that take constraints tell `feasible`. */
export interface Step {
  x: ArrayLike<number>;
  value: number;
  evaluations: number;
  feasible?: boolean;
}

export interface Ending extends Step, Pick<ConstrainedResult, 'status' | 'message'> {
  duals?: number[];
  optima?: { x: ArrayLike<number>; value: number }[];
}

/** Enough for any solver that is getting somewhere in two variables, and few enough to draw. */
const MOST_EVALUATIONS = 20_000;

/** The global search spends all that it is given, and in two variables this is plenty. */
const GLOBAL_EVALUATIONS = 5000;

const UNCONSTRAINED = {
  nelderMead,
  multiDirectional,
  powell,
  cmaes,
  bobyqa,
  lbfgs,
  conjugateGradient,
};

export function runSolver(
  name: SolverName,
  { objective, constraints }: Problem,
  { goal, start, xRange, yRange, bounded }: MinimizeJob,
  onIteration: (step: Step) => void,
): Ending {
  const box = { lower: [xRange[0], yRange[0]] as Pair, upper: [xRange[1], yRange[1]] as Pair };
  const common = { goal, maxEvaluations: MOST_EVALUATIONS, onIteration };
  const local = { ...common, bounds: bounded ? box : undefined };
  const isInside = isWithin(start[0], xRange) && isWithin(start[1], yRange);
  const global = { ...common, constraints, start: isInside ? start : undefined };
  switch (name) {
    case 'sqp':
      return sqp(objective, start, { ...local, constraints });
    case 'cobyqa':
      return cobyqa(objective, start, { ...local, constraints });
    case 'differentialEvolution':
      return differentialEvolution(objective, box, global);
    case 'globalOptimize':
      return globalOptimize(objective, box, { ...global, maxEvaluations: GLOBAL_EVALUATIONS });
    default: {
      const solver: (f: typeof objective, start: Pair, options: typeof local) => Ending =
        UNCONSTRAINED[name];
      return solver(objective, start, local);
    }
  }
}
