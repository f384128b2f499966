// Design problems with constraints, some with integers. Their optima are the published ones; those
// named g are from the report of the CEC 2006 session on constrained optimization (Liang and others),
// with the equalities met exactly.

import type { BoxProblem } from './multimodal.js';

export interface Design extends BoxProblem {
  integers?: boolean | number[];
  constraints?: { function: (x: number[]) => number[]; lower?: number; upper: number }[];
}

const atMostZero = (sides: (x: number[]) => number[]) => ({ function: sides, upper: 0 });
const zero = (sides: (x: number[]) => number[]) => ({ function: sides, lower: 0, upper: 0 });
const box = (...ranges: [number, number][]) => ({
  lower: ranges.map(([low]) => low),
  upper: ranges.map(([, high]) => high),
});
const times = (count: number, range: [number, number]) =>
  Array.from({ length: count }, () => range);
const { PI, sqrt, sin, exp, log } = Math;

/** The plates come in sixteenths of an inch. */
const pressureVessel: Design = {
  name: 'pressure vessel',
  bounds: box([1, 99], [1, 99], [10, 200], [10, 200]),
  integers: [0, 1],
  f([a, b, r, l]) {
    const [shell, head] = [a / 16, b / 16];
    return (
      0.6224 * shell * r * l + 1.7781 * head * r * r + shell * shell * (3.1661 * l + 19.84 * r)
    );
  },
  constraints: [
    atMostZero(([a, b, r, l]) => [
      0.0193 * r - a / 16,
      0.00954 * r - b / 16,
      1296000 - PI * r * r * (l + (4 / 3) * r),
    ]),
  ],
  best: 6059.714335,
};

const spring: Design = {
  name: 'spring',
  bounds: box([0.05, 2], [0.25, 1.3], [2, 15]),
  f: ([wire, coil, turns]) => (turns + 2) * coil * wire * wire,
  constraints: [
    atMostZero(([w, d, n]) => [
      1 - (d ** 3 * n) / (71785 * w ** 4),
      (4 * d * d - w * d) / (12566 * (d * w ** 3 - w ** 4)) + 1 / (5108 * w * w) - 1,
      1 - (140.45 * w) / (d * d * n),
      (w + d) / 1.5 - 1,
    ]),
  ],
  best: 0.012665233,
};

const weldedBeam: Design = {
  name: 'welded beam',
  bounds: box([0.1, 2], [0.1, 10], [0.1, 10], [0.1, 2]),
  f: ([h, l, t, b]) => 1.10471 * h * h * l + 0.04811 * t * b * (14 + l),
  constraints: [
    atMostZero(([h, l, t, b]) => {
      const direct = 6000 / (sqrt(2) * h * l);
      const radius = sqrt((l * l + (h + t) ** 2) / 4);
      const inertia = 2 * sqrt(2) * h * l * ((l * l) / 12 + (h + t) ** 2 / 4);
      const torsion = (6000 * (14 + l / 2) * radius) / inertia;
      const shear = sqrt(direct ** 2 + (direct * torsion * l) / radius + torsion ** 2);
      const buckling = ((4.013 * 30e6 * t * b ** 3) / 6 / 196) * (1 - (t / 28) * sqrt(30 / 48));
      const deflection = (4 * 6000 * 14 ** 3) / (30e6 * t ** 3 * b);
      return [
        shear - 13600,
        504000 / (b * t * t) - 30000,
        h - b,
        deflection - 0.25,
        6000 - buckling,
      ];
    }),
  ],
  best: 1.724852309,
};

const speedReducer: Design = {
  name: 'speed reducer',
  bounds: box([2.6, 3.6], [0.7, 0.8], [17, 28], [7.3, 8.3], [7.3, 8.3], [2.9, 3.9], [5, 5.5]),
  integers: [2],
  f: ([b, m, z, k, l, c, d]) =>
    0.7854 * b * m * m * (3.3333 * z * z + 14.9334 * z - 43.0934) -
    1.508 * b * (c * c + d * d) +
    7.4777 * (c ** 3 + d ** 3) +
    0.7854 * (k * c * c + l * d * d),
  constraints: [
    atMostZero(([b, m, z, k, l, c, d]) =>
      [
        27 / (b * m * m * z),
        397.5 / (b * m * m * z * z),
        (1.93 * k ** 3) / (m * z * c ** 4),
        (1.93 * l ** 3) / (m * z * d ** 4),
        sqrt(((745 * k) / (m * z)) ** 2 + 16.9e6) / (110 * c ** 3),
        sqrt(((745 * l) / (m * z)) ** 2 + 157.5e6) / (85 * d ** 3),
        (m * z) / 40,
        (5 * m) / b,
        b / (12 * m),
        (1.5 * c + 1.9) / k,
        (1.1 * d + 1.9) / l,
      ].map((ratio) => ratio - 1),
    ),
  ],
  best: 2994.471066,
};

/** Kocis and Grossmann's synthesis problem, with two equalities that the integers shift. */
const synthesis: Design = {
  name: 'process synthesis',
  bounds: box([0, 1.6], [0, 2.3], ...times(3, [0, 1])),
  integers: [2, 3, 4],
  f: ([a, b, p, q, r]) => 2 * a + 3 * b + 1.5 * p + 2 * q - 0.5 * r,
  constraints: [
    zero(([a, b, p, q]) => [a * a + p - 1.25, b ** 1.5 + 1.5 * q - 3]),
    atMostZero(([a, b, p, q, r]) => [a + p - 1.6, 1.333 * b + q - 3, r - p - q]),
  ],
  best: 7.667180069,
};

