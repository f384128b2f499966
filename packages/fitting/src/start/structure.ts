// What the search reads from the structure of a formula.

import { Graph, type Node } from '../formula/graph.js';
import type { Parsed } from '../formula/parse.js';

/** The nodes of the formula itself, without those of its derivatives. The root comes last. */
export const nodesOf = ({ graph, root }: Parsed): Node[] => graph.nodes.slice(0, root.id + 1);

export const isSum = ({ kind }: Node): boolean => kind === 'add' || kind === 'subtract';

export const isArithmetic = (node: Node): boolean =>
  isSum(node) || node.kind === 'multiply' || node.kind === 'divide';

export const isPeriodic = ({ kind }: Node): boolean =>
  kind === 'sin' || kind === 'cos' || kind === 'tan';

/** The waves of the formula whose angle changes with x. */
export const wavesOf = (parsed: Parsed): Node[] =>
  nodesOf(parsed).filter((node) => isPeriodic(node) && node.varies);

/** Whether one wave is multiplied by another, or by itself. */
export function multipliesWaves(parsed: Parsed): boolean {
  const hasWave: boolean[] = [];
  return nodesOf(parsed).some((node) => {
    const { id, kind, a, b } = node;
    const [inFirst, inSecond] = [hasWave[a.id], hasWave[b.id]];
    hasWave[id] = (isPeriodic(node) && node.varies) || inFirst || inSecond;
    return inFirst && (kind === 'power' || kind === 'abs' || (kind === 'multiply' && inSecond));
  });
}

/** The nodes that a node is made of, itself included, each once. `operands` gives them in order. */
function reach(top: Node, operands = ({ a, b }: Node) => [a, b]): Node[] {
  const found = new Set([top]);
  for (const node of found) for (const operand of operands(node)) found.add(operand);
  return [...found];
}

/**
 * The operands of each node within `top`. The graph orders those of a sum or a product by their age,
 * which differs between like terms that share a constant. Here the smaller comes last.
 */
function operandsWithin(top: Node): (node: Node) => Node[] {
  const sizes = new Map<Node, number>();
  for (const node of reach(top).sort((first, second) => first.id - second.id)) {
    const leaf = node.kind === 'constant' ? 1 : node.kind === 'variable' ? 2 : 4;
    sizes.set(
      node,
      node.isOperation() ? (sizes.get(node.a) ?? 0) + (sizes.get(node.b) ?? 0) + 1 : leaf,
    );
  }
  return ({ kind, a, b }) => {
    const commutes = kind === 'add' || kind === 'multiply';
    return commutes && (sizes.get(a) ?? 0) < (sizes.get(b) ?? 0) ? [b, a] : [a, b];
  };
}

/** The indices of the parameters in a node. Nodes of one shape list them in matching order. */
export const parametersIn = (node: Node): number[] =>
  reach(node, operandsWithin(node)).flatMap(({ kind, value }) =>
    kind === 'parameter' ? [value] : [],
  );

/** The parameters that are subtracted from a variable, as the place of a peak is. */
export const placesOf = (parsed: Parsed): number[] =>
  nodesOf(parsed).flatMap(({ kind, a, b }) => {
    const [variable, place] = a.varies ? [a, b] : [b, a];
    return kind === 'subtract' && variable.kind === 'variable' && place.kind === 'parameter'
      ? [place.value]
      : [];
  });

export interface Term {
  node: Node;
  sign: number;
}

/** The terms of a sum, however it is bracketed. */
export function termsOf(sum: Node): Term[] {
  const terms: Term[] = [];
  const pending = [{ node: sum, sign: 1 }];
  for (const { node, sign } of pending) {
    if (!isSum(node)) terms.push({ node, sign });
    else
      pending.push(
        { node: node.a, sign },
        { node: node.b, sign: node.kind === 'add' ? sign : -sign },
      );
  }
  return terms;
}

/** A text that is equal for terms which differ only in their parameters. */
export function shapeOf({ node, sign }: Term): string {
  const operands = operandsWithin(node);
  const nodes = reach(node, operands);
  const describe = (part: Node) =>
    part.kind === 'parameter'
      ? part.kind
      : `${part.kind} ${part.value} ${operands(part).map((operand) => nodes.indexOf(operand))}`;
  return `${sign} ${nodes.map(describe)}`;
}

