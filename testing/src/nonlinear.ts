// The constrained problems of Hock and Schittkowski, the equations of Moré, Garbow and Hillstrom,
// and multimodal functions on a box. Each is stated in formulas over x1 to xn.

import { readData } from './data.js';

export interface ConstrainedProblem {
  n: number;
  start: number[];
  lower: (number | null)[];
  upper: (number | null)[];
  objective: string;
  constraints: { expression: string; lower: number | null; upper: number | null }[];
}

export interface HockSchittkowski extends ConstrainedProblem {
  name: string;
  best: number;
  solution: number[];
  otherLocalValues?: number[];
  stationaryValues?: number[];
}

export interface EquationSystem {
  name: string;
  n: number;
  start: number[];
  equations: string[];
  solution: number[];
}

export interface GlobalProblem {
  name: string;
  n: number;
  lower: number[];
  upper: number[];
  objective: string;
  best: number;
  solution: number[];
}

export const hockSchittkowski = () =>
  readData<HockSchittkowski[]>('nonlinear/hock-schittkowski.json', []);
export const equationSystems = () => readData<EquationSystem[]>('nonlinear/equations.json', []);
export const globalProblems = () => readData<GlobalProblem[]>('nonlinear/global.json', []);
