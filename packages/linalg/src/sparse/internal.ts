// What the solvers need of sparse linear algebra. It is not public API.

export { sparseKernel } from '../kernels/sparse.generated.js';
export { type Analysis, analyze } from '../ldl/analysis.js';
export { MAX_NONZEROS } from '../ldl/factor.js';
export type { Pattern } from '../ldl/graph.js';
export { Ldl } from '../ldl/ldl.js';
export { Refinement } from '../ldl/refinement.js';
export type { BlockPattern } from '../normal/groups.js';
export { NormalEquations } from '../normal/normal-equations.js';
export { Arena } from './arena.js';
export { Factors } from './factors.js';
export { createHeapArena } from './heap.js';
export { checkSparse, type SparseMatrix, transpose } from './matrix.js';
export type { Floats, Int, Ints, PortableKernel } from './portable.js';
export { RecycledArena } from './recycled-arena.js';
export { snapshot } from './snapshot.js';
export { SparseVector } from './vector.js';
