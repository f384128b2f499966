import { sparseLeastSquares } from '@optim/general';
import { bundleProblem, parseBundle, ringBundle } from '@optim/testing/bundles';
import { hasData } from '@optim/testing/data';
import { graphProblem, parseGraph, streetGraph } from '@optim/testing/pose-graphs';
import { runNode } from '@optim/testing/script';
import { readSparseFile, sparseFiles } from '@optim/testing/sparse-problems';
import { checkAgreement, median, printTable } from '../lib/measure.js';
import { loadCeres } from '../peers/ceres.js';

const ROUNDS = 3;
/** A quick problem is solved for this many ms first, so that the engine has compiled its loops. */
const WARM_UP = 1500;

/** Our solve at defaults, with its processor time in ms. That includes the compiler's threads. */
function solve({ blocks, start, bounds }) {
  const before = process.cpuUsage();
  const result = sparseLeastSquares(blocks, start, { bounds });
  const { user, system } = process.cpuUsage(before);
  if (!result.converged) throw new Error(result.message);
  return { ...result, time: (user + system) / 1000 };
}

/** Each round runs all three in turn, so that a noisy spell hits them alike. */
function compare({ name, source, best }, ceres) {
  const exact = source.edges ? graphProblem(source) : bundleProblem(source);
  const blocks = exact.blocks.map(({ variables, size, residuals }) => ({
    variables,
    size,
    residuals,
  }));
  const first = solve(exact);
  for (let spent = first.time; spent < WARM_UP; ) {
    spent += solve(exact).time + solve({ ...exact, blocks }).time;
  }
  const rounds = Array.from({ length: ROUNDS }, () => ({
    exact: solve(exact),
    differenced: solve({ ...exact, blocks }),
    peer: ceres?.(source),
  }));
  const [{ differenced, peer }] = rounds;
  const values = [first.value, differenced.value, peer?.value ?? first.value];
  checkAgreement(name, values, new Array(3).fill(best ?? first.value), 1e-4);
  const time = (side) => median(rounds.map((round) => round[side]?.time));
  return {
    problem: name,
    variables: exact.start.length,
    value: first.value.toPrecision(8),
    iterations: first.iterations,
    'first call, ms': first.time,
    ms: time('exact'),
    'ms, no Jacobians': time('differenced'),
    ...(peer && {
      "Ceres's value": peer.value.toPrecision(8),
      'its iterations': peer.iterations,
      'its ms': time('peer'),
      'over Ceres': time('exact') / time('peer'),
      'the same, no Jacobians': time('differenced') / time('peer'),
    }),
  };
}

function race(title, problems, ceres) {
  const rows = problems.map((problem) => compare(problem, ceres));
  printTable(title, rows);
  if (!ceres) return;
  const mean = (key) => rows.reduce((all, row) => all * row[key], 1) ** (1 / rows.length);
  const [exact, none] = ['over Ceres', 'the same, no Jacobians'].map((key) => mean(key).toFixed(2));
  console.log(`\nGeometric mean over Ceres: ${exact} (target 2); no Jacobians: ${none} (target 4)`);
}

function referenceProblems() {
  return sparseFiles.map(({ name, file, best }) => {
    const parse = file.endsWith('.g2o') ? parseGraph : parseBundle;
    return { name, source: parse(readSparseFile(file)), best };
  });
}

function chains() {
  const script = new URL('../lib/sparse-chain.js', import.meta.url).pathname;
  const rows = [100_000, 1_000_000].map((count) =>
    JSON.parse(runNode(['--expose-gc', script, String(count)])),
  );
  printTable('A chain, with Jacobians (target: time and memory linear)', rows);
}

export default function sparse(parts) {
  const wants = (part) => !parts.length || parts.includes(part);
  const ceres = wants('data') || wants('generated') ? loadCeres() : undefined;
  if (hasData && wants('data')) race('The reference data', referenceProblems(), ceres);
  if (wants('generated')) {
    const problems = [
      { name: 'streets, 10,000 poses', source: streetGraph(10_000, 1) },
      { name: 'ring, 100 cameras', source: ringBundle(100, 10_000, 1) },
    ];
    race('Generated problems', problems, ceres);
  }
  if (wants('chains')) chains();
}
