// A two-stage gearbox: whole numbers of teeth and a continuous face width, for the least steel.

import { differentialEvolution } from '@optim/direct';

const RATIO = 17.3;
const TORQUE = 40; // N m, at the input
const MODULE = 2; // mm of pitch diameter for each tooth
const DENSITY = 7.85e-6; // kg / mm³

/** The mass in kg of a solid gear. */
const mass = (teeth, width) => (DENSITY * width * Math.PI * (MODULE * teeth) ** 2) / 4;

/** The bending stress in MPa at the root of a pinion's tooth, by Lewis's formula. */
function stress(torque, teeth, width) {
  const force = (2000 * torque) / (MODULE * teeth);
  return force / (width * MODULE * Math.PI * (0.154 - 0.912 / teeth));
}

const result = differentialEvolution(
  ([a, b, c, d, first, second]) =>
    mass(a, first) + mass(b, first) + mass(c, second) + mass(d, second),
  { lower: [17, 17, 17, 17, 10, 10], upper: [40, 150, 40, 150, 60, 60] },
  {
    integers: [0, 1, 2, 3],
    constraints: [
      {
        name: 'ratio',
        function: ([a, b, c, d]) => (b * d) / (a * c),
        lower: 0.995 * RATIO,
        upper: 1.005 * RATIO,
      },
      {
        name: 'stress',
        function: ([a, b, c, , first, second]) => [
          stress(TORQUE, a, first),
          stress((TORQUE * b) / a, c, second),
        ],
        upper: 250,
      },
    ],
  },
);

const [a, b, c, d, first, second] = result.x;
console.log(`First stage: ${a} to ${b} teeth, ${first.toFixed(1)} mm wide`);
console.log(`Second stage: ${c} to ${d} teeth, ${second.toFixed(1)} mm wide`);
console.log(`Ratio: ${result.activities[0].toFixed(3)}`);
console.log(`Mass: ${result.value.toFixed(3)} kg. ${result.message}`);
