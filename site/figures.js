// Draws the pictures of the guide. Each comes from running the program on its page, so the two agree.
//
//   node site/figures.js

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as Plot from '@observablehq/plot';
import { confidenceBand } from '@optim/fitting';
import { parseHTML } from 'linkedom';

const BLUE = '#2b6cb0';
const ORANGE = '#c05621';
const GREY = '#a0aec0';

const steps = (from, to, count = 120) =>
  Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
const curve = (xs, f, style) =>
  Plot.line(xs, { x: (x) => x, y: (x) => f(x), stroke: BLUE, ...style });

/** For each page, the names that its program defines, and the plot that is made of them. */
const figures = {
  'dose-response': {
    uses: 'data, fit',
    plot({ data, fit }) {
      const doses = steps(-2, Math.log10(300)).map((power) => 10 ** power);
      const band = confidenceBand(fit, doses);
      const bar = (sign) => data.y.map((y, i) => y + sign * data.sigma[i]);
      return {
        x: { type: 'log', label: 'Dose (µM)', ticks: [0.01, 0.1, 1, 10, 100], tickFormat: String },
        y: { label: 'Response (%)' },
        marks: [
          Plot.areaY(doses, { x: doses, y1: band.lower, y2: band.upper, fill: BLUE, opacity: 0.2 }),
          curve(doses, fit.predict),
          Plot.ruleX(data.x, { x: data.x, y1: bar(-1), y2: bar(1) }),
          Plot.dot(data.x, { x: data.x, y: data.y, fill: 'black', r: 2.5 }),
        ],
      };
    },
  },
  spectrum: {
    uses: 'data, fit, model',
    plot({ data, fit, model }) {
      const xs = steps(500, 600);
      const without = (peak) => (x) =>
        model.evaluate(x, { ...fit.parameters, [`${peak}_height`]: 0 });
      const dashed = { stroke: ORANGE, strokeDasharray: '4 3' };
      return {
        x: { label: 'Wavelength (nm)' },
        y: { label: 'Counts', zero: true },
        marks: [
          curve(xs, without('left'), dashed),
          curve(xs, without('right'), dashed),
          curve(xs, fit.predict),
          Plot.dot(data.x, { x: data.x, y: data.y, fill: 'black', r: 2 }),
        ],
      };
    },
  },
  likelihood: {
    uses: 'failures, survivors, shape, scale',
    plot({ failures, survivors, shape, scale }) {
      const times = [0, ...failures, survivors[0]];
      const running = times.map(
        (_, k) => 1 - Math.min(k, failures.length) / (failures.length + survivors.length),
      );
      return {
        x: { label: 'Hours' },
        y: { label: 'Share still running', domain: [0, 1] },
        marks: [
          Plot.line(times, { x: times, y: running, curve: 'step-after' }),
          curve(steps(0, 1400), (t) => Math.exp(-((t / scale) ** shape))),
        ],
      };
    },
  },
  design: {
    uses: 'area, result, radius, height',
    plot({ result, radius, height }) {
      const radii = steps(2, 5);
      const ofArea = (area) => (r) => area / (2 * Math.PI * r) - r;
      const label = (x, y, text, fill) =>
        Plot.text([[x, y]], { text: [text], fill, textAnchor: 'start' });
      return {
        x: { label: 'Radius (cm)' },
        y: { label: 'Height (cm)', domain: [4, 20] },
        marks: [
          ...[-100, -50, 0, 50, 100, 150].map((more) =>
            curve(radii, ofArea(result.value + more), { stroke: GREY, strokeWidth: 1, clip: true }),
          ),
          curve(radii, (r) => 330 / (Math.PI * r * r), { clip: true }),
          Plot.ruleX([3], { stroke: ORANGE }),
          Plot.dot([[radius, height]], { fill: 'black', r: 5 }),
          label(2.42, 19, '330 ml', BLUE),
          label(3.04, 19, 'Largest radius', ORANGE),
          label(4.3, 12.3, 'Equal areas', 'dimgrey'),
        ],
      };
    },
  },
  portfolio: {
    uses: 'assets, returns, covariance, leastRisk',
    plot({ assets, returns, covariance, leastRisk }) {
      const frontier = steps(0.035, 0.08, 45).map((target) => [leastRisk(target).risk, target]);
      const alone = returns.map((expected, i) => [Math.sqrt(covariance[i][i]), expected]);
      return {
        x: { label: 'Risk (%)', percent: true, domain: [0, 20] },
        y: { label: 'Expected return (%)', percent: true, domain: [2, 9] },
        marks: [
          Plot.line(frontier, { stroke: BLUE }),
          Plot.dot(alone, { fill: 'black' }),
          Plot.text(alone, { text: assets, dy: 14 }),
        ],
      };
    },
  },
  schedule: {
    uses: 'machines, hours, plan',
    plot({ machines, hours, plan }) {
      const bars = plan.flatMap((jobs, m) =>
        jobs.map((job) => ({ job, machine: machines[m], hours: hours[job][m] })),
      );
      const stacked = { x: 'hours', y: 'machine' };
      return {
        height: 180,
        x: { label: 'Hours' },
        y: { label: null },
        marks: [
          Plot.barX(bars, { ...stacked, fill: BLUE, stroke: 'white' }),
          Plot.text(bars, Plot.stackX({ ...stacked, text: 'job', fill: 'white' })),
        ],
      };
    },
  },
};

const guide = new URL('../docs/guide/', import.meta.url);
// Below this folder, a program finds the packages.
const scratch = new URL('./.vitepress/cache/', import.meta.url);
mkdirSync(scratch, { recursive: true });

for (const [page, { uses, plot }] of Object.entries(figures)) {
  const text = readFileSync(new URL(`${page}.md`, guide), 'utf8');
  const [, program] = text.match(/```js\n(.*?)```/s);
  const [, caption] = text.match(/!\[(.*?)\]/);
  const file = new URL(`${page}.js`, scratch);
  writeFileSync(file, `${program}\nexport { ${uses} };\n`);
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    height: 340,
    marginLeft: 56,
    marginTop: 32,
    marginBottom: 44,
    marginRight: 28,
    ...plot(await import(file)),
  });
  // Plot's style sheet is for a chart within a page. A file needs a title instead.
  svg.querySelector('style').outerHTML = `<title>${caption}</title>`;
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('font-size', '13');
  // A picture keeps its own colours on a dark page.
  svg.setAttribute('style', 'background: white; color: black');
  writeFileSync(new URL(`${page}.svg`, guide), `${svg.outerHTML}\n`);
}
