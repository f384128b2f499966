// sqp on the problems of Hock and Schittkowski, and its time beside SLSQP from SciPy and nlopt-js.

import { sqp } from '@optim/general';
import { hockSchittkowski } from '@optim/testing/nonlinear';
import { classify, otherUnits, restate } from '@optim/testing/restate';
import { checkAgreement, median, printTable, race } from '../lib/measure.js';
import { nloptSlsqp, sciPySlsqp } from '../peers/slsqp.js';

const ours = ({ f, start, options }) => sqp(f, start, options);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const list = (length, entry) => Array.from({ length }, (_, k) => entry(k + 1));

function score(label, problems, stated, results) {
  const places = results.map(({ x }, k) => classify(problems[k], stated[k].measure(x)));
  const isWrong = ({ status }, k) =>
    places[k] === 'neither' && (status === 'converged' || status === 'infeasible');
  return {
    solver: label,
    'at best': places.filter((place) => place === 'best').length,
    'at a listed value': places.filter((place) => place !== 'neither').length,
    'wrong claims': results[0].status ? results.filter(isWrong).length : '',
    'median evaluations': median(results.map(({ evaluations }) => evaluations)),
  };
}

function scores(problems) {
  const rows = [true, false].flatMap((gradients) =>
    [undefined, 'any power of ten', '1e-4 or 1e4'].map((units, kind) => {
      const stated = problems.map((problem, k) =>
        restate(problem, gradients, units && otherUnits(k, kind === 2)),
      );
      const label = `sqp, ${gradients ? 'gradients' : 'differences'}${units ? `, units of ${units}` : ''}`;
      return score(label, problems, stated, stated.map(ours));
    }),
  );
  printTable('Hock-Schittkowski, to 1e-6', rows);
}

function timeSet(problems) {
  const stated = problems.map((problem) => restate(problem, true));
  const ms = race(
    { sqp: () => stated.map(ours), nlopt: () => stated.map(nloptSlsqp) },
    { rounds: 7, time: 1000 },
  );
  const sciPy = sciPySlsqp(problems, 3);
  const row = (label, results, time) => ({
    ...score(label, problems, stated, results),
    ms: time,
    'over sqp': time / ms.sqp,
  });
  const rows = [
    row('sqp', stated.map(ours), ms.sqp),
    row('nlopt-js', stated.map(nloptSlsqp), ms.nlopt),
  ];
  if (sciPy) {
    rows.push(row('SciPy', sciPy, sum(sciPy.map((run) => run.ms))));
    rows.push(
      row('SciPy, without the time in the functions', sciPy, sum(sciPy.map((run) => run.ownMs))),
    );
  }
  printTable('The whole set, with gradients', rows);
}

/** A chain of 51 links of fixed length hangs between two nails: 100 variables, 51 equalities. */
function chain() {
  const joints = 50;
  const x = (k) => (k === 0 ? '0' : k > joints ? '1' : `x${k}`);
  const y = (k) => (k === 0 || k > joints ? '0' : `x${joints + k}`);
  const side = (1.5 / (joints + 1)) ** 2;
  const along = list(joints, (k) => k / (joints + 1));
  return {
    name: 'hanging chain',
    start: [...along, ...along.map((share) => -2 * share * (1 - share))],
    lower: list(2 * joints, () => null),
    upper: list(2 * joints, () => null),
    objective: list(joints, y).join('+'),
    constraints: list(joints + 1, (k) => ({
      expression: `(${x(k)}-${x(k - 1)})^2+(${y(k)}-${y(k - 1)})^2`,
      lower: side,
      upper: side,
    })),
  };
}

/** The best return from 100 assets under a limit on the variance, which has three factors. */
function portfolio() {
  const n = 100;
  const weighted = (weight) => list(n, (k) => `${weight(k)}*x${k}`).join('+');
  const factors = [1, 2, 3].map((f) => `(${weighted((k) => 0.06 + 0.05 * Math.sin(f * k * k))})^2`);
  const own = list(n, (k) => `${0.05 + 0.03 * Math.cos(3 * k)}*x${k}^2`);
  return {
    name: 'portfolio',
    start: list(n, () => 1 / n),
    lower: list(n, () => 0),
    upper: list(n, () => 0.1),
    objective: `-(${weighted((k) => 0.06 + 0.03 * Math.sin(7 * k))})`,
    constraints: [
      { expression: weighted(() => 1), lower: 1, upper: 1 },
      { expression: [...factors, ...own].join('+'), lower: null, upper: 0.005 },
    ],
  };
}

function timeLarge() {
  const rows = [chain(), portfolio()].flatMap((problem) => {
    const stated = restate(problem, true);
    const result = ours(stated);
    checkAgreement('converged', Number(result.converged), 1, 0);
    const ms = race(
      { sqp: () => ours(stated), nlopt: () => nloptSlsqp(stated) },
      { rounds: 3, time: 800 },
    );
    const [sciPy] = sciPySlsqp([problem], 3) ?? [];
    const row = (solver, { x, evaluations }, time) => {
      const { value, violation } = stated.measure(x);
      return {
        problem: problem.name,
        solver,
        value: value.toPrecision(8),
        violation,
        evaluations,
        ms: time,
        'over sqp': time / ms.sqp,
      };
    };
    return [
      row('sqp', result, ms.sqp),
      row('nlopt-js', nloptSlsqp(stated), ms.nlopt),
      ...(sciPy
        ? [row('SciPy', sciPy, sciPy.ms), row('SciPy, without the functions', sciPy, sciPy.ownMs)]
        : []),
    ];
  });
  printTable('100 variables, with gradients', rows);
}

export default function run(parts) {
  const problems = hockSchittkowski();
  const wants = (part) => parts.length === 0 || parts.includes(part);
  if (problems.length > 0 && wants('scores')) scores(problems);
  if (problems.length > 0 && wants('set')) timeSet(problems);
  if (wants('large')) timeLarge();
}
