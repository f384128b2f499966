// Expected values come from closed forms, or are those from which the data was made.

import { describe, expect, it } from 'vitest';
import { rangeFor, suitsLogAxis } from '../src/fit/axes.js';
import { fit, tableOf, upTo } from './fit.js';
import { read } from './read.js';

const near = (value: number, digits = 6) => expect.closeTo(value, digits);

/** Its line is 1.4 + 1.8 x, with residual variance 0.4, Σ(x - 2)² = 5 and Σ(y - 5)² = 17. */
const LINE = 'x,y\n0.5,2.5\n1.5,3.5\n2.5,6.5\n3.5,7.5';
const withErrors = (error: number) =>
  LINE.replace(/$/gm, `,${error}`).replace(`y,${error}`, 'y,sd');

/** Student's t for two degrees of freedom. */
const t2 = (level: number) => level * Math.sqrt(2 / (1 - level ** 2));

describe('models', () => {
  it('adds peaks and a background', () => {
    const peak = (x: number, at: number) => 1 / (1 + ((x - at) / 2) ** 2);
    const table = tableOf(upTo(60), (x) => 5 * peak(x, 20) + 3 * peak(x, 41) + 1 + x / 50);
    expect(
      fit({ table, model: 'lorentzian', terms: '2', background: 'line' }).values,
    ).toMatchObject({
      peak1_center: near(20),
      peak2_height: near(3),
      base_b: near(0.02),
    });
  });

  it('adds decays and a constant', () => {
    const table = tableOf(upTo(40), (x) => 5 * Math.exp(-x / 2) + 3 * Math.exp(-x / 10) + 1);
    const { term1_rate, term2_rate, base_a } = fit({
      table,
      model: 'exponential',
      terms: '2',
    }).values;
    expect([term1_rate, term2_rate].sort((a, b) => a - b)).toEqual([near(-0.5), near(-0.1)]);
    expect(base_a).toEqual(near(1));
  });

  it('holds a coefficient of a polynomial', () => {
    const settings = [{ name: 'c0', start: '0', fixed: true }];
    // Through the origin, the slope is Σxy / Σx².
    expect(fit({ table: LINE, model: 'polynomial', settings }).values).toEqual({
      c0: 0,
      c1: near(49 / 21),
    });
  });
});

describe('noise', () => {
  it('takes errors as absolute, and warns if the points belie them', () => {
    const { outcome } = fit({ table: withErrors(0.1) });
    expect(outcome.parameters[1].error).toEqual(near(0.1 / Math.sqrt(5)));
    expect(outcome.warnings).toEqual([expect.stringContaining('scatter 6.3 times')]);
    expect(fit({ table: withErrors(0.6) }).outcome.warnings).toEqual([]);
  });

  it('or as relative', () => {
    const { outcome } = fit({ table: withErrors(0.1), noise: 'relative' });
    expect([outcome.parameters[1].error, outcome.warnings]).toEqual([near(Math.sqrt(0.08)), []]);
  });

  it('fits counts by likelihood, for which a rate is Σy / Σx', () => {
    const { values } = fit({ table: '1,0\n2,5\n3,4\n4,11', formula: 'r * x', noise: 'poisson' });
    expect(values.r).toEqual(near(2));
  });

  it('with equal errors in x and y gives Deming’s slope', () => {
    const { values } = fit({ table: withErrors(0.5) }, 0.5);
    expect(values.b).toEqual(near((12 + Math.hypot(12, 18)) / 18));
  });

  it.each(['huber', 'softL1', 'cauchy', 'tukey'] as const)(
    'finds a scale for %s in any units',
    (loss) => {
      for (const unit of [1e-9, 1, 1e9]) {
        const y = (x: number) =>
          unit * (1 + 2 * x + 0.1 * Math.sin(7 * x) + (x % 8 === 7 ? 100 : 0));
        const { outcome, values } = fit({ table: tableOf(upTo(24), y), loss });
        expect([outcome.solved, values.b / unit]).toEqual([true, near(2, 1)]);
      }
    },
  );

  it('and for data whose only noise is one outlier', () => {
    const table = tableOf(upTo(9), (x) => (x === 6 ? 50 : 2 * x));
    expect(fit({ table, loss: 'tukey' }).values).toEqual({ a: near(0), b: near(2) });
  });
});

