// Reasons to doubt error bars that come from the curvature at one point.

import type { Curvature, Smooth } from '@optim/core/internal';
import { type Principal, scalesOf } from './principal.js';

/** A point this many standard errors from the optimum is worth a word. */
const OFF_OPTIMUM = 0.1;
/** One standard error away, the value should have risen by 1/2. Skewed likelihoods stay in these. */
const LEAST_RISE = 0.1;
const MOST_RISE = 100;
/** The relative error of the curvature that is worth a word. */
const IMPRECISE = 0.01;

export const nameAll = (indices: number[]): string => indices.map((j) => `x[${j}]`).join(', ');

/** Whether `x` is short of the optimum within the `free` parameters, which `principal` spans. */
export function warnOffOptimum(
  { axes }: Curvature,
  free: number[],
  { curved }: Principal,
): string[] {
  const sloping = free.filter((j) => axes[j]?.curvature === 0 && axes[j].slope !== 0);
  if (sloping.length > 0)
    return [`x is not the optimum: the value is linear in ${nameAll(sloping)}.`];
  const distance = Math.hypot(...curved.map(({ slope }) => slope));
  if (!(distance > OFF_OPTIMUM)) return [];
  return [
    `x is about ${Number(distance.toPrecision(2))} standard errors from the optimum. Minimize first.`,
  ];
}

/** Whether the value, one standard error away, is far from what the curvature foretells. */
export function warnNotQuadratic(
  f: Smooth,
  x: Float64Array,
  { value }: Curvature,
  { curved }: Principal,
): string[] {
  const isOff = curved.some(({ move, slope }) =>
    [1, -1].some((side) => {
      const rise = f.value(x.map((at, j) => at + side * move[j])) - value - side * slope;
      return rise < LEAST_RISE || (rise > MOST_RISE && rise < Infinity);
    }),
  );
  return isOff
    ? [
        'The likelihood is far from normal within one standard error, so the errors may mislead. Other parameters may suit it better.',
      ]
    : [];
}

/** Whether the second derivatives are rough, or those of a gradient differ from the value's. */
export function warnImprecise(
  measured: Curvature,
  chosen: number[],
  { error }: Principal,
): string[] {
  const { hessian, axes } = measured;
  const scales = scalesOf(measured);
  const disagreeing = chosen.filter((j) => {
    const { curvature = 0, error = 0 } = axes[j] ?? {};
    const excess = Math.abs(hessian[j * axes.length + j] - curvature) - 10 * error;
    return excess * scales[j] ** 2 > IMPRECISE;
  });
  if (disagreeing.length > 0) {
    return [
      `The gradient does not match the value in ${nameAll(disagreeing)}. Test it with checkDerivatives.`,
    ];
  }
  return error > IMPRECISE
    ? [`Noise or kinks leave the curvature uncertain by about ${Math.round(100 * error)}%.`]
    : [];
}
