import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { cmaes } from '@optim/direct';
import { SAFE_EXIT } from '@optim/testing/script';
import { onTestFinished, vi } from 'vitest';
import { options, start } from '../controller/problem.js';
import { simulate } from '../controller/simulate.js';

/** Starts a program that is killed, if need be, when the test ends. */
export function launch(command, words, env = {}) {
  const child = spawn(command, words, { env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      child.emit('output');
    });
  }
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output })));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });

  /** Waits until the program has printed something that matches `pattern`. */
  const prints = (pattern) =>
    new Promise((resolve, reject) => {
      const all = () => output.stdout + output.stderr;
      const check = () => pattern.test(all()) && resolve();
      child.on('output', check);
      ended.then(() => reject(new Error(`It ended without printing ${pattern}:\n${all()}`)));
      check();
    });
  return { child, ended, prints };
}

export const launchNode = (file, words, env) =>
  launch(process.execPath, [SAFE_EXIT, file, ...words], env);

export const launchExample = (path, words = [], env = {}) =>
  launchNode(fileURLToPath(new URL(`../${path}`, import.meta.url)), words, env);

/** Waits until `condition` holds, or the test's time is up. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 300_000, interval: 20 });

/** What the examples must print: the result of the plain call. */
export function serialResult(steps, limits = {}) {
  const { x, value, status, evaluations } = cmaes((x) => simulate(x, steps), start, {
    ...options,
    ...limits,
  });
  return { x, value, status, evaluations };
}
