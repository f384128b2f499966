// The plain call on one core, to compare the parallel runs with.

import { cmaes } from '@optim/direct';
import { options, readArguments, showProgress, showResult, start } from './problem.js';
import { simulate } from './simulate.js';

const { steps } = readArguments();
showResult(cmaes((x) => simulate(x, steps), start, { ...options, onIteration: showProgress }));
