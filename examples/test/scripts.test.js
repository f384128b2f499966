import { fileURLToPath } from 'node:url';
import { runNode } from '@optim/testing/script';
import { expect, it } from 'vitest';

it.each([
  ['knapsack', /^Worth: \d+\. Proved/m],
  ['shift-roster', /^Wages: \d+\. Proved.*^ {2}A asks for Fri off$/ms],
  ['facility-location', /^Cost: [\d.]+\. Proved/m],
  ['efficient-frontier', /^ +7\.0% +1\d\.\d%.*^ +8\.0% +No point meets/ms],
  ['predictive-control', /^Ended 0\.0\d m from the mark/m],
  ['least-metal-can', /^Radius 2\.97 cm, height 11\.89 cm/m],
  ['risk-limit', /^ +10\.0% +\d\.\d%.*^ +2\.0% +No point near x meets .*"risk"/ms],
  ['maximum-likelihood', /^Shape: 2\.92 ± 0\.77\nScale: 1555 ± 160 hours\nA tenth/],
  ['loop-closure', /^Step 1: .*^The tolerances are met.*fell from 7\.\d+ m to 0\.\d+ m.*\.svg$/ms],
  ['curve-fit', /converged/i],
  // Trying every set of teeth gives the same mass, and the least energy is the published one.
  ['gearbox', /^Mass: 10\.174 kg\. Two populations/m],
  ['atom-cluster', /^Lowest: -16\.5054,/m],
])('%s runs to a solution on the built packages', (name, ending) => {
  const script = fileURLToPath(new URL(`../${name}.js`, import.meta.url));
  expect(runNode([script])).toMatch(ending);
});
