// Samples a problem over the map: its heights, where it is infeasible, and its constraints' edges.

import type { MinimizeJob } from './job.js';
import type { Constraint, Field, Pair, Problem } from './problem.js';

/** Grids are square, and run row by row from the lowest y. */
export interface Terrain {
  /** Lower is better, whatever the goal. */
  heights: number[];
  /** By how much the worst inequality is broken: above 0 where it is. Empty if there is none. */
  excess: number[];
  /** The ends of short lines along which a constraint holds with equality. */
  edges: [Pair, Pair][];
}

type Ranges = Pick<MinimizeJob, 'xRange' | 'yRange'>;

/** The cells along each side of a grid. */
const GRID = 140;

/** Halving an edge this often tells a root, where the function shrinks, from a pole or a jump. */
const HALVINGS = 8;

function centres({ xRange, yRange }: Ranges): Pair[] {
  const centre = ([from, to]: Pair, k: number) => from + ((to - from) * (k + 0.5)) / GRID;
  return Array.from({ length: GRID * GRID }, (_, k) => [
    centre(xRange, k % GRID),
    centre(yRange, Math.floor(k / GRID)),
  ]);
}

/** Above 0 where an inequality is broken, and 0 on the edge of any constraint. */
function excessOf({ function: left, relation, value }: Constraint): Field {
  return (point) => (relation === '>=' ? value - left(point) : left(point) - value);
}

/** The root between a point where f is at most 0 and one where it is above, if there is one. */
function findRoot(f: Field, below: Pair, above: Pair): Pair | undefined {
  let [low, high] = [below, above];
  for (let k = 0; k < HALVINGS; k++) {
    const middle: Pair = [low[0] / 2 + high[0] / 2, low[1] / 2 + high[1] / 2];
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return f(high) - f(low) < (f(above) - f(below)) / 2 ? low : undefined;
}

/** The zero contour, by marching squares. Plot's own would also follow the frame, poles and NaN. */
function traceEdge(f: Field, points: Pair[], values: number[]): Terrain['edges'] {
  const edges: Terrain['edges'] = [];
  for (let cell = 0; cell < GRID * (GRID - 1); cell++) {
    if (cell % GRID === GRID - 1) continue;
    const corners = [cell, cell + 1, cell + GRID + 1, cell + GRID];
    const roots: Pair[] = [];
    for (let side = 0; side < 4; side++) {
      const [a, b] = [corners[side], corners[(side + 1) % 4]];
      const [below, above] = values[a] > 0 ? [b, a] : [a, b];
      const root =
        values[below] <= 0 && values[above] > 0 && findRoot(f, points[below], points[above]);
      if (root) roots.push(root);
    }
    for (let k = 1; k < roots.length; k += 2) edges.push([roots[k - 1], roots[k]]);
  }
  return edges;
}

export function survey({ objective, constraints }: Problem, job: MinimizeJob): Terrain {
  const points = centres(job);
  const sign = job.goal === 'maximize' ? -1 : 1;
  const terrain: Terrain = {
    heights: points.map((at) => sign * objective(at)),
    excess: [],
    edges: [],
  };
  for (const constraint of constraints) {
    const f = excessOf(constraint);
    const values = points.map(f);
    terrain.edges = terrain.edges.concat(traceEdge(f, points, values));
    if (constraint.relation === '=') continue;
    // A constraint that has no value at a point is not met there.
    terrain.excess = values.map((value, k) =>
      Math.max(terrain.excess[k] ?? -Infinity, Number.isNaN(value) ? Number.MAX_VALUE : value),
    );
  }
  return terrain;
}
