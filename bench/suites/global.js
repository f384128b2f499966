// The global solvers: how often they find the optimum, and their own time, beside SciPy's.

import { differentialEvolution, globalOptimize } from '@optim/direct';
import { continuousDesigns, mixedIntegerDesigns } from '@optim/testing/designs';
import { compile } from '@optim/testing/formulas';
import { rotatedProblems } from '@optim/testing/multimodal';
import { globalProblems } from '@optim/testing/nonlinear';
import { median, printTable, runSciPy } from '../lib/measure.js';
import { timed } from '../peers/commons-math.js';

const SOLVERS = { globalOptimize, differentialEvolution };
const SEEDS = [0, 1, 2];
const OTHER_SEEDS = Array.from({ length: 18 }, (_, k) => 100 + k);

/** The evaluations allowed for each variable. */
const LONG = 2000;
const SHORT = 200;

const total = (list, amount) => list.reduce((sum, entry) => sum + amount(entry), 0);
const targetOf = ({ best }) => best + 1e-4 * Math.max(1, Math.abs(best));

/** Whether a run with this budget for each variable comes within 1e-4 of the optimum. */
function succeeds(solve, problem, seed, budget) {
  const { f, bounds } = problem;
  const stopValue = targetOf(problem);
  const { x } = solve(f, bounds, { seed, stopValue, maxEvaluations: budget * bounds.lower.length });
  return f(x) <= stopValue;
}

/** The successes for each three seeds: their mean, and their range if there are several. */
function successes(solve, problemsFor, seeds, budget) {
  const counts = seeds.map(
    (seed) => problemsFor(seed).filter((problem) => succeeds(solve, problem, seed, budget)).length,
  );
  const triples = [];
  while (counts.length > 0) triples.push(total(counts.splice(0, 3), Number));
  if (triples.length === 1) return triples[0];
  const mean = total(triples, Number) / triples.length;
  return `${mean.toFixed(1)} (${Math.min(...triples)} to ${Math.max(...triples)})`;
}

function scoreRows(label, problemsFor, seeds) {
  return Object.entries(SOLVERS).map(([name, solve]) => ({
    solver: name + label,
    '2000n': successes(solve, problemsFor, seeds, LONG),
    '200n': successes(solve, problemsFor, seeds, SHORT),
  }));
}

/** Processor time for each evaluation, less the objective's, in µs: the median of nine rounds. */
function ownTime(solve, problems) {
  const rounds = OTHER_SEEDS.slice(0, 9).map((seed) => {
    const runs = problems.map(({ f, bounds }) => {
      const run = timed(() =>
        solve(f, bounds, { seed, maxEvaluations: LONG * bounds.lower.length }),
      );
      const alone = timed(() => {
        let value = 0;
        for (let k = 0; k < run.evaluations; k++) value += f(run.x);
        return { value };
      });
      return { time: run.time - alone.time, evaluations: run.evaluations };
    });
    return total(runs, ({ time }) => time) / total(runs, ({ evaluations }) => evaluations);
  });
  return median(rounds);
}

function raceSciPy() {
  const stated = globalProblems().map((problem) => ({ ...problem, target: targetOf(problem) }));
  if (stated.length === 0) return;
  const problems = stated.map(({ objective, lower, upper, best }) => ({
    f: compile(objective).value,
    bounds: { lower, upper },
    best,
  }));
  const peers = runSciPy('global.py', { problems: stated, seeds: SEEDS, budget: LONG }) ?? {};
  const peerRows = Object.entries(peers).map(([name, runs]) => {
    const within = (budget) =>
      runs.filter(({ reached }, k) => reached && reached <= budget * stated[k % stated.length].n);
    return { solver: `SciPy ${name}`, '2000n': within(LONG).length, '200n': within(SHORT).length };
  });
  printTable('30 multimodal functions from 3 seeds: runs within 1e-4 of the optimum, of 90', [
    ...scoreRows('', () => problems, SEEDS),
    ...scoreRows(', other seeds', () => problems, OTHER_SEEDS),
    ...peerRows,
    { solver: 'target for globalOptimize', '2000n': 80, '200n': 50 },
    { solver: 'target for differentialEvolution', '2000n': 71 },
  ]);

  const theirs = Object.entries(peers).map(([name, runs]) => ({
    solver: `SciPy ${name}`,
    µs: total(runs, ({ time }) => time) / total(runs, ({ evaluations }) => evaluations),
  }));
  const fastest = Math.min(...theirs.map((row) => row.µs));
  const ours = Object.entries(SOLVERS).map(([solver, solve]) => {
    const µs = ownTime(solve, problems);
    return { solver, µs, "of SciPy's faster": theirs.length > 0 ? µs / fastest : undefined };
  });
  printTable('Own processor time for each evaluation (target: under 0.1)', [...ours, ...theirs]);
}

function scoreRotated() {
  const problemsFor = (seed) => [2, 5, 10].flatMap((n) => rotatedProblems(n, seed));
  printTable(
    '10 families in 2, 5 and 10 variables, rotated and shifted anew for each seed, of 90',
    scoreRows('', problemsFor, OTHER_SEEDS.slice(0, 9)),
  );
}

function scoreDesigns() {
  const rows = [
    ['globalOptimize', 'continuous', continuousDesigns],
    ['differentialEvolution', 'continuous', continuousDesigns],
    ['differentialEvolution', 'mixed-integer', mixedIntegerDesigns],
  ].map(([solver, kind, designs]) => {
    const costs = SEEDS.flatMap((seed) =>
      designs.map(({ f, bounds, constraints, integers, best }) => {
        const stopValue = best + 1e-5 * Math.abs(best);
        const result = SOLVERS[solver](f, bounds, { constraints, integers, seed, stopValue });
        return result.feasible && result.value <= stopValue ? result.evaluations : Infinity;
      }),
    );
    const solved = `${costs.filter(Number.isFinite).length} of ${costs.length}`;
    return { solver, problems: kind, solved, 'median evaluations': median(costs) };
  });
  printTable('Design problems with constraints, to 1e-5 of the published optimum', rows);
}

export default function () {
  raceSciPy();
  scoreRotated();
  scoreDesigns();
}
