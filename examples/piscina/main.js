// CMA-ES with each generation spread over all cores. It prints what controller/serial.js does.

import { cmaesSearch, runSearch } from '@optim/direct';
import { fileJournal } from '../controller/journal.js';
import {
  interruption,
  options,
  readArguments,
  showProgress,
  showResult,
  start,
} from '../controller/problem.js';
import { createPool } from './pool.js';

const { steps, journal: path } = readArguments('journal');
const journal = path === undefined ? undefined : await fileJournal(path);
const signal = interruption();
const pool = createPool();

/** Piscina replaces a thread that dies, but fails its task. A second failure ends the run. */
async function evaluate(x) {
  try {
    return await pool.run({ x, steps });
  } catch (error) {
    if (signal.aborted) throw error;
    console.error(`Trying ${x} again: ${error.message}`);
    return pool.run({ x, steps });
  }
}

try {
  const search = cmaesSearch(start, { ...options, onIteration: showProgress });
  showResult(await runSearch(search, evaluate, { signal, journal }));
} finally {
  await pool.destroy();
}
