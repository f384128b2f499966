// The date or the clock time in a cell, in milliseconds.

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

/** The order of day, month and year in a date that does not show it. */
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The milliseconds in each unit of time. A year is a Julian one, of 365.25 days. */
export const TIME_UNITS = {
  seconds: 1000,
  minutes: 60_000,
  hours: 3_600_000,
  days: 86_400_000,
  weeks: 604_800_000,
  years: 31_557_600_000,
};

export type TimeUnit = keyof typeof TIME_UNITS;

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d+))?(?:\s?([ap])\.?m\.?)?$/i;

export const isClock = (cell: string): boolean => CLOCK.test(cell);

/** The unit of a time's first part, where the time shows it: "12:30" does not. */
export function evidentClockUnit(cell: string): 'hours' | 'minutes' | undefined {
  const [, , , third, fraction, half] = CLOCK.exec(cell) ?? [];
  if (third || half) return 'hours';
  return fraction ? 'minutes' : undefined;
}

/** The time since 0:00, or NaN. `lead` is the unit of the 12 in a time such as "12:30". */
export function readClock(cell: string, lead: 'hours' | 'minutes'): number {
  const [, first, second, third = 0, fraction = 0, half] = CLOCK.exec(cell) ?? [];
  if (half && Number(first) > 12) return Number.NaN;
  const whole = half ? (Number(first) % 12) + (/p/i.test(half) ? 12 : 0) : Number(first);
  const unit = TIME_UNITS[evidentClockUnit(cell) ?? lead];
  return whole * unit + (Number(second) * unit) / 60 + 1000 * Number(`${third}.${fraction}`);
}

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

/** The forms of a day that show which part is which. Without a day, it is the first of the month. */
const PLAIN_DAYS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)$/,
  /^(?<year>[12]\d{3})[-/](?<month>\d\d?)$/,
  /^(?<month>\d\d)[-/](?<year>[12]\d{3})$/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<month>[a-z]{3,9})\.?,?[- /]?(?<year>\d{4}|\d\d)$/i,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,9})\.?[- ](?<year>[12]\d{3})$/i,
];

const OPEN_DAY = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const TIME_OF_DAY =
  /(?:T|,?\s)(\d\d?:\d\d[\d:.,]*(?:\s?[ap]\.?m\.?)?)\s?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;

/** No date is longer. */
const LONGEST = 60;

/** Years of two digits from this one on are of the 1900s, as in POSIX. */
const FIRST_OLD_YEAR = 69;

interface Day {
  year: string;
  month: number;
  day: number;
}

/** The parts of a day, which need not be in the calendar. */
function splitDay(text: string, order: DateOrder): Day | undefined {
  const [, first, , second, third] = OPEN_DAY.exec(text) ?? [];
  if (first) {
    const part = (letter: string) => [first, second, third][order.indexOf(letter)];
    return { year: part('y'), month: Number(part('m')), day: Number(part('d')) };
  }
  for (const form of PLAIN_DAYS) {
    const { year, month, day = '1' } = form.exec(text)?.groups ?? {};
    if (!year) continue;
    if (/\d/.test(month)) return { year, month: Number(month), day: Number(day) };
    const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase()));
    if (named >= 0) return { year, month: named + 1, day: Number(day) };
  }
  return undefined;
}

const dayIn = (cell: string): string => cell.replace(WEEKDAY, '').replace(TIME_OF_DAY, '');

/** Whether a cell has the form of a date. "2024-02-30" has. */
export const isDate = (cell: string): boolean =>
  cell.length <= LONGEST && splitDay(dayIn(cell), 'dmy') !== undefined;

/** Whether the day and the month of a date could be either way round, by its form. */
export const hasOpenOrder = (cell: string): boolean => isDate(cell) && OPEN_DAY.test(dayIn(cell));

function startOf({ year, month, day }: Day): number {
  if (year.length === 1) return Number.NaN;
  const century = Number(year) < FIRST_OLD_YEAR ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(Number(year) + (year.length === 2 ? century : 0), month - 1, day);
  // A Date takes 30 February for a day in March.
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? +date : Number.NaN;
}

/** The time since 1970, in UTC unless the cell names a zone; or NaN. */
export function readDate(cell: string, order: DateOrder): number {
  const day = cell.length <= LONGEST ? splitDay(dayIn(cell), order) : undefined;
  if (!day) return Number.NaN;
  const [, clock = '0:00', sign, hours = 0, minutes = 0] = TIME_OF_DAY.exec(cell) ?? [];
  const time = readClock(clock, 'hours');
  if (time > TIME_UNITS.days || evidentClockUnit(clock) === 'minutes') return Number.NaN;
  const zone = (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
  return startOf(day) + time - zone * TIME_UNITS.minutes;
}

/** How the numbers of a column stand for times: `origin + value * unit`, in milliseconds. */
export interface TimeScale {
  /** Times of day start again at midnight. Durations do not. */
  form: 'date' | 'time of day' | 'h:mm' | 'm:ss';
  origin: number;
  unit: TimeUnit;
}

export const toMilliseconds = ({ origin, unit }: TimeScale, value: number): number =>
  Math.round(origin + value * TIME_UNITS[unit]);

/** "2024-01-31", "2024-01-31 14:30" or "14:30:05": no more parts than are needed. */
export function formatTime(form: TimeScale['form'], milliseconds: number): string {
  const iso = new Date(milliseconds).toJSON();
  if (!iso) return '–';
  const [day, time] = iso.slice(0, -1).split('T');
  const clock = time.replace(/\.?0+$/, '').replace(/:00$/, '');
  if (form === 'date') return clock === '00:00' ? day : `${day} ${clock}`;
  if (form === 'time of day') return clock;
  if (milliseconds < 0) return `-${formatTime(form, -milliseconds)}`;
  if (form === 'h:mm') return Math.floor(milliseconds / TIME_UNITS.hours) + clock.slice(2);
  return Math.floor(milliseconds / TIME_UNITS.minutes) + (clock.slice(5) || ':00');
}
