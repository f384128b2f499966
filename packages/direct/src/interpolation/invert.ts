// H from the points alone, in O(m³): for a new set, and after a shift of the origin or a change of
// scale, where it also clears the rounding errors that updates have left.
//
// The point at the origin and n others fix a linear function. Each further point gives a vector of
// weights that no linear function can see; with those as the columns of N, Ω = N (NᵀA N)⁻¹ Nᵀ. If
// P takes values to the gradient of that linear function, then Ξ = P - P A Ω and Υ = -P A Ξᵀ.

import {
  axpy,
  choleskyInPlace,
  dot,
  pivotedTriangularize,
  solveUpper,
} from '@optim/linalg/internal';
import { type Lagrange, rows } from './lagrange.js';

/** A pivot that cancellation has cut to this share of its entry is mostly rounding error. */
const LEAST_PIVOT = 1e-13;

/** Gives `invert(origin)`, which fills H and says whether it could. Point `origin` must be 0. */
export function createInverter({ points, factor, border }: Lagrange): (origin: number) => boolean {
  const m = points.length;
  const n = border.length;
  const q = factor.length;
  const stride = m + n;
  const system = new Float64Array(n * stride);
  const gram = new Float64Array(q * q);
  const order = new Int32Array(m);
  const kernel = rows(m, m);
  const [weights, product] = rows(2, m);
  const [solution] = rows(1, n);

  /** Triangularizes the points, beside an identity. Near points that stand apart come first. */
  function chooseBasis(): void {
    system.fill(0);
    points.forEach((y, k) => {
      weights[k] = 1 / (dot(y, y) || 1);
      for (let i = 0; i < n; i++) system[i * stride + k] = weights[k] * y[i];
      for (let j = 0; j <= k; j++) kernel[k][j] = kernel[j][k] = dot(y, points[j]) ** 2 / 2;
    });
    for (let i = 0; i < n; i++) system[i * stride + m + i] = 1;
    pivotedTriangularize(system, n, m, stride, order);
  }

  /** Writes to `out` the weights, of sum 0, that combine the basis into `scale` times a column. */
  function express(column: number, scale: number, origin: number, out: Float64Array): void {
    for (let i = 0; i < n; i++) solution[i] = system[i * stride + column];
    solveUpper(system, n, stride, solution);
    out.fill(0);
    for (let i = 0; i < n; i++) {
      out[order[i]] = scale * weights[order[i]] * solution[i];
      out[origin] -= out[order[i]];
    }
  }

  /** A times the first m entries of `vector`, many of which are 0. */
  function timesKernel(vector: Float64Array): Float64Array {
    product.fill(0);
    for (let k = 0; k < m; k++) if (vector[k]) axpy(vector[k], kernel[k], product);
    return product;
  }

  function fillFactor(origin: number): boolean {
    for (let column = n, s = 0; column < m; column++) {
      const k = order[column];
      if (k === origin) continue;
      if (s === q) return false;
      const z = factor[s];
      express(column, -1 / weights[k], origin, z);
      z[k] = 1;
      z[origin] -= 1;
      timesKernel(z);
      for (let t = 0; t <= s; t++) gram[t * q + s] = dot(product, factor[t]);
      s++;
    }
    for (let s = 0; s < q; s++) product[s] = gram[s * q + s];
    if (!choleskyInPlace(gram, q, q)) return false;
    return factor.every((z, s) => {
      const pivot = gram[s * q + s];
      for (let t = 0; t < s; t++) axpy(-gram[t * q + s], factor[t], z);
      for (let k = 0; k < m; k++) z[k] /= pivot;
      return pivot * pivot > LEAST_PIVOT * product[s];
    });
  }

  function fillBorder(origin: number): void {
    border.forEach((row, i) => {
      express(m + i, 1, origin, row);
      timesKernel(row);
      for (const z of factor) axpy(-dot(z, product), z, row);
      for (let j = 0; j <= i; j++) row[m + j] = border[j][m + i] = -dot(product, border[j]);
    });
  }

  return (origin) => {
    chooseBasis();
    if (!fillFactor(origin)) return false;
    fillBorder(origin);
    return border.every((row) => dot(row, row) < Infinity);
  };
}
