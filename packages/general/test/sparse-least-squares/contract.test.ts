import { describeContract } from '@optim/testing/contract';
import { type ResidualBlock, sparseLeastSquares } from '../../src/index.js';

type List = number[] | Float64Array;
type Residuals = (x: List) => unknown;
type Dense = Residuals | { value: Residuals; jacobian(x: List): number[][] };

/** The suite's problems have at most one residual more than variables. Zeros make up the rest. */
function asOneBlock(problem: Dense, start: List): ResidualBlock {
  const isFunction = typeof problem === 'function';
  const value = isFunction ? problem : problem?.value;
  // The suite expects its own kind of point, which a block does not get.
  const buffer = new Float64Array(start?.length);
  const point = (v: Float64Array): List => {
    buffer.set(v);
    return Array.isArray(start) ? [...v] : buffer;
  };
  return {
    variables: Array.from(buffer.keys()),
    size: buffer.length + 1,
    residuals:
      value &&
      ((v, out) => {
        const returned = value(point(v));
        return Array.isArray(returned) ? out.fill(0).set(returned) : returned;
      }),
    jacobian: isFunction ? undefined : (v, out) => out.set(problem.jacobian(point(v)).flat()),
  };
}

describeContract(
  'sparseLeastSquares',
  (problem: Dense, start: List, options: object) =>
    sparseLeastSquares([asOneBlock(problem, start)], start, options),
  { kind: 'least-squares', accuracy: 1e-7 },
);
