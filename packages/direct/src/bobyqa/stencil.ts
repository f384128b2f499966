// A fresh interpolation set, asked for in one batch. An axis whose step proves useless, because it
// changes nothing or runs into bad values, is sampled again.

import { type Batch, roundingError, type Steps } from '@optim/core/internal';
import type { Context } from '../context.js';
import { rows } from '../interpolation/lagrange.js';
import { movedBy, stencilPoint } from '../interpolation/layout.js';

/** A change of less than this share of the value has too few digits to model. */
const FAINT = 1e-11;

/** A change this many times that of the median axis would drown the others. */
const GLARING = 1e6;

/** A step that is too short grows by this factor, and one that is too long shrinks by the next. */
const GROWTH = 1000;
const SHRINKAGE = 0.1;

/** While no value is finite, all steps grow by this factor. */
const BLIND_GROWTH = 3;

/** An axis is sampled again at most this many times. */
const ROUNDS = 13;

/**
 * Samples `m` points around the best point, which is the first of them. It adjusts `step` in place.
 */
export function* sampleStencil(
  { run, space }: Context,
  step: Float64Array,
  m: number,
): Steps<Batch> {
  const { lower, upper } = space;
  const { incumbent } = run;
  const isRestart = !incumbent.isEmpty;
  const centre = incumbent.point.slice();
  const n = centre.length;
  const points = rows(m, n);
  const values = new Float64Array(m).fill(incumbent.value);
  const widest = (i: number): number => upper[i] / 2 - lower[i] / 2;
  const first = step.map((entry, i) =>
    Math.min(Math.max(entry, roundingError(centre[i]), Number.MIN_VALUE), widest(i)),
  );
  /** The axes whose steps have been shortened. They do not grow again. */
  const shortened = new Set<number>();
  step.set(first);
  points[0].set(centre);

  const place = (k: number) => stencilPoint(k, centre, step, space, points[k]);

  /** Changes the step of each axis that needs it, and returns those axes. */
  function adjust(last: boolean): Set<number> {
    const changes = step.map((_, i) =>
      Math.max(...[i + 1, i + 1 + n].map((k) => (k < m ? Math.abs(values[k] - values[0]) : 0))),
    );
    const faint = FAINT * Math.abs(values[0]);
    const clear = changes.filter((change) => change > faint && change < Infinity).sort();
    const glaring = GLARING * (clear[(clear.length - 1) >> 1] ?? Infinity);
    const changed = new Set<number>();
    changes.forEach((change, i) => {
      let next = step[i];
      if (values[0] === Infinity) next = Math.min(BLIND_GROWTH * next, widest(i));
      else if (change <= faint && !shortened.has(i) && (isRestart || clear.length === 0)) {
        next = last ? first[i] : Math.min(GROWTH * next, widest(i), Number.MAX_VALUE / 4);
      } else if (change >= glaring && SHRINKAGE * next > FAINT * Math.abs(centre[i])) {
        next *= SHRINKAGE;
        shortened.add(i);
      }
      if (next !== step[i]) changed.add(i);
      step[i] = next;
    });
    return changed;
  }

  let due = [...points.keys()].slice(isRestart ? 1 : 0);
  for (let round = 1; due.length > 0; round++) {
    const batch = { points: due.map(place), values: new Float64Array(due.length) };
    yield batch;
    due.forEach((k, j) => {
      values[k] = batch.values[j];
    });
    if (round > ROUNDS || (values[0] === Infinity && incumbent.value < Infinity)) break;
    const changed = adjust(round === ROUNDS);
    due = [...points.keys()].filter((k) => movedBy(k, n).some((i) => changed.has(i)));
  }
  return { points, values };
}
