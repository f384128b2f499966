// A fresh interpolation set for the objective and the constraints, asked for in one batch. An axis
// whose step proves useless is sampled again: it met bad values, or its effect is out of all
// proportion to the size of the functions.

import { roundingError, type Steps } from '@optim/core/internal';
import { movedBy, stencilPoint } from '../interpolation/layout.js';
import type { Problem, Sample } from './problem.js';

/** A step should change some function by at least this share of its size, and none by the next. */
const LEAST_EFFECT = 1e-2;
const MOST_EFFECT = 1e2;

/** A change of less than this share of a value has too few digits to model. */
const FAINT = 1e-11;

/** A useless step grows or shrinks by this factor. */
const ADJUSTMENT = 10;

/** An axis is sampled again at most this many times. */
const ROUNDS = 12;

/** The objective at a point, and then the constraints. */
export const valuesOf = ({ value, activities }: Sample): number[] => [value, ...activities];

const isBad = ({ value }: Sample): boolean => value === Infinity;

/** For each axis, the most that it changes any function, as a share of that function's size. */
function effectsOf(problem: Problem, samples: Sample[], isGuess: (j: number) => boolean): number[] {
  const [centre, ...others] = samples.map(valuesOf);
  const n = samples[0].x.length;
  const effects = new Array<number>(n).fill(0);
  centre.forEach((value, i) => {
    const changes = effects.map((_, j) => {
      const change = Math.max(
        ...[j, j + n].map((k) => Math.abs((others[k]?.[i] ?? value) - value)),
      );
      return change > FAINT * Math.abs(value) && change < Infinity ? change : 0;
    });
    // What matters of a constraint is the way to its side.
    const way = i ? problem.distanceToSide(i - 1, value) : value;
    const size = Math.max(Math.abs(way), ...changes.filter((_, j) => !isGuess(j)));
    changes.forEach((change, j) => {
      if (change > 0) effects[j] = Math.max(effects[j], size > 0 ? change / size : LEAST_EFFECT);
    });
  });
  return effects;
}

/**
 * Samples `m` points around `from`, which is the first of them. It adjusts `step` in place.
 * `isGuess` tells the variables whose step says nothing of their scale.
 */
export function* sampleStencil(
  problem: Problem,
  from: Sample | Float64Array,
  step: Float64Array,
  m: number,
  isGuess: (j: number) => boolean,
): Steps<Sample[]> {
  const { space } = problem.context;
  const samples = 'x' in from ? [from] : [];
  const centre = 'x' in from ? from.x : from;
  const n = centre.length;
  // A side of an axis that has bad values is closed, as if by a bound.
  const box = { lower: space.lower.slice(), upper: space.upper.slice() };
  const fit = (j: number, length: number): number =>
    Math.min(Math.max(length, roundingError(centre[j])), box.upper[j] / 2 - box.lower[j] / 2);
  step.set(step.map((length, j) => fit(j, length)));
  const first = step.slice();
  /** The factor by which each step last changed. No step goes back the way that it came. */
  const trend = new Array<number>(n).fill(1);

  /** Closes the bad side of axis `j`, if the other is good and has room. Returns whether it did. */
  function closeBadSide(j: number, ends: Sample[]): boolean {
    const good = ends.find((end) => !isBad(end));
    if (!good || !ends.some(({ x }) => x[j] > centre[j] !== good.x[j] > centre[j])) return false;
    (good.x[j] > centre[j] ? box.lower : box.upper)[j] = centre[j];
    step[j] = fit(j, step[j]);
    return true;
  }

  /** Changes the step of axis `j` if it needs that. Returns whether it did. */
  function adjust(j: number, effects: number[], isLast: boolean): boolean {
    const ends = [samples[j + 1], samples[j + 1 + n]].filter(Boolean);
    const before = step[j];
    let factor = 1;
    if (ends.some(isBad)) {
      if (closeBadSide(j, ends)) return true;
      factor = 1 / ADJUSTMENT;
    } else if (isGuess(j) && effects[j] > MOST_EFFECT && trend[j] <= 1) factor = 1 / ADJUSTMENT;
    else if (trend[j] >= 1) {
      if (isGuess(j) && effects[j] > 0 && effects[j] < LEAST_EFFECT) factor = ADJUSTMENT;
      if (effects.every((effect) => effect === 0)) factor = ADJUSTMENT ** 2;
    }
    if (factor === 1) return false;
    trend[j] = factor;
    step[j] = fit(j, isLast && factor > 1 ? first[j] : factor * before);
    return step[j] !== before;
  }

  const all = Array.from({ length: m }, (_, k) => k);
  let due = all.slice(samples.length);
  for (let round = 1; due.length > 0; round++) {
    const batch = yield* problem.evaluate(due.map((k) => stencilPoint(k, centre, step, box)));
    for (const [index, k] of due.entries()) samples[k] = batch[index];
    if (round > ROUNDS || isBad(samples[0])) break;
    const effects = effectsOf(problem, samples, isGuess);
    const changed = effects.map((_, j) => adjust(j, effects, round === ROUNDS));
    due = all.filter((k) => movedBy(k, n).some((j) => changed[j]));
  }
  return samples;
}
