// All that the Fit tab holds, as it stands in the form.

import * as v from 'valibot';
import { choice, flag, text } from '../state/fields.js';

/** The labels of each menu's options, by their values. */
export const MENUS = {
  decimal: { '': 'detect', '.': 'point: 1.5', ',': 'comma: 1,5' },
  dateOrder: { '': 'detect', dmy: 'day first', mdy: 'month first', ymd: 'year first' },
  clock: { '': 'detect', hours: 'h:mm', minutes: 'm:ss', overnight: 'h:mm, past midnight' },
  timeUnit: {
    '': 'detect',
    seconds: 'seconds',
    minutes: 'minutes',
    hours: 'hours',
    days: 'days',
    weeks: 'weeks',
    years: 'years',
  },
  model: {
    formula: 'Your own formula',
    polynomial: 'Polynomial',
    doseResponse: 'Dose-response (4PL)',
    asymmetricDoseResponse: 'Dose-response, asymmetric (5PL)',
    gaussian: 'Gaussian peaks',
    lorentzian: 'Lorentzian peaks',
    voigt: 'Voigt peaks',
    harmonic: 'Harmonic oscillation',
    exponential: 'Exponential',
    logistic: 'Logistic',
    powerLaw: 'Power law',
  },
  degree: countTo(10),
  terms: countTo(8),
  background: { none: 'none', constant: 'constant', line: 'line', parabola: 'parabola' },
  noise: {
    normal: 'Normal',
    relative: 'Normal; the errors are only relative',
    poisson: 'Counts (Poisson)',
  },
  loss: { '': 'none', huber: 'Huber', softL1: 'soft L1', cauchy: 'Cauchy', tukey: 'Tukey' },
  level: { '0.68': '68%', '0.9': '90%', '0.95': '95%', '0.99': '99%' },
  intervals: { linear: 'standard errors', profile: 'profiles' },
};

function countTo(most: number): Record<string, string> {
  return Object.fromEntries(Array.from({ length: most }, (_, k) => [k + 1, String(k + 1)]));
}

const SETTING = v.object({
  name: v.string(),
  start: text(),
  lower: text(),
  upper: text(),
  fixed: flag(),
});

export const FIT_STATE = v.object({
  example: text(),
  table: text(),
  decimal: choice(MENUS.decimal, ''),
  dateOrder: choice(MENUS.dateOrder, ''),
  clock: choice(MENUS.clock, ''),
  timeUnit: choice(MENUS.timeUnit, ''),
  // Indices among the columns of values. Empty until they are chosen, and -1 for none.
  x: text(),
  y: text(),
  sigma: text(),
  sigmaX: text(),
  model: choice(MENUS.model, 'formula'),
  formula: text('a + b * x'),
  degree: choice(MENUS.degree, '1'),
  terms: choice(MENUS.terms, '1'),
  background: choice(MENUS.background, 'constant'),
  settings: v.optional(v.array(SETTING), []),
  noise: choice(MENUS.noise, 'normal'),
  loss: choice(MENUS.loss, ''),
  scale: text(),
  level: choice(MENUS.level, '0.95'),
  intervals: choice(MENUS.intervals, 'linear'),
  atX: text(),
  atY: text(),
  // Null leaves it to the spacing of the data.
  logX: v.optional(v.nullable(v.boolean()), null),
  logY: flag(),
});

export type FitState = v.InferOutput<typeof FIT_STATE>;

/** What the user has typed for one parameter. */
export type Setting = v.InferOutput<typeof SETTING>;

export const fitState = (given: v.InferInput<typeof FIT_STATE>): FitState =>
  v.parse(FIT_STATE, given);
