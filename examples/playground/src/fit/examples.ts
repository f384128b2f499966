// Made-up measurements: a known curve plus repeatable noise.

import { type FitState, fitState } from './state.js';

/** Normal numbers, from the Park-Miller generator and the Box-Muller transform. */
function createNoise(seed: number): () => number {
  let state = seed;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

function csv(header: string, rows: number, row: (i: number) => (number | string)[]): string {
  const written = (cell: number | string) => (typeof cell === 'string' ? cell : +cell.toFixed(2));
  const lines = Array.from({ length: rows }, (_, i) => row(i).map(written).join(', '));
  return [header, ...lines].join('\n');
}

const bell = (x: number, mean: number, sigma: number) => Math.exp(-(((x - mean) / sigma) ** 2) / 2);

export function createExamples(): FitState[] {
  const noise = createNoise(123_456_789);
  const doses = [0, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000];
  return [
    fitState({
      example: 'Damped oscillation',
      formula: 'a * exp(-x / tau) * cos(w * x + phi)',
      table: csv('time (s), swing (mm)', 61, (i) => {
        const t = i / 5;
        return [t, 9 * Math.exp(-t / 4.5) * Math.cos(1.7 * t - 0.6) + 0.7 * noise()];
      }),
    }),
    fitState({
      example: 'Dose-response, with error bars',
      model: 'doseResponse',
      atY: '50',
      table: csv('dose (nM), response, SEM', doses.length, (i) => {
        const error = 2 + 0.2 * i;
        return [doses[i], 4 + 92 / (1 + (18 / doses[i]) ** 1.1) + error * noise(), error];
      }),
    }),
    fitState({
      example: 'A spectrum of counts',
      model: 'gaussian',
      terms: '2',
      background: 'line',
      noise: 'poisson',
      table: csv('energy (keV), counts', 120, (i) => {
        const energy = 5 + i / 40;
        const mean = 60 - i / 4 + 260 * bell(energy, 6.4, 0.12) + 70 * bell(energy, 7.06, 0.13);
        return [String(+energy.toFixed(3)), Math.round(mean + Math.sqrt(mean) * noise())];
      }),
    }),
    fitState({
      example: 'Enzyme kinetics',
      formula: 'vmax * x / (km + x)',
      intervals: 'profile',
      table: csv('substrate (mM), rate', 14, (i) => {
        const substrate = 0.2 * 1.4 ** i;
        return [substrate, (12 * substrate) / (2.5 + substrate) + 0.4 * noise()];
      }),
    }),
    fitState({
      example: 'Growth by date',
      model: 'logistic',
      table: csv('date, height (cm)', 25, (i) => [
        new Date(Date.UTC(2024, 2, 4 + 7 * i)).toJSON().slice(0, 10),
        8 + 180 / (1 + Math.exp(5.5 - i / 2)) + 4 * noise(),
      ]),
    }),
    fitState({
      example: 'Cooling, with outliers',
      formula: 'room + rise * exp(-x / tau)',
      settings: [
        { name: 'room', start: '21', fixed: true },
        { name: 'tau', lower: '0' },
      ],
      loss: 'tukey',
      table: csv('time (min), temperature (°C)', 31, (i) => {
        const glitch = i % 9 === 7 ? 14 : 0;
        return [2 * i, 21 + 68 * Math.exp(-i / 9) + 0.8 * noise() + glitch];
      }),
    }),
  ];
}
