// Prints the time and the memory of a chain's solve, in a new process. Memory is the growth of the
// resident pages, since other measures count WebAssembly memory that is reserved and never touched.

import { sparseLeastSquares } from '@optim/general';
import { chainProblem } from '@optim/testing/sparse-problems';

function resident() {
  globalThis.gc();
  return process.memoryUsage.rss();
}

// The compiled code is not the solve's.
const small = chainProblem(5000);
for (let k = 0; k < 10; k++) sparseLeastSquares(small.blocks, small.start);

const count = Number(process.argv[2]);
const { blocks, start } = chainProblem(count);
const before = resident();
let bytes = 0;
sparseLeastSquares(blocks, start, {
  onIteration({ iterations }) {
    bytes = resident() - before;
    return iterations === 2 ? 'stop' : undefined;
  },
});

resident();
const began = process.cpuUsage();
const { status, iterations } = sparseLeastSquares(blocks, start);
const { user, system } = process.cpuUsage(began);
console.log(
  JSON.stringify({
    variables: count,
    status,
    iterations,
    ms: Math.round((user + system) / 1000),
    'µs a variable': (user + system) / count,
    'bytes a variable': Math.round(bytes / count),
  }),
);
