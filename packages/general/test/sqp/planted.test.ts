import { describe, expect, it } from 'vitest';
import { sqp } from '../../src/index.js';
import { noisy, planted, type Twists } from './planted.js';

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed);

describe.each([true, false])('sqp on planted optima, with gradients: %s', (gradients) => {
  it.each<[string, Twists, number]>([
    ['other units', { units: true }, 1e-8],
    ['other units, from zeros', { units: true, distance: 0 }, 1e-8],
    ['years', { offset: 2020 }, 1e-6],
    ['Unix times, from zeros', { offset: 1.7e9, distance: 0 }, 1e-4],
    ['a far start', { distance: 1e5 }, 1e-8],
    ['a constant of 1e6', { constant: 1e6 }, 1e-6],
    ['a constant of 1e11', { constant: 1e11 }, 1e-2],
    ['multipliers of 0', { degenerate: 0.6 }, 1e-8],
    ['every constraint twice', { redundant: true, units: true }, 1e-8],
    ['kinks', { kinks: true }, 1e-5],
    ['noise of 1e-6', { distort: noisy(1e-6) }, 2e-4],
    ['noisy constraints', { distortRows: noisy(1e-6) }, 2e-4],
    ['single precision', { distort: Math.fround }, 1e-4],
    ['four decimals', { distort: (value) => Math.round(1e4 * value) / 1e4 }, 1e-2],
  ])('converges under %s', (_, twists, accuracy) => {
    for (const seed of SEEDS) {
      const { f, start, options, excess } = planted(seed, { ...twists, gradients });
      const result = sqp(f, start, options);
      expect(result.status, `seed ${seed}: ${result.message}`).toBe('converged');
      expect(Math.abs(excess(result.x)), `seed ${seed}`).toBeLessThan(accuracy);
    }
  });

  it('finds the multipliers', () => {
    for (const seed of SEEDS) {
      const { f, start, options, duals } = planted(seed, { units: true, gradients });
      for (const [i, dual] of sqp(f, start, options).duals.entries()) {
        expect(Math.abs(dual - duals[i])).toBeLessThanOrEqual(1e-4 * Math.abs(duals[i]));
      }
    }
  });

  it('makes no wrong claim in loud noise', () => {
    for (const seed of SEEDS) {
      const { f, start, options, excess } = planted(seed, { distort: noisy(1e-3), gradients });
      const result = sqp(f, start, options);
      expect(result.converged ? excess(result.x) : 0, `seed ${seed}`).toBeLessThan(0.1);
      expect(result.feasible).toBe(true);
    }
  });
});
