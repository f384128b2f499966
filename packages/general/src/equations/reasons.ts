// Why a search for a root ends, beside the reasons that all solvers share.

import type { Termination } from '@optim/core/internal';

export const ROOT: Termination = { status: 'converged', cause: 'Found a root' };
export const ROOT_WITHIN_NOISE: Termination = {
  status: 'converged',
  cause: 'Found a root, as nearly as rounding or noise in the equations allows',
};
export const ZERO_THROUGHOUT: Termination = {
  status: 'converged',
  cause: 'Found a root, but an equation was 0 at every point tried',
  advice: 'make sure that it has not merely underflowed',
};
export const NOT_A_ROOT: Termination = {
  status: 'stalled',
  cause: 'Found no root, only a local minimum of the residuals',
  advice: 'there may be none, or it may take another start',
};
export const NO_PROGRESS: Termination = {
  status: 'stalled',
  cause: 'Found no root, and the residuals fall too slowly to reach one',
  advice: 'there may be none, or it may take another start',
};
export const ASYMPTOTE: Termination = {
  status: 'stalled',
  cause: 'Found no root, as the residuals only level off while x moves away',
  advice: 'there may be none, or it may take another start or bounds',
};
