// Whether a point is a root. No size of a residual can tell, as an equation may be in any units:
// each one must be shown to vanish by comparison with its own values close by.

import { type Termination, unevenShare } from '@optim/core/internal';
import { ASYMPTOTE, ROOT, ROOT_WITHIN_NOISE, ZERO_THROUGHOUT } from '../reasons.js';
import type { Iterate } from '../system.js';
import { examineFlatness } from './asymptote.js';
import type { Candidate } from './candidate.js';

/** Probes move each variable by up to this share of itself: 256 units in the last place. */
const NEARBY = 2 ** -44;
/** No probe is spent on a residual above this share of its terms. An infinite slope needs so much. */
const WORTH_PROBING = 1e-9;
/** A residual vanishes if it is this many times as large on both sides. */
const GROWTH = 4;

/**
 * The verdict on a candidate, or undefined if an equation is not met there.
 * `crossesZero` tells the equations that have been seen to do so, within the tolerances.
 */
export function checkRoot(
  candidate: Candidate,
  crossesZero: (i: number) => boolean = () => false,
): Termination | undefined {
  const { system, model, current } = candidate;
  const { x, residuals } = current;
  const isMet = Array.from(
    residuals,
    (residual, i) => Math.abs(residual) <= model.noise[i] || crossesZero(i),
  );
  if (isMet.some((met, i) => !met && !model.isWithin(WORTH_PROBING, i, current))) return undefined;

  /** Marks the equations that grow on both sides along `direction`, or on the one that is open. */
  function probe(direction: Float64Array): void {
    const isOpen = (side: Iterate) =>
      side.x.some((entry, j) => entry !== x[j]) && side.residuals.every(Number.isFinite);
    const sides = [NEARBY, -NEARBY].map((distance) => system.evaluateAlong(x, direction, distance));
    const open = sides.filter(isOpen);
    for (let i = 0; i < isMet.length; i++) {
      const grows = (side: Iterate) =>
        Math.abs(side.residuals[i]) >= GROWTH * Math.abs(residuals[i]);
      isMet[i] ||= open.length > 0 && open.every(grows);
    }
  }

  if (isMet.includes(false)) probe(x.map((entry, j) => entry * unevenShare(j)));
  for (let i = 0; i < isMet.length; i++) {
    if (isMet[i]) continue;
    // The terms of this equation may have cancelled along the common direction.
    probe(x.map((entry, j) => Math.abs(entry) * Math.sign(model.jacobian[i * x.length + j])));
    if (!isMet[i]) return undefined;
  }

  const flatness = examineFlatness(candidate, crossesZero);
  if (flatness === 'asymptote') return ASYMPTOTE;
  if (flatness === 'throughout') return ZERO_THROUGHOUT;
  return model.noise.some(Boolean) ? ROOT_WITHIN_NOISE : ROOT;
}
