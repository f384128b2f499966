// The shapes that seven atoms can settle into, under the Lennard-Jones potential.

import { globalOptimize } from '@optim/direct';

const ATOMS = 7;

/** The energy of atoms whose coordinates follow each other in `x`. A pair at rest has -1. */
function energy(x) {
  let sum = 0;
  for (let i = 0; i < x.length; i += 3) {
    for (let j = 0; j < i; j += 3) {
      const square = (x[i] - x[j]) ** 2 + (x[i + 1] - x[j + 1]) ** 2 + (x[i + 2] - x[j + 2]) ** 2;
      const attraction = 1 / (square * square * square);
      sum += attraction * (attraction - 2);
    }
  }
  return sum;
}

// Equal bounds pin the first atom to the origin, the second to an axis and the third to a plane.
const pinned = [0, 1, 2, 4, 5, 8];
const upper = Array.from({ length: 3 * ATOMS }, (_, k) => (pinned.includes(k) ? 0 : 2));
const result = globalOptimize(energy, { lower: upper.map((reach) => -reach), upper });

// Swapping two atoms gives another optimum of the same shape, and so of the same energy.
const energies = new Set(result.optima.map(({ value }) => value.toFixed(4)));
console.log(`Energies of the shapes found: ${[...energies].join(', ')}`);
console.log(`Lowest: ${result.value.toFixed(4)}, in ${result.evaluations} evaluations`);
console.log(result.message);
