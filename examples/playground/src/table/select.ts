// From a table to the observations of one fit.

import { InputError, quote } from '../input-error.js';
import type { Column } from './columns.js';
import { listLines, type Table } from './read-table.js';
import type { Choice } from './roles.js';
import type { TimeScale } from './times.js';

export interface Observations {
  x: number[];
  y: number[];
  sigma: number[] | undefined;
  sigmaX: number[] | undefined;
  /** The line of the table that each came from. */
  lines: number[];
  labels: { x: string; y: string; sigma: string | undefined; sigmaX: string | undefined };
  /** Set if x stands for dates or clock times. */
  time: TimeScale | undefined;
  notes: string[];
}

/** The errors of a quantity in its own unit. Percentages of one in another unit are relative. */
function inUnitOf(quantity: Column, errors: Column | undefined): Column | undefined {
  if (!errors?.label.includes('%') || quantity.label.includes('%')) return errors;
  return {
    ...errors,
    values: errors.values.map((share, i) => (share * Math.abs(quantity.values[i])) / 100),
    notes: [`${quote(errors.label)} was read as percentages of ${quote(quantity.label)}.`],
  };
}

/** The rows that have a value in every chosen column. Throws for a fault in one of those. */
export function selectObservations(table: Table, choice: Choice): Observations {
  const { columns, lines } = table;
  const [x, y] = [columns[choice.x], columns[choice.y]];
  if (x === y) throw new InputError(`Both x and y are ${quote(x.label)}. Choose two columns.`);
  const sigma = inUnitOf(y, columns[choice.sigma]);
  const sigmaX = inUnitOf(x, columns[choice.sigmaX]);
  const chosen = [x, y, sigma, sigmaX].filter((column) => column !== undefined);
  for (const { fault } of chosen) if (fault) throw fault;

  const whole = lines.map((_, i) => chosen.every(({ values }) => !Number.isNaN(values[i])));
  function checkErrors(errors: Column | undefined, mayBeZero: boolean): void {
    if (!errors) return;
    const bad = errors.values.findIndex(
      (value, i) => whole[i] && (mayBeZero ? value < 0 : value <= 0),
    );
    if (bad < 0) return;
    throw new InputError(
      `Line ${lines[bad]}: the error in column ${quote(errors.label)} is ${errors.values[bad]}, but must be ${mayBeZero ? '0 or more' : 'above 0'}.`,
      [{ label: 'Fit without these errors', field: mayBeZero ? 'sigmaX' : 'sigma', value: '-1' }],
    );
  }
  checkErrors(sigma, false);
  checkErrors(sigmaX, true);

  const keep = (values: number[]) => values.filter((_, i) => whole[i]);
  const gaps = lines.filter((_, i) => !whole[i]);
  return {
    x: keep(x.values),
    y: keep(y.values),
    sigma: sigma && keep(sigma.values),
    sigmaX: sigmaX && keep(sigmaX.values),
    lines: keep(lines),
    labels: { x: x.label, y: y.label, sigma: sigma?.label, sigmaX: sigmaX?.label },
    time: x.time,
    notes: [
      ...table.notes,
      ...chosen.flatMap(({ notes }) => notes),
      ...(gaps.length ? [`Left out for a missing value: ${listLines(gaps)}.`] : []),
    ],
  };
}
