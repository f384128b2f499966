import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** They keep Chromium from calling home. */
export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program that the environment variable `setting` names, or the first of `names` on PATH. */
export function findProgram(setting, names) {
  const given = process.env[setting];
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = given ? [given] : names.flatMap((name) => folders.map((dir) => join(dir, name)));
  const found = paths.find(isProgram);
  if (found) return found;
  throw new Error(`${given ?? names[0]} was not found. Install it, or set ${setting} to its path.`);
}
