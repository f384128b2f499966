// Prints a fit as a program. What the user wrote only ever appears in it as a quoted string.

import { formatTime } from '../table/times.js';
import { type Call, directDegree } from './call.js';
import type { FitJob } from './job.js';
import type { ModelPlan } from './models.js';
import type { FitOutcome } from './solve.js';

/** Lists of numbers are broken into lines of about this many characters. */
const LINE = 88;

/** JSON leaves two line breaks as they are, and these would end a comment. */
const quoted = (text: string): string =>
  JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

/** In a literal, a bare __proto__ would set the prototype. */
const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : `[${quoted(name)}]`);

function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || !value) return String(value);
  const entries = Object.entries(value).map(([name, each]) => `${key(name)}: ${literal(each)}`);
  return `{ ${entries.join(', ')} }`;
}

const block = (entries: string[]): string =>
  `{\n${entries.map((line) => `  ${line},\n`).join('')}}`;

function column(values: number[]): string {
  const text = values.join(', ');
  if (text.length <= LINE) return `[${text}]`;
  const lines = `${text}, `.match(new RegExp(`\\S.{0,${LINE}},(?= )`, 'g')) ?? [];
  return `[\n${lines.map((line) => `    ${line}\n`).join('')}  ]`;
}

/** `use` notes the name of a function for the import, and gives it back. */
type Use = (name: string) => string;

function modelCode(plan: ModelPlan, use: Use): string {
  if (plan.maker === 'sumOf') {
    const parts = Object.entries(plan.parts).map(
      ([name, part]) => `${name}: ${modelCode(part, use)}`,
    );
    return `${use('sumOf')}(${block(parts)})`;
  }
  const given = [plan.maker === 'formula' ? plan.text : undefined, plan.options];
  return `${use(plan.maker)}(${given
    .filter((each) => each)
    .map(literal)
    .join(', ')})`;
}

function fitCode(call: Call, use: Use): string[] {
  const degree = directDegree(call);
  if (degree !== undefined) return [`const fit = ${use('polynomialFit')}(data, ${degree});`];
  const options = Object.entries(call.options).map(([name, value]) => `${name}: ${literal(value)}`);
  if (call.loss) options.push(`loss: ${use(call.loss.name)}(${call.loss.scale})`);
  const fitter = use(call.data.sigmaX ? 'orthogonalFit' : 'curveFit');
  return [
    `const model = ${modelCode(call.model, use)};`,
    `const fit = ${fitter}(model, data${options.length ? `, ${block(options)}` : ''});`,
  ];
}

function outputCode({ level, atX }: FitJob, outcome: FitOutcome, use: Use): string[] {
  const calls = [`${use('report')}(fit, ${level})`];
  if (outcome.isProfiled) calls.push(`${use('profileIntervals')}(fit, ${level})`);
  if (atX.length) calls.push(`${use('confidenceBand')}(fit, ${literal(atX)}, ${level})`);
  // A y that the curve does not reach would throw.
  const reached = outcome.lookups.filter(
    ({ given, found }) => given === 'y' && typeof found !== 'string',
  );
  for (const { at } of reached) calls.push(`${use('inversePredict')}(fit, ${at}, ${level})`);
  return calls.map((call) => `console.log(${call});`);
}

export function writeProgram(job: FitJob, outcome: FitOutcome): string {
  const used = new Set<string>();
  const use: Use = (name) => {
    used.add(name);
    return name;
  };
  const { labels, time } = job.observations;
  const columns = Object.entries(job.call.data).map(
    ([name, values]) => `${name}: ${column(values)}`,
  );
  const body = [
    `// x is ${quoted(labels.x)}, and y is ${quoted(labels.y)}.`,
    ...(time ? [`// x counts ${time.unit} since ${formatTime(time.form, time.origin)}.`] : []),
    `const data = ${block(columns)};`,
    '',
    ...fitCode({ ...job.call, loss: outcome.loss }, use),
    '',
    ...outputCode(job, outcome, use),
  ];
  return [`import { ${[...used].sort().join(', ')} } from "@optim/fitting";`, '', ...body, ''].join(
    '\n',
  );
}
