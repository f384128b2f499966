/** The solvers on offer, by their names in the library. charts.css has a colour for each. */
export const SOLVER_LABELS = {
  nelderMead: 'Nelder-Mead',
  multiDirectional: 'Multi-directional',
  powell: 'Powell',
  cmaes: 'CMA-ES',
  bobyqa: 'BOBYQA',
  lbfgs: 'L-BFGS',
  conjugateGradient: 'Conjugate gradient',
  sqp: 'SQP',
  cobyqa: 'COBYQA',
  globalOptimize: 'Global search',
  differentialEvolution: 'Differential evolution',
};

export type SolverName = keyof typeof SOLVER_LABELS;

/** Whether a solver searches the whole of the ranges, and nothing beyond them. */
export const isGlobal = (name: SolverName): boolean =>
  name === 'differentialEvolution' || name === 'globalOptimize';

/** Whether a solver can honour the constraints and the bounds that a problem has. */
export function canTake(
  name: SolverName,
  problem: { constraints: string; bounded: boolean },
): boolean {
  if (problem.constraints.trim()) return name === 'sqp' || name === 'cobyqa' || isGlobal(name);
  return !problem.bounded || name !== 'conjugateGradient';
}
