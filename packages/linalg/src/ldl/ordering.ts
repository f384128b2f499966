// Approximate minimum degree, after Amestoy, Davis and Duff, "An approximate minimum degree ordering
// algorithm" (1996). Elimination is played out on the quotient graph, in which an eliminated node
// becomes an element: the list of the variables that it joined into a clique. The score by fill is
// that of Rothberg and Eisenstat, "Node selection strategies for bottom-up sparse matrix ordering".

import type { Arena } from '../sparse/arena.js';
import { Buckets } from './buckets.js';
import type { Graph } from './graph.js';

export interface OrderingOptions {
  /** Is 1 for nodes to eliminate before all others. No two of them may be neighbours. */
  leading?: Int32Array | undefined;
  /** Whether leading neighbours are left out in judging a node to be dense. */
  discountsLeading?: boolean | undefined;
  /** What each pivot has the least of: neighbours, or new entries for each of its variables. */
  score?: 'degree' | 'fill' | undefined;
}

/** A node with this many times √size neighbours would be visited at most steps, so it goes last. */
const DENSE = 10;
/** Queueing a node and placing it in the tree take as long as visiting about this many entries. */
const WORK_PER_NODE = 20;

class QuotientGraph {
  /** A variable's list holds its elements and then its variables; an element's, its variables. */
  private lists: Int32Array;
  private used: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly elementCount: Int32Array;
  /** The nodes that a variable stands for. It is 0 for whatever is not a variable. */
  private readonly weight: Int32Array;
  /** The weight of an element's variables. It is 0 for whatever is not an element. */
  private readonly elementWeight: Int32Array;
  /** An upper bound on the weight of a variable's neighbours. */
  private readonly degree: Int32Array;
  /** The last pivot whose element held a variable, or overlapped an element. */
  private readonly touchedBy: Int32Array;
  /** For an element that overlaps the pivot's, the weight of its variables outside that. */
  private readonly outside: Int32Array;
  /** The nodes that a variable stands for, as a ring. */
  private readonly nextMember: Int32Array;
  private readonly hash: Int32Array;
  private readonly firstWithHash: Int32Array;
  private readonly nextWithHash: Int32Array;
  private readonly mark: Float64Array;
  private stamp = 0;
  private readonly queue: Buckets;
  private readonly byFill: boolean;
  /** The weight of all variables. */
  private remaining = 0;
  private ordered = 0;
  readonly order: Int32Array;
  /** About how many list entries have been visited. */
  work = 0;

  constructor(graph: Graph, options: OrderingOptions, arena: Arena) {
    const { leading, score } = options;
    const { size } = graph;
    this.used = graph.start[size];
    this.lists = arena.ints(Math.ceil(1.5 * this.used) + size);
    this.start = arena.ints(size);
    this.length = arena.ints(size);
    this.elementCount = arena.ints(size);
    this.weight = arena.ints(size);
    this.elementWeight = arena.ints(size);
    this.degree = arena.ints(size);
    this.touchedBy = arena.ints(size).fill(-1);
    this.outside = arena.ints(size);
    this.nextMember = arena.ints(size);
    this.hash = arena.ints(size);
    this.firstWithHash = arena.ints(size).fill(-1);
    this.nextWithHash = arena.ints(size);
    this.mark = arena.floats(size);
    this.order = arena.ints(size);
    this.queue = new Buckets(size, arena);
    this.byFill = score === 'fill';
    this.classify(graph, options);
    this.copyLists(graph, leading);
    for (let i = size - 1; i >= 0; i--) {
      if (!this.weight[i]) continue;
      this.degree[i] = this.elementCount[i] ? this.exactDegree(i) : this.length[i];
      this.queue.insert(i, this.degree[i]);
    }
  }

  eliminateAll(): void {
    while (this.remaining > 0) {
      const pivot = this.queue.takeLeast();
      this.output(pivot);
      this.formElement(pivot);
      this.measureOverlaps(pivot);
      this.pruneLists(pivot);
      this.mergeIndistinguishable(pivot);
      this.requeue(pivot);
    }
  }

