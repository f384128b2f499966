import { expect, it } from 'vitest';
import { simulate } from '../controller/simulate.js';
import { copyExamples, readJsonLines } from './faults.js';
import { launchExample, serialResult, until } from './process.js';

const STEPS = 20_000;
const WORDS = ['--steps', `${STEPS}`];

it.each(['controller/serial.js', 'piscina/main.js'])(
  '%s prints the serial result',
  async (path) => {
    const { code, stdout, stderr } = await launchExample(path, WORDS).ended;
    expect(code, stderr).toBe(0);
    expect(JSON.parse(stdout)).toEqual(serialResult(STEPS));
  },
);

it('that result is a minimum: a change of 2% in any gain costs more', () => {
  const { x, value, status } = serialResult(STEPS);
  expect(status).toBe('converged');
  for (const j of x.keys()) {
    for (const factor of [0.98, 1.02]) {
      expect(simulate(x.with(j, x[j] * factor), STEPS)).toBeGreaterThan(value);
    }
  }
});

it('Ctrl-C prints the best point so far', async () => {
  const run = launchExample('piscina/main.js');
  await run.prints(/generation 1,/);
  run.child.kill('SIGINT');
  const { code, stdout, stderr } = await run.ended;
  expect(code, stderr).toBe(0);
  const { x, value, status } = JSON.parse(stdout);
  expect(status).toBe('stopped');
  expect(value).toBe(simulate(x));
});

it('a thread that dies costs one retry', async () => {
  const exits = 'if (call === 20 || call === 60) process.exit(1);';
  const crashes =
    "if (call === 100) return new Promise(() => setImmediate(() => { throw Error('Lost'); }));";
  const copy = copyExamples(exits + crashes);
  const { code, stdout, stderr } = await copy.launch('piscina/main.js', WORDS).ended;
  expect(code, stderr).toBe(0);
  const serial = serialResult(STEPS);
  expect(JSON.parse(stdout)).toEqual(serial);
  expect(copy.calls()).toHaveLength(serial.evaluations + 3);
});

it('a point that kills every thread ends the run', async () => {
  const copy = copyExamples('if (call >= 20) process.exit(1);');
  const { code, stderr } = await copy.launch('piscina/main.js', WORDS).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/Error: worker exited with code: 1/);
});

it('a run that is killed goes on from its journal', async () => {
  const copy = copyExamples('if (call === 30) hold();');
  const words = [...WORDS, '--journal', copy.journal];
  const killed = copy.launch('piscina/main.js', words);
  await until(() => copy.calls().length > 30);
  killed.child.kill('SIGKILL');
  await killed.ended;
  const [begun, stored] = [copy.calls().length, readJsonLines(copy.journal).length];
  expect(stored).toBeGreaterThan(20);

  const { code, stdout, stderr } = await copy.launch('piscina/main.js', words).ended;
  expect(code, stderr).toBe(0);
  const serial = serialResult(STEPS);
  expect(JSON.parse(stdout)).toEqual(serial);
  expect(copy.calls().length - begun).toBe(serial.evaluations - stored);
});

it('refuses a bad number of steps', async () => {
  const { code, stderr } = await launchExample('piscina/main.js', ['--steps', 'many']).ended;
  expect(code).toBe(1);
  expect(stderr).toContain('--steps must be a whole number above 0, but got "many".');
});
