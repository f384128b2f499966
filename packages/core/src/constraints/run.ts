// Joins constraints to a run. Only solvers that take constraints import this, so the others'
// bundles hold none of it.

import type { RunConstraints } from '../run/run.js';
import type { Variables } from '../run/variables.js';
import { type Constraints, valueIn } from './constraints.js';
import { describeFeasibility, nameBroken, reviewVerdict } from './report.js';

/** The `constraints` setting of a `Run` whose points are of these `variables`. */
export function underConstraints<P, X>(
  constraints: Constraints<X>,
  variables: Variables<P, X>,
): RunConstraints<P, 'infeasible'> {
  return {
    measure(returned, point) {
      const reported = valueIn(returned);
      const activities = constraints.evaluate(() => variables.argument(point), returned);
      return { reported, activities, violation: constraints.violation(activities) };
    },
    resize(terms, best) {
      constraints.resize(terms);
      if (best.activities) best.violation = constraints.violation(best.activities);
    },
    describe: (best) => describeFeasibility(constraints, best),
    review: reviewVerdict,
    remarks: (best) => nameBroken(constraints, best),
  };
}
