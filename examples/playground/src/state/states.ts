// All that a tab holds, as plain data. Links store it, so names and values must keep their meaning.

import * as v from 'valibot';
import { FIT_STATE, type FitState } from '../fit/state.js';
import type { Kind } from '../jobs/protocol.js';
import { LINEAR_STATE, type LinearState } from '../linear/state.js';
import { MINIMIZE_STATE, type MinimizeState } from '../minimize/state.js';

export interface States {
  fit: FitState;
  minimize: MinimizeState;
  linear: LinearState;
}

const SCHEMAS: { [K in Kind]: v.GenericSchema<unknown, States[K]> } = {
  fit: FIT_STATE,
  minimize: MINIMIZE_STATE,
  linear: LINEAR_STATE,
};

export const KINDS = Object.keys(SCHEMAS) as Kind[];

/** The state in `data`, which may be anything. Throws unless every field is one that the page offers. */
export const checkState = <K extends Kind>(kind: K, data: unknown): States[K] =>
  v.parse<v.GenericSchema<unknown, States[K]>>(SCHEMAS[kind], data);
