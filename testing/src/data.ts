// Reference data from outside the project lives in the folder that OPTIM_DATA names.

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
/** Where the reference data is looked for. */
export const folder = resolve(root, process.env.OPTIM_DATA ?? '../shared/data');

/** Whether the reference data is there. Suites that need it use `describe.skipIf(!hasData)`. */
export const hasData = existsSync(folder);
// A run of the tests says this once, at its end.
if (!hasData && !process.env.VITEST) {
  console.warn(`Skipping what needs reference data: no ${folder}. Set OPTIM_DATA.`);
}

/** The path of a file or folder of the reference data. */
export const dataPath = (...parts: string[]): string => join(folder, ...parts);

/** A JSON file of the reference data, or `otherwise` if the data is missing. */
export function readData<T>(path: string, otherwise: T): T {
  return hasData ? (JSON.parse(readFileSync(dataPath(path), 'utf8')) as T) : otherwise;
}
