// How a trial is made: the current-to-pbest/1 mutation with an archive (Zhang and Sanderson's JADE,
// 2009), and binomial crossover.

import { copyTo } from '@optim/core/internal';
import type { Region } from '../box/region.js';
import type { Individual } from './individual.js';

/** A mutant moves towards one of this best share of the population. */
const ELITE_SHARE = 0.2;

/**
 * A gene that passes a bound lands halfway to it, or with this chance on it. So an optimum on a
 * bound is met exactly, and yet the population does not pile up there.
 */
const ON_BOUND = 0.1;

export class Breeder {
  /** The genes of members that were replaced. They keep differences long as a population closes. */
  private readonly archive: Float64Array[];
  private archived = 0;
  private readonly region: Region;
  private readonly random: () => number;

  /** It owns `archive`, which is the storage for one. */
  constructor(region: Region, random: () => number, archive: Float64Array[]) {
    this.region = region;
    this.random = random;
    this.archive = archive;
  }

  private pick(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** Keeps the genes of a member that has lost its place. */
  retire({ genes }: Individual): void {
    const { length } = this.archive;
    copyTo(this.archive[this.archived < length ? this.archived++ : this.pick(length)], genes);
  }

  /** Makes `trial`, which has its parameters, from `parent`. `ranked` are all members, best first. */
  breed(trial: Individual, parent: Individual, ranked: readonly Individual[]): void {
    const { region, random } = this;
    const { length } = ranked;
    const { genes, scaleFactor, crossoverRate } = trial;
    const own = parent.genes;
    const drawn = ranked[this.pick(Math.max(2, ELITE_SHARE * length))];
    const elite = (drawn.violation < Infinity ? drawn : ranked[0]).genes;
    let first = own;
    while (first === own) first = ranked[this.pick(length)].genes;
    let second = own;
    while (second === own || second === first) {
      const k = this.pick(length + this.archived);
      second = k < length ? ranked[k].genes : this.archive[k - length];
    }

    const forced = this.pick(genes.length);
    for (let j = 0; j < genes.length; j++) {
      if (j !== forced && random() >= crossoverRate) {
        genes[j] = own[j];
        trial.point[j] = parent.point[j];
        continue;
      }
      let gene = own[j] + scaleFactor * (elite[j] - own[j]) + scaleFactor * (first[j] - second[j]);
      if (gene < region.lower[j] || gene > region.upper[j]) {
        const bound = gene < region.lower[j] ? region.lower[j] : region.upper[j];
        gene = random() < ON_BOUND ? bound : own[j] / 2 + bound / 2;
      }
      genes[j] = gene;
      trial.point[j] = region.entry(j, gene);
    }
    if (region.integers.length > 0 && isSame(trial.point, parent.point)) this.stepInteger(trial);
  }

  /** Moves one integer by 1, so that a trial which rounds to its parent is not wasted. */
  private stepInteger({ genes, point }: Individual): void {
    const { region } = this;
    const j = region.integers[this.pick(region.integers.length)];
    const { lower, upper } = region.bounds;
    const goesUp = point[j] === lower[j] || (point[j] < upper[j] && this.random() < 0.5);
    point[j] += goesUp ? 1 : -1;
    genes[j] = region.coordinate(j, point[j]);
  }
}

function isSame(a: Float64Array, b: Float64Array): boolean {
  for (let j = 0; j < a.length; j++) if (a[j] !== b[j]) return false;
  return true;
}
