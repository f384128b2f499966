import { norm } from '@optim/linalg/internal';
import type { Problem, Sample } from '../problem.js';

/** A point whose violation, in the constraints' units, is under this has all but met them. */
export const NEARLY_FEASIBLE = 1e-4;

/** The Euclidean length of the violations at `sample`, each divided by its entry of `units`. */
export function violationOf({ rows }: Problem, sample: Sample, units: Float64Array): number {
  return norm(units.map((unit, i) => rows.excess(i, sample.activities[i]) / unit));
}
