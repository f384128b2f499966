// The verdicts that the two global solvers share.

import type { ConstrainedStatus } from '@optim/core';
import { NON_FINITE, type Termination } from '@optim/core/internal';
import type { BoxContext } from './context.js';

export type Verdict = Termination<ConstrainedStatus>;

export const NOT_PROVED = 'a better optimum may still exist elsewhere in the box';

export const FOUND_TWICE: Verdict = {
  status: 'converged',
  cause: 'Two populations closed up at this value, and nothing better was found',
  advice: NOT_PROVED,
};

const FLAT: Verdict = {
  status: 'stalled',
  cause: 'The value is the same at every point tried',
  advice: 'check the objective, or narrow the box',
};
const ONLY_FEASIBILITY: Verdict = {
  status: 'converged',
  cause: 'x meets the constraints, and the value is the same at every point tried',
};
const INFEASIBLE_IN_BOX: Verdict = {
  status: 'infeasible',
  cause: 'Every search for a point that meets the constraints ended short of one',
  advice: 'check them against each other and the bounds',
};
const NO_WAY_IN: Verdict = {
  status: 'stalled',
  cause: 'No point that meets the constraints was found',
  advice: 'let each one show by how much it is broken, give a start, or raise constraintTolerance',
};

/**
 * The verdict on a finished search that found no finite value, no feasible point or no difference
 * between values; undefined for any other. `hasSettled` is whether its methods came to rest.
 */
export function verdictWithoutOptimum(
  { run, scale, feasibility }: BoxContext,
  hasSettled: boolean,
): Verdict | undefined {
  const { value, violation } = run.incumbent;
  if (value === Infinity) return NON_FINITE;
  if (violation > 0) return hasSettled && feasibility.hasSlope ? INFEASIBLE_IN_BOX : NO_WAY_IN;
  if (scale.isConstant(value)) return feasibility.hasSlope ? ONLY_FEASIBILITY : FLAT;
  return undefined;
}
