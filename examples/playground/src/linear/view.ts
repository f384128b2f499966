import * as Plot from '@observablehq/plot';
import type { SensitivityRange } from '@optim/linear';
import { toCsv } from '../csv.js';
import { count, formatNumber, formatRange } from '../format.js';
import { shorten } from '../input-error.js';
import { chart } from '../ui/chart.js';
import { actions, card, element, figures, hint, warningsCard } from '../ui/dom.js';
import { layOut } from '../ui/resize.js';
import { saveButton } from '../ui/save.js';
import { table } from '../ui/table.js';
import type { LinearOutcome } from './solve.js';

const MOST_BARS = 10;
const MOST_ROWS = 200;

/** A column of a table: its heading, and its entry in each row. Undefined leaves it out. */
type Field = [heading: string, entries: Float64Array | Ranges | undefined];

interface Ranges {
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
}

const ranges = (list: SensitivityRange[] | undefined): Ranges | undefined =>
  list && { lower: list.map(({ lower }) => lower), upper: list.map(({ upper }) => upper) };

function limits({ lower, upper }: Ranges, i: number): string {
  if (lower[i] === -Infinity) return upper[i] === Infinity ? 'free' : `≤ ${formatNumber(upper[i])}`;
  return upper[i] === Infinity ? `≥ ${formatNumber(lower[i])}` : formatRange(lower[i], upper[i]);
}

/** The entries of the largest size, as bars. */
function bars(title: string, names: string[], values: Float64Array | undefined, className: string) {
  if (!values) return [];
  const shown = [...values.keys()]
    .filter((i) => values[i])
    .sort((a, b) => Math.abs(values[b]) - Math.abs(values[a]))
    .slice(0, MOST_BARS);
  if (!shown.length) return [];
  const value = (i: number) => values[i];
  const y = (i: number) => i;
  const plot = chart(title, () => ({
    height: 8 + 28 * shown.length,
    margin: 4,
    marginLeft: 92,
    marginRight: 80,
    x: { axis: null },
    y: {
      type: 'band',
      domain: shown,
      label: null,
      tickSize: 0,
      tickFormat: (i) => shorten(names[i], 11),
    },
    marks: [
      Plot.barX(shown, { x: value, y, rx: 3, inset: 1, className }),
      Plot.text(shown, {
        x: (i: number) => Math.max(0, values[i]),
        y,
        text: (i: number) => formatNumber(values[i], 4),
        textAnchor: 'start',
        dx: 6,
      }),
    ],
  }));
  return [element('div', '', element('h3', '', title), plot)];
}

/** All rows with all their digits. A range takes two columns. */
function listingCsv(names: string[], fields: Field[]): string {
  const columns = fields.flatMap(([heading, entries]): [string, ArrayLike<number>][] => {
    if (!entries) return [];
    if (!('lower' in entries)) return [[heading, entries]];
    return [
      [`${heading}: from`, entries.lower],
      [`${heading}: to`, entries.upper],
    ];
  });
  const rows = names.map((name, i) => [name, ...columns.map(([, entries]) => entries[i])]);
  return toCsv([['Name', ...columns.map(([heading]) => heading)], ...rows]);
}

/** A table with a row for each name. A long one shows its first rows, and can be searched. */
function listing(title: string, names: string[], all: Field[]): HTMLElement {
  const fields = all.flatMap(([heading, entries]) => (entries ? { heading, entries } : []));
  const cells = (i: number) =>
    fields.map(({ entries }) =>
      'lower' in entries ? limits(entries, i) : formatNumber(entries[i], 8),
    );
  const save = actions(
    saveButton(`${title} as CSV`, `${title.toLowerCase()}.csv`, () => listingCsv(names, all)),
  );
  const holder = element('div', '');
  function list(search: string): void {
    const found = [...names.keys()].filter((i) => names[i].toLowerCase().includes(search));
    const rows = found.slice(0, MOST_ROWS).map((i) => [shorten(names[i]), ...cells(i)]);
    holder.replaceChildren(table(title, ['Name', ...fields.map(({ heading }) => heading)], rows));
    if (found.length > rows.length) {
      holder.append(hint(`The first ${rows.length} of ${count(found.length, 'row')}.`));
    }
  }
  list('');
  if (names.length <= MOST_ROWS) return card(title, holder, save);
  const search = element('input', '');
  Object.assign(search, {
    type: 'search',
    placeholder: 'Find a name',
    ariaLabel: `Find in ${title}`,
  });
  search.addEventListener('input', () => {
    list(search.value.trim().toLowerCase());
    layOut(holder);
  });
  return card(title, search, holder, save);
}

function conflictCard({ conflict, program }: LinearOutcome): HTMLElement[] {
  if (!conflict) return [];
  const { members, minimal } = conflict;
  const items = members
    .slice(0, MOST_ROWS)
    .map(({ name, kind, text }) =>
      element(
        'li',
        '',
        element('b', '', kind === 'bound' ? 'Bound' : shorten(name)),
        element('code', '', text),
      ),
    );
  const whole = program.integers ? ' with the integers whole' : '';
  const advice = minimal
    ? 'Drop any one, and the rest can. The model may have other conflicts too.'
    : 'The search ran out of time, so fewer of them may be enough.';
  const csv = () =>
    toCsv([
      ['Name', 'Kind', 'Condition'],
      ...members.map(({ name, kind, text }) => [name, kind, text]),
    ]);
  return [
    card(
      'Conflict',
      element('ul', 'conflict', ...items),
      hint(members.length > items.length ? `The first ${items.length} of ${members.length}.` : ''),
      hint(`These cannot all hold${whole}. ${advice}`),
      actions(saveButton('Conflict as CSV', 'conflict.csv', csv)),
    ),
  ];
}

function explain({ program, duals, direction }: LinearOutcome): string[] {
  if (direction) return ['Any solution stays one, and gets better, as it moves in this direction.'];
  if (!duals) return [];
  const meaning =
    'A dual is the rate at which the objective changes as a constraint’s limit rises.';
  return [program.integers ? `${meaning} Here the integers are held at their values.` : meaning];
}

export function viewLinear(outcome: LinearOutcome): Node[] {
  const { program, x, duals, direction } = outcome;
  const { variableNames, constraintNames } = program;
  const size = `${variableNames.length} × ${constraintNames.length}`;
  return [
    ...warningsCard('Check the model', program.warnings),
    ...conflictCard(outcome),
    card(
      'Solution',
      figures([...outcome.figures, ['Variables × constraints', size]]),
      element(
        'div',
        'pair',
        ...bars('Largest values', variableNames, x, 'values'),
        ...bars('Direction', variableNames, direction, 'values'),
        ...bars('Largest duals', constraintNames, duals, 'duals'),
      ),
      ...explain(outcome).map(hint),
    ),
    listing('Variables', variableNames, [
      ['Value', x],
      ['Direction', direction],
      ['Reduced cost', outcome.reducedCosts],
      ['Bounds', program.bounds],
      [program.isQuadratic ? 'Linear cost' : 'Cost', program.objective],
      ['Optimal for costs', ranges(outcome.ranges?.costs)],
    ]),
    listing('Constraints', constraintNames, [
      ['Activity', outcome.activities],
      ['Dual', duals],
      ['Limit', program.rowBounds],
      ['Dual holds for limits', ranges(outcome.ranges?.rightHandSides)],
    ]),
  ];
}
