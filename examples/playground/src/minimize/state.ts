// All that the Minimize tab holds, as it stands in the form.

import * as v from 'valibot';
import { choice, flag, keyOf, text } from '../state/fields.js';
import { SOLVER_LABELS } from './solver-names.js';

export const MENUS = { goal: { minimize: 'Minimize', maximize: 'Maximize' } };

export const MINIMIZE_STATE = v.object({
  example: text(),
  goal: choice(MENUS.goal, 'minimize'),
  formula: text(),
  constraints: text(),
  // x and y are the two axes, whatever the variables are called.
  xStart: text('0'),
  xFrom: text('-5'),
  xTo: text('5'),
  yStart: text('0'),
  yFrom: text('-5'),
  yTo: text('5'),
  bounded: flag(),
  solvers: v.optional(v.array(keyOf(SOLVER_LABELS)), ['nelderMead', 'cmaes', 'lbfgs']),
});

export type MinimizeState = v.InferOutput<typeof MINIMIZE_STATE>;

export const minimizeState = (given: v.InferInput<typeof MINIMIZE_STATE>): MinimizeState =>
  v.parse(MINIMIZE_STATE, given);
