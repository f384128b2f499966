// Guesses from their names which columns are x, y and their errors.

import type { Column } from './columns.js';

/** Indices into a table's columns. An error column of -1 is none. */
export interface Choice {
  x: number;
  y: number;
  sigma: number;
  sigmaX: number;
}

/** How errors are called, in a name that {@link wordsOf} has taken apart. */
const ERROR_TERM =
  /(?<=^| )(?:(?:standard|std|st) ?(?:dev(?:iation)?|err(?:or)?)|std|s ?d|s ?e(?: ?m)?|sigma|σ|err(?:ors?)?|unc(?:ertainty)?|±)(?= |$)/;

/** Words that may stand beside such a term without naming another quantity. */
const FILLERS = ['of', 'the', 'mean', 'bar', 'bars'];

/** Only this much of a name is looked at. */
const LONGEST = 200;

/** The words of a name in lower case, without its unit. */
function wordsOf(name: string): string[] {
  const spaced = name
    .slice(0, LONGEST)
    .replace(/\(.*\)|\[.*\]/g, ' ')
    .replace(/\+\/?-/, '±')
    .replace(/^[dΔ]([xy])\b|^([xy])err/i, '$1$2 err')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d]+|±/gu) ?? [];
}

/** For a name with a term for an error, its other words: none for "SEM", and "abs" for "Abs SD". */
function subjectOf(name: string): string[] | undefined {
  const text = wordsOf(name).join(' ');
  // Se is selenium.
  if (!ERROR_TERM.test(text) || /^Se\b/.test(name)) return undefined;
  return wordsOf(text.replace(ERROR_TERM, '')).filter((word) => !FILLERS.includes(word));
}

/** For each column, the column whose errors it holds; or -1 if it is a quantity of its own. */
function findOwners(columns: Column[]): number[] {
  const subjects = columns.map(({ name }) => subjectOf(name));
  const words = columns.map(({ name }) => wordsOf(name));
  const plain = [...columns.keys()].filter((j) => !subjects[j]);
  const namedY = columns.findIndex(({ name }) => /^y$/i.test(name));
  const isOnlyError = plain.length === columns.length - 1;
  return subjects.map((subject, j) => {
    if (!subject) return -1;
    // "Std conc" is an error only beside a column "conc". A bare "SD" goes with the one before it.
    if (!subject.length) {
      return isOnlyError && namedY >= 0 ? namedY : (plain.findLast((k) => k < j) ?? -1);
    }
    const named = plain.filter((k) => subject.every((word) => words[k].includes(word)));
    if (named.length) return named.findLast((k) => k < j) ?? named[0];
    return subject.join() === 'y' ? (plain.findLast((k) => k < j) ?? -1) : -1;
  });
}

/** The column that is named as the error of column `j`, or -1. */
export const errorColumnOf = (columns: Column[], j: number): number =>
  findOwners(columns).indexOf(j);

/** The columns named x and y, or else the first two with a date as x; and the one named as the error of y. */
export function defaultChoice({ columns }: { columns: Column[] }): Choice {
  const owners = findOwners(columns);
  const named = (pattern: RegExp) => columns.findIndex(({ name }) => pattern.test(name));
  const [namedX, namedY] = [named(/^x$/i), named(/^y$/i)];
  // Errors come last. Before them come unnamed columns: beside named ones, they are row numbers.
  const rank = (j: number) => (owners[j] >= 0 ? 2 : Number(!columns[j].name));
  const others = [...columns.keys()]
    .filter((j) => j !== namedX && j !== namedY)
    .sort((a, b) => rank(a) - rank(b));
  const dated = others.slice(0, 2).find((j) => columns[j].time?.form === 'date');
  const x = namedX >= 0 ? namedX : (dated ?? others[0]);
  const rest = others.filter((j) => j !== x);
  const y = namedY >= 0 ? namedY : (rest.find((j) => !columns[j].time) ?? rest[0]);
  const sigma = owners.indexOf(y);
  return { x, y, sigma: sigma === x ? -1 : sigma, sigmaX: -1 };
}
