// The efficient frontier: for each expected return, the long-only portfolio of least risk. The
// figures are made up.

import { activeSet } from '@optim/linear';
import { assets, covariance, percent, returns } from './market.js';

console.log(['return', 'risk', ...assets].map((heading) => heading.padStart(10)).join(''));

let basis;
for (const target of [0.03, 0.04, 0.05, 0.06, 0.07, 0.08]) {
  const result = activeSet(
    {
      objective: assets.map(() => 0),
      quadratic: covariance,
      constraints: [
        { name: 'budget', coefficients: assets.map(() => 1), relation: '=', value: 1 },
        { name: 'return', coefficients: returns, relation: '>=', value: target },
      ],
      bounds: { lower: 0, upper: 0.45 },
    },
    // Neighbouring portfolios hold nearly the same assets, so each starts from the last.
    { basis },
  );
  if (!result.converged) {
    console.log(`${percent(target)}  ${result.message}`);
    break;
  }
  basis = result.basis;
  // The objective is x'Qx / 2, which is half the variance.
  const risk = Math.sqrt(2 * result.value);
  console.log([result.activities[1], risk, ...result.x].map(percent).join(''));
}