/** A sum within a formula. */
export interface Sum {
  node: Node;
  /** The terms that change with x and hold a parameter to be searched for, and the others. */
  movable: Term[];
  background: Term[];
}

/** The sum with the most terms that hold `unknown` parameters, if any has two. */
export function largestSum(parsed: Parsed, unknown: readonly number[]): Sum | undefined {
  const isMovable = ({ node }: Term) =>
    node.varies && parametersIn(node).some((j) => unknown.includes(j));
  const outermost = new Set([parsed.root]);
  for (const node of nodesOf(parsed))
    if (node.isOperation() && !isSum(node)) outermost.add(node.a).add(node.b);
  let largest: Sum | undefined;
  for (const node of outermost) {
    const terms = termsOf(node);
    const movable = terms.filter(isMovable);
    if (movable.length <= (largest?.movable.length ?? 1)) continue;
    largest = { node, movable, background: terms.filter((term) => !movable.includes(term)) };
  }
  return largest;
}

/** The formula with only some terms in one of its sums. Its parameters keep their indices. */
export function keepingTerms(parsed: Parsed, sum: Node, kept: readonly Term[]): Parsed {
  const needed = new Set([parsed.root]);
  for (const node of needed) {
    for (const operand of node === sum ? kept.map((term) => term.node) : [node.a, node.b])
      needed.add(operand);
  }
  const graph = new Graph();
  const copies: Node[] = [];
  function copy(node: Node): Node {
    if (node === sum) {
      return kept.reduce(
        (total, term) =>
          graph.apply(term.sign > 0 ? 'add' : 'subtract', total, copies[term.node.id]),
        graph.constant(0),
      );
    }
    if (node.isOperation()) return graph.apply(node.kind, copies[node.a.id], copies[node.b.id]);
    return node.kind === 'constant'
      ? graph.constant(node.value)
      : graph.create(node.kind, node.value);
  }
  for (const node of nodesOf(parsed)) if (needed.has(node)) copies[node.id] = copy(node);
  return { ...parsed, graph, root: copies[parsed.root.id] };
}

/** For each part of the formula, those of the `chosen` parameters in it; each such set once. */
export function partsOf(parsed: Parsed, chosen: readonly number[]): number[][] {
  const inside: number[][] = [];
  for (const { id, kind, value, a, b } of nodesOf(parsed)) {
    const below = new Set([...(inside[a.id] ?? []), ...(inside[b.id] ?? [])]);
    inside[id] = chosen.filter((j) => (kind === 'parameter' ? j === value : below.has(j)));
  }
  return [...new Map(inside.map((set) => [String(set), set])).values()].filter((set) => set.length);
}

/** Whether the formula is a constant plus a combination of the `chosen` parameters. */
function isAffine(parsed: Parsed, chosen: readonly number[]): boolean {
  // The degree of each node in those parameters, where 2 stands for anything that is not linear.
  const degrees: number[] = [];
  for (const { id, kind, value, a, b } of nodesOf(parsed)) {
    const [left = 0, right = 0] = [degrees[a.id], degrees[b.id]];
    if (kind === 'parameter') degrees[id] = +chosen.includes(value);
    else if (kind === 'add' || kind === 'subtract') degrees[id] = Math.max(left, right);
    else if (kind === 'multiply' || kind === 'chain') degrees[id] = Math.min(2, left + right);
    else if (kind === 'divide') degrees[id] = right ? 2 : left;
    else degrees[id] = left || right ? 2 : 0;
  }
  return degrees[parsed.root.id] < 2;
}

/** As many of the `free` parameters as can be solved for together, given the others. */
export function linearParameters(parsed: Parsed, free: readonly number[]): number[] {
  const singly = free.filter((j) => isAffine(parsed, [j]));
  function grow(order: number[]): number[] {
    const chosen: number[] = [];
    for (const j of order) if (isAffine(parsed, [...chosen, j])) chosen.push(j);
    return chosen;
  }
  // In a * (b + c * x), an early choice of a shuts out two others; so try from both ends.
  const [forward, backward] = [grow(singly), grow(singly.reverse())];
  return backward.length > forward.length ? backward : forward;
}
