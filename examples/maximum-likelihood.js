// How long does a bearing last? Some are still running when the test ends, so their lives are only
// known to be longer than that. Least squares cannot use them; a likelihood can.
//
//   node examples/maximum-likelihood.js

import { lbfgs, likelihoodCovariance, numericGradient, solveEquations } from '@optim/general';

// Made-up hours.
const failures = [410, 620, 770, 850, 960, 1040, 1130, 1210, 1290, 1380, 1440, 1490];
const stillRunning = [1500, 1500, 1500, 1500, 1500, 1500, 1500, 1500];

// Weibull lives. A failure counts by its density, and a survivor by its chance to last so long.
const logSurvival = (hours, [shape, scale]) => -((hours / scale) ** shape);
const logHazard = (hours, [shape, scale]) =>
  Math.log((shape / scale) * (hours / scale) ** (shape - 1));

function logLikelihood(parameters) {
  let sum = 0;
  for (const hours of failures)
    sum += logHazard(hours, parameters) + logSurvival(hours, parameters);
  for (const hours of stillRunning) sum += logSurvival(hours, parameters);
  return sum;
}

const options = { goal: 'maximize', bounds: { lower: 0 } };
const fit = lbfgs(logLikelihood, [1, 1000], options);
if (!fit.converged) throw new Error(fit.message);

const { standardErrors, covariance, warnings } = likelihoodCovariance(
  logLikelihood,
  fit.x,
  options,
);
console.log(`Shape: ${fit.x[0].toFixed(2)} ± ${standardErrors[0].toFixed(2)}`);
console.log(`Scale: ${fit.x[1].toFixed(0)} ± ${standardErrors[1].toFixed(0)} hours`);
for (const warning of warnings) console.log(warning);

// The error of anything computed from the parameters follows from its gradient.
const tenthFailed = ([shape, scale]) => scale * (-Math.log(0.9)) ** (1 / shape);
const slopes = numericGradient(tenthFailed, fit.x);
let variance = 0;
for (const [i, row] of covariance.entries()) {
  for (const [j, entry] of row.entries()) variance += slopes[i] * entry * slopes[j];
}
console.log(
  `A tenth fail within ${tenthFailed(fit.x).toFixed(0)} ± ${Math.sqrt(variance).toFixed(0)} hours`,
);

// The other way round: which lives would meet a specification of 1% by 500 hours and 50% by 2000?
const failedBy = (hours, parameters) => 1 - Math.exp(logSurvival(hours, parameters));
const needed = solveEquations((p) => [failedBy(500, p) - 0.01, failedBy(2000, p) - 0.5], fit.x);
if (!needed.converged) throw new Error(needed.message);
console.log(
  `The specification needs shape ${needed.x[0].toFixed(2)} and scale ${needed.x[1].toFixed(0)}`,
);
