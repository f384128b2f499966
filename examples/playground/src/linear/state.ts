// All that the Linear tab holds.

import * as v from 'valibot';
import { text } from '../state/fields.js';

export const LINEAR_STATE = v.object({ example: text(), text: text() });

export type LinearState = v.InferOutput<typeof LINEAR_STATE>;
