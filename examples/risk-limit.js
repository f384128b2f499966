// The long-only portfolio of highest expected return, for each limit on its risk. The figures are
// made up.

import { sqp } from '@optim/general';
import { assets, covariance, percent, returns } from './market.js';

const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
const risk = (weights) =>
  Math.sqrt(
    dot(
      weights,
      covariance.map((row) => dot(row, weights)),
    ),
  );

console.log(['risk', 'return', ...assets].map((heading) => heading.padStart(10)).join(''));

for (const limit of [0.15, 0.1, 0.05, 0.02]) {
  const result = sqp(
    (weights) => dot(returns, weights),
    assets.map(() => 1 / assets.length),
    {
      goal: 'maximize',
      bounds: { lower: 0, upper: 0.45 },
      constraints: [
        { name: 'budget', coefficients: assets.map(() => 1), relation: '=', value: 1 },
        { name: 'risk', function: risk, upper: limit },
      ],
    },
  );
  if (result.converged)
    console.log([risk(result.x), result.value, ...result.x].map(percent).join(''));
  else console.log(`${percent(limit)}  ${result.message}`);
}
