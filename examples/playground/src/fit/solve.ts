// Runs in the worker: a fit, and all that the page shows of it. The bands need the fit itself,
// which cannot be sent to another thread.

import {
  type Band,
  confidenceBand,
  confidenceIntervals,
  type Fit,
  type Interval,
  inversePredict,
  predictionBand,
  profileIntervals,
} from '@optim/fitting';
import { extent } from '../extent.js';
import { count, formatNumber } from '../format.js';
import { messageOf, quote } from '../input-error.js';
import type { Report, Summary } from '../jobs/protocol.js';
import { makeCall, type RobustLoss } from './call.js';
import type { FitJob } from './job.js';
import { chooseScale } from './loss-scale.js';
import { buildModel } from './models.js';

export interface Parameter {
  name: string;
  value: number;
  fixed: boolean;
  /** Both are missing until the fit has converged, and for a fixed parameter. */
  error?: number;
  interval?: Interval;
}

/** One place on the curve that the user asked for. */
export interface Lookup {
  given: 'x' | 'y';
  at: number;
  /** The other coordinate with its interval, or why there is none. */
  found: ({ value: number } & Interval) | string;
}

export interface FitOutcome extends Summary {
  text: string;
  parameters: Parameter[];
  /** Whether the intervals are profile intervals. */
  isProfiled: boolean;
  loss: RobustLoss | undefined;
  curve: { x: number[]; y: number[] };
  confidence?: Band | undefined;
  prediction?: Band | undefined;
  residuals: number[];
  lookups: Lookup[];
  warnings: string[];
  statistics: [label: string, value: number][];
}

/** The curve is drawn through this many even steps: about one for each pixel. */
const CURVE_STEPS = 800;

/** Even steps across the data for a linear axis and for a logarithmic one, in one list. */
function gridOver(xs: number[]): number[] {
  const steps = (from: number, to: number) =>
    Array.from({ length: CURVE_STEPS - 1 }, (_, i) => from + ((to - from) * (i + 1)) / CURVE_STEPS);
  const [from, to] = extent(xs);
  const [least] = extent(xs.filter((x) => x > 0));
  const grid = [from, to, ...steps(from, to)];
  // Over a narrower range the two kinds of step are much the same.
  if (to > 2 * least) grid.push(...steps(Math.log(least), Math.log(to)).map(Math.exp));
  if (least <= to) grid.push(least);
  return [...new Set(grid)].sort((a, b) => a - b);
}

function lookUp(fit: Fit, { atX, atY, level }: FitJob): Lookup[] {
  const forward = atX.map((at): Lookup => {
    const { y, lower, upper } = confidenceBand(fit, [at], level);
    const found = { value: y[0], lower: lower[0], upper: upper[0] };
    return {
      given: 'x',
      at,
      found: Number.isFinite(y[0]) ? found : 'The curve has no value there.',
    };
  });
  const inverse = atY.map((at): Lookup => {
    try {
      const { x, ...interval } = inversePredict(fit, at, level);
      return { given: 'y', at, found: { value: x, ...interval } };
    } catch (error) {
      const found = messageOf(error).replace(/\d+\.\d{7,}/g, (long) => formatNumber(Number(long)));
      return { given: 'y', at, found };
    }
  });
  return [...forward, ...inverse];
}

/** Absolute errors set those of the parameters, so it matters if the points belie them. */
function checkScatter({ reducedChiSquare, degreesOfFreedom }: Fit, job: FitJob): string[] {
  const isAbsolute = job.call.data.sigma || job.call.options.noise;
  // Four standard deviations of a reduced χ², and no less than would matter.
  const limit = Math.max(2, 1 + 4 * Math.sqrt(2 / degreesOfFreedom));
  if (!isAbsolute || job.loss || !(reducedChiSquare > limit)) return [];
  const ratio = formatNumber(Math.sqrt(reducedChiSquare), 2);
  return [
    `The points scatter ${ratio} times as much as their errors allow. Either the model does not fit, or the errors of the parameters are too small.`,
  ];
}

function costName({ call: { data, options } }: FitJob): string {
  if (options.noise) return 'Deviance';
  if (data.sigma) return 'χ²';
  return data.weights ? 'Weighted sum of squares' : 'Sum of squares';
}

