// Evaluates points from the queue. Start one for each core of each machine, at any time.

import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { QUEUE, readConnection, showProblem, succeedsInTime } from './settings.js';

const name = `${hostname()}-${process.pid}`;
const connection = readConnection();

// A sandbox that is in mid-evaluation would outlive its worker, and go on using a core.
const sandboxes = new AbortController();
process.on('exit', () => sandboxes.abort());

// A processor in a file runs in a sandbox, which is a child process. So this one stays free to renew
// the job's lock, and lives on if the evaluation crashes.
const worker = new Worker(QUEUE, new URL('./processor.js', import.meta.url), {
  name,
  connection,
  workerForkOptions: { signal: sandboxes.signal, killSignal: 'SIGKILL' },
  // A job goes back on the queue if its worker is silent for this many milliseconds.
  lockDuration: Number(process.env.LOCK_DURATION || 10_000),
  stalledInterval: 1000,
  // How many workers a job may outlive before it is taken for the cause, and fails the search.
  maxStalledCount: 5,
  // How soon to go back to work after a lost connection.
  runRetryDelay: 1000,
});
worker.on('error', showProblem);
worker.on('failed', (job, error) => console.error(`Failed at ${job?.data.x}: ${error.message}`));

async function untilDown(redis) {
  while (await succeedsInTime(redis.ping())) await sleep(1000);
}

async function leave(redis) {
  await worker.close();
  // Looking for stalled jobs creates two keys, even when there is no search to remove them.
  const isInUse = await redis.exists(worker.toKey('events'));
  if (!isInUse) await redis.del(worker.toKey('meta'), worker.toKey('stalled-check'));
}

/** Finishes the evaluation in hand, unless there is no Redis to take its value. */
async function shutDown() {
  console.log(`Worker ${name} is stopping.`);
  const redis = new Redis(connection.url, { retryStrategy: () => null }).on('error', showProblem);
  await Promise.race([leave(redis).catch(showProblem), untilDown(redis)]);
  process.exit(0);
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, shutDown);
worker.once('ready', () => console.log(`Worker ${name} is ready.`));
