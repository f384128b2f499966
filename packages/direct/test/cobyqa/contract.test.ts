import { describeConstraintContract } from '@optim/testing/constraint-contract';
import { describeContract } from '@optim/testing/contract';
import { cobyqa, cobyqaSearch } from '../../src/index.js';

describeContract('cobyqa', cobyqa, { kind: 'direct' });
describeConstraintContract('cobyqa', cobyqa, { search: cobyqaSearch });
