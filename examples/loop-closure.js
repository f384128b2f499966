// Closes the loop of a robot's path. Its wheels measure each step with a small error, and the errors
// add up; on later laps it recognises a few places, which ties the laps together.
//
//   node examples/loop-closure.js [picture.svg]

import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { huber, sparseLeastSquares } from '@optim/general';

const POSES_PER_LAP = 500;
const POSES = 4 * POSES_PER_LAP;
/** The errors of a measured move, in metres, and of a measured turn, in radians. */
const MOVE_ERROR = 0.01;
const TURN_ERROR = 0.004;

let seed = 1;
function noise(size) {
  seed = (seed * 48271) % 2147483647;
  return size * Math.sqrt(12) * (seed / 2147483647 - 0.5);
}

/** Where the robot really is after `i` steps: on a figure of eight, facing along it. */
function truePose(i) {
  const t = (2 * Math.PI * i) / POSES_PER_LAP;
  return [
    30 * Math.sin(t),
    12 * Math.sin(2 * t),
    Math.atan2(24 * Math.cos(2 * t), 30 * Math.cos(t)),
  ];
}

/** The second of two poses as the first sees it: how far ahead, how far to the left, and its turn. */
function relative([x, y, heading, toX, toY, toHeading]) {
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  return [
    cos * (toX - x) + sin * (toY - y),
    cos * (toY - y) - sin * (toX - x),
    toHeading - heading,
  ];
}

function measure(from, to) {
  const [ahead, left, turn] = relative([...truePose(from), ...truePose(to)]);
  return [ahead + noise(MOVE_ERROR), left + noise(MOVE_ERROR), turn + noise(TURN_ERROR)];
}

/** One measurement as a block of three residuals in six variables. Its Jacobian is left to the solver. */
function blockOf(from, to, measured) {
  return {
    variables: [from, to].flatMap((pose) => [3 * pose, 3 * pose + 1, 3 * pose + 2]),
    size: 3,
    residuals(v, out) {
      const [ahead, left, turn] = relative(v);
      const miss = turn - measured[2];
      out[0] = (ahead - measured[0]) / MOVE_ERROR;
      out[1] = (left - measured[1]) / MOVE_ERROR;
      out[2] = Math.atan2(Math.sin(miss), Math.cos(miss)) / TURN_ERROR;
    },
  };
}

// The start is dead reckoning: each pose follows from the one before.
const blocks = [];
const start = truePose(0);
for (let i = 1; i < POSES; i++) {
  const [ahead, left, turn] = measure(i - 1, i);
  const [x, y, heading] = start.slice(-3);
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  start.push(x + cos * ahead - sin * left, y + sin * ahead + cos * left, heading + turn);
  blocks.push(blockOf(i - 1, i, [ahead, left, turn]));
}
// A place may be mistaken for another, so these blocks get a robust loss.
for (let i = POSES_PER_LAP; i < POSES; i += 50) {
  const first = i % POSES_PER_LAP;
  blocks.push({ ...blockOf(first, i, measure(first, i)), loss: huber(3) });
}

// Equal bounds hold the first pose, which sets the frame of the map.
const firstPose = start.map((entry, j) => (j < 3 ? entry : null));
const result = sparseLeastSquares(blocks, start, {
  bounds: { lower: firstPose, upper: firstPose },
  onIteration: ({ iterations, value }) => console.log(`Step ${iterations}: ${value.toFixed(1)}`),
});

const positions = (x) => Array.from({ length: POSES }, (_, i) => [x[3 * i], x[3 * i + 1]]);
function worstError(x) {
  const errors = positions(x).map(([east, north], i) => {
    const [trueEast, trueNorth] = truePose(i);
    return Math.hypot(east - trueEast, north - trueNorth);
  });
  return Math.max(...errors).toFixed(2);
}
console.log(result.message);
console.log(`The worst error fell from ${worstError(start)} m to ${worstError(result.x)} m.`);

function panel(title, x, middle, colour) {
  const points = positions(x).map(([east, north]) => `${east.toFixed(2)},${(-north).toFixed(2)}`);
  return `<g transform="translate(${middle} 30)">
    <text y="-24" font-size="3" font-family="sans-serif" text-anchor="middle">${title}</text>
    <polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="0.15"/>
  </g>`;
}
const path = process.argv[2] ?? join(tmpdir(), 'loop-closure.svg');
writeFileSync(
  path,
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 56" width="960" height="336">
  <rect width="160" height="56" fill="white"/>
  ${panel('Before', start, 40, 'firebrick')}
  ${panel('After', result.x, 120, 'steelblue')}
</svg>
`,
);
console.log(`Wrote ${path}`);