  /** Puts the leading nodes first and the dense ones last. The others become variables. */
  private classify(graph: Graph, { leading, discountsLeading }: OrderingOptions): void {
    const { size, start, neighbour } = graph;
    const mostNeighbours = DENSE * Math.sqrt(size);
    let last = size;
    for (let i = 0; i < size; i++) {
      this.nextMember[i] = i;
      let neighbours = start[i + 1] - start[i];
      if (leading && discountsLeading) {
        for (let k = start[i]; k < start[i + 1]; k++) neighbours -= leading[neighbour[k]];
      }
      if (leading?.[i]) this.order[this.ordered++] = i;
      else if (neighbours > mostNeighbours) this.order[--last] = i;
      else this.weight[i] = 1;
    }
    this.remaining = last - this.ordered;
  }

  /** The leading nodes start out as elements. */
  private copyLists({ size, start, neighbour }: Graph, leading: Int32Array | undefined): void {
    const { lists, weight } = this;
    for (let i = 0; i < size; i++) {
      if (!weight[i] && !leading?.[i]) continue;
      let end = start[i];
      if (leading) {
        for (let k = start[i]; k < start[i + 1]; k++) {
          if (leading[neighbour[k]]) lists[end++] = neighbour[k];
        }
      }
      this.elementCount[i] = end - start[i];
      for (let k = start[i]; k < start[i + 1]; k++) {
        if (weight[neighbour[k]]) lists[end++] = neighbour[k];
      }
      this.start[i] = start[i];
      this.length[i] = end - start[i];
      if (!weight[i]) this.elementWeight[i] = end - start[i];
    }
  }

  private exactDegree(i: number): number {
    const { lists, start, length, mark } = this;
    const stamp = ++this.stamp;
    const variablesAt = start[i] + this.elementCount[i];
    let degree = 0;
    mark[i] = stamp;
    for (let k = start[i]; k < start[i] + length[i]; k++) {
      const from = k < variablesAt ? start[lists[k]] : k;
      const to = k < variablesAt ? from + length[lists[k]] : k + 1;
      for (let q = from; q < to; q++) {
        if (mark[lists[q]] !== stamp) degree++;
        mark[lists[q]] = stamp;
      }
    }
    return degree;
  }

  /** Appends the nodes of a variable to the order. */
  private output(variable: number): void {
    let member = variable;
    do {
      this.order[this.ordered++] = member;
      member = this.nextMember[member];
    } while (member !== variable);
    this.remaining -= this.weight[variable];
    this.weight[variable] = 0;
  }

  /** Makes the pivot an element that holds all its neighbours, and absorbs its own elements. */
  private formElement(pivot: number): void {
    if (this.used + this.remaining > this.lists.length) this.compact(pivot);
    const { lists, start, length, weight, elementWeight, touchedBy } = this;
    const variablesAt = start[pivot] + this.elementCount[pivot];
    const listEnd = start[pivot] + length[pivot];
    let end = this.used;
    for (let k = start[pivot]; k < listEnd; k++) {
      let from = k;
      let to = k + 1;
      if (k < variablesAt) {
        const element = lists[k];
        if (!elementWeight[element]) continue;
        elementWeight[element] = 0;
        from = start[element];
        to = from + length[element];
      }
      for (let q = from; q < to; q++) {
        const i = lists[q];
        if (!weight[i] || touchedBy[i] === pivot) continue;
        touchedBy[i] = pivot;
        lists[end++] = i;
        this.queue.remove(i);
      }
    }
    start[pivot] = this.used;
    length[pivot] = end - this.used;
    this.used = end;
  }

  /** Drops the lists that are out of use. Those in use never take more room than at the start. */
  private compact(pivot: number): void {
    const { lists, start, length } = this;
    this.lists = new Int32Array(lists.length);
    this.used = 0;
    for (let i = 0; i < start.length; i++) {
      if (!this.weight[i] && !this.elementWeight[i] && i !== pivot) continue;
      for (let k = 0; k < length[i]; k++) this.lists[this.used + k] = lists[start[i] + k];
      start[i] = this.used;
      this.used += length[i];
    }
  }

  private measureOverlaps(pivot: number): void {
    const { lists, start, elementCount, elementWeight, touchedBy, outside } = this;
    for (let q = start[pivot], last = q + this.length[pivot]; q < last; q++) {
      const i = lists[q];
      const weight = this.weight[i];
      for (let k = start[i], end = k + elementCount[i]; k < end; k++) {
        const element = lists[k];
        if (touchedBy[element] === pivot) outside[element] -= weight;
        else {
          touchedBy[element] = pivot;
          outside[element] = elementWeight[element] && elementWeight[element] - weight;
        }
      }
    }
  }

