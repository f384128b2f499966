// CMA-ES with each generation spread over a queue. It prints what controller/serial.js does,
// whichever workers come and go. With `--journal <file>` it goes on where its last run ended.

import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { cmaesSearch, runSearch } from '@optim/direct';
import { fileJournal } from '../controller/journal.js';
import {
  interruption,
  options,
  readArguments,
  showObstacle,
  showProgress,
  showResult,
  start,
} from '../controller/problem.js';
import { Cluster } from './cluster.js';
import { readConnection } from './settings.js';

const { steps, journal: path } = readArguments('journal');
const connection = readConnection();
const journal = path === undefined ? undefined : await fileJournal(path);
const signal = interruption();
const name = journal ? resolve(path) : randomUUID();
const cluster = new Cluster({ connection, name, onObstacle: showObstacle });

const evaluate = async (x) => Number(await cluster.evaluate({ x, steps }));

try {
  const search = cmaesSearch(start, { ...options, onIteration: showProgress });
  showResult(await runSearch(search, evaluate, { signal, journal }));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
if (!(await cluster.close())) {
  console.error('Redis is away. The next search on this queue will remove the jobs that are left.');
  // BullMQ would go on trying to reach it.
  process.exit();
}
