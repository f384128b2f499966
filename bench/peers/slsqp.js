// The two SLSQP peers of sqp, given a problem in formulas and its exact gradients.

import { statements } from '@optim/testing/formulas';
import nlopt from 'nlopt-js';
import { runSciPy } from '../lib/measure.js';

await nlopt.ready;

const TOLERANCE = 1e-8;
const MOST_EVALUATIONS = 1000;

function inPython(formula) {
  const { forward, backward, result } = statements(formula);
  const translate = (line) =>
    line
      .replace('const ', '')
      .replace('&&', 'and')
      .replaceAll('Math.PI', 'math.pi')
      .replaceAll('Math.abs', 'abs')
      .replaceAll('Math.sign', 'np.sign')
      .replaceAll('Math.', 'math.');
  return {
    value: [...forward, `return ${result}`].map(translate),
    gradient: ['g = [0.0] * len(x)', ...forward, ...backward, 'return g'].map(translate),
  };
}

/** For each problem, SciPy's point, its time, and the part of that outside the problem's functions. */
export function sciPySlsqp(problems, rounds) {
  const translated = problems.map((problem) => ({
    ...problem,
    objective: inPython(problem.objective),
    constraints: problem.constraints.map((row) => ({ ...row, code: inPython(row.expression) })),
  }));
  return runSciPy('slsqp.py', { problems: translated, rounds });
}

/** nlopt-js on what `restate` gives. */
export function nloptSlsqp({ f, start, options }) {
  const { bounds, constraints } = options;
  const lower = bounds.lower.map((entry) => entry ?? -Infinity);
  const upper = bounds.upper.map((entry) => entry ?? Infinity);
  const adapt = (value, gradient, sign, side) => (x, out) => {
    if (out) for (const [j, slope] of gradient(x).entries()) out[j] = sign * slope;
    return sign * (value(x) - side);
  };
  let evaluations = 0;
  const counted = (x) => {
    evaluations++;
    return f.value(x);
  };
  const solver = new nlopt.Optimize(nlopt.Algorithm.LD_SLSQP, start.length);
  solver.setLowerBounds(lower);
  solver.setUpperBounds(upper);
  solver.setMaxeval(MOST_EVALUATIONS);
  solver.setMinObjective(adapt(counted, f.gradient, 1, 0), TOLERANCE);
  for (const row of constraints) {
    const at = (sign, side) => adapt(row.function, row.gradient, sign, side);
    if (row.lower === row.upper) solver.addEqualityConstraint(at(1, row.lower), TOLERANCE);
    else {
      if (row.lower !== null) solver.addInequalityConstraint(at(-1, row.lower), TOLERANCE);
      if (row.upper !== null) solver.addInequalityConstraint(at(1, row.upper), TOLERANCE);
    }
  }
  const inside = start.map((entry, j) => Math.min(Math.max(entry, lower[j]), upper[j]));
  try {
    return { x: Array.from(solver.optimize(inside).x ?? inside), evaluations };
  } catch {
    // It throws where it fails.
    return { x: inside, evaluations };
  } finally {
    nlopt.GC.flush();
  }
}
