import { uniform } from './black-box.js';

/** Seeded uniform and standard normal numbers. */
export function createDraws(seed: number) {
  const next = uniform(seed);
  const normal = () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
  return { uniform: next, normal };
}
