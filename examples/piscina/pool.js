import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

/** Threads that run `worker.js`: one for each core, since the main thread mostly waits. */
export function createPool(threads = availableParallelism()) {
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Piscina({ filename, minThreads: threads, maxThreads: threads });
  // A thread that dies between tasks is reported here. Unheard, that would end the process.
  return pool.on('error', (error) => console.error(`A thread died: ${error.message}`));
}
