import { describeContract } from '@optim/testing/contract';
import { solveEquations } from '../../src/index.js';

describeContract('solveEquations', solveEquations, {
  kind: 'least-squares',
  roots: true,
  accuracy: 1e-12,
});
