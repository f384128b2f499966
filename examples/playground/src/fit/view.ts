import type { Interval } from '@optim/fitting';
import { extent } from '../extent.js';
import { digitsFor, formatNumber, formatPercent } from '../format.js';
import { shorten } from '../input-error.js';
import { formatTime, TIME_UNITS, toMilliseconds } from '../table/times.js';
import { showCode } from '../ui/code-dialog.js';
import { actions, button, card, element, figures, hint, legend, warningsCard } from '../ui/dom.js';
import { saveButton } from '../ui/save.js';
import { toSvgFile } from '../ui/svg-file.js';
import { table } from '../ui/table.js';
import { writeProgram } from './code.js';
import { curveCsv, pointsCsv, resultsCsv } from './files.js';
import type { FitJob } from './job.js';
import { type LogAxes, plotFit } from './plots.js';
import type { FitOutcome, Lookup, Parameter } from './solve.js';
import { MENUS } from './state.js';

const HOW_TO_RUN =
  'This program makes the same fit. Run it with Node where @optim/fitting is installed.';

/** Each end to the second digit of `step`, or of its own distance from `value` if that is less. */
function formatInterval({ lower, upper }: Interval, value: number, step: number): string {
  if (Number.isNaN(lower - upper)) return '–';
  const rounded = (end: number) =>
    formatNumber(end, Math.max(2, digitsFor(end, Math.min(step, Math.abs(end - value) || step))));
  return `${rounded(lower)} to ${rounded(upper)}`;
}

function parameterRow({ name, value, fixed, error = NaN, interval }: Parameter): string[] {
  if (fixed) return [shorten(name), String(value), 'fixed', '–'];
  const isKnown = interval && (Number.isFinite(interval.lower) || Number.isFinite(interval.upper));
  return [
    shorten(name),
    // Six digits would not place a peak at 1700000003.2.
    formatNumber(value, Math.max(6, digitsFor(value, error))),
    error === Infinity ? 'undetermined' : formatNumber(error, 3),
    isKnown ? formatInterval(interval, value, error) : '–',
  ];
}

function curveCard(outcome: FitOutcome, job: FitJob, log: LogAxes): HTMLElement {
  const level = formatPercent(job.level);
  const entries: [string, string][] = [
    ['points', 'data'],
    ['curve', 'fit'],
  ];
  if (outcome.confidence) entries.push(['confidence', `${level} confidence`]);
  if (outcome.prediction) entries.push(['prediction', `${level} prediction`]);
  const keys = legend(entries);
  const { charts, notes } = plotFit(outcome, job.observations, log);
  return card(
    'Curve',
    keys,
    ...charts,
    ...[...job.observations.notes, ...notes].map(hint),
    actions(
      saveButton('Chart as SVG', 'fit.svg', () => toSvgFile(keys, charts)),
      saveButton('Points as CSV', 'fit-points.csv', () => pointsCsv(job, outcome)),
      saveButton('Curve as CSV', 'fit-curve.csv', () => curveCsv(job, outcome)),
    ),
  );
}

function parametersCard(outcome: FitOutcome, job: FitJob): HTMLElement {
  const { loss } = outcome;
  const interval = `${formatPercent(job.level)} ${outcome.isProfiled ? 'profile ' : ''}interval`;
  const head = ['Name', 'Value', '± Error', interval];
  const robust = loss
    ? `Fitted with the ${MENUS.loss[loss.name]} loss, at a scale of ${loss.scale}. The figures above count outliers in full.`
    : '';
  return card(
    'Parameters',
    element('code', '', shorten(outcome.text, 200)),
    table('Parameters', head, outcome.parameters.map(parameterRow)),
    figures(outcome.statistics.map(([label, value]) => [label, formatNumber(value)])),
    hint(robust),
    actions(
      saveButton('Results as CSV', 'fit-results.csv', () => resultsCsv(job, outcome)),
      button('Show code', () => showCode('fit.mjs', writeProgram(job, outcome), HOW_TO_RUN)),
    ),
  );
}

function lookupsCard({ lookups }: FitOutcome, { level, observations }: FitJob): HTMLElement[] {
  if (!lookups.length) return [];
  const { time, sigma } = observations;
  function asTime(x: number, step = 0): string {
    if (!time || !Number.isFinite(x)) return formatNumber(x, 10);
    const { days, minutes, seconds, [time.unit]: unit } = TIME_UNITS;
    const grain = [days, minutes, seconds].find((size) => size <= step * unit) ?? 1;
    return formatTime(time.form, grain * Math.round(toMilliseconds(time, x) / grain));
  }
  const nameOf = ({ given, at }: Lookup) =>
    given === 'x' ? `y at x = ${asTime(at)}` : `x at y = ${at}`;
  const rows = lookups.map((lookup) => {
    const { given, found } = lookup;
    if (typeof found === 'string') return [nameOf(lookup), '–', '–'];
    const { value, lower, upper } = found;
    const step = Math.min(upper - value, value - lower) / 2;
    if (time && given === 'y') {
      const [at, from, to] = [value, lower, upper].map((x) => asTime(x, step));
      return [nameOf(lookup), at, `${from} to ${to}`];
    }
    const digits = Math.max(6, digitsFor(value, step));
    return [nameOf(lookup), formatNumber(value, digits), formatInterval(found, value, step)];
  });
  const meanings = {
    x: 'The interval of a y is that of the curve.',
    y: `The interval of an x is for one new reading${sigma ? ' with the median error' : ''}. It is infinite where it leaves the data.`,
  };
  const notes = lookups.map(({ given, found }) =>
    typeof found === 'string' ? found : meanings[given],
  );
  const [from, to] = extent(observations.x);
  if (lookups.some(({ given, at }) => given === 'x' && (at < from || at > to))) {
    notes.push('Beyond the data, a y holds only if the model goes on being right.');
  }
  const head = ['Place', 'Value', `${formatPercent(level)} interval`];
  return [
    card('Read off the curve', table('Read off', head, rows), ...[...new Set(notes)].map(hint)),
  ];
}

export const viewFit = (outcome: FitOutcome, job: FitJob, log: LogAxes): Node[] => [
  ...warningsCard('Check the fit', outcome.warnings),
  curveCard(outcome, job, log),
  parametersCard(outcome, job),
  ...lookupsCard(outcome, job),
];
