import { fileURLToPath } from 'node:url';
import { runNode } from '@optim/testing/script';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { toCsv } from '../src/csv.js';
import { writeProgram } from '../src/fit/code.js';
import { createExamples } from '../src/fit/examples.js';
import { curveCsv, pointsCsv, resultsCsv } from '../src/fit/files.js';
import { fit } from './fit.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const LINE = 'x,y,sd\n0.5,2.5,0.5\n1.5,3.5,0.5\n2.5,6.5,1\n3.5,7.5,1';

describe('the program of "Show code" gives the same fit', () => {
  function expectSame({ job, outcome }: ReturnType<typeof fit>): void {
    const last =
      'console.log(JSON.stringify([fit.parameters, fit.standardErrors].map(Object.values)));';
    const printed = runNode(['--input-type=module', '-e', writeProgram(job, outcome) + last], ROOT);
    expect(JSON.parse(printed.trim().split('\n').at(-1) ?? '')).toEqual([
      outcome.parameters.map(({ value }) => expect.closeTo(value, 9)),
      outcome.parameters.map(({ error = 0 }) => expect.closeTo(error, 9)),
    ]);
  }

  it.each(createExamples())('for $example', (state) => expectSame(fit(state)));

  it('for a polynomial with relative errors, read off where it can and cannot be', () => {
    expectSame(fit({ table: LINE, model: 'polynomial', noise: 'relative', atX: '1', atY: '5 99' }));
  });

  it('with errors in x', () => expectSame(fit({ table: LINE }, 0.3)));

  it('whatever the columns and parameters are called', () => {
    const table = LINE.replace('x,y', 't */ `\\\u2029throw 1,"a""\nthrow 1"');
    const settings = [
      { name: '__proto__', start: '1', fixed: true },
      { name: 'τ', upper: '1.5' },
    ];
    expectSame(fit({ table, formula: '__proto__ + τ * t + c', settings }));
  });
});

describe('CSV', () => {
  const parse = (csv: string) => Papa.parse<string[]>(csv.trim()).data;

  it.each(['=1+1', '+x', '-x', '@SUM(A1)', ' =1', '＝1', '007', '1-2', '1e5', '$5'])(
    'keeps %j as text',
    (text) => {
      expect(parse(toCsv([[text, 'b']]))).toEqual([[`'${text}`, 'b']]);
    },
  );

  it('does so too where a spreadsheet splits at semicolons or tabs', () => {
    expect(parse(toCsv([['a;=1\t@b', 'c']]))).toEqual([["a;'=1\t'@b", 'c']]);
  });

  it('leaves numbers and plain text as they are', () => {
    expect(toCsv([[-1 / 3, Number.NaN, 'a, "b"', '5 mM buffer', 'a - b']])).toBe(
      '\ufeff-0.3333333333333333,,"a, ""b""",5 mM buffer,a - b\r\n',
    );
  });

  it('of a fit has its results, its points with their dates, and its curve', () => {
    const table = 'day,-v\n2024-01-01,1\n2024-01-02,4\n2024-01-03,1\n2024-01-04,';
    const { job, outcome } = fit({ table, formula: '=a + 0 * x' });
    const results = parse(resultsCsv(job, outcome));
    expect(results[1].slice(1, 3).map(Number)).toEqual([
      expect.closeTo(2, 9),
      expect.closeTo(1, 9),
    ]);
    expect(results).toContainEqual(['Model', '', '', '', '', "'=a + 0 * x"]);
    expect(results.at(-1)?.[5]).toBe('Left out for a missing value: line 5.');

    const [head, , second] = parse(pointsCsv(job, outcome));
    expect(head).toEqual(['day (days)', 'Date', "'-v", 'Fit', 'Residual', 'Line']);
    expect(second.slice(0, 3)).toEqual(['1', '2024-01-02T00:00:00.000Z', '4']);

    // Student's t for 2 degrees of freedom is 4.303, and a new point has a variance of 3 + 1.
    const ends = parse(curveCsv(job, outcome))[1].slice(2).map(Number);
    expect(ends).toEqual([0, -1, 1, -2, 2].map((k) => expect.closeTo(2 + 4.303 * k, 2)));
  });
});
