// Five kinds of asset, for the portfolio examples. The figures are made up.

export const assets = ['bills', 'bonds', 'property', 'stocks', 'emerging'];
export const returns = [0.02, 0.035, 0.055, 0.07, 0.09];
const volatilities = [0.005, 0.06, 0.14, 0.16, 0.25];
const correlations = [
  [1, 0.2, 0, 0, 0],
  [0.2, 1, 0.2, 0.1, 0],
  [0, 0.2, 1, 0.6, 0.5],
  [0, 0.1, 0.6, 1, 0.7],
  [0, 0, 0.5, 0.7, 1],
];
export const covariance = correlations.map((row, i) =>
  row.map((correlation, j) => correlation * volatilities[i] * volatilities[j]),
);

export const percent = (share) => `${(100 * share).toFixed(1)}%`.padStart(10);
