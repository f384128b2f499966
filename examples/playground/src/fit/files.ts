// The results of a fit as CSV files. Each is one table with one header, so that programs read it too.

import { type Cell, toCsv } from '../csv.js';
import { formatPercent } from '../format.js';
import { toMilliseconds } from '../table/times.js';
import type { FitJob } from './job.js';
import type { FitOutcome } from './solve.js';

type Column = [heading: string, cells: Cell[] | undefined];

function fromColumns(all: Column[]): string {
  const columns = all.flatMap(([heading, cells]) => (cells ? [[heading, ...cells]] : []));
  return toCsv(columns[0].map((_, i) => columns.map((cells) => cells[i])));
}

/** The x that was fitted, and the dates that it stands for. */
function xColumns({ observations: { labels, time } }: FitJob, xs: number[]): Column[] {
  const dates =
    time?.form === 'date' ? xs.map((x) => new Date(toMilliseconds(time, x))) : undefined;
  return [
    [labels.x, xs],
    ['Date', dates],
  ];
}

/** The parameters, the statistics and what was read off; then how the fit was made, and how it went. */
export function resultsCsv(job: FitJob, outcome: FitOutcome): string {
  const level = formatPercent(job.level);
  const { loss, isProfiled } = outcome;
  const remark = (name: string, text: string): Cell[] => [name, ...Array(4), text];
  const rows: Cell[][] = [
    ...outcome.parameters.map(({ name, value, error, interval, fixed }) => {
      const note = fixed ? 'fixed' : isProfiled ? 'profile interval' : undefined;
      return [name, value, error, interval?.lower, interval?.upper, note];
    }),
    ...outcome.statistics,
    ...outcome.lookups.map(({ given, at, found }) => {
      const name = `${given === 'x' ? 'y' : 'x'} at ${given} = ${at}`;
      if (typeof found === 'string') return remark(name, found);
      return [name, found.value, undefined, found.lower, found.upper];
    }),
    remark('Model', outcome.text),
    ...(loss ? [remark('Loss', `${loss.name}, with scale ${loss.scale}`)] : []),
    remark(outcome.solved ? 'Solved' : 'Not solved', outcome.summary),
    ...outcome.warnings.map((warning) => remark('Warning', warning)),
    ...job.observations.notes.map((note) => remark('Note', note)),
  ];
  const head = ['Name', 'Value', 'Standard error', `Lower ${level}`, `Upper ${level}`, 'Note'];
  return toCsv([head, ...rows.map((row) => head.map((_, j) => row[j]))]);
}

export function pointsCsv(job: FitJob, { residuals }: FitOutcome): string {
  const { x, y, sigma, sigmaX, lines, labels } = job.observations;
  return fromColumns([
    ...xColumns(job, x),
    [labels.y, y],
    ['Error of x', sigmaX],
    ['Error of y', sigma],
    ['Fit', y.map((value, i) => value - residuals[i])],
    ['Residual', residuals],
    ['Line', lines],
  ]);
}

export function curveCsv(job: FitJob, { curve, confidence, prediction }: FitOutcome): string {
  const level = formatPercent(job.level);
  return fromColumns([
    ...xColumns(job, curve.x),
    ['Fit', curve.y],
    [`Lower ${level} confidence`, confidence?.lower],
    [`Upper ${level} confidence`, confidence?.upper],
    [`Lower ${level} prediction`, prediction?.lower],
    [`Upper ${level} prediction`, prediction?.upper],
  ]);
}
