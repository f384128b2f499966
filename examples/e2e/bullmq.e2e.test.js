import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { QUEUE } from '../bullmq/settings.js';
import { simulate } from '../controller/simulate.js';
import { copyExamples, readJsonLines } from './faults.js';
import { launchExample, serialResult, until } from './process.js';
import { startRedis } from './redis.js';

const STEPS = 2000;
/** Six generations have room for every fault, and keep the tests short. */
const LIMITS = { maxEvaluations: 72 };
const SERIAL = serialResult(STEPS, LIMITS);

/** A Redis, and a copy of the example with this fault in its simulation. */
async function setUp(fault, settings = {}, limits = LIMITS) {
  const redis = await startRedis();
  const copy = copyExamples(fault, limits);
  const env = { REDIS_URL: redis.url, ...settings };
  const launchWorker = () => copy.launch('bullmq/worker.js', [], env);
  return {
    ...copy,
    redis,
    launchWorker,
    async startWorker() {
      const worker = launchWorker();
      await worker.prints(/is ready/);
      return worker;
    },
    startSearch: (...words) => copy.launch('bullmq/main.js', ['--steps', STEPS, ...words], env),
    untilCall: (call) => until(() => copy.calls().length > call),
  };
}

async function expectResult(run) {
  const { code, stdout, stderr } = await run.ended;
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function stop(worker) {
  worker.child.kill('SIGTERM');
  const { code, stderr } = await worker.ended;
  expect(code, stderr).toBe(0);
}

/** Whether a process is there, and is more than an entry that waits to be reaped. */
function isRunning(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'state=', '-p', `${pid}`], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}

/** A worker keeps two keys of its own until it stops. */
async function expectNothingLeft(redis, worker) {
  const own = worker ? [`bull:${QUEUE}:meta`, `bull:${QUEUE}:stalled-check`] : [];
  expect((await redis.call('KEYS', '*')).filter((key) => !own.includes(key))).toEqual([]);
  if (worker) await stop(worker);
  expect(await redis.call('KEYS', '*')).toEqual([]);
}

it('gives the serial result although one of two workers is killed in mid-job', async () => {
  const cluster = await setUp('if (call === 30) hold();', { LOCK_DURATION: 1000 }, {});
  const workers = await Promise.all([cluster.startWorker(), cluster.startWorker()]);
  const run = cluster.startSearch();
  await cluster.untilCall(30);
  const lost = cluster.calls()[30];
  const survivor = workers.find(({ child }) => child.pid !== lost.parent);
  workers.find((worker) => worker !== survivor).child.kill('SIGKILL');

  expect(await expectResult(run)).toEqual(serialResult(STEPS));
  expect((await run.ended).stderr).toMatch(/^generation 1, \d+ evaluations, best cost \d\.\d+$/m);
  expect(cluster.calls()).toContainEqual(
    expect.objectContaining({ x: lost.x, parent: survivor.child.pid }),
  );
  await expectNothingLeft(cluster.redis, survivor);
  // The dead worker's sandbox ends with its evaluation.
  cluster.release();
  await until(() => !isRunning(lost.pid));
});

it('submits again what a restart of Redis has lost', async () => {
  const cluster = await setUp('if (call === 30) hold();');
  const worker = await cluster.startWorker();
  const run = cluster.startSearch();
  await cluster.untilCall(30);
  await cluster.redis.kill();
  cluster.release();
  await run.prints(/best cost [\d.]+ Waiting for Redis/);
  await cluster.redis.start();

  expect(await expectResult(run)).toEqual(SERIAL);
  await expectNothingLeft(cluster.redis, worker);
});

it('completes a synchronous evaluation that is longer than the lock', async () => {
  const cluster = await setUp('if (isFirstPoint) block(2500);', { LOCK_DURATION: 1000 });
  await cluster.startWorker();
  expect(await expectResult(cluster.startSearch())).toEqual(SERIAL);
});

it('goes on from its journal after it is killed, and takes over its old jobs', async () => {
  const cluster = await setUp('if (call === 30) hold();');
  const worker = await cluster.startWorker();
  const killed = cluster.startSearch('--journal', cluster.journal);
  await until(() => readJsonLines(cluster.journal).length === 30);
  killed.child.kill('SIGKILL');
  await killed.ended;
  appendFileSync(cluster.journal, '{"version":1,"x":[0.3');
  cluster.release();
  await cluster.untilCall(31);

  expect(await expectResult(cluster.startSearch('--journal', cluster.journal))).toEqual(SERIAL);
  expect(cluster.calls()).toHaveLength(SERIAL.evaluations);
  await expectNothingLeft(cluster.redis, worker);
});

