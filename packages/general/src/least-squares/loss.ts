import { checkArgument, positive } from '@optim/core/internal';

/**
 * What a weighted residual r costs, in place of r². A loss that grows more slowly than r² lets
 * outliers pull less.
 */
export interface Loss {
  /** The cost, close to r² for small r. */
  cost(r: number): number;
  /** The cost's derivative over 2r: how much the row counts, from 1 near r = 0 down to 0. */
  weight(r: number): number;
  /** Half the cost's second derivative. It only speeds up convergence. */
  curvature?(r: number): number;
}

export const isLoss = (loss?: Loss): boolean =>
  typeof loss?.cost === 'function' &&
  typeof loss.weight === 'function' &&
  typeof (loss.curvature ?? loss.cost) === 'function';

type Shape = (z: number) => number;

/** A loss from its three functions of z = (r / scale)², with the cost in units of scale². */
function scaledLoss(scale: number, cost: Shape, weight: Shape, curvature: Shape): Loss {
  checkArgument('scale', scale, positive);
  const z = (r: number): number => (r / scale) * (r / scale);
  return {
    cost: (r) => scale * scale * cost(z(r)),
    weight: (r) => weight(z(r)),
    curvature: (r) => curvature(z(r)),
  };
}

/** Squares up to `scale`, and grows linearly beyond: `2 * scale * |r| - scale²`. */
export function huber(scale: number): Loss {
  return scaledLoss(
    scale,
    (z) => (z <= 1 ? z : 2 * Math.sqrt(z) - 1),
    (z) => (z <= 1 ? 1 : 1 / Math.sqrt(z)),
    (z) => (z <= 1 ? 1 : 0),
  );
}

/** A smooth version of {@link huber}: `2 * scale² * (sqrt(1 + (r / scale)²) - 1)`. */
export function softL1(scale: number): Loss {
  return scaledLoss(
    scale,
    (z) => (2 * z) / (Math.sqrt(1 + z) + 1),
    (z) => 1 / Math.sqrt(1 + z),
    (z) => 1 / ((1 + z) * Math.sqrt(1 + z)),
  );
}

/** Grows logarithmically, so far outliers hardly count: `scale² * log(1 + (r / scale)²)`. */
export function cauchy(scale: number): Loss {
  return scaledLoss(
    scale,
    Math.log1p,
    (z) => 1 / (1 + z),
    (z) => (1 - z) / (1 + z) / (1 + z),
  );
}

/**
 * Tukey's biweight, `scale² * (1 - (1 - (r / scale)²)³) / 3`, constant beyond `scale`. Rows further
 * out do not count at all, so it needs a start that is already close.
 */
export function tukey(scale: number): Loss {
  return scaledLoss(
    scale,
    (z) => (z < 1 ? z * (1 - z + (z * z) / 3) : 1 / 3),
    (z) => (z < 1 ? (1 - z) * (1 - z) : 0),
    (z) => (z < 1 ? (1 - z) * (1 - 5 * z) : 0),
  );
}
