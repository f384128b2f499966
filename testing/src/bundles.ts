// Bundle adjustment, for `sparseLeastSquares`: read from the files of Bundle Adjustment in the Large,
// or generated. A camera is a rotation vector, a translation, a focal length and two distortions.

import { createDraws } from './draws.js';

/** Where a camera saw a point. */
export interface Observation {
  camera: number;
  point: number;
  u: number;
  v: number;
}

export interface Bundle {
  cameras: number;
  points: number;
  /** Nine numbers for each camera, and then three for each point. */
  start: Float64Array;
  observations: Observation[];
}

/** Below this squared angle, the coefficients of a rotation take their limits. */
const TINY_SQUARE = 1e-12;

/** Writes where the camera in `v[0..8]` sees the point in `v[9..11]`. */
function project(v: Float64Array, out: Float64Array): void {
  const square = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
  const angle = Math.sqrt(square);
  const cos = Math.cos(angle);
  const a = square < TINY_SQUARE ? 1 : Math.sin(angle) / angle;
  const b = square < TINY_SQUARE ? 0.5 : (1 - cos) / square;
  const along = b * (v[0] * v[9] + v[1] * v[10] + v[2] * v[11]);
  const x = cos * v[9] + a * (v[1] * v[11] - v[2] * v[10]) + along * v[0] + v[3];
  const y = cos * v[10] + a * (v[2] * v[9] - v[0] * v[11]) + along * v[1] + v[4];
  const z = cos * v[11] + a * (v[0] * v[10] - v[1] * v[9]) + along * v[2] + v[5];
  const spread = (x * x + y * y) / (z * z);
  const zoom = (-v[6] * (1 + spread * (v[7] + spread * v[8]))) / z;
  out[0] = zoom * x;
  out[1] = zoom * y;
}

/** The derivatives of `project`. */
function jacobian(v: Float64Array, out: Float64Array): void {
  const w0 = v[0];
  const w1 = v[1];
  const w2 = v[2];
  const square = w0 * w0 + w1 * w1 + w2 * w2;
  const angle = Math.sqrt(square);
  const cos = Math.cos(angle);
  const a = square < TINY_SQUARE ? 1 : Math.sin(angle) / angle;
  const b = square < TINY_SQUARE ? 0.5 : (1 - cos) / square;
  const c = square < TINY_SQUARE ? 1 / 6 : (1 - a) / square;
  const along = b * (w0 * v[9] + w1 * v[10] + w2 * v[11]);
  const p0 = cos * v[9] + a * (w1 * v[11] - w2 * v[10]) + along * w0;
  const p1 = cos * v[10] + a * (w2 * v[9] - w0 * v[11]) + along * w1;
  const p2 = cos * v[11] + a * (w0 * v[10] - w1 * v[9]) + along * w2;
  const inverse = -1 / (p2 + v[5]);
  const x = (p0 + v[3]) * inverse;
  const y = (p1 + v[4]) * inverse;
  const spread = x * x + y * y;
  const distortion = 1 + spread * (v[7] + spread * v[8]);
  for (let row = 0; row < 2; row++) {
    const at = 12 * row;
    const q = row === 0 ? x : y;
    const bend = 2 * q * (v[7] + 2 * spread * v[8]);
    // g is the gradient in the camera's frame, and m its moment about the origin.
    const g0 = v[6] * inverse * (bend * x + (row === 0 ? distortion : 0));
    const g1 = v[6] * inverse * (bend * y + (row === 1 ? distortion : 0));
    const g2 = g0 * x + g1 * y;
    const m0 = p1 * g2 - p2 * g1;
    const m1 = p2 * g0 - p0 * g2;
    const m2 = p0 * g1 - p1 * g0;
    const twist = c * (w0 * m0 + w1 * m1 + w2 * m2);
    out[at] = a * m0 - b * (w1 * m2 - w2 * m1) + twist * w0;
    out[at + 1] = a * m1 - b * (w2 * m0 - w0 * m2) + twist * w1;
    out[at + 2] = a * m2 - b * (w0 * m1 - w1 * m0) + twist * w2;
    out[at + 3] = g0;
    out[at + 4] = g1;
    out[at + 5] = g2;
    out[at + 6] = distortion * q;
    out[at + 7] = v[6] * spread * q;
    out[at + 8] = v[6] * spread * spread * q;
    const axial = b * (w0 * g0 + w1 * g1 + w2 * g2);
    out[at + 9] = cos * g0 - a * (w1 * g2 - w2 * g1) + axial * w0;
    out[at + 10] = cos * g1 - a * (w2 * g0 - w0 * g2) + axial * w1;
    out[at + 11] = cos * g2 - a * (w0 * g1 - w1 * g0) + axial * w2;
  }
}

function variablesOf(cameras: number, camera: number, point: number): number[] {
  const first = 9 * cameras + 3 * point;
  return [...Array.from({ length: 9 }, (_, k) => 9 * camera + k), first, first + 1, first + 2];
}

/** The blocks of a bundle. Nothing is held, so seven directions change no residual. */
export function bundleProblem({ cameras, start, observations }: Bundle) {
  const blocks = observations.map(({ camera, point, u, v }) => ({
    variables: variablesOf(cameras, camera, point),
    size: 2,
    residuals(values: Float64Array, out: Float64Array): void {
      project(values, out);
      out[0] -= u;
      out[1] -= v;
    },
    jacobian,
  }));
  return { blocks, start, bounds: undefined };
}

export function parseBundle(text: string): Bundle {
  const numbers = text.trim().split(/\s+/).map(Number);
  const [cameras, points, count] = numbers;
  const observations = Array.from({ length: count }, (_, k) => {
    const [camera, point, u, v] = numbers.slice(3 + 4 * k, 7 + 4 * k);
    return { camera, point, u, v };
  });
  return { cameras, points, observations, start: Float64Array.from(numbers.slice(3 + 4 * count)) };
}

/**
 * Cameras on a ring, facing a cloud of points. Each point is seen by three to six cameras that are
 * near each other, with an error of `noise` pixels.
 */
export function ringBundle(cameras: number, points: number, seed: number, noise = 0.5) {
  const { uniform, normal } = createDraws(seed);
  const truth = new Float64Array(9 * cameras + 3 * points).map(() => 4 * uniform() - 2);
  for (let i = 0; i < cameras; i++) {
    const rotation = [0.2 * normal(), Math.PI * ((2 * i + 1) / cameras - 1), 0.2 * normal()];
    truth.set([...rotation, normal() / 2, normal() / 2, normal() / 2 - 8, 500, -0.05, 0.01], 9 * i);
  }
  const observations: Observation[] = [];
  const seen = new Float64Array(2);
  for (let point = 0; point < points; point++) {
    const first = Math.floor(uniform() * cameras);
    const views = Math.min(3 + Math.floor(4 * uniform()), cameras);
    for (let k = 0; k < views; k++) {
      const camera = (first + k) % cameras;
      project(
        Float64Array.from(variablesOf(cameras, camera, point), (j) => truth[j]),
        seen,
      );
      const [u, v] = seen.map((entry) => entry + noise * normal());
      observations.push({ camera, point, u, v });
    }
  }
  const errors = [0.02, 0.02, 0.02, 0.1, 0.1, 0.1, 10, 0.01, 0.001];
  const start = truth.map((entry, j) => entry + (j < 9 * cameras ? errors[j % 9] : 0.1) * normal());
  return { cameras, points, observations, start, truth };
}
