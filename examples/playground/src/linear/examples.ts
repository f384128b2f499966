// Made-up models, in the LP format.

import type { LinearState } from './state.js';

const WORKSHOP = `\\ What should the workshop make?
Maximize
  profit: 45 chairs + 80 tables
        + 110 desks + 35 shelves
Subject To
  timber: 5 chairs + 20 tables
        + 22 desks + 8 shelves <= 900
  joinery: 2 chairs + 3 tables
        + 5 desks + shelves <= 240
  finishing: chairs + 2 tables
        + 2 desks + shelves <= 130
  sets: chairs - 4 tables >= 0
  orders: tables >= 6
Bounds
  chairs <= 60
End
`;

const DEPOTS = `\\ Which depots should open, to serve
\\ two towns at the least cost?
Minimize
  cost: 400 north + 520 south + 250 port
      + 4 n1 + 9 n2 + 8 s1 + 3 s2
      + 7 p1 + 6 p2
Subject To
  town1: n1 + s1 + p1 >= 70
  town2: n2 + s2 + p2 >= 55
  northRoom: n1 + n2 - 90 north <= 0
  southRoom: s1 + s2 - 110 south <= 0
  portRoom: p1 + p2 - 60 port <= 0
Binaries
  north south port
End
`;

const PORTFOLIO = `\\ Which mix returns 6% a year
\\ with the least variance?
Minimize
  variance: 324 stocks^2 + 36 bonds^2
    + 196 property^2 + 225 gold^2
    + 22 stocks * bonds
    + 280 stocks * property
    - 54 stocks * gold
Subject To
  whole: stocks + bonds
    + property + gold = 1
  return: 9 stocks + 3 bonds
    + 7 property + 4 gold >= 6
Bounds
  property <= 0.25
End
`;

const CONFLICT = `\\ No blend meets all of these.
\\ The result shows which ones conflict.
Minimize
  cost: 3 oats + 5 soy
Subject To
  weight: oats + soy <= 10
  protein: 0.13 oats + 0.36 soy >= 3
  fibre: 0.1 oats + 0.09 soy >= 0.5
  taste: oats - soy >= 0
End
`;

/** A market split problem (Cornuéjols and Dawande): tiny, and very hard for branch and bound. */
function marketSplit(products: number): string {
  const shops = Array.from({ length: 10 * (products - 1) }, (_, j) => `s${j + 1}`);
  let state = 1;
  const draw = () => {
    state = (state * 48_271) % 2_147_483_647;
    return 1 + (state % 99);
  };
  const names = Array.from({ length: products }, (_, i) => i + 1);
  const rows = names.map((i) => {
    const demands = shops.map(draw);
    const half = Math.floor(demands.reduce((a, b) => a + b) / 2);
    const sum = demands.map((demand, j) => `${demand} ${shops[j]}`).join(' + ');
    return `  product${i}: ${sum} + under${i} - over${i} = ${half}`;
  });
  return [
    '\\ Choose shops that together sell half',
    '\\ of every product. A proof would take',
    '\\ very long, so press Stop at will.',
    'Minimize',
    `  miss: ${names.map((i) => `under${i} + over${i}`).join(' + ')}`,
    'Subject To',
    ...rows,
    'Binaries',
    `  ${shops.join(' ')}`,
    'End\n',
  ].join('\n');
}

export const EXAMPLES: LinearState[] = [
  { example: 'Workshop plan', text: WORKSHOP },
  { example: 'Depots, with integers', text: DEPOTS },
  { example: 'A portfolio, quadratic', text: PORTFOLIO },
  { example: 'An infeasible blend', text: CONFLICT },
  { example: 'Market split, a long search', text: marketSplit(6) },
];
