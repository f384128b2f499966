export { solveEquations } from './solve-equations.js';
export type { Equations, EquationsOptions, EquationsResult } from './types.js';
