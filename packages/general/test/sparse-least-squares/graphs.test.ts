import { bundleProblem, parseBundle, ringBundle } from '@optim/testing/bundles';
import { hasData } from '@optim/testing/data';
import { graphProblem, parseGraph, streetGraph } from '@optim/testing/pose-graphs';
import { chainProblem, readSparseFile, sparseFiles } from '@optim/testing/sparse-problems';
import { describe, expect, it } from 'vitest';
import { cauchy, levenbergMarquardt, sparseLeastSquares } from '../../src/index.js';
import { asDense, expectConverged, forms, gradientOf, withoutJacobians } from './helpers.js';

const largest = (values: Float64Array) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);

describe.skipIf(!hasData)('the reference data', () => {
  it.each(sparseFiles)(
    '$name converges on its best known value',
    ({ file, initial, best }) => {
      const text = readSparseFile(file);
      const isGraph = file.endsWith('.g2o');
      const { blocks, start, bounds } = isGraph
        ? graphProblem(parseGraph(text))
        : bundleProblem(parseBundle(text));
      expect(sparseLeastSquares(blocks, start, { maxIterations: 0 }).value / initial).toBeCloseTo(
        1,
        8,
      );
      // The benchmark takes differences of the large ones too.
      for (const [, form] of forms.slice(0, start.length < 20_000 ? 2 : 1)) {
        expectConverged(
          sparseLeastSquares(form(blocks), start, { bounds }),
          best,
          isGraph ? 1e-8 : 1e-5,
        );
      }
    },
    120_000,
  );
});

describe.each(forms)('generated problems, %s', (_, form) => {
  const graph = streetGraph(300, 1);
  const { blocks, start, bounds } = graphProblem(graph);
  const anchored = sparseLeastSquares(blocks, graph.truth, { bounds });

  it('a pose graph ends where the gradient vanishes', () => {
    const result = sparseLeastSquares(form(blocks), start, { bounds });
    expectConverged(result, anchored.value);
    const slope = (x: Float64Array) => largest(gradientOf(blocks, x).subarray(3));
    expect(slope(result.x)).toBeLessThan(1e-8 * slope(start));
    expect(result.rank).toBe(897);
  });

  it('a graph with no pose held has the same value, and a rank three short', () => {
    const result = sparseLeastSquares(form(blocks), start);
    expectConverged(result, anchored.value);
    expect(result.message).toMatch(/rank 897 of 900/);
    expect(largest(result.x.subarray(0, 3))).toBeLessThan(10);
  });

  it.each([
    ['UTM metres', 1],
    ['UTM millimetres', 1000],
  ])('a graph in %s has the same value', (_, unit) => {
    const moved = graphProblem({
      start: start.map((entry, j) =>
        j % 3 === 2 ? entry : unit * (entry + [4.5e5, 5.4e6][j % 3]),
      ),
      edges: graph.edges.map((edge) => ({
        ...edge,
        dx: unit * edge.dx,
        dy: unit * edge.dy,
        root: edge.root.map((entry, k) => (k < 5 ? entry / unit : entry)),
      })),
    });
    const result = sparseLeastSquares(form(moved.blocks), moved.start, { bounds: moved.bounds });
    expectConverged(result, anchored.value, 1e-7);
  });

  it('a loss on the loop closures sets false ones aside', () => {
    const wrong = [10, 90, 170].map((from) => ({ ...graph.edges[0], from, to: 299 - from }));
    const edges = [...graph.edges, ...wrong];
    const robust = graphProblem({ start, edges }).blocks.map((given, k) => ({
      ...given,
      loss: edges[k].to === edges[k].from + 1 ? undefined : cauchy(5),
    }));
    const result = sparseLeastSquares(form(robust), start, { bounds });
    expect(result.status).toBe('converged');
    expect(largest(result.x.map((entry, j) => entry - anchored.x[j]))).toBeLessThan(0.3);
  });

  it('a small bundle has the value that the dense solver finds, and a rank seven short', () => {
    const bundle = bundleProblem(ringBundle(5, 20, 3));
    const result = sparseLeastSquares(form(bundle.blocks), bundle.start);
    const dense = levenbergMarquardt(asDense(bundle.blocks), result.x, { maxIterations: 1 });
    expectConverged(result, dense.value, 1e-9);
    expect(result.rank).toBe(bundle.start.length - 7);
  });

  it('a larger bundle fits to its noise, and exactly without any', () => {
    const noisy = bundleProblem(ringBundle(20, 400, 4));
    const result = sparseLeastSquares(form(noisy.blocks), noisy.start);
    expectConverged(result, 0.25 * (result.residuals.length - result.rank), 0.1);
    expect(result.rank).toBe(noisy.start.length - 7);
    const exact = bundleProblem(ringBundle(20, 400, 4, 0));
    expectConverged(sparseLeastSquares(form(exact.blocks), exact.start), 0, 1e-18);
  });
});

it('a bundle with rays that diverge converges on its limit, and says that points run off', () => {
  const bundle = ringBundle(12, 150, 5);
  // Two neighbours see a further point, each on the side that is away from the other.
  const point = bundle.points++;
  bundle.observations.push({ camera: 0, point, u: 200, v: 0 }, { camera: 1, point, u: -200, v: 0 });
  const { blocks, start } = bundleProblem({
    ...bundle,
    start: Float64Array.of(...bundle.start, 0, 0, 0),
  });
  const result = sparseLeastSquares(blocks, start);
  expect(result.message).toMatch(/such as x\[(558|559|560)\]/);
  expectConverged(
    result,
    sparseLeastSquares(blocks, result.x, { valueTolerance: 0, maxIterations: 20 }).value,
    3e-6,
  );
});

it('differences cost passes by the widest block, however long the chain', () => {
  for (const count of [100, 3000]) {
    const { blocks, start } = chainProblem(count);
    let calls = 0;
    const counted = withoutJacobians(blocks).map((given) => ({
      ...given,
      residuals(v: Float64Array, out: Float64Array) {
        calls++;
        given.residuals(v, out);
      },
    }));
    const result = sparseLeastSquares(counted, start);
    expect(result.status).toBe('converged');
    expect(calls).toBeLessThanOrEqual(result.evaluations * blocks.length);
    // Two variables, each probed on both sides at most, and the trial point.
    expect(calls / blocks.length).toBeLessThan(5 * (result.iterations + 1));
  }
});
