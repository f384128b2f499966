// The workers of a queue as one asynchronous function. Redis is trusted to remember nothing: an
// evaluation looks at its job until that has finished, and submits it whenever it is missing.

import { createHash } from 'node:crypto';
import { Queue, QueueEvents } from 'bullmq';
import { PATIENCE, QUEUE, showProblem, succeedsInTime } from './settings.js';

/** How often, in milliseconds, to look at a job when no event has come, and at the workers. */
const POLL_INTERVAL = 1000;

/** A job that throws is tried again after about 0.5, 1 and 2 seconds. */
const RETRIES = { attempts: 4, backoff: { type: 'exponential', delay: 500, jitter: 0.2 } };

export class Cluster {
  #name;
  #queue;
  #events;
  #monitor;
  #isClosed = false;
  /** For the id of each job that is being waited for, a function that ends the wait. */
  #waiting = new Map();

  /**
   * A cluster with the `name` of one that was killed takes over its jobs. `onObstacle` is told why
   * no job can finish, or undefined if they can.
   */
  constructor({ connection, name, onObstacle }) {
    this.#name = name;
    // Commands fail while Redis is down, and do not pile up to be sent when it is back.
    const failFast = { ...connection, enableOfflineQueue: false, commandTimeout: PATIENCE };
    this.#queue = new Queue(QUEUE, { connection: failFast }).on('error', showProblem);
    // A search that was killed while it emptied the queue has left it paused.
    this.#queue.resume().catch(showProblem);

    // Events only shorten the wait, so one that is lost does no harm.
    this.#events = new QueueEvents(QUEUE, { connection, lastEventId: '0-0' });
    this.#events.on('error', showProblem);
    for (const event of ['completed', 'failed']) {
      this.#events.on(event, ({ jobId }) => this.#waiting.get(jobId)?.());
    }

    this.#monitor = setInterval(async () => {
      const obstacle = await this.#findObstacle();
      if (!this.#isClosed) onObstacle(obstacle);
    }, POLL_INTERVAL);
  }

  /** What a worker returns for `data`. It rejects once all attempts have failed. */
  async evaluate(data) {
    const id = this.#idFor(data);
    try {
      while (!this.#isClosed) {
        const news = this.#nextNews(id);
        const job = await this.#findOrSubmit(id, data).catch(showProblem);
        if (job?.finishedOn) return await this.#collect(job);
        await news;
      }
      throw new Error('The cluster was closed.');
    } finally {
      this.#waiting.delete(id);
    }
  }

  /** Removes the queue with all its jobs, and disconnects. Resolves to false if Redis is away. */
  async close() {
    this.#isClosed = true;
    clearInterval(this.#monitor);
    const removed = this.#queue.obliterate({ force: true });
    return succeedsInTime(
      removed.then(() => Promise.all([this.#events.close(), this.#queue.close()])),
    );
  }

  /** Redis keeps one job for an id, so submitting the same evaluation twice does no harm. */
  #idFor(data) {
    const hash = createHash('sha256')
      .update(JSON.stringify([this.#name, data]))
      .digest('hex');
    // A batch can hold a point twice.
    let copy = 0;
    while (this.#waiting.has(`${hash}-${copy}`)) copy++;
    return `${hash}-${copy}`;
  }

  #nextNews(id) {
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      setTimeout(resolve, POLL_INTERVAL).unref();
    });
  }

  async #findOrSubmit(id, data) {
    const job = await this.#queue.getJob(id);
    if (job || this.#isClosed) return job;
    return this.#queue.add('simulate', data, { jobId: id, ...RETRIES });
  }

  async #collect(job) {
    await job.remove().catch(showProblem);
    if (job.returnvalue !== null) return job.returnvalue;
    throw new Error(`The job ${JSON.stringify(job.data)} has failed: ${job.failedReason}`);
  }

  async #findObstacle() {
    const workers = this.#queue.getWorkersCount();
    if (!(await succeedsInTime(workers))) return 'Waiting for Redis.';
    return (await workers) === 0 ? 'Waiting for a worker: start worker.js.' : undefined;
  }
}