function statisticsOf(fit: Fit, job: FitJob): FitOutcome['statistics'] {
  const { data, options } = job.call;
  return [
    ['Points', data.x.length],
    ['R²', fit.rSquared],
    [costName(job), fit.deviance ?? fit.rss],
    data.sigma || data.weights || options.noise
      ? ['Reduced χ²', fit.reducedChiSquare]
      : ['Residual SD', Math.sqrt(fit.reducedChiSquare)],
    ['AIC', fit.aic],
  ];
}

/** Names the columns, so that a wrong guess at them is seen. */
function describe({ observations: { x, labels } }: FitJob, free: number): string {
  const errors = [labels.sigma, labels.sigmaX].filter((label) => label !== undefined).map(quote);
  const weighted = errors.length ? `, with errors from ${errors.join(' and ')}` : '';
  return `Fitted ${count(free, 'parameter')} to ${count(x.length, 'point')} of ${quote(labels.y)} against ${quote(labels.x)}${weighted}.`;
}

function withIntervals(parameters: Parameter[], intervals: object): Parameter[] {
  const list: Interval[] = Object.values(intervals);
  return parameters.map((each, j) => (each.fixed ? each : { ...each, interval: list[j] }));
}

function withProfiles(outcome: FitOutcome, fit: Fit, level: number): FitOutcome {
  try {
    const parameters = withIntervals(outcome.parameters, profileIntervals(fit, level));
    return { ...outcome, parameters, isProfiled: true };
  } catch (error) {
    const warning = `The intervals are from standard errors, as the profile failed. ${messageOf(error)}`;
    return { ...outcome, warnings: [...outcome.warnings, warning] };
  }
}

export function solveFit(job: FitJob, report: Report<FitOutcome>): FitOutcome {
  const { call, level, observations } = job;
  const model = buildModel(call.model);
  const grid = gridOver(observations.x);
  const loss = job.loss && {
    name: job.loss.name,
    scale: job.loss.scale ?? chooseScale(call, job.loss.name),
  };
  const named = (values: ArrayLike<number>): Parameter[] =>
    model.parameters.map((name, j) => {
      return { name, value: values[j], fixed: Object.hasOwn(call.options.fixed ?? {}, name) };
    });
  const common = { text: model.text, loss, isProfiled: false, lookups: [] };

  const cost = loss ? 'Loss' : costName(job);
  const fit = makeCall({ ...call, loss }, ({ x, value, iterations }) =>
    report(() => ({
      ...common,
      summary: `The best curve after ${count(iterations, 'iteration')}: ${cost} ${formatNumber(value)}.`,
      solved: false,
      parameters: named(x),
      curve: { x: grid, y: grid.map((at) => model.evaluate(at, x)) },
      residuals: observations.x.map((at, i) => observations.y[i] - model.evaluate(at, x)),
      warnings: [],
      statistics: [[cost, value]],
    })),
  );

  const parameters = named(Object.values(fit.parameters));
  const free = parameters.filter(({ fixed }) => !fixed).length;
  const hasErrors = fit.converged && fit.degreesOfFreedom > 0;
  const isPlain = hasErrors && fit.rank === free;
  const outcome: FitOutcome = {
    ...common,
    summary: isPlain ? describe(job, free) : fit.message,
    solved: fit.converged,
    doubtful: !isPlain,
    parameters,
    curve: { x: grid, y: grid.map((x) => fit.predict(x)) },
    residuals: fit.residuals,
    // The summary may hold the message, which repeats some of them.
    warnings: fit.warnings.filter((warning) => isPlain || !fit.message.includes(warning)),
    statistics: statisticsOf(fit, job),
  };
  // Errors describe the surroundings of a minimum, and mean nothing anywhere else.
  if (!fit.converged) return outcome;

  const errors = Object.values(fit.standardErrors);
  const withErrors = parameters.map((each, j) =>
    each.fixed ? each : { ...each, error: errors[j] },
  );
  outcome.parameters = withIntervals(withErrors, confidenceIntervals(fit, level));
  outcome.lookups = lookUp(fit, job);
  if (!hasErrors) return outcome;
  outcome.warnings.push(...checkScatter(fit, job));
  outcome.confidence = confidenceBand(fit, grid, level);
  // Where each point has an error of its own, that of a new point is not known.
  if (!observations.sigma) outcome.prediction = predictionBand(fit, grid, level);
  if (!job.profile) return outcome;

  // Profiles take dozens of fits, and a stop must not lose this one.
  report(() => ({ ...outcome, summary: `${outcome.summary} Its profiles are unfinished.` }), true);
  return withProfiles(outcome, fit, level);
}
