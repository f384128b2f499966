import { describe, expect, it } from 'vitest';
import { decodeText } from '../src/table/decode.js';
import { read } from './read.js';

const CLEAN = 'time,Höhe\n0.5,1520.25\n1.5,-3.125\n2,0.004\n';
const POINTS = { x: [0.5, 1.5, 2], y: [1520.25, -3.125, 0.004] };
const LABELS = { x: 'time', y: 'Höhe' };
const EUROPEAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const BODY = CLEAN.slice(CLEAN.indexOf('\n') + 1);

describe('the same table', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'semicolons and decimal commas': EUROPEAN,
      'semicolons and decimal points': CLEAN.replaceAll(',', ';'),
      tabs: CLEAN.replaceAll(',', '\t'),
      'tabs and decimal commas': EUROPEAN.replaceAll(';', '\t'),
      'spaces and decimal commas': EUROPEAN.replaceAll(';', ' '),
      'aligned columns': '  time    Höhe\n   0.5 1520.25 \n   1.5  -3.125\n     2   0.004',
      'padded commas': CLEAN.replaceAll(',', ' , '),
      'quoted decimal commas': 'time,Höhe\n"0,5","1520,25"\n"1,5","-3,125"\n2,"0,004"',
      Markdown: '| time | Höhe |\n|---|---:|\n| 0.5 | 1520.25 |\n| 1.5 | -3.125 |\n| 2 | 0.004 |',
      'a byte-order mark': `\ufeff${CLEAN}`,
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'a title': `Run 3\n${CLEAN}`,
      'a title with commas': `Run 3, 12, 14, cold\n\n${EUROPEAN}`,
      'notes above': `operator,Ann\nrun,5\n${CLEAN}`,
      'notes right above': `operator,Ann\n${CLEAN}`,
      'a footer': `${CLEAN}\nSource: the lab`,
      'empty rows': `\n\n${CLEAN.replaceAll('\n', '\n\n,\n')}`,
      'trailing delimiters': EUROPEAN.replaceAll('\n', ';;\n'),
      'comments, one of them the header': `# made today\n# ${CLEAN}# the end`,
      'Excel’s sep line': `sep=;\n${EUROPEAN}`,
      'a repeated header': CLEAN.replace('\n2,', '\ntime,Höhe\n2,'),
      'row numbers': ',time,Höhe\n0,0.5,1520.25\n1,1.5,-3.125\n2,2,0.004',
      'a column of text': 'site,time,Höhe\n"a, b",0.5,1520.25\nc,1.5,-3.125\n"d\ne",2,0.004',
      'grouping points': EUROPEAN.replace('1520', '1.520'),
      'grouping spaces': EUROPEAN.replace('1520', '1\u202f520'),
      'grouping commas': CLEAN.replace('1520.25', '"1,520.25"'),
      'typeset signs and exponents': 'time,Höhe\n+.5,1.52025E+03\n1.5,−3.125\n2.,4D-3',
    }),
  )('with %s', (_, text) => {
    expect(read(text)).toMatchObject({ ...POINTS, labels: LABELS });
  });

  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  it.each(
    Object.entries({
      'UTF-8': Buffer.from(CLEAN),
      'UTF-8 with a mark': Buffer.from(`\ufeff${CLEAN}`),
      'UTF-16 LE with a mark': utf16(`\ufeff${CLEAN}`),
      'UTF-16 BE with a mark': utf16(`\ufeff${CLEAN}`).swap16(),
      'UTF-16 LE': utf16(CLEAN),
      'UTF-16 BE': utf16(CLEAN).swap16(),
      'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    }),
  )('in %s', (_, bytes) => {
    expect(read(bytes)).toMatchObject({ ...POINTS, labels: LABELS });
  });

  it.each([BODY, `A title\n${BODY}`, EUROPEAN.slice(10)])('without a header: %j', (text) => {
    expect(read(text)).toMatchObject({ ...POINTS, labels: { x: 'Column 1', y: 'Column 2' } });
  });

  it('with names that spaces split', () => {
    expect(read(`time (s) height\n${BODY.replaceAll(',', ' ')}`)).toMatchObject(POINTS);
  });

  it('with a row of units', () => {
    const labels = { x: 'time (s)', y: 'Höhe (m)' };
    expect(read(`time,Höhe\n[s],[m]\n${BODY}`)).toMatchObject({ ...POINTS, labels });
  });
});

it('gives back random numbers exactly, in every dialect', () => {
  let state = 7;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const draw = () => (random() - 0.5) * 10 ** Math.floor(40 * random() - 20);
  for (let trial = 0; trial < 300; trial++) {
    const delimiter = ['\t', ';', '|', '  ', ', '][trial % 5];
    const mark = delimiter !== ', ' && random() < 0.5 ? ',' : '.';
    const x = Array.from({ length: 1 + (trial % 7) }, draw);
    const y = x.map(draw);
    const rows = x.map((_, i) => `${x[i]}${delimiter}${y[i]}`.replaceAll('.', mark));
    const top = ['', `a${delimiter}b\n`, `Run 1, day 2\n\na${delimiter}b\n`][trial % 3];
    expect(read(top + rows.join('\n'))).toMatchObject({ x, y });
  }
});

