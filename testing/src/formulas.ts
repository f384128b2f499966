// Compiles a formula over x1 to xn to plain JavaScript, so that a benchmark times the solver and not
// an interpreter. mathjs parses it. Its gradient is exact, by the reverse mode of differentiation.

import { erf, type MathNode, parse } from 'mathjs';

type List = ArrayLike<number>;

/** One operation: its value, and its derivative by each operand, as JavaScript. */
interface Operation {
  value: string;
  partials: { operand: string; slope: string }[];
}

/** The derivative of each function at `a`, where its value is `v`. */
const SLOPES: Record<string, (a: string, v: string) => string> = {
  exp: (_, v) => v,
  log: (a) => `1 / ${a}`,
  sqrt: (_, v) => `0.5 / ${v}`,
  sin: (a) => `Math.cos(${a})`,
  cos: (a) => `-Math.sin(${a})`,
  abs: (a) => `Math.sign(${a})`,
  atan: (a) => `1 / (1 + ${a} * ${a})`,
  erf: (a) => `2 / Math.sqrt(Math.PI) * Math.exp(-${a} * ${a})`,
};

function operation(name: string, [a, b]: string[], v: string): Operation {
  const of = (value: string, ...slopes: string[]) => ({
    value,
    partials: slopes.map((slope, k) => ({ operand: [a, b][k], slope })),
  });
  if (name === 'unaryMinus') return of(`-${a}`, '-1');
  if (name === 'unaryPlus') return of(a, '1');
  if (name === 'add') return of(`${a} + ${b}`, '1', '1');
  if (name === 'subtract') return of(`${a} - ${b}`, '1', '-1');
  if (name === 'multiply') return of(`${a} * ${b}`, b, a);
  if (name === 'divide') return of(`${a} / ${b}`, `1 / ${b}`, `-${v} / ${b}`);
  if (name === 'pow' && b === '2') return of(`${a} * ${a}`, `2 * ${a}`);
  if (name === 'pow') {
    return of(`${a} ** ${b}`, `${b} * ${a} ** (${b} - 1)`, `(${v} && ${v} * Math.log(${a}))`);
  }
  if (!SLOPES[name]) throw new Error(`Unknown function ${name}`);
  return of(`${name === 'erf' ? '' : 'Math.'}${name}(${a})`, SLOPES[name](a, v));
}

/** The operations of a formula in the order of evaluation, and the name of its value. */
function flatten(formula: string): { operations: Operation[]; result: string } {
  const operations: Operation[] = [];
  function visit(node: MathNode): string {
    const { type, content, value, name, fn, args } = node as MathNode & {
      content: MathNode;
      value: number;
      name: string;
      fn: string | { name: string };
      args: MathNode[];
    };
    if (type === 'ParenthesisNode') return visit(content);
    if (type === 'ConstantNode') return String(value);
    if (type === 'SymbolNode') return `x[${Number(name.slice(1)) - 1}]`;
    const operands = args.map(visit);
    const result = `v${operations.length}`;
    operations.push(operation(typeof fn === 'string' ? fn : fn.name, operands, result));
    return result;
  }
  return { operations, result: visit(parse(formula)) };
}

/** The statements that compute a formula and its gradient `g`, which starts as zeros. */
export function statements(formula: string): {
  forward: string[];
  backward: string[];
  result: string;
} {
  const { operations, result } = flatten(formula);
  const forward = operations.map(({ value }, k) => `const v${k} = ${value};`);
  const backward: string[] = [];
  const accumulate = (operand: string, amount: string) => {
    if (operand[0] === 'x') backward.push(`g${operand.slice(1)} += ${amount};`);
    if (operand[0] === 'v') backward.push(`const d${operand} = ${amount};`);
  };
  accumulate(result, '1');
  for (let k = operations.length - 1; k >= 0; k--) {
    for (const { operand, slope } of operations[k].partials) {
      accumulate(operand, `dv${k} * (${slope})`);
    }
  }
  return { forward, backward, result };
}

const build = (body: string[]) => new Function('erf', `return (x) => {${body.join('\n')}}`)(erf);

/** A formula as a function, and its gradient. */
export function compile(formula: string): {
  value: (x: List) => number;
  gradient: (x: List) => number[];
} {
  const { forward, backward, result } = statements(formula);
  return {
    value: build([...forward, `return ${result};`]),
    gradient: build([
      'const g = new Array(x.length).fill(0);',
      ...forward,
      ...backward,
      'return g;',
    ]),
  };
}
