// Pose graphs in the plane, for `sparseLeastSquares`: read from g2o files, or generated.

import { createDraws } from './draws.js';

/** Pose `to` as seen from pose `from`. */
export interface Edge {
  from: number;
  to: number;
  dx: number;
  dy: number;
  turn: number;
  /** The upper triangle of U, row by row, where U'U is the information matrix. */
  root: number[];
}

export interface PoseGraph {
  /** x, y and the heading of each pose. */
  start: Float64Array;
  edges: Edge[];
}

const TURN = 2 * Math.PI;

/** The block of one edge. */
function edgeBlock({ from, to, dx, dy, turn, root }: Edge) {
  const [u11, u12, u13, u22, u23, u33] = root;
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  // U times the rotation into the frame of the measurement.
  const [a, b, c, d] = [u11 * cos - u12 * sin, u11 * sin + u12 * cos, -u22 * sin, u22 * cos];
  return {
    variables: [3 * from, 3 * from + 1, 3 * from + 2, 3 * to, 3 * to + 1, 3 * to + 2],
    size: 3,
    residuals(v: Float64Array, out: Float64Array): void {
      const cosine = Math.cos(v[2]);
      const sine = Math.sin(v[2]);
      const ahead = cosine * (v[3] - v[0]) + sine * (v[4] - v[1]) - dx;
      const left = cosine * (v[4] - v[1]) - sine * (v[3] - v[0]) - dy;
      const angle = v[5] - v[2] - turn;
      const wrapped = angle - TURN * Math.floor(angle / TURN + 0.5);
      out[0] = a * ahead + b * left + u13 * wrapped;
      out[1] = c * ahead + d * left + u23 * wrapped;
      out[2] = u33 * wrapped;
    },
    jacobian(v: Float64Array, out: Float64Array): void {
      const cosine = Math.cos(v[2]);
      const sine = Math.sin(v[2]);
      const ahead = cosine * (v[3] - v[0]) + sine * (v[4] - v[1]);
      const left = cosine * (v[4] - v[1]) - sine * (v[3] - v[0]);
      out[3] = a * cosine - b * sine;
      out[4] = a * sine + b * cosine;
      out[5] = u13;
      out[0] = -out[3];
      out[1] = -out[4];
      out[2] = a * left - b * ahead - u13;
      out[9] = c * cosine - d * sine;
      out[10] = c * sine + d * cosine;
      out[11] = u23;
      out[6] = -out[9];
      out[7] = -out[10];
      out[8] = c * left - d * ahead - u23;
      out[14] = -u33;
      out[17] = u33;
    },
  };
}

/** The blocks of a graph, and the bounds that hold its first pose. */
export function graphProblem({ start, edges }: PoseGraph) {
  const side = (none: number) => start.map((entry, j) => (j < 3 ? entry : none));
  return {
    blocks: edges.map(edgeBlock),
    start,
    bounds: { lower: side(-Infinity), upper: side(Infinity) },
  };
}

/** The poses that the first edge from each pose to the next leads to, from the origin. */
function followOdometry(count: number, edges: Edge[]): Float64Array {
  const next: Edge[] = [];
  for (const edge of edges) if (edge.to === edge.from + 1) next[edge.from] ??= edge;
  const poses = new Float64Array(3 * count);
  for (let i = 0; i + 1 < count; i++) {
    const [x, y, heading] = poses.subarray(3 * i);
    const { dx, dy, turn } = next[i];
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    poses.set([x + cos * dx - sin * dy, y + sin * dx + cos * dy, heading + turn], 3 * i + 3);
  }
  return poses;
}

function choleskyRoot([i11, i12, i13, i22, i23, i33]: number[]): number[] {
  const u11 = Math.sqrt(i11);
  const [u12, u13] = [i12 / u11, i13 / u11];
  const u22 = Math.sqrt(i22 - u12 * u12);
  const u23 = (i23 - u12 * u13) / u22;
  return [u11, u12, u13, u22, u23, Math.sqrt(i33 - u13 * u13 - u23 * u23)];
}

/** Reads the VERTEX_SE2 and EDGE_SE2 lines of a g2o file. With no vertices, odometry is the start. */
export function parseGraph(text: string): PoseGraph {
  const poses: number[][] = [];
  const edges: Edge[] = [];
  for (const line of text.split('\n')) {
    const [tag, ...words] = line.trim().split(/\s+/);
    const numbers = words.map(Number);
    if (tag === 'VERTEX_SE2') poses[numbers[0]] = numbers.slice(1);
    if (tag !== 'EDGE_SE2') continue;
    const [from, to, dx, dy, turn, ...information] = numbers;
    edges.push({ from, to, dx, dy, turn, root: choleskyRoot(information) });
  }
  const count = edges.reduce((most, { from, to }) => Math.max(most, from, to), 0) + 1;
  const start = poses.length ? Float64Array.from(poses.flat()) : followOdometry(count, edges);
  return { start, edges };
}

/**
 * A random walk on a square grid of streets, which closes a loop whenever it comes back to a
 * crossing. `noise` is the error of a measured turn in radians; that of a move is five times as much.
 */
export function streetGraph(count: number, seed: number, noise = 0.01) {
  const { uniform, normal } = createDraws(seed);
  const reach = Math.ceil(Math.sqrt(count) / 3);
  const truth = new Float64Array(3 * count);
  const edges: Edge[] = [];
  const root = [0.2 / noise, 0, 0, 0.2 / noise, 0, 1 / noise];
  function measure(from: number, to: number): void {
    const [x, y, turn] = [0, 1, 2].map((k) => truth[3 * to + k] - truth[3 * from + k]);
    const [cos, sin] = [Math.cos(truth[3 * from + 2]), Math.sin(truth[3 * from + 2])];
    const dx = cos * x + sin * y + 5 * noise * normal();
    const dy = cos * y - sin * x + 5 * noise * normal();
    edges.push({ from, to, dx, dy, turn: turn + noise * normal(), root });
  }

  const lastVisit = new Map([['0,0', 0]]);
  for (let i = 1, x = 0, y = 0, heading = 0; i < count; i++) {
    if (uniform() < 0.3) heading += uniform() < 0.5 ? TURN / 4 : -TURN / 4;
    const ahead = () => [x + Math.round(Math.cos(heading)), y + Math.round(Math.sin(heading))];
    while (ahead().some((entry) => Math.abs(entry) > reach)) heading += TURN / 4;
    [x, y] = ahead();
    truth.set([x, y, heading], 3 * i);
    measure(i - 1, i);
    const earlier = lastVisit.get(`${x},${y}`);
    if (earlier !== undefined) measure(earlier, i);
    lastVisit.set(`${x},${y}`, i);
  }
  return { start: followOdometry(count, edges), edges, truth };
}