describe('intervals', () => {
  it.each(['linear', 'profile'] as const)('of a line are exact, as %s ones', (intervals) => {
    const { outcome } = fit({ table: LINE, level: '0.9', intervals });
    const reach = t2(0.9) * Math.sqrt(0.08);
    expect(outcome.parameters[1].interval).toEqual({
      lower: near(1.8 - reach, 3),
      upper: near(1.8 + reach, 3),
    });
    expect(outcome.isProfiled).toBe(intervals === 'profile');
  });

  it('follow the profile where it is lopsided, after the fit has been reported', () => {
    const { outcome, reports } = fit({
      table: LINE,
      formula: 'a + exp(k) * x',
      intervals: 'profile',
    });
    const reach = t2(0.95) * Math.sqrt(0.08);
    expect(outcome.parameters[1].interval).toEqual({
      lower: near(Math.log(1.8 - reach), 2),
      upper: near(Math.log(1.8 + reach), 2),
    });
    expect(reports.at(-1)?.parameters[1].error).toEqual(near(Math.sqrt(0.08) / 1.8));
  });

  it('come with what is read off the curve', () => {
    const [y, x, none] = fit({ table: LINE, atX: '2', atY: '5, 99' }).outcome.lookups;
    expect(y.found).toMatchObject({ value: near(5), upper: near(5 + t2(0.95) * Math.sqrt(0.1)) });
    expect(x.found).toMatchObject({ value: near(2) });
    expect(none.found).toContain('does not reach 99');
  });

  it('or at a time past midnight', () => {
    const { lookups } = fit({
      table: '23:00,0\n0:00,1\n2:00,3',
      clock: 'overnight',
      atX: '1:00',
    }).outcome;
    expect(lookups[0].found).toMatchObject({ value: near(2) });
  });

  it('which may be at a date', () => {
    const table = 'd,y\n2024-01-01,0\n2024-01-02,2\n2024-01-03,4';
    const { lookups } = fit({ table, atX: '2024-01-11, 2024-01-01 12:00; 3' }).outcome;
    expect(lookups.map(({ found }) => found)).toMatchObject(
      [20, 1, 6].map((y) => ({ value: near(y) })),
    );
  });
});

it.each([
  [{ settings: [{ name: 'a', fixed: true }] }, 'Give a a value'],
  [{ settings: [{ name: 'a', lower: '2', upper: '1' }] }, 'above its upper bound'],
  [{ settings: [{ name: 'a', start: '1', lower: '2' }] }, 'outside its bounds'],
  [{ settings: [{ name: 'a', start: '1,200' }] }, 'Write it as 1200 or as 1.2'],
  [{ settings: [{ name: 'b', upper: '5%' }] }, 'The upper bound of b must be a number'],
  [{ loss: 'huber', scale: '0' }, 'must be above 0'],
  [{ loss: 'huber', noise: 'poisson' }, 'no robust loss'],
  [{ table: '1,2\n2,-1', noise: 'poisson' }, 'Line 2: a count cannot be -1'],
  [{ atY: '1 two' }, 'is “two”'],
] as [Parameters<typeof fit>[0], string][])('refuses %j', (state, message) => {
  expect(() => fit({ table: LINE, ...state })).toThrow(message);
});

describe('axes', () => {
  it.each([
    [[0, 1, 10, 100, 1000], true],
    [upTo(1000), false],
    [[1, 2, 4, 8], false],
    [[-1, 1, 10, 100, 1000], false],
  ])('are logarithmic for doses only (%#)', (xs, expected) => {
    expect(suitsLogAxis(read(tableOf(xs, (x) => x)))).toBe(expected);
  });

  it('hold a wide band, but not a pole', () => {
    expect(rangeFor([0, 1], [[-9, 11]])).toEqual({ range: [-10, 12], isCut: false });
    expect(rangeFor([0, 1], [[0.5, 8, 1e6]])).toEqual({ range: [-0.05, 1.05], isCut: true });
  });
});
