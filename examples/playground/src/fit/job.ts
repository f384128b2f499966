// From the state of the Fit tab to a job for the worker. What does not go together is refused here.

import { InputError } from '../input-error.js';
import type { Observations } from '../table/select.js';
import { hasOpenOrder, isClock, readClock, readDate, TIME_UNITS } from '../table/times.js';
import { readOptional, readTyped } from '../ui/typed-number.js';
import type { Call, LossName } from './call.js';
import { buildModel, planModel } from './models.js';
import type { FitState, Setting } from './state.js';

export interface FitJob {
  observations: Observations;
  /** The call, but for its loss, whose scale may have to be found first. */
  call: Call;
  loss: { name: LossName; scale: number | undefined } | undefined;
  level: number;
  profile: boolean;
  /** Where to read y off the curve, and for which y to read x. */
  atX: number[];
  atY: number[];
}

function readSetting({ name, fixed, ...typed }: Setting) {
  const start = readOptional(typed.start, `The ${fixed ? 'value' : 'start'} of ${name}`);
  if (fixed) {
    if (start === undefined) throw new InputError(`Give ${name} a value to be fixed at.`);
    return { name, fixed: start };
  }
  const lower = readOptional(typed.lower, `The lower bound of ${name}`);
  const upper = readOptional(typed.upper, `The upper bound of ${name}`);
  const [least, most] = [lower ?? -Infinity, upper ?? Infinity];
  if (least > most) throw new InputError(`The lower bound of ${name} is above its upper bound.`);
  if (start !== undefined && (start < least || start > most)) {
    throw new InputError(`The start of ${name} is outside its bounds.`);
  }
  return { name, start, lower, upper };
}

function readOptions(state: FitState, names: readonly string[]): Call['options'] {
  const settings = state.settings.filter(({ name }) => names.includes(name)).map(readSetting);
  const [start, lower, upper, fixed] = (['start', 'lower', 'upper', 'fixed'] as const).map(
    (key) => {
      const given = settings.filter((setting) => setting[key] !== undefined);
      if (!given.length) return undefined;
      return Object.fromEntries(given.map((setting) => [setting.name, Number(setting[key])]));
    },
  );
  return {
    ...(start && { start }),
    ...((lower || upper) && { bounds: { ...(lower && { lower }), ...(upper && { upper }) } }),
    ...(fixed && { fixed }),
    ...(state.noise === 'poisson' && { noise: 'poisson' }),
  };
}

function checkNoise({ noise, loss }: FitState, { y, sigma, sigmaX, lines }: Observations): void {
  const drop = (label: string, field: string, value: string) => [{ label, field, value }];
  if (sigmaX && (!sigma || noise !== 'normal')) {
    throw new InputError(
      'Errors of x need a column of errors of y as well, and normal noise.',
      drop('Fit without errors of x', 'sigmaX', '-1'),
    );
  }
  if (noise !== 'poisson') return;
  if (sigma) {
    throw new InputError(
      'Counts bring their own errors, so they take no column of errors.',
      drop('Fit without that column', 'sigma', '-1'),
    );
  }
  if (loss) {
    throw new InputError('Counts take no robust loss.', drop('Fit without it', 'loss', ''));
  }
  const negative = y.findIndex((count) => count < 0);
  if (negative >= 0) {
    throw new InputError(`Line ${lines[negative]}: a count cannot be ${y[negative]}.`);
  }
}

function readData({ noise }: FitState, { x, y, sigma, sigmaX }: Observations): Call['data'] {
  if (sigma && noise === 'relative') return { x, y, weights: sigma.map((error) => error ** -2) };
  return { x, y, ...(sigma && { sigma }), ...(sigmaX && { sigmaX }) };
}

/** "1.5, 2; 3 4" has four entries, and "1,5" has one. A time stays with its date. */
const splitList = (text: string): string[] =>
  text
    .replace(/(\d{4}-\d\d-\d\d) (?=\d\d?:)/g, '$1T')
    .split(/,?\s+|;|,$/)
    .filter((entry) => entry);

/** An x, which may be written as a date or a time if the column is one. */
function readX(entry: string, { time, x }: Observations): number {
  if (!time) return readTyped(entry, 'Each x to read at');
  if (time.form !== 'date' && isClock(entry)) {
    const unit = TIME_UNITS[time.unit];
    const at = readClock(entry, time.form === 'm:ss' ? 'minutes' : 'hours') / unit;
    // In a run past midnight, a time before its first one is on the next day.
    return time.form === 'time of day' && at < x[0] ? at + TIME_UNITS.days / unit : at;
  }
  const date = time.form === 'date' && !hasOpenOrder(entry) ? readDate(entry, 'ymd') : Number.NaN;
  if (!Number.isNaN(date)) return (date - time.origin) / TIME_UNITS[time.unit];
  const example = time.form === 'date' ? 'a date such as 2024-01-31' : 'a time such as 12:30';
  return readTyped(entry, `Each x to read at, unless it is ${example},`);
}

export function createJob(state: FitState, observations: Observations): FitJob {
  const model = planModel(state, observations.labels.x);
  checkNoise(state, observations);
  const options = readOptions(state, buildModel(model).parameters);
  const scale = state.loss ? readOptional(state.scale, 'The scale of the loss') : undefined;
  if (scale !== undefined && scale <= 0)
    throw new InputError('The scale of the loss must be above 0.');
  return {
    observations,
    call: { model, data: readData(state, observations), options },
    loss: state.loss ? { name: state.loss, scale } : undefined,
    level: Number(state.level),
    profile: state.intervals === 'profile',
    atX: splitList(state.atX).map((entry) => readX(entry, observations)),
    atY: splitList(state.atY).map((entry) => readTyped(entry, 'Each y to read at')),
  };
}