it('retries a job that throws or whose sandbox dies, after a backoff', async () => {
  const cluster = await setUp(`
    if (call === 20) throw new Error('No licence is free.');
    if (call === 50) process.kill(process.pid, 'SIGKILL');`);
  await cluster.startWorker();
  // Redis is to log every command. A job that waits out a backoff joins the set of delayed jobs.
  await cluster.redis.call('CONFIG', 'SET', 'slowlog-log-slower-than', 0, 'slowlog-max-len', 1e6);
  expect(await expectResult(cluster.startSearch())).toEqual(SERIAL);
  expect(cluster.calls()).toHaveLength(SERIAL.evaluations + 2);
  const commands = (await cluster.redis.call('SLOWLOG', 'GET', 1e6)).map((entry) => entry[3]);
  const delays = commands.filter(([name, key]) => name === 'ZADD' && key.endsWith(':delayed'));
  expect(delays).toHaveLength(2);
});

it('ends with the reason when a job fails every time, and leaves nothing behind', async () => {
  const cluster = await setUp("throw new Error('No licence is free.');");
  const worker = await cluster.startWorker();
  const { code, stderr } = await cluster.startSearch().ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/The job .* has failed: No licence is free/);
  const calls = cluster.calls();
  expect(calls.filter(({ x }) => x.join() === calls[0].x.join())).toHaveLength(4);
  await expectNothingLeft(cluster.redis, worker);
});

it('says when it has no worker, and on Ctrl-C prints its best point and cleans up', async () => {
  const cluster = await setUp('if (call === 30) hold();');
  const run = cluster.startSearch();
  await run.prints(/^generation 0\. Waiting for a worker/m);
  const first = await cluster.startWorker();
  await cluster.untilCall(30);
  first.child.kill('SIGKILL');
  await run.prints(/^generation 2, .* Waiting for a worker/m);
  run.child.kill('SIGINT');

  const { x, value, status } = await expectResult(run);
  expect(status).toBe('stopped');
  expect(value).toBe(simulate(x, STEPS));
  await expectNothingLeft(cluster.redis);
});

it('leaves nothing behind if a worker finishes a job after Ctrl-C', async () => {
  const cluster = await setUp('if (call === 30) hold();');
  const worker = await cluster.startWorker();
  const run = cluster.startSearch();
  await cluster.untilCall(30);
  run.child.kill('SIGINT');
  expect(await expectResult(run)).toMatchObject({ status: 'stopped' });
  cluster.release();
  await worker.prints(/Missing key for job/);
  await expectNothingLeft(cluster.redis, worker);
});

it('a worker finishes its job on SIGTERM', async () => {
  const cluster = await setUp('if (call === 3) hold();');
  const worker = await cluster.startWorker();
  cluster.startSearch('--journal', cluster.journal);
  await cluster.untilCall(3);
  const stopped = stop(worker);
  await worker.prints(/is stopping/);
  cluster.release();
  await stopped;
  await until(() => readJsonLines(cluster.journal).length === 4);
  expect(cluster.calls()).toHaveLength(4);
});

it('while Redis is down, a signal ends the search and its workers, busy, idle or new', async () => {
  const cluster = await setUp('if (call === 30) hold();');
  const workers = await Promise.all([cluster.startWorker(), cluster.startWorker()]);
  const run = cluster.startSearch();
  await cluster.untilCall(31);
  await cluster.redis.kill();
  workers.push(cluster.launchWorker());
  await Promise.all([run, ...workers].map((program) => program.prints(/ECONNREFUSED/)));

  run.child.kill('SIGINT');
  await Promise.all(workers.map(stop));
  await until(() => !isRunning(cluster.calls()[30].pid));
  expect(await expectResult(run)).toMatchObject({ status: 'stopped' });
});

it.each(['main.js', 'worker.js'])('%s asks for the address of Redis', async (file) => {
  const { code, stderr } = await launchExample(`bullmq/${file}`, [], { REDIS_URL: '' }).ended;
  expect(code).toBe(1);
  expect(stderr).toContain('Set REDIS_URL');
});
