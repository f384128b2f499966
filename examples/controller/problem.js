// The search that the serial, Piscina and BullMQ runs all make.

import { parseArgs } from 'node:util';
import { STEPS } from './simulate.js';

export const start = [1, 0.5, 0.5];

export const options = {
  bounds: { lower: 0, upper: 20 },
  step: 0.5,
  // A generation is all that can run side by side, so make it a multiple of the workers.
  populationSize: 12,
  // Three digits are plenty for a gain, and every further one costs more simulations.
  xTolerance: 1e-3,
};

/** Reads `--steps`, and any `more` options that take a string, from the command line. */
export function readArguments(...more) {
  const options = Object.fromEntries(['steps', ...more].map((name) => [name, { type: 'string' }]));
  const { values } = parseArgs({ options });
  const steps = Number(values.steps ?? STEPS);
  if (Number.isInteger(steps) && steps > 0) return { ...values, steps };
  throw new Error(`--steps must be a whole number above 0, but got "${values.steps}".`);
}

/** A signal that the first Ctrl-C or SIGTERM aborts. The second ends the process, as usual. */
export function interruption() {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}

const line = { progress: 'generation 0', obstacle: undefined };

function showLine() {
  const text = line.obstacle ? `${line.progress}. ${line.obstacle}` : line.progress;
  // A terminal gets one line that is written over, and a log gets one for each change.
  process.stderr.write(process.stderr.isTTY ? `\x1b[K${text}\r` : `${text}\n`);
}

/** An `onIteration` that keeps a line of progress on standard error. */
export function showProgress({ iterations, evaluations, value }) {
  line.progress = `generation ${iterations}, ${evaluations} evaluations, best cost ${value.toFixed(6)}`;
  showLine();
}

/** Says in the line of progress what holds the search up: undefined once nothing does. */
export function showObstacle(obstacle) {
  if (obstacle === line.obstacle) return;
  line.obstacle = obstacle;
  showLine();
}

/** Prints a result as JSON, with every digit, so that runs can be compared. */
export function showResult({ x, value, status, evaluations }) {
  if (process.stderr.isTTY) process.stderr.write('\n');
  console.log(JSON.stringify({ x, value, status, evaluations }));
}
