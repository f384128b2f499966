import type { MethodRun, Score, Steps, Tolerances } from '@optim/core/internal';
import type { Feasibility } from './feasibility.js';
import type { Region } from './region.js';
import type { ValueScale } from './value-scale.js';

/** What every part of a global solver may know of its run. */
export interface BoxContext {
  readonly run: MethodRun<'infeasible'>;
  readonly region: Region;
  /** The first point to try. */
  readonly start: Float64Array;
  readonly feasibility: Feasibility;
  readonly scale: ValueScale;
  readonly tolerances: Tolerances;
  readonly random: () => number;
}

/** A point that has been evaluated. */
export interface Sample {
  readonly point: Float64Array;
  readonly score: Score;
}

/** A way to have points evaluated. It gives their scores. */
export type Evaluate = (points: readonly Float64Array[]) => Steps<Score[]>;

/** Evaluates `points` as one batch. */
export function* evaluateAll(points: readonly Float64Array[]): Steps<Score[]> {
  const scores: Score[] = [];
  if (points.length > 0) yield { points, values: new Float64Array(points.length), scores };
  return scores;
}

/** A copy of the best point of a run. */
export function copyBest({ incumbent }: MethodRun<'infeasible'>): Sample {
  const { point, value, violation, reported, activities } = incumbent;
  return { point: point.slice(), score: { value, violation, reported, activities } };
}