/** The problem of Yuan and others, with four binary variables. */
const flowsheet: Design = {
  name: 'flowsheet',
  bounds: box([0, 1.2], [0, 1.8], [0, 2.5], ...times(4, [0, 1])),
  integers: [3, 4, 5, 6],
  f: ([a, b, c, p, q, r, s]) =>
    (p - 1) ** 2 +
    (q - 2) ** 2 +
    (r - 1) ** 2 -
    log(s + 1) +
    (a - 1) ** 2 +
    (b - 2) ** 2 +
    (c - 3) ** 2,
  constraints: [
    atMostZero(([a, b, c, p, q, r, s]) => [
      p + q + r + a + b + c - 5,
      r * r + a * a + b * b + c * c - 5.5,
      p + a - 1.2,
      q + b - 1.8,
      r + c - 2.5,
      s + a - 1.2,
      q * q + b * b - 1.64,
      r * r + c * c - 4.25,
      q * q + c * c - 4.64,
    ]),
  ],
  best: 4.579582402,
};

const g01: Design = {
  name: 'g01',
  bounds: box(...times(9, [0, 1]), ...times(3, [0, 100]), [0, 1]),
  f: (x) => x.reduce((total, v, i) => total + (i < 4 ? 5 * v * (1 - v) : -v), 0),
  constraints: [
    atMostZero((x) =>
      [0, 1, 2].flatMap((i) => {
        const j = (i + 1) % 3;
        return [
          2 * x[i] + 2 * x[j] + x[9 + i] + x[9 + j] - 10,
          x[9 + i] - 8 * x[i],
          x[9 + i] - 2 * x[3 + 2 * i] - x[4 + 2 * i],
        ];
      }),
    ),
  ],
  best: -15,
};

const g03: Design = {
  name: 'g03',
  bounds: box(...times(10, [0, 1])),
  f: (x) => -x.reduce((product, v) => product * v * sqrt(10), 1),
  constraints: [zero((x) => [x.reduce((total, v) => total + v * v, -1)])],
  best: -1,
};

const g05: Design = {
  name: 'g05',
  bounds: box([0, 1200], [0, 1200], [-0.55, 0.55], [-0.55, 0.55]),
  f: ([a, b]) => 3 * a + 1e-6 * a ** 3 + 2 * b + (2e-6 / 3) * b ** 3,
  constraints: [
    atMostZero(([, , c, d]) => [c - d - 0.55, d - c - 0.55]),
    zero(([a, b, c, d]) => [
      1000 * (sin(-c - 0.25) + sin(-d - 0.25)) + 894.8 - a,
      1000 * (sin(c - 0.25) + sin(c - d - 0.25)) + 894.8 - b,
      1000 * (sin(d - 0.25) + sin(d - c - 0.25)) + 1294.8,
    ]),
  ],
  best: 5126.4981,
};

const g06: Design = {
  name: 'g06',
  bounds: box([13, 100], [0, 100]),
  f: ([a, b]) => (a - 10) ** 3 + (b - 20) ** 3,
  constraints: [
    atMostZero(([a, b]) => [
      100 - (a - 5) ** 2 - (b - 5) ** 2,
      (a - 6) ** 2 + (b - 5) ** 2 - 82.81,
    ]),
  ],
  best: -6961.813876,
};

const g08: Design = {
  name: 'g08',
  bounds: box([0, 10], [0, 10]),
  f: ([a, b]) => (-(sin(2 * PI * a) ** 3) * sin(2 * PI * b)) / (a ** 3 * (a + b)),
  constraints: [atMostZero(([a, b]) => [a * a - b + 1, 1 - a + (b - 4) ** 2])],
  best: -0.095825041,
};

const g10: Design = {
  name: 'g10',
  bounds: box([100, 1e4], [1e3, 1e4], [1e3, 1e4], ...times(5, [10, 1000])),
  f: ([a, b, c]) => a + b + c,
  constraints: [
    atMostZero(([a, b, c, d, e, p, q, r]) => [
      0.0025 * (d + p) - 1,
      0.0025 * (e + q - d) - 1,
      0.01 * (r - e) - 1,
      833.33252 * d + 100 * a - a * p - 83333.333,
      1250 * (e - d) + b * (d - q),
      1250000 + c * (e - r) - 2500 * e,
    ]),
  ],
  best: 7049.248021,
};

const g13: Design = {
  name: 'g13',
  bounds: box(...times(2, [-2.3, 2.3]), ...times(3, [-3.2, 3.2])),
  f: (x) => exp(x.reduce((product, v) => product * v, 1)),
  constraints: [
    zero(([a, b, c, d, e]) => [
      a * a + b * b + c * c + d * d + e * e - 10,
      b * c - 5 * d * e,
      a ** 3 + b ** 3 + 1,
    ]),
  ],
  best: 0.053949848,
};

const g24: Design = {
  name: 'g24',
  bounds: box([0, 3], [0, 4]),
  f: ([a, b]) => -a - b,
  constraints: [
    atMostZero(([a, b]) => [b - 2 * (a * (a - 2)) ** 2 - 2, b - 4 * ((a - 1) * (a - 3)) ** 2]),
  ],
  best: -5.508013272,
};

export const mixedIntegerDesigns = [pressureVessel, speedReducer, synthesis, flowsheet];
export const continuousDesigns = [spring, weldedBeam, g01, g03, g05, g06, g08, g10, g13, g24];
