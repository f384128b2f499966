import { describe, expect, it } from 'vitest';
import { formatTime } from '../src/table/times.js';
import { read, readEachWay } from './read.js';

const asY = (cells: string[], delimiter = '\t') =>
  [`a${delimiter}b`, ...cells.map((cell, i) => `${i}${delimiter}${cell}`)].join('\n');

const asX = (cells: string[], delimiter = '\t') =>
  [`a${delimiter}b`, ...cells.map((cell, i) => `${cell}${delimiter}${i}`)].join('\n');

describe('the column of errors', () => {
  const roles = (header: string) => {
    const row = header.split(',').map((_, j) => j + 1);
    const { x, y, sigma } = read(`${header}\n${row.join()}`).labels;
    return [x, y, sigma];
  };

  it.each(
    'SEM,sem,S.E.M.,SE,SD,s.d.,Std,StDev,Std. Dev.,StdErr,std_error,Standard error of the mean,σ,±,+/-,dy,yerr,y_err,Error (mV),Abs SD,SD of Abs,abs_sem,AbsErr,uncertainty'.split(
      ',',
    ),
  )('may be called %s', (name) => {
    expect(roles(`Conc,Abs,${name}`)).toEqual(['Conc', 'Abs', name]);
  });

  it.each([
    ['Std conc,Abs,Blank', 'Std conc', 'Abs', undefined],
    ['Std,Abs,Blank', 'Std', 'Abs', undefined],
    ['Std conc,Mean abs,SEM', 'Std conc', 'Mean abs', 'SEM'],
    ['Time,Abs,Std conc', 'Time', 'Abs', undefined],
    ['Time,Volts,Error code', 'Time', 'Volts', undefined],
    ['Depth,Fe,Se', 'Depth', 'Fe', undefined],
    ['Time,A,B,SD', 'Time', 'A', undefined],
    ['Time,A,B,B SD,A SD', 'Time', 'A', 'A SD'],
    ['t,t err,v,v err', 't', 'v', 'v err'],
    ['x,dx,y', 'x', 'y', undefined],
    ['Step,Error', 'Step', 'Error', undefined],
    ['SD,y', 'SD', 'y', undefined],
  ])('of %s', (header, ...expected) => {
    expect(roles(header)).toEqual(expected);
  });

  it('is relative if it alone is in percent', () => {
    expect(read('t,v,err\n1,-200,5%\n2,40,10%').sigma).toEqual([10, 4]);
    expect(read('t,v,err\n1,20%,5%\n2,40%,10%').sigma).toEqual([5, 10]);
  });
});

describe('thousands', () => {
  const both = { 'It is 1200': [1200, 950, 1310], 'It is 1.2': [1.2, 950, 1.31] };

  it.each([';', '\t', ' ', '|'])('are not taken for decimals between %j', (delimiter) => {
    expect(readEachWay(asY(['1,200', '950', '1,310'], delimiter), 'y')).toEqual(both);
    expect(readEachWay(asY(['1.200', '950', '1.310'], delimiter), 'y')).toEqual(both);
  });

  it('nor in quotes, nor because another column has that decimal mark', () => {
    expect(readEachWay('a,b\n1,"1,200"\n2,950\n3,"1,310"', 'y')).toEqual(both);
    expect(readEachWay('a;b\n0,5;1,200\n2;950\n3;1,310', 'y')).toEqual(both);
  });

  it('nor for two columns', () => {
    for (const text of ['1,200\n950\n1,310', '1,1,200\n2,950\n3,1,310']) {
      expect(() => read(text)).toThrow('“1,200” could be one number or two');
    }
  });

  it('need no question where the table tells', () => {
    expect(read('a;b\n0.5;1,200\n2;950').y).toEqual([1200, 950]);
    expect(read(asY(['1,200', '1,310,000', '12,34,567'])).y).toEqual([1200, 1_310_000, 1_234_567]);
    expect(read('a,b\n1,1.200\n2,950').y).toEqual([1.2, 950]);
  });
});

describe('percent and currency signs', () => {
  it.each([
    [['12%', '7.5 %', '-3%', '0'], [12, 7.5, -3, 0], 'b (%)'],
    [['$1,200.50', '-$3', '$-4', '($5)', '$ (6)', '7'], [1200.5, -3, -4, -5, -6, 7], 'b ($)'],
    [['1.200,50 €', '−3\u00a0€', '4€'], [1200.5, -3, 4], 'b (€)'],
    [["CHF 1'200", 'CHF 3.50'], [1200, 3.5], 'b (CHF)'],
    [['R$ 3,50', 'R$ 4'], [3.5, 4], 'b (R$)'],
  ])('%j', (cells, y, label) => {
    expect(read(asY(cells))).toMatchObject({ y, labels: { y: label } });
  });

  it('must agree', () => {
    expect(() => read(asY(['$1', '€2']))).toThrow('Line 3: “€2” in column “b” is not in “$”');
    expect(() => read(asY(['0.5', '12%']))).toThrow('Line 2: “0.5” in column “b” is not in “%”');
  });
});

