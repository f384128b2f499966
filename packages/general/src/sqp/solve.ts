// The outer loop: descend, and restore feasibility whenever the descent is blocked.

import { NOT_FEASIBLE, type Termination, unevenShare } from '@optim/core/internal';
import { Check } from './check/check.js';
import { descend } from './descend.js';
import { evaluateAlong, largestShortfall } from './program.js';
import { type Restoration, restore } from './restoration.js';
import { restartAt, type State } from './state.js';

/** The first restoration cuts the violation to this share, the second to its square, and so on. */
const RESTORED_SHARE = 0.1;
const PARTIAL_RESTORATIONS = 2;
const MOST_RESTORATIONS = 30;
/** Before it calls a problem infeasible, it tries so many other places, this many sizes away. */
const OTHER_PLACES = 4;
const SCATTER = 3;
/**
 * After straying from the feasible points for good, it goes back to the best with this share of the
 * steps.
 */
const RETREAT = 0.1;
const MOST_RETREATS = 4;

const STRAYED: Termination = {
  status: 'stalled',
  cause: 'Every step breaks the constraints',
  advice: 'if they are smooth, try checkDerivatives, and if not, cobyqa',
};

/** A verdict, or the rows that cannot hold together. */
export type Outcome = Termination | { conflict: number[] };

/**
 * Restores feasibility with each row measured in its size and, failing that, as `violation`
 * measures it.
 */
function restoreHere(state: State, share: number): Restoration {
  const outcome = restore(
    state,
    state.rowSizes.map((size) => size || 1),
    share,
  );
  if (outcome === 'restored' || state.program.m === 1) return outcome;
  const second = restore(state, new Float64Array(state.program.m).fill(1), 0);
  return second === 'failed' ? outcome : second;
}

/** A local minimum of the violation need not be the only one, so other places get a try. */
function restoreElsewhere(state: State, first: Restoration): Restoration {
  const { program } = state;
  const { x } = state.current;
  const sizes = state.sizes.slice();
  let best = { outcome: first, violation: largestShortfall(program, state.current) };
  for (let count = 0; count < OTHER_PLACES; count++) {
    // Each direction is followed both ways.
    const direction = sizes.map(
      (size, j) => size * unevenShare(j + program.n * Math.floor(count / 2)),
    );
    const sample = evaluateAlong(program, x, direction, count % 2 === 0 ? SCATTER : -SCATTER);
    if (sample.value === Infinity) continue;
    restartAt(state, program.differentiate(sample));
    const outcome = restoreHere(state, 0);
    if (outcome === 'restored') return outcome;
    const violation = largestShortfall(program, state.current);
    if (outcome !== 'failed' && violation < best.violation) best = { outcome, violation };
  }
  return best.outcome;
}

export function solve(state: State): Outcome {
  const { program } = state;
  const check = new Check(state);
  let retreats = 0;
  for (let round = 1; round <= MOST_RESTORATIONS; round++) {
    const descent = descend(state, check, { checksFirst: round > PARTIAL_RESTORATIONS });
    if (typeof descent !== 'string') return descent;

    // A product or a root has no useful slope where its variables are 0. A run that has lost its
    // feasibility may have been drawn to such a place, and would be again.
    state.isWaryOfBounds ||= program.best() !== undefined;

    // Where steps keep failing, only a feasible point lets the check find out why.
    let restoration = restoreHere(
      state,
      round <= PARTIAL_RESTORATIONS ? RESTORED_SHARE ** round : 0,
    );
    const feasible = program.best();
    if (restoration !== 'restored' && !feasible && !program.isLinear)
      restoration = restoreElsewhere(state, restoration);
    if (restoration === 'restored') continue;
    if (!feasible) return restoration === 'failed' ? NOT_FEASIBLE : restoration;
    if (++retreats > MOST_RETREATS) break;
    restartAt(state, program.differentiate(feasible));
    state.stepLimit *= RETREAT ** retreats;
  }
  return program.best() ? STRAYED : NOT_FEASIBLE;
}
