// What the caller should know beside why the run ended.

import type { Descent } from './descent.js';
import { ROOT } from './reasons.js';
import type { Equations } from './types.js';

const KNOWN_KEYS = ['value', 'jacobian', 'target'];
const MOST_LISTED = 5;

/** Sentences for the message of the result. */
export function remarksOn(f: Equations<never>, { system, model, steps }: Descent): string[] {
  const { best, box, rows, variables } = system;
  const { status } = system.run.outcome();
  const free = Array.from(best.x.keys()).filter((j) => !variables.isFixed(j));
  const counts = `The equations are ${rows} and the unknowns ${free.length}`;
  const remarks: string[] = [];

  if (status === 'converged' && rows < free.length)
    remarks.push(`${counts}, so other x may do too.`);
  else if (system.run.outcome() === ROOT && steps.isNearlySingular(best)) {
    remarks.push('The Jacobian is nearly singular there, so x may be ill determined.');
  }
  if (status === 'stalled') {
    const share = (i: number) =>
      Math.abs(best.residuals[i]) / (Math.abs(best.residuals[i]) + model.termsOf(i, best.x)) || 0;
    const worst = best.residuals.reduce((lead, _, i) => (share(i) > share(lead) ? i : lead), 0);
    const miss = Number(best.residuals[worst].toPrecision(3));
    if (miss !== 0) remarks.push(`Equation ${worst} is off by ${miss}.`);
    const held = free.filter((j) => best.x[j] === box.lower[j] || best.x[j] === box.upper[j]);
    const names = held.slice(0, MOST_LISTED).map((j) => `x[${j}]`);
    if (names.length > 0) remarks.push(`A root may lie beyond the bound on ${names.join(', ')}.`);
    if (rows > free.length) remarks.push(`${counts}; for the best fit, use levenbergMarquardt.`);
    if (system.hasJacobian) remarks.push('Test the Jacobian with checkDerivatives.');
  }

  // Other keys may be the object's own state, or typos.
  const ignored = Object.keys(typeof f === 'function' ? {} : f).filter(
    (key) => !KNOWN_KEYS.includes(key) && f[key as keyof typeof f] !== undefined,
  );
  if (ignored.length > 0) {
    remarks.push(`Ignored ${ignored.join(', ')}: equations have value, jacobian and target.`);
  }
  return remarks;
}
