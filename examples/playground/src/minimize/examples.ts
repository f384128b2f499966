import { type MinimizeState, minimizeState } from './state.js';

const x = (start: number, from: number, to: number) => ({
  xStart: `${start}`,
  xFrom: `${from}`,
  xTo: `${to}`,
});

const y = (start: number, from: number, to: number) => ({
  yStart: `${start}`,
  yFrom: `${from}`,
  yTo: `${to}`,
});

export const EXAMPLES: MinimizeState[] = [
  minimizeState({
    example: 'Rosenbrock: a curved valley',
    formula: '(1 - x)^2 + 100 * (y - x^2)^2',
    ...x(-1.2, -2, 2),
    ...y(1, -1, 2.5),
  }),
  minimizeState({
    example: 'The same valley, with constraints',
    formula: '(1 - x)^2 + 100 * (y - x^2)^2',
    constraints: 'disc: x^2 + y^2 <= 1.5\nline: y >= x / 2 - 0.4',
    ...x(-1.2, -2, 2),
    ...y(1, -1.5, 2),
    solvers: ['sqp', 'cobyqa'],
  }),
  minimizeState({
    example: 'A can of the least metal',
    formula: '2 * pi * r * (r + h)',
    constraints: 'volume: pi * r^2 * h = 330\ngrip: r <= 3.3',
    ...x(2, 1, 6),
    ...y(4, 1, 16),
    bounded: true,
    solvers: ['sqp', 'cobyqa'],
  }),
  minimizeState({
    example: 'Himmelblau: four minima',
    formula: '(x^2 + y - 11)^2 + (x + y^2 - 7)^2',
    ...x(-0.5, -5, 5),
    ...y(-1, -5, 5),
    solvers: ['nelderMead', 'lbfgs', 'globalOptimize'],
  }),
  minimizeState({
    example: 'Beale: flats and steep walls',
    formula: '(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2',
    ...x(1, -2, 4.5),
    ...y(-1.5, -2.5, 2.5),
  }),
  minimizeState({
    example: 'Rastrigin: many local minima',
    formula: '20 + x^2 + y^2 - 10 * (cos(2*pi*x) + cos(2*pi*y))',
    ...x(-2.6, -3, 4),
    ...y(3.3, -3, 4),
    solvers: ['lbfgs', 'differentialEvolution', 'globalOptimize'],
  }),
  minimizeState({
    example: 'A valley with a crease',
    formula: '4 * abs(y - sin(x)) + (x - 2)^2 / 4',
    ...x(-3, -4, 4),
    ...y(2, -3, 3),
  }),
];
