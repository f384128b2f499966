import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The most that each single import may weigh, minified and gzipped, in kB of 1000 bytes. */
export const budgets = [
  // The run that all solvers share has places for constraints to join it.
  ['univariate', 'brent', 3.8],
  // Each direct solver holds the check of a candidate optimum, which is 8 kB of its weight.
  ['direct', 'nelderMead', 15],
  ['fitting', 'polynomialFit', 8],
  // The second-order check, with its probes for saddles and noise, is a third of lbfgs.
  ['general', 'lbfgs', 17],
  // sqp holds the QP kernel, which is a quarter of it, and the check of its answer, a sixth.
  ['general', 'sqp', 33],
  // Telling a root from a near miss, from noise and from an asymptote weighs over 2 kB of this.
  ['general', 'solveEquations', 16.5],
  ['direct', 'cmaes', 21],
  ['direct', 'differentialEvolution', 15.5],
  // It holds cobyqa, differential evolution, the distribution of CMA-ES and the check of a candidate.
  ['direct', 'globalOptimize', 52],
  ['direct', 'bobyqa', 22],
  // Its verdicts rest on the check of a candidate and on Nelder-Mead. Those, the run with its
  // constraints, and the interpolation set that it shares with bobyqa are two thirds of this.
  ['direct', 'cobyqa', 31],
  // Measuring noise and following a kink, with the convex hull that needs, weigh 3 kB.
  ['general', 'levenbergMarquardt', 18],
  // The ordering and the sparse factor, with their WebAssembly, are about half of this.
  ['general', 'sparseLeastSquares', 32],
  // Beside its solver it holds the warnings, the causes of a bad start, and the fit to counts, which
  // an option selects and so no bundler can drop.
  ['fitting', 'curveFit', 24],
  // The WebAssembly loops of simplex weigh 3 kB, and its dense path for tiny programs 1 kB.
  // Half of this reads the three forms of a program, and proves and explains the verdicts.
  ['linear', 'activeSet', 17],
  ['linear', 'simplex', 33],
  ['linear', 'interiorPoint', 28],
];

/**
 * Bundles `names` from a built package, as a user's bundler would for a browser. `files` maps each
 * input to the bytes it adds.
 */
export function bundle(pkg, names) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: `export { ${names} } from '@optim/${pkg}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => [path.replace(/.*packages\//, ''), bytesInOutput])
    .filter(([, bytes]) => bytes);
  const [{ contents, text }] = outputFiles;
  return { kB: gzipSync(contents).length / 1000, files: Object.fromEntries(files), text };
}
