// The point of a polyhedron that is nearest to a given one: the dual active-set method of Goldfarb
// and Idnani (Math. Programming 27, 1983) for an identity Hessian. It starts at the given point and
// takes in the most violated half-space, dropping on the way any whose multiplier falls to 0. The
// active normals stay independent, so repeated and redundant half-spaces need no care.

import { axpy, dot, norm } from './vectors.js';

/** A normal with less than this share outside the span of others depends on them. */
const DEPENDENT = 1e-10;

/** The point keeps rounding errors of this share of the length that it started with. */
const ROUNDING = 2 ** -48;

/** Exact arithmetic never repeats an active set, but rounding can. So many passes end that. */
const PASSES = 5;

/** The points x with `normal · x <= side`. The normal should be about 1 long. */
export interface HalfSpace {
  readonly normal: Float64Array;
  side: number;
  /** The error in the normal: a point may pass the side by this much for each unit of its length. */
  readonly leeway: number;
}

/** Independent vectors, as Q R by the Gram-Schmidt process. */
export class Span {
  /** The columns of Q, which are orthonormal, and those of R. */
  private readonly basis: Float64Array[] = [];
  private readonly triangle: number[][] = [];

  /** Removes from `vector` its part in the span, and gives that part's coordinates in Q. */
  remove(vector: Float64Array): number[] {
    const { basis } = this;
    const coordinates = basis.map(() => 0);
    // The second pass removes what rounding left of the first.
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < basis.length; k++) {
        const along = dot(basis[k], vector);
        coordinates[k] += along;
        axpy(-along, basis[k], vector);
      }
    }
    return coordinates;
  }

  /** Removes from `vector` its part in the span, and gives that as weights of the vectors. */
  express(vector: Float64Array): number[] {
    const weights = this.remove(vector);
    for (let k = weights.length - 1; k >= 0; k--) {
      const column = this.triangle[k];
      weights[k] /= column[k];
      for (let j = 0; j < k; j++) weights[j] -= column[j] * weights[k];
    }
    return weights;
  }

  /** Adds a vector that is not in the span. */
  add(vector: Float64Array): void {
    const rest = vector.slice();
    const column = this.remove(rest);
    const length = norm(rest);
    for (let i = 0; i < rest.length; i++) rest[i] /= length;
    this.basis.push(rest);
    this.triangle.push([...column, length]);
  }

  /** Keeps the first `count` vectors. */
  truncate(count: number): void {
    this.basis.length = count;
    this.triangle.length = count;
  }
}

export interface Projection<H extends HalfSpace> {
  /** False if the polyhedron is empty, as far as rounding can tell. */
  isFound: boolean;
  /** The half-spaces that hold the point. It has moved by minus their normals times `multipliers`. */
  active: H[];
  multipliers: number[];
  /** The span of the active normals. */
  span: Span;
}

/** The half-space that `point` violates most, beyond its leeway and `rounding`. */
function mostViolated<H extends HalfSpace>(
  point: Float64Array,
  rounding: number,
  halfSpaces: readonly H[],
  active: H[],
): H | undefined {
  let worst: H | undefined;
  let most = rounding;
  const size = norm(point);
  for (const halfSpace of halfSpaces) {
    const excess = dot(halfSpace.normal, point) - halfSpace.side - halfSpace.leeway * size;
    if (excess > most && !active.includes(halfSpace)) [most, worst] = [excess, halfSpace];
  }
  return worst;
}

/** Moves `point` onto the boundary of `entering`, and makes that active. Returns whether it could. */
function admit<H extends HalfSpace>(
  point: Float64Array,
  entering: H,
  { active, multipliers, span }: Projection<H>,
): boolean {
  const { normal, side } = entering;
  const rest = normal.slice();
  let multiplier = 0;
  for (;;) {
    rest.set(normal);
    const weights = span.express(rest);
    const square = dot(rest, rest);
    const isIndependent = square > DEPENDENT ** 2 * dot(normal, normal);
    let length = isIndependent ? (dot(normal, point) - side) / square : Infinity;
    let leaving = -1;
    weights.forEach((weight, k) => {
      const reach = multipliers[k] / weight;
      if (weight > 0 && reach < length) [length, leaving] = [reach, k];
    });
    if (!(length < Infinity)) return false;

    if (isIndependent) axpy(-length, rest, point);
    multiplier += length;
    for (let k = 0; k < weights.length; k++) multipliers[k] -= length * weights[k];
    if (leaving < 0) break;
    active.splice(leaving, 1);
    multipliers.splice(leaving, 1);
    span.truncate(leaving);
    for (let k = leaving; k < active.length; k++) span.add(active[k].normal);
  }
  active.push(entering);
  multipliers.push(multiplier);
  span.add(normal);
  return true;
}

/** Moves `point`, in place, to the nearest point that lies in all the `halfSpaces`. */
export function projectOntoPolyhedron<H extends HalfSpace>(
  point: Float64Array,
  halfSpaces: readonly H[],
): Projection<H> {
  const projection: Projection<H> = {
    isFound: true,
    active: [],
    multipliers: [],
    span: new Span(),
  };
  const rounding = ROUNDING * norm(point);
  for (let count = 0; count <= PASSES * halfSpaces.length; count++) {
    const entering = mostViolated(point, rounding, halfSpaces, projection.active);
    if (!entering) return projection;
    if (!admit(point, entering, projection)) break;
  }
  projection.isFound = false;
  return projection;
}
