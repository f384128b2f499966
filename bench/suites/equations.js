// solveEquations beside SciPy's hybr, with no Jacobian, on the systems of
// Moré, Garbow and Hillstrom: as given, and with every unknown and equation in other units.

import { solveEquations } from '@optim/general';
import { hasData } from '@optim/testing/data';
import { compile } from '@optim/testing/formulas';
import { equationSystems } from '@optim/testing/nonlinear';
import { median, printTable, runSciPy } from '../lib/measure.js';

/** A system is solved if no residual, in its own units, is above this. */
const SOLVED = 1e-8;
/** A claim is wrong if one is above this. Between the two it is a root to fewer digits. */
const WRONG = 1e-4;

/** Factors spread over 10^±`powers`, in no pattern. */
const factors = (count, powers, seed) =>
  Array.from({ length: count }, (_, i) => 10 ** (powers * Math.sin((seed + i) ** 2)));

function restate(system, index, powers) {
  const units = factors(system.n, powers, 100 * index);
  const scales = factors(system.n, powers, 100 * index + 50);
  const plain = (x) => system.rows.map((row) => row.value(x.map((entry, j) => entry / units[j])));
  return { ...system, units, scales, plain };
}

const solveAll = (systems) =>
  systems.map(({ start, units, scales, plain }) =>
    solveEquations(
      (x) => plain(x).map((residual, i) => residual * scales[i]),
      start.map((entry, j) => entry * units[j]),
    ),
  );

const SOLVERS = {
  solveEquations: solveAll,
  'SciPy hybr': (systems) => runSciPy('equations.py', systems),
};

function compare(title, systems) {
  const scores = Object.entries(SOLVERS).flatMap(([solver, solve]) => {
    const runs = solve(systems)?.map((run, k) => {
      const miss = Math.max(...systems[k].plain(run.x).map(Math.abs));
      return { ...run, isSolved: miss < SOLVED, isWrong: run.converged && !(miss < WRONG) };
    });
    return runs ? [{ solver, runs }] : [];
  });
  const isCommon = (_, k) => scores.every(({ runs }) => runs[k].isSolved);
  const cost = (runs) => median(runs.map(({ evaluations }) => evaluations));
  printTable(
    title,
    scores.map(({ solver, runs }) => ({
      solver,
      [`solved, of ${systems.length}`]: runs.filter(({ isSolved }) => isSolved).length,
      'wrong claims': runs.filter(({ isWrong }) => isWrong).length,
      'median evaluations': cost(runs.filter(({ isSolved }) => isSolved)),
      'on those that both solve': cost(runs.filter(isCommon)),
    })),
  );
}

export default function run() {
  if (!hasData) return;
  const systems = equationSystems().map((system) => ({
    ...system,
    rows: system.equations.map(compile),
  }));
  const inUnits = (powers) => systems.map((system, index) => restate(system, index, powers));
  compare('As given (target: 48 solved, no wrong claim, a median of at most 70)', inUnits(0));
  compare('In units of 1e±8', inUnits(8));
}
