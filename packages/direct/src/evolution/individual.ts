import type { Score } from '@optim/core/internal';
import type { Sample } from '../box/context.js';
import type { Parameters } from './history.js';

/** A member of a population, or a trial for its place. */
export interface Individual extends Sample, Parameters {
  /** The coordinates of its point, which for an integer need not be whole. */
  readonly genes: Float64Array;
  score: Score;
  /** How far it breaks the constraints, in their own units; `Infinity` at a bad point. */
  violation: number;
  /** The steps towards the constraints that it has taken, if it is being repaired. */
  repair: RepairState | undefined;
}

export interface RepairState {
  steps: number;
  /** Its own estimate of the Jacobian, by shares of the region's width. */
  readonly jacobian: Float64Array[];
  /** The last step, in the same shares, and what held before it. */
  readonly step: Float64Array;
  activities: Float64Array;
  violation: number;
}

export function createIndividual(genes: Float64Array, point: Float64Array): Individual {
  return {
    genes,
    point,
    score: { value: Infinity, violation: 0, reported: NaN },
    violation: Infinity,
    scaleFactor: 0,
    crossoverRate: 0,
    repair: undefined,
  };
}

/**
 * Below 0 if `a` is better than `b`, and 0 if they are alike. The less violated wins, and then the
 * lower; a violation up to `allowance` counts as none.
 */
export function compare(a: Individual, b: Individual, allowance: number): number {
  const areAlike = a.violation === b.violation || Math.max(a.violation, b.violation) <= allowance;
  if (!areAlike) return a.violation - b.violation;
  return a.score.value === b.score.value ? 0 : a.score.value - b.score.value;
}
