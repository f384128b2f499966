// What the solver packages share. It is not public API, and may change in any release.

export { solveBounded } from './bounded/bounded-least-squares.js';
export { compressRows, compressRowsWork } from './compress-rows.js';
export { type Kernel, type Loaded, loadKernel } from './kernels/load.js';
export {
  AT_LOWER,
  AT_UPPER,
  LOOSE,
  type QuadraticProblem,
  type QuadraticSettings,
  type QuadraticSolution,
} from './quadratic/problem.js';
export { solveQuadratic } from './quadratic/solve.js';
export { choleskyInPlace, choleskySolveInPlace } from './small/cholesky.js';
export { assembleCovariance, type CovarianceFactor } from './small/covariance.js';
export { dampTriangle } from './small/damp.js';
export { dropColumn } from './small/drop-column.js';
export { Echelon } from './small/echelon.js';
export { axpyThenDot, scaleThenDot, shiftScaled } from './small/fused.js';
export { type HullPoint, shortestInHull } from './small/hull.js';
export { ldlInPlace, ldlSolveInPlace } from './small/ldl.js';
export { luInPlace, luSolveInPlace } from './small/lu.js';
export { type HalfSpace, projectOntoPolyhedron, type Span } from './small/polyhedron.js';
export { hypot } from './small/reflector.js';
export { solveUpper, solveUpperTransposed } from './small/triangular.js';
export { pivotedTriangularize } from './small/triangularize.js';
export { UpdatedLu } from './small/updated-lu.js';
export { axpy, dot, norm, unitOf } from './small/vectors.js';
export { Arena } from './sparse/arena.js';
