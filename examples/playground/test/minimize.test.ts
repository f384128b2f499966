// Expected values come from closed forms.

import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../src/minimize/examples.js';
import { createJob } from '../src/minimize/job.js';
import { readProblem } from '../src/minimize/problem.js';
import { last, solveMinimize } from '../src/minimize/solve.js';
import { SOLVER_LABELS, type SolverName } from '../src/minimize/solver-names.js';
import { minimizeState } from '../src/minimize/state.js';

const ALL = Object.keys(SOLVER_LABELS) as SolverName[];

const near = (value: number, digits = 3) => expect.closeTo(value, digits);

function solve(given: Parameters<typeof minimizeState>[0]) {
  const state = minimizeState(given);
  const job = createJob(state, readProblem(state.formula, state.constraints).names);
  const outcome = solveMinimize(job, () => {});
  return { ...outcome, ends: outcome.traces.map((trace) => last(trace).x) };
}

describe('reading a problem', () => {
  it.each([
    ['y + x', '', ['x', 'y']],
    ['y^2', '', ['x', 'y']],
    ['r * h', '', ['r', 'h']],
    ['t + x', '', ['x', 't']],
    ['y + t', '', ['t', 'y']],
    ['a', 'a >= b', ['a', 'b']],
    ['f(u, v) = u - v', '', ['u', 'v']],
  ])('finds the variables of %s', (formula, constraints, names) => {
    expect(readProblem(formula, constraints).names).toEqual(names);
  });

  it('takes chains, names, numbers on the left, and comparisons in brackets', () => {
    const { constraints } = readProblem('x', '1 ≤ x + y < 2 * pi\n\nwall: if(x < 0, 0, x) == y');
    expect(constraints.map((c) => [c.name, c.function([5, 2]), c.relation, c.value])).toEqual([
      ['1 <= x + y', 7, '>=', 1],
      ['x + y <= 2 * pi', 7, '<=', 2 * Math.PI],
      ['wall', 3, '=', 0],
    ]);
  });

  it.each([
    ['x <= 1\nx + y', 'Line 2 of the constraints: A constraint has <=, >= or ='],
    ['x != 1', 'A constraint has'],
    ['x <=', 'A constraint has'],
    ['x > 0 && y > 0', 'a line of its own'],
    ['1 <= 2', 'no variable'],
    ['x <= 1 / 0', 'not finite'],
    ['2x <= 1', 'Line 1'],
    ['xy <= 1', 'there are 3: “x”, “y”, “xy”'],
  ])('refuses the constraints %j', (constraints, message) => {
    expect(() => readProblem('x + y', constraints)).toThrow(message);
  });
});

describe('solving', () => {
  it('leaves constraints to the solvers that take them, and prices them', () => {
    // The maximum of x + y where x² + y² ≤ b is √(2b), whose slope at b = 2 is 1/2.
    const { traces, ends, activities } = solve({
      goal: 'maximize',
      formula: 'x + y',
      constraints: 'x^2 + y^2 <= 2\nx >= -1',
      solvers: ALL,
    });
    expect(traces.map(({ solver }) => solver)).toEqual([
      'sqp',
      'cobyqa',
      'globalOptimize',
      'differentialEvolution',
    ]);
    expect(ends).toEqual(Array(4).fill([near(1, 2), near(1, 2)]));
    expect(activities).toMatchObject([
      { value: near(2), dual: near(0.5) },
      { value: near(1), dual: near(0) },
    ]);
  });

  it('keeps every solver within the ranges when asked to', () => {
    const { ends } = solve({ formula: '(x - 9)^2 + (y - 1)^2', bounded: true, solvers: ALL });
    // The conjugate gradient method takes no bounds, and sits out.
    expect(ends).toEqual(Array(ALL.length - 1).fill([near(5), near(1)]));
  });

  it('lists the optima of a global search', () => {
    const { traces } = solve({
      formula: '(x^2 - 4)^2 + y^2',
      xStart: '1',
      solvers: ['globalOptimize'],
    });
    const places = traces[0].ending?.optima?.map(({ x }) => x[0]).sort((a, b) => a - b);
    expect(places).toEqual([near(-2), near(2)]);
  });

  it('warns if only the ranges hold a global search back', () => {
    const { summary, warnings } = solve({
      formula: '(x - 9)^2 + y^2',
      solvers: ['globalOptimize'],
    });
    expect(warnings).toEqual([expect.stringContaining('ended on their edge')]);
    expect(summary).toContain('within the ranges is 16');
  });

  it('does not call an unbounded problem solved because a global search ended', () => {
    const outcome = solve({ formula: 'x + y', solvers: ['sqp', 'differentialEvolution'] });
    expect(outcome).toMatchObject({
      solved: false,
      summary: expect.stringContaining('without end'),
    });
  });

  it('does not call conflicting constraints solved', () => {
    const outcome = solve({
      formula: 'x',
      constraints: 'x^2 + y^2 <= 1\nx + y >= 3',
      solvers: ['sqp', 'cobyqa'],
    });
    expect(outcome).toMatchObject({
      solved: false,
      summary: expect.stringContaining('none ended at'),
    });
  });

  it.each(EXAMPLES)('solves the example $example', (state) => {
    const { traces, warnings } = solve(state);
    expect(traces.map(({ ending }) => ending?.status)).not.toContain('error');
    expect([traces.some(({ ending }) => ending?.status === 'converged'), warnings]).toEqual([
      true,
      [],
    ]);
  });
});

describe('the map', () => {
  const terrainOf = (constraints: string) =>
    solve({ formula: 'x^2 + y^2', constraints, solvers: ['sqp'] }).terrain;

  it('has the whole edge of a disc, and shades what is outside', () => {
    const { edges, excess } = terrainOf('9 >= x^2 + y^2');
    for (const end of edges.flat()) expect(Math.hypot(...end)).toEqual(near(3, 2));
    const length = edges.reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);
    expect(length).toEqual(near(6 * Math.PI, 1));
    expect(excess.filter((each) => each <= 0).length / excess.length).toEqual(
      near(0.09 * Math.PI, 2),
    );
  });

  it('draws no edge along a pole, or where a constraint stops having a value', () => {
    const ends = terrainOf('y = 1 / (x - 0.1) + 0 * sqrt(x + 3)').edges.flat();
    expect(ends.length).toBeGreaterThan(100);
    for (const [x, y] of ends) expect(y * (x - 0.1)).toEqual(near(1, 2));
  });
});
