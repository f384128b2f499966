// The tangential step: it lowers the objective's linear part plus the Lagrangian's curvature, within
// the ball, and leaves no linearized constraint more violated than the normal step did. It is an
// active-set method. Projecting the gradient picks the limits that hold the step, truncated
// conjugate gradients move along them, and any limit that is met on the way joins them.

import { axpy, dot, norm, projectOntoPolyhedron, type Span } from '@optim/linalg/internal';
import type { Limit } from './limits.js';
import type { Model } from './model.js';
import { reachInBall } from './normal-step.js';

/** A limit within this share of the radius has been met. */
const TOUCHING = 1e-10;

/** A move that adds less than this share to the gain is the last. */
const LEAST_GAIN = 1e-6;

/** A slope that projection has cut to this share is rounding error. */
const VANISHED = 1e-13;

/** Conjugate gradients end in n moves, but rounding can make them need this many times more. */
const PASSES = 2;

type Ending = 'surface' | 'limit' | 'minimum';

class Subproblem {
  private readonly model: Model;
  private readonly limits: Limit[];
  private readonly radius: number;
  private readonly step: Float64Array;
  /** The objective is divided by this, so that squares of slopes neither overflow nor vanish. */
  private readonly unit: number;
  /** The gradient at `step`, and how much has been gained so far. */
  private readonly slope: Float64Array;
  private gain = 0;
  private readonly curved: Float64Array;

  constructor(model: Model, limits: Limit[], radius: number, step: Float64Array) {
    const slope = model.lagrangian.curve(step, step.slice());
    axpy(1, model.objective.gradient, slope);
    this.model = model;
    this.limits = limits;
    this.radius = radius;
    this.step = step;
    this.unit = norm(slope) || 1;
    this.slope = slope.map((entry) => entry / this.unit);
    this.curved = slope;
  }

  solve(): void {
    const { limits, step, radius } = this;
    for (let count = 0; count <= limits.length; count++) {
      const before = this.gain;
      const touching = limits
        .filter(({ normal, side }) => side - dot(normal, step) <= TOUCHING * radius * norm(normal))
        .map((limit) => ({ ...limit, side: 0 }));
      const { span } = projectOntoPolyhedron(
        this.slope.map((entry) => -entry),
        touching,
      );
      let ending: Ending = 'limit';
      for (let j = 0; j < step.length && ending === 'limit'; j++) ending = this.moveAlong(span);
      if (ending === 'surface' || this.gain - before <= LEAST_GAIN * this.gain) return;
    }
  }

  /** Conjugate gradients at right angles to `span`. A limit that stops them is added to it. */
  private moveAlong(span: Span): Ending {
    const { step, slope, curved, unit } = this;
    const direction = new Float64Array(step.length);
    const projected = slope.slice();
    for (let moves = 0, before = Infinity; moves < PASSES * step.length; moves++) {
      projected.set(slope);
      span.remove(projected);
      const square = dot(projected, projected);
      if (!(square > VANISHED * VANISHED * dot(slope, slope))) break;
      for (let j = 0; j < step.length; j++) {
        direction[j] = (square / before) * direction[j] - projected[j];
      }
      before = square;
      const curvature = dot(direction, this.model.lagrangian.curve(direction, curved)) / unit;
      const toSurface = reachInBall(step, direction, this.radius);
      const free = curvature > 0 ? Math.min(toSurface, square / curvature) : toSurface;
      const { length, blocking } = this.ratioTest(direction, free);
      const gained = length * (square - (length * curvature) / 2);
      this.gain += gained;
      axpy(length, direction, step);
      axpy(length / unit, curved, slope);
      if (blocking) {
        span.add(blocking.normal);
        return 'limit';
      }
      if (length === toSurface) return 'surface';
      if (!(gained > LEAST_GAIN * this.gain)) break;
    }
    return 'minimum';
  }

  /** How far the step can go along `direction`, up to `length`, and the limit that stops it. */
  private ratioTest(direction: Float64Array, length: number) {
    const size = norm(direction);
    let blocking: Limit | undefined;
    for (const limit of this.limits) {
      const rate = dot(limit.normal, direction);
      if (rate <= (limit.leeway || TOUCHING) * size) continue;
      const reach = Math.max(limit.side - dot(limit.normal, this.step), 0) / rate;
      if (reach < length) [length, blocking] = [reach, limit];
    }
    return { length, blocking };
  }
}

/** Adds the tangential step to `step`, which comes as the normal step. */
export function addTangentialStep(
  model: Model,
  limits: Limit[],
  radius: number,
  step: Float64Array,
): void {
  for (const limit of limits) limit.side = Math.max(limit.side, dot(limit.normal, step));
  new Subproblem(model, limits, radius, step).solve();
}
