// When one population is spent.

import { ROUNDING } from '@optim/core/internal';
import { isAtBest } from '../box/best.js';
import type { BoxContext, Sample } from '../box/context.js';
import type { Individual } from './individual.js';
import type { Population } from './population.js';

/** Only this best share of the members must close up. The rest may be stranded in other basins. */
const CORE_SHARE = 0.75;

/** A value within this many spreads of 0 may be on its way there. */
const NEAR_ZERO = 100;

/** At this share of its size a value has reached 0, though the members may lie along a flat valley. */
const VANISHED = 1e-22;

/** Members that are all infeasible have closed up once their violations agree to this share. */
const LEVEL_VIOLATION = 1e-7;

/** Values that differ by this share of the constraints' tolerance are not told apart. */
const SLACK_SHARE = 0.01;

/** A population whose spread is this share of its lag behind the run's best will not catch up. */
const OUTCLASSED = 1e-3;

/** The least number of generations without a better leader that end a population, over n + 5. */
const PATIENCE = 10;

/** The best member of a population that could gain no more. */
export interface Ending extends Sample {
  /** Whether the members had closed up, as far as the tolerances ask. */
  hasClosedUp: boolean;
  /** How far their values were apart; or their violations, if the best was infeasible. */
  spread: number;
}

export class Monitor {
  private best = { value: NaN, violation: NaN, generation: 0 };
  private readonly context: BoxContext;
  private readonly population: Population;

  constructor(context: BoxContext, population: Population) {
    this.context = context;
    this.population = population;
  }

  /** To be called after each generation. It gives an ending once the population is spent. */
  check(): Ending | undefined {
    const { run } = this.context;
    const { ranked } = this.population;
    const [leader] = ranked;
    const core = ranked.slice(0, 1 + Math.floor(CORE_SHARE * ranked.length));
    const spread = spreadOf(core);
    const isFeasible = leader.violation === 0;
    const hasClosedUp =
      spread < Infinity &&
      (isFeasible ? this.isClosed(core, spread) : spread <= LEVEL_VIOLATION * leader.violation);
    const lag = isFeasible ? leader.score.value - run.incumbent.value : 0;
    const isOutclassed = spread < OUTCLASSED * lag && !isAtBest(this.context, leader);
    const isSpent =
      hasClosedUp || isOutclassed || leader.violation === Infinity || this.isStagnant(leader);
    if (!isSpent) return undefined;
    return { point: leader.point.slice(), score: leader.score, hasClosedUp, spread };
  }

  /** Whether these feasible members, whose values have this `spread`, meet the tolerances. */
  private isClosed(core: readonly Individual[], spread: number): boolean {
    const { region, scale, tolerances } = this.context;
    const { point, score } = core[0];
    if (spread <= scale.margin(score.value, this.flatShare())) return true;
    const areWithin = (share: number): boolean =>
      core.every((other) => region.areWithin(share, point, other.point));
    if (Math.abs(score.value) > NEAR_ZERO * spread) {
      return tolerances.meetsValue(spread, scale.size(score.value)) && areWithin(tolerances.x);
    }
    // A value that tends to 0 never settles relative to itself.
    const size = scale.sizeOfZero();
    if (spread <= VANISHED * size) return true;
    if (tolerances.meetsValue(spread, size)) return areWithin(tolerances.x);
    return tolerances.meetsValue(spread, scale.spread) && areWithin(ROUNDING);
  }

  /** Under constraints the last digits only show who has used up most of their tolerance. */
  private flatShare(): number {
    const { feasibility, tolerances } = this.context;
    if (feasibility.count === 0 || !tolerances.areDefaults) return 0;
    return Math.min(SLACK_SHARE * feasibility.rows.tolerance, tolerances.value);
  }

  private isStagnant({ score, violation, point }: Individual): boolean {
    const { generations } = this.population;
    if (score.value !== this.best.value || violation !== this.best.violation) {
      this.best = { value: score.value, violation, generation: generations };
    }
    const idle = generations - this.best.generation;
    return idle > Math.max(PATIENCE * (point.length + 5), generations / 3);
  }
}

/** How far the values of the members are apart, or else their violations. It is infinite for a mix. */
function spreadOf(members: readonly Individual[]): number {
  const [leader] = members;
  const isFeasible = leader.violation === 0;
  let spread = 0;
  for (const { violation, score } of members) {
    if (violation === Infinity || (violation === 0) !== isFeasible) return Infinity;
    const gap = isFeasible ? score.value - leader.score.value : violation - leader.violation;
    spread = Math.max(spread, Math.abs(gap));
  }
  return spread;
}
