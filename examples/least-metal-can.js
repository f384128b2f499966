// The can of least metal that holds 330 ml. The lid and the base are twice as thick as the wall, and
// the can must fit a hand.

import { sqp } from '@optim/general';

const metal = ([radius, height]) => 2 * Math.PI * radius * height + 4 * Math.PI * radius ** 2;
const volume = ([radius, height]) => Math.PI * radius ** 2 * height;

const result = sqp(metal, [1, 1], {
  bounds: { lower: 0, upper: [3.3, null] },
  constraints: [{ name: 'volume', function: volume, relation: '=', value: 330 }],
});

const [radius, height] = result.x;
console.log(result.message);
console.log(`Radius ${radius.toFixed(2)} cm, height ${height.toFixed(2)} cm.`);
console.log(`Metal: ${result.value.toFixed(1)} cm² of wall.`);
console.log(`One more ml would take ${result.duals[0].toFixed(3)} cm² more.`);
