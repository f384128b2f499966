// A copy of the examples whose simulation goes wrong, as a user's own might.

import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { launchNode } from './process.js';

const examples = fileURLToPath(new URL('..', import.meta.url));

/** The lines of a file that has a JSON value on each. */
export const readJsonLines = (path) =>
  readFileSync(path, { encoding: 'utf8', flag: 'a+' })
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/**
 * Copies the examples. Each simulation there is logged, and then runs the statements in `fault`.
 * They can use `call`, which counts the simulations of all processes from 0, `isFirstPoint`,
 * `block(ms)`, and `hold()`, which blocks until the test calls `release`. `limits` join the search's options.
 */
export function copyExamples(fault, limits = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'optim-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const name of ['bullmq', 'piscina', 'controller', 'package.json']) {
    cpSync(join(examples, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(examples, 'node_modules'), join(folder, 'node_modules'), 'junction');

  appendFileSync(
    join(folder, 'controller/problem.js'),
    `Object.assign(options, ${JSON.stringify(limits)});`,
  );

  const [log, latch] = [join(folder, 'calls.jsonl'), join(folder, 'latch')];
  writeFileSync(latch, '');
  const simulation = join(folder, 'controller/simulate.js');
  renameSync(simulation, join(folder, 'controller/sound.js'));
  writeFileSync(
    simulation,
    `import { appendFileSync, existsSync, readFileSync } from 'node:fs';
    import * as sound from './sound.js';
    const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    function hold() {
      while (existsSync(${JSON.stringify(latch)})) block(10);
    }
    export const { STEPS } = sound;
    export function simulate(x, steps) {
      const line = JSON.stringify({ x, pid: process.pid, parent: process.ppid, id: Math.random() });
      appendFileSync(${JSON.stringify(log)}, line + '\\n');
      const lines = readFileSync(${JSON.stringify(log)}, 'utf8').split('\\n');
      const call = lines.indexOf(line);
      const isFirstPoint = JSON.parse(lines[0]).x.join() === x.join();
      ${fault}
      return sound.simulate(x, steps);
    }`,
  );
  return {
    journal: join(folder, 'search.jsonl'),
    launch: (path, words = [], env = {}) => launchNode(join(folder, path), words, env),
    /** The point, the process and its parent, of each simulation that has begun. */
    calls: () => readJsonLines(log),
    release: () => rmSync(latch),
  };
}