describe('columns', () => {
  it('go by their names, in any order', () => {
    expect(read('sigma,y,id,x\n0.5,2,7,1\n0.25,4,8,3')).toMatchObject({
      x: [1, 3],
      y: [2, 4],
      sigma: [0.5, 0.25],
    });
  });

  it('keep their names above a row of units', () => {
    expect(read('t,v,err\ns,-,-\n1,2,3')).toMatchObject({
      labels: { x: 't (s)', y: 'v' },
      sigma: [3],
    });
  });

  it('may be named by numbers', () => {
    expect(read('depth,2023,2024\n1,2,3\n4,5,6')).toMatchObject({
      y: [2, 5],
      labels: { y: '2023' },
    });
  });

  it('may have faults if they are not chosen', () => {
    expect(read('a,b,c\n1,2,3\n4,5,oops\n6,7,8').y).toEqual([2, 5, 7]);
  });

  it('of dates count days from the earliest', () => {
    const { x, notes } = read('when,n\n2024-03-01,1\n2024-02-28,2\n2024-02-28T14:00+02:00,3');
    expect(x).toEqual([2, 0, 0.5]);
    expect(notes).toEqual(['“when” counts days since 2024-02-28.']);
  });
});

describe('what is left out or assumed is noted', () => {
  it.each([
    ['a,b\nNA,NA\n1,2\n3,\n4,#N/A\n5,6', [2, 6], 'Left out for a missing value: lines 2, 4, 5.'],
    ['Title\na,b\n1,2\nThe end', [2], 'Not data: lines 1, 4.'],
    ['a\tb\n1\t1.234', [1.234], 'Line 2: “1.234” in column “b” was read as 1.234.'],
    ['a\tb\n1\t1,234\n2\t0.5', [1234, 0.5], 'Line 2: “1,234” in column “b” was read as 1234.'],
    ['a,s,b\n1,red,2', [2], 'Column “s” holds text, such as “red” on line 2.'],
  ])('%j', (text, y, note) => {
    expect(read(text)).toMatchObject({ y, notes: [note] });
  });

  it('a code page', () => {
    expect(decodeText(Buffer.from(CLEAN, 'latin1')).note).toContain('Windows-1252');
  });
});

describe('a number that can be read in two ways', () => {
  const text = 'a\tb\n1\t1,234\n2\t5,678';

  it('is refused', () => {
    expect(() => read(text)).toThrow('Line 2: “1,234” in column “b” could be 1234 or 1.234');
    expect(() => read('a;b\n1;1.234')).toThrow('could be 1.234 or 1234');
  });

  it('follows the chosen mark', () => {
    expect(read(text, { decimal: ',' }).y).toEqual([1.234, 5.678]);
    expect(read(text, { decimal: '.' }).y).toEqual([1234, 5678]);
  });

  it('follows another column', () => {
    expect(read(text.replace('\n2', '\n2,5')).y).toEqual([1.234, 5.678]);
  });
});

describe('a message names the cause', () => {
  it.each([
    [' \n\n', 'The table is empty'],
    ['x,y\n', 'No row of plain numbers was found'],
    ['y\n1\n2', 'needs two columns of numbers, but the table has 1'],
    ['x,y\n1,red\n2,blue', 'Column “y” holds text, such as “red” on line 2'],
    ['x,y\n1,2\n\n3,4o\n5,6', 'Line 4: “4o” in column “y” is not a plain number'],
    ['x,y\n1,oops\n3,4\n5,6', 'Line 2: “oops”'],
    ['x,y\n1o,2o\n3,4\n5,6', 'Line 2: “1o”'],
    ['1,2o\n3,4\n5,6', 'Line 1: “2o”'],
    ['1,2\n3,4\n5o,6o', 'Line 3: “5o”'],
    ['x,y\n1,2\nnext run\n3,4', 'Line 3: “next run”'],
    ['x,y\n1,2\n3,4\nTotal,6', 'Line 4: “Total”'],
    ['x,y\n1,2\n#DIV/0!,4\n5,6', 'Line 3: “#DIV/0!”'],
    ['n,x,y\n"a\nb",1,2\nc,3,inf\nd,5,6', 'Line 4: “inf”'],
    ['t,a,b\n1 s,2,3\n2 s,4,5', 'Line 2: “1 s” in column “t” is not a plain number'],
    ['x,y\n1,1e999', 'is too large'],
    ['x;y\n1,5;2,5\n2,5;a3,5\n3,5;4,5', 'Line 3: “a3,5”'],
    ['x;y\n1;2,5\n2;3.5', 'Line 3: “3.5” in column “y” does not fit the column’s decimal comma'],
    ['x,y\n1,5,2,5\n2,5,3,5', 'Line 2 has 4 cells, but the table has 2 columns. If numbers have'],
    ['1 2 3\n4 6\n7 8 9', 'Line 2 has 2 cells, but the table has 3 columns'],
    ['x,y\n1,2\n3,"4\n5,6', 'Line 3 has a quotation mark'],
    [
      'x,y\n1,2\n2,1/2/2024\n3,4',
      'Line 3: “1/2/2024” in column “y” is a date or a time, among numbers',
    ],
    ['d,y\n2024-02-28,1\n2024-02-30,2', 'Line 3: “2024-02-30” in column “d” is not a date'],
    ['x,y,sigma\n1,2,1\n3,4,0', 'Line 3: the error in column “sigma” is 0'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('a table past the limits', () => {
    expect(() => read('1,'.repeat(1001))).toThrow('1001 columns, and the limit is 1000');
    expect(() => read(`${'a,'.repeat(1000)}\n${'1,2\n'.repeat(1001)}`)).toThrow('1,000,000 cells');
    expect(() => read('1,2\n'.repeat(2_500_001))).toThrow('limit of 10 MB');
  });

  it.each([
    [[0x50, 0x4b, 3, 4, 20, 0], 'a workbook or a zip archive'],
    [[0xff, 0xfe, 0, 0, 0x31, 0, 0, 0], 'UTF-32'],
    [[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], 'binary'],
  ])('the bytes %j', (bytes, message) => {
    expect(() => read(Uint8Array.from(bytes))).toThrow(message);
  });
});
