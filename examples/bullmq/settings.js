// What the search and its workers must agree on.

import { setTimeout as sleep } from 'node:timers/promises';

/** A search empties its queue when it ends, so give each search that runs at one time its own. */
export const QUEUE = process.env.QUEUE || 'controller';

/** How long, in milliseconds, Redis may take to answer before it is taken to be down. */
export const PATIENCE = 5000;

export function readConnection() {
  const url = process.env.REDIS_URL;
  if (!url) throw new Error('Set REDIS_URL to the address of your Redis: redis://host:port');
  // However long Redis is away, keep trying to reach it.
  return { url, retryStrategy: (tries) => Math.min(100 * tries, 2000) };
}

/** Whether `promise` is fulfilled in time. BullMQ's own calls can wait for Redis without end. */
export function succeedsInTime(promise) {
  const success = promise.then(
    () => true,
    () => false,
  );
  return Promise.race([success, sleep(PATIENCE, false, { ref: false })]);
}

const lastShown = new Map();

/** Reports a problem, at most once a minute: it comes again with each try to reach Redis. */
export function showProblem(error) {
  const problem = error.message || error.code;
  if (Date.now() - (lastShown.get(problem) ?? 0) < 60_000) return;
  lastShown.set(problem, Date.now());
  console.error(`Queue: ${problem}`);
}
