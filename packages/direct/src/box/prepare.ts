// The run that both global solvers set up.

import type { ConstrainedProgress, Point, Progress, Vector } from '@optim/core';
import {
  Constraints,
  createRandom,
  type FreeVariables,
  Run,
  Tolerances,
  underConstraints,
} from '@optim/core/internal';
import type { BoxContext } from './context.js';
import { Feasibility } from './feasibility.js';
import type { Region } from './region.js';
import type { BoxOptions } from './types.js';
import { ValueScale } from './value-scale.js';

const CONSTRAINT_TOLERANCE = 1e-8;

/** Where a population has closed up. Its best point is then some digits better still. */
const POPULATION_TOLERANCES = { x: 1e-6, value: 1e-10 };

export function createBoxRun<S extends Vector>(
  { space, region }: { space: FreeVariables<Point<S>>; region: Region },
  options: BoxOptions<S>,
  maxEvaluations: number,
) {
  type X = Point<S>;
  const rows = new Constraints(options, space.total, CONSTRAINT_TOLERANCE);
  const run = new Run<Float64Array, X, ConstrainedProgress<X> & Progress<X>, 'infeasible'>(
    space,
    options,
    { constraints: underConstraints(rows, space), maxEvaluations },
  );
  const context: BoxContext = {
    run,
    region,
    start: space.start,
    feasibility: new Feasibility(run, region, rows),
    scale: new ValueScale(),
    tolerances: new Tolerances(options, POPULATION_TOLERANCES),
    random: createRandom(options.seed),
  };
  return { run, context };
}