describe('dates', () => {
  // 2024 is a leap year, so 1 March is 30 days after 31 January.
  it.each([
    ['31.01.2024', '01.03.2024'],
    ['31.1.24', '1.3.24'],
    ['1/31/2024', '3/1/2024'],
    ['1/31/24', '3/1/24'],
    ['31/01/2024', '01/03/2024'],
    ['31-01-2024', '01-03-2024'],
    ['2024/01/31', '2024/3/1'],
    ['31 Jan 2024', '1 March 2024'],
    ['31-Jan-24', '01-MAR-24'],
    ['Jan 31 2024', 'Fri March 1st 2024'],
    ['1/31/2024 12:00 AM', '3/1/2024 0:00'],
    ['2024-01-30 19:00:00-05:00', '2024-03-01T00:00:00.000Z'],
  ])('%s and %s', (...cells) => {
    for (const delimiter of ['\t', ';', ',']) {
      expect(read(asX(cells, delimiter))).toMatchObject({
        x: [0, 30],
        y: [0, 1],
        time: { origin: Date.UTC(2024, 0, 31), unit: 'days' },
      });
    }
  });

  it.each([
    ['2024-01', '2024-03'],
    ['01/2024', '03/2024'],
    ['Jan 2024', 'March 2024'],
  ])('the months %s and %s', (...cells) => {
    expect(read(asX(cells, ',')).x).toEqual([0, 60]);
  });

  it('that can be read in two orders raise a question', () => {
    expect(readEachWay(asX(['01/02/2024', '01/03/2024']), 'x')).toEqual({
      '1 February 2024 (day first)': [0, 29],
      '2 January 2024 (month first)': [0, 1],
    });
  });

  it('with points have the day first, unless the user says otherwise', () => {
    const text = asX(['01.02.2024', '01.03.2024']);
    expect(read(text)).toMatchObject({ x: [0, 29], notes: [expect.stringMatching('day first')] });
    expect(read(text, { dateOrder: 'mdy' }).x).toEqual([0, 1]);
  });

  it('in mixed orders, or not in the calendar, are refused', () => {
    expect(() => read(asX(['31/1/2024', '1/31/2024']))).toThrow('Line 3: “1/31/2024”');
    expect(() => read(asX(['2011-12', '2012-13']))).toThrow('Line 3: “2012-13”');
    expect(() => read(asX(['31.01.2024', '29.02.2023']))).toThrow('Line 3: “29.02.2023”');
  });

  it('of eight digits need a name that says so', () => {
    expect(read('Date,n\n20240131,1\n20240201,2').x).toEqual([0, 1]);
    expect(read('Hz,n\n20240131,1\n20240201,2').x).toEqual([20_240_131, 20_240_201]);
  });

  it('are x, even in the second column', () => {
    expect(read('n,day\n5,2024-01-01\n7,2024-01-03')).toMatchObject({ x: [0, 2], y: [5, 7] });
  });

  it('are joined to a column of times, and counted in the chosen unit', () => {
    const text = 'Date,Time,Temp\n31.01.2024,23:30,5\n01.02.2024,01:00,6';
    for (const table of [text, text.replaceAll(',', ' ')]) {
      expect(read(table, { timeUnit: 'hours' })).toMatchObject({ x: [0, 1.5], y: [5, 6] });
    }
  });
});

describe('clock times', () => {
  it.each([
    [['9:30', '14:15'], [9.5, 14.25], 'hours'],
    [['12:30 AM', '12:30 PM', '2:15\u202fpm'], [0.5, 12.5, 14.25], 'hours'],
    [['0:00:36', '100:30:00'], [0.01, 100.5], 'hours'],
    [['0:01.5', '2:30'], [0.025, 2.5], 'minutes'],
  ])('%j', (cells, x, unit) => {
    expect(read(asX(cells, ','))).toMatchObject({ x, labels: { x: `a (${unit})` } });
  });

  it('are minutes and seconds if the name or the user says so', () => {
    expect(read('t (mm:ss),v\n1:30,1', { timeUnit: 'seconds' }).x).toEqual([90]);
    expect(read('t,v\n1:30,1', { clock: 'minutes', timeUnit: 'seconds' }).x).toEqual([90]);
  });

  it('that may pass midnight raise a question', () => {
    expect(readEachWay(asX(['23:00', '23:30', '00:15']), 'x')).toEqual({
      'The next day': [23, 23.5, 24.25],
      'The same day': [23, 23.5, 0.25],
    });
  });
});

it.each([
  ['date', Date.UTC(2020, 9, 10), '2020-10-10'],
  ['date', Date.UTC(2020, 9, 10, 10, 20), '2020-10-10 10:20'],
  ['date', Date.UTC(2020, 9, 10, 0, 0, 30), '2020-10-10 00:00:30'],
  ['time of day', 25 * 3_600_000, '01:00'],
  ['h:mm', 25.5 * 3_600_000, '25:30'],
  ['m:ss', 3_600_000, '60:00'],
  ['m:ss', 90_500, '1:30.5'],
] as const)('writes the %s %d as %s', (form, milliseconds, text) => {
  expect(formatTime(form, milliseconds)).toBe(text);
});
