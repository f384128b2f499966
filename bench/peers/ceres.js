import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The input of ceres.cc for a pose graph or a bundle. */
function describe({ start, edges, cameras, points, observations }) {
  if (edges) {
    const numbers = edges.flatMap(({ from, to, dx, dy, turn, root }) => [
      from,
      to,
      dx,
      dy,
      turn,
      ...root,
    ]);
    return ['graph', start.length / 3, edges.length, ...start, ...numbers].join(' ');
  }
  const numbers = observations.flatMap(({ camera, point, u, v }) => [camera, point, u, v]);
  return ['bundle', cameras, points, observations.length, ...start, ...numbers].join(' ');
}

/**
 * Compiles ceres.cc, and returns a function from a problem to Ceres's `{ value, iterations, time }`,
 * with the processor time of the solve in ms; or undefined if this optional peer is not installed.
 */
export function loadCeres() {
  if (!existsSync('/usr/include/ceres/ceres.h') || spawnSync('g++', ['--version']).status !== 0) {
    console.log('Ceres is left out (Debian: libceres-dev, g++).');
    return undefined;
  }
  const folder = mkdtempSync(join(tmpdir(), 'optim-ceres-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const program = join(folder, 'ceres');
  const source = fileURLToPath(new URL('ceres.cc', import.meta.url));
  const flags = ['-O3', '-DNDEBUG', '-std=c++17', '-I/usr/include/eigen3', '-lceres', '-lglog'];
  const built = spawnSync('g++', [source, '-o', program, ...flags], { encoding: 'utf8' });
  if (built.status !== 0) throw new Error(`ceres.cc does not compile:\n${built.stderr}`);

  // These two pin OpenBLAS to old kernels on some machines, which would flatter us.
  const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...inherited } = process.env;
  const env = { ...inherited, OMP_THREAD_LIMIT: '1', OPENBLAS_NUM_THREADS: '1' };
  return (problem) => {
    const options = { input: describe(problem), env, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(program, options);
    if (status !== 0) throw new Error(`ceres.cc failed:\n${stderr}`);
    return JSON.parse(stdout);
  };
}
