// COBYQA on the Hock-Schittkowski problems, as given and in other units. With the word `scipy` it
// also runs SciPy's COBYQA and COBYLA, which takes two minutes more.

import { cobyqa } from '@optim/direct';
import { hockSchittkowski } from '@optim/testing/nonlinear';
import { classify, otherUnits, restate } from '@optim/testing/restate';
import { median, printTable, runSciPy } from '../lib/measure.js';

const TOLERANCE = 1e-4;
const [SHORT, LONG] = [50, 500];

function attempt(problem, units) {
  const { n } = problem;
  const { f, start, options, measure } = restate(problem, false, units);
  const isAtBest = (x) => classify(problem, measure(x), TOLERANCE) === 'best';
  const solve = (objective, maxEvaluations) =>
    cobyqa(objective, start, { ...options, maxEvaluations });
  let calls = 0;
  let firstHit = Infinity;
  const whole = solve((x) => {
    calls++;
    if (calls < firstHit && isAtBest(x)) firstHit = calls;
    return f(x);
  });
  // A limit changes only the last few evaluations, so one that is far off changes nothing.
  const returns = (budget) =>
    isAtBest((whole.evaluations + 10 < budget * n ? whole : solve(f, budget * n)).x);
  const isListed =
    classify({ ...problem, stationaryValues: [] }, measure(whole.x), TOLERANCE) !== 'neither';
  return {
    name: problem.name,
    status: whole.status,
    toHit: firstHit / n,
    toEnd: whole.evaluations / n,
    returned: [returns(SHORT), returns(LONG)],
    isWrong: ['infeasible', 'unbounded'].includes(whole.status) || (whole.converged && !isListed),
  };
}

function summarize(solver, attempts) {
  const count = (test) => attempts.filter(test).length;
  const names = (test) =>
    attempts
      .filter(test)
      .map(({ name }) => name)
      .join(' ') || 'none';
  return {
    solver,
    'reached in 50n': count(({ toHit }) => toHit <= SHORT),
    'in 500n': count(({ toHit }) => toHit <= LONG),
    'returned at 50n': count(({ returned }) => returned[0]),
    'at 500n': count(({ returned }) => returned[1]),
    'median n to reach': median(attempts.map(({ toHit }) => toHit)),
    'to the verdict': median(attempts.map(({ toEnd }) => toEnd)),
    'wrong verdicts': names(({ isWrong }) => isWrong),
    'not converged': names(({ status }) => status !== 'converged'),
  };
}

function peerRows(problems, method) {
  const settings = { method, budget: SHORT, tolerance: TOLERANCE };
  const hits = runSciPy('constrained-direct.py', { problems, settings });
  if (!hits) return [];
  return {
    solver: `SciPy's ${method}`,
    'reached in 50n': hits.filter(Boolean).length,
    'median n to reach': median(hits.map((hit, k) => (hit ?? Infinity) / problems[k].n)),
  };
}

export default function (words) {
  const problems = hockSchittkowski();
  if (problems.length === 0) return;

  const score = (solver, unitsOf) =>
    summarize(
      solver,
      problems.map((problem, k) => attempt(problem, unitsOf(k))),
    );
  const recorded = (solver, short, long) => ({ solver, 'reached in 50n': short, 'in 500n': long });
  printTable(`Hock-Schittkowski problems solved to ${TOLERANCE}, of ${problems.length}`, [
    score('cobyqa', () => undefined),
    ...[1, 2].flatMap((set) => [
      score(`cobyqa, units from 1e-4 to 1e4 (${set})`, (k) => otherUnits(1000 * set + k)),
      score(`cobyqa, units of 1e-4 or 1e4 (${set})`, (k) => otherUnits(1000 * set + k, true)),
    ]),
    recorded('target', 85, '95; 90 in other units'),
    ...(words.includes('scipy') ? ['COBYQA', 'COBYLA'] : []).flatMap((m) => peerRows(problems, m)),
    recorded("NLopt's COBYLA (recorded)", 81, 92),
    recorded('COBYQA 1.1 (recorded)', 78, 87),
  ]);
}
