import { describeConstraintContract } from '@optim/testing/constraint-contract';
import { describeContract } from '@optim/testing/contract';
import { sqp } from '../../src/index.js';

describeContract('sqp', sqp, { kind: 'gradient' });
describeConstraintContract('sqp', sqp, { probes: true });
