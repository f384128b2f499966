// Reads the user's function and constraints. They are parsed as formulas, and never run as code.

import { formula } from '@optim/fitting';
import { InputError, messageOf, quote } from '../input-error.js';

export type Pair = [number, number];

export type Field = (point: Pair) => number;

export type Relation = '<=' | '>=' | '=';

/** In the form that the library takes. */
export interface Constraint {
  name: string;
  function: Field;
  relation: Relation;
  value: number;
}

export interface Problem {
  /** The variables across and up the map. */
  names: [string, string];
  objective: Field;
  constraints: Constraint[];
}

/** A solver can end on a boundary, so < means ≤. */
const RELATIONS: Record<string, Relation> = {
  '<=': '<=',
  '=<': '<=',
  '≤': '<=',
  '<': '<=',
  '>=': '>=',
  '=>': '>=',
  '≥': '>=',
  '>': '>=',
  '==': '=',
  '=': '=',
};

const MIRRORED = { '<=': '>=', '>=': '<=', '=': '=' } as const;

/** Each is sampled over the whole map. */
const MOST_CONSTRAINTS = 20;

interface Expression {
  text: string;
  names: readonly string[];
}

interface Comparison {
  name: string;
  left: Expression;
  relation: Relation;
  right: Expression;
}

/** Under a variable that no one would write, all the names of a formula count as its parameters. */
const parse = (text: string): Expression => ({
  text,
  names: formula(text, { variables: ['no_variable'] }).parameters,
});

/** The sides of a line and the relations between them. Those in brackets belong to a side. */
function splitAtRelations(line: string): { sides: string[]; relations: Relation[] } {
  const sides = [''];
  const relations: Relation[] = [];
  let depth = 0;
  for (const token of line.match(/[<>=!]=|=[<>]|./g) ?? []) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (depth === 0 && Object.hasOwn(RELATIONS, token)) {
      relations.push(RELATIONS[token]);
      sides.push('');
    } else sides[sides.length - 1] += token;
  }
  return { sides: sides.map((side) => side.trim()), relations };
}

/** "a <= b <= c" makes two comparisons. */
function readLine(line: string): Comparison[] {
  const [, name, body] = /^(?:(\p{L}[\p{L}\d_ ]*):)?(.*)$/su.exec(line) ?? [];
  if (/&&|\|\||;/.test(body)) throw new InputError('Put each constraint on a line of its own.');
  const { sides, relations } = splitAtRelations(body);
  if (!relations.length || sides.includes('')) {
    throw new InputError('A constraint has <=, >= or = between two sides, as in x + y <= 1.');
  }
  const parsed = sides.map(parse);
  return relations.map((relation, k) => {
    const [left, right] = [parsed[k], parsed[k + 1]];
    if (!left.names.length && !right.names.length) throw new InputError('It has no variable.');
    const written = `${left.text} ${relation} ${right.text}`;
    const named = relations.length > 1 ? `${name}: ${written}` : name;
    return { name: name ? named : written, left, relation, right };
  });
}

function readComparisons(text: string): Comparison[] {
  const comparisons = text.split('\n').flatMap((given, i) => {
    const line = given.trim();
    try {
      return line ? readLine(line) : [];
    } catch (error) {
      throw new InputError(`Line ${i + 1} of the constraints: ${messageOf(error)}`);
    }
  });
  if (comparisons.length > MOST_CONSTRAINTS) {
    throw new InputError(`There may be at most ${MOST_CONSTRAINTS} constraints.`);
  }
  return comparisons;
}

/** The two variables in the order of their first mention, but with x across and y up. */
function chooseNames(expressions: Expression[]): [string, string] {
  const used = [...new Set(expressions.flatMap(({ names }) => names))];
  if (used.length > 2) {
    const listed = used.slice(0, 5).map(quote).join(', ');
    throw new InputError(
      `The map has room for two variables, but there are ${used.length}: ${listed}.`,
    );
  }
  const others = used.filter((name) => name !== 'x' && name !== 'y');
  const across = used.includes('x') ? 'x' : (others.shift() ?? 'x');
  return [across, others[0] ?? 'y'];
}

function compile({ text }: Expression, variables: string[]): Field {
  const model = formula(text, { variables });
  return (point) => model.evaluate(point, []);
}

/** A side that is a number becomes the limit, so that the result shows the other side's value. */
function toConstraint({ name, left, relation, right }: Comparison, names: string[]): Constraint {
  if (!left.names.length) {
    return toConstraint({ name, left: right, relation: MIRRORED[relation], right: left }, names);
  }
  const [f, g] = [compile(left, names), compile(right, names)];
  if (right.names.length) return { name, function: (at) => f(at) - g(at), relation, value: 0 };
  const value = g([0, 0]);
  if (!Number.isFinite(value)) throw new InputError(`The limit of ${quote(name)} is not finite.`);
  return { name, function: f, relation, value };
}

export function readProblem(text: string, constraints: string): Problem {
  if (!text.trim()) throw new InputError('Type a function, such as x^2 + y^2.');
  const objective = parse(text);
  const comparisons = readComparisons(constraints);
  const names = chooseNames([
    objective,
    ...comparisons.flatMap(({ left, right }) => [left, right]),
  ]);
  return {
    names,
    objective: compile(objective, names),
    constraints: comparisons.map((comparison) => toConstraint(comparison, names)),
  };
}
