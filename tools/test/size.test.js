import { expect, it } from 'vitest';
import { budgets, bundle } from '../bundle.js';

it.each(budgets)('%s: %s weighs at most %d kB, minified and gzipped', (pkg, name, budget) => {
  expect(bundle(pkg, name).kB).toBeLessThanOrEqual(budget);
});

it.each([
  ['simplex', 'linear', 'simplex', 'branchAndBound', /^linear\/dist\/integer\//],
  ['simplex', 'linear', 'simplex', 'parseMps', /^linear\/dist\/formats\//],
  ['simplex', 'linear', 'simplex', 'createModel', /^linear\/dist\/builder\//],
  [
    'activeSet',
    'linear',
    'activeSet',
    'simplex',
    /\/(presolve|kernels)\/|engine\/(dual|primal|tableau)/,
  ],
  [
    'interiorPoint',
    'linear',
    'interiorPoint',
    'simplex',
    /dist\/(presolve|simplex)\/|engine\/(dual|primal|tableau)/,
  ],
  [
    'the dense solver',
    'general',
    'levenbergMarquardt',
    'sparseLeastSquares',
    /\/(sparse|ldl|normal)/,
  ],
  [
    'the sparse solver',
    'general',
    'sparseLeastSquares',
    'levenbergMarquardt',
    /\/(subproblem|kink|compress)/,
  ],
  ['a fit of a function', 'fitting', 'curveFit', 'formula', /^fitting\/dist\/(formula|start)\//],
  ['a plain fit', 'fitting', 'curveFit', 'sumOf, voigt, doseResponse', /^fitting\/dist\/models\//],
  ['a plain fit', 'fitting', 'curveFit', 'jointFit, orthogonalFit', /^fitting.*(joint|orthogonal)/],
  ['a plain fit', 'fitting', 'curveFit', 'profileIntervals, inversePredict', /\/(profile|inverse)/],
  ['the direct fits', 'fitting', 'polynomialFit, linearFit', 'curveFit', /^general\//],
])('%s: importing %s { %s } bundles nothing of %s', (_, pkg, light, heavy, files) => {
  const count = (names) =>
    Object.keys(bundle(pkg, names).files).filter((f) => files.test(f)).length;
  expect(count(heavy)).toBeGreaterThan(0);
  expect(count(light)).toBe(0);
});