  /**
   * Drops from the list of each of the pivot's variables what the new element covers, and bounds its
   * degree outside that element. One with no neighbour outside causes no fill, and goes at once.
   */
  private pruneLists(pivot: number): void {
    const { lists, start, length, elementCount, weight, touchedBy, outside } = this;
    for (let q = start[pivot], last = q + length[pivot]; q < last; q++) {
      const i = lists[q];
      const first = start[i];
      this.work += length[i];
      const variablesAt = first + elementCount[i];
      let end = first;
      let degree = 0;
      let sum = 0;
      for (let k = first; k < variablesAt; k++) {
        const element = lists[k];
        if (outside[element] > 0) {
          degree += outside[element];
          sum = (sum + element) | 0;
          lists[end++] = element;
        } else this.elementWeight[element] = 0;
      }
      const pivotAt = end;
      for (let k = variablesAt, listEnd = first + length[i]; k < listEnd; k++) {
        const j = lists[k];
        if (!weight[j] || touchedBy[j] === pivot) continue;
        degree += weight[j];
        sum = (sum + j) | 0;
        lists[end++] = j;
      }
      if (!degree) {
        this.output(i);
        continue;
      }
      // There is room for the pivot, since it or one of its elements has left the list.
      lists[end] = lists[pivotAt];
      lists[pivotAt] = pivot;
      elementCount[i] = pivotAt + 1 - first;
      length[i] = end + 1 - first;
      this.degree[i] = Math.min(this.degree[i], degree);
      const hash = (sum & 0x7fffffff) % start.length;
      this.hash[i] = hash;
      this.nextWithHash[i] = this.firstWithHash[hash];
      this.firstWithHash[hash] = i;
    }
  }

  /** Lets one variable stand for all those of the pivot's that have the same list. */
  private mergeIndistinguishable(pivot: number): void {
    const { lists, start, length, weight, nextWithHash, nextMember, mark } = this;
    for (let q = start[pivot], last = q + length[pivot]; q < last; q++) {
      if (!weight[lists[q]]) continue;
      const hash = this.hash[lists[q]];
      for (let i = this.firstWithHash[hash]; i >= 0 && nextWithHash[i] >= 0; i = nextWithHash[i]) {
        if (!weight[i]) continue;
        const stamp = ++this.stamp;
        for (let k = start[i]; k < start[i] + length[i]; k++) mark[lists[k]] = stamp;
        for (let j = nextWithHash[i]; j >= 0; j = nextWithHash[j]) {
          if (!weight[j] || length[j] !== length[i]) continue;
          const end = start[j] + length[j];
          let k = start[j];
          while (k < end && mark[lists[k]] === stamp) k++;
          if (k < end) continue;
          weight[i] += weight[j];
          weight[j] = 0;
          const afterI = nextMember[i];
          nextMember[i] = nextMember[j];
          nextMember[j] = afterI;
        }
      }
      this.firstWithHash[hash] = -1;
    }
  }

  /** Closes the pivot's list over the variables that are left, and queues them by their new scores. */
  private requeue(pivot: number): void {
    const { lists, weight } = this;
    const first = this.start[pivot];
    let end = first;
    let total = 0;
    for (let q = first; q < this.used; q++) {
      if (!weight[lists[q]]) continue;
      total += weight[lists[q]];
      lists[end++] = lists[q];
    }
    this.used = end;
    this.length[pivot] = end - first;
    this.elementWeight[pivot] = total;
    for (let q = first; q < end; q++) {
      const i = lists[q];
      const degree = Math.min(this.degree[i] + total, this.remaining) - weight[i];
      this.degree[i] = degree;
      // Pairs within the new element are joined already. The root brings the score down to a degree.
      const joined = total - weight[i];
      const score = this.byFill
        ? Math.floor(Math.sqrt((degree * degree - joined * joined) / weight[i]))
        : degree;
      this.queue.insert(i, score);
    }
  }
}

/** The nodes of `graph` in an `order` that keeps the factor sparse, and the `work` of finding it. */
export function minimumDegree(graph: Graph, options: OrderingOptions, arena: Arena) {
  const quotient = new QuotientGraph(graph, options, arena);
  quotient.eliminateAll();
  return {
    order: quotient.order,
    work: quotient.work + graph.neighbour.length + WORK_PER_NODE * graph.size,
  };
}
