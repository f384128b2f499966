// Turns a column of dates or clock times into numbers: so many days or hours since an origin.

import { extent } from '../extent.js';
import { InputError, quote } from '../input-error.js';
import { isMissing } from './cells.js';
import { type Column, type RawColumn, type Reading, remark } from './columns.js';
import {
  DATE_ORDERS,
  type DateOrder,
  evidentClockUnit,
  formatTime,
  hasOpenOrder,
  readClock,
  readDate,
  TIME_UNITS,
  type TimeScale,
} from './times.js';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

const IN_WORDS = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

/** The first row that has a cell but no time, or -1. */
const firstUnread = ({ cells }: RawColumn, times: number[]): number =>
  times.findIndex((time, i) => Number.isNaN(time) && !isMissing(cells[i]));

function countFrom(raw: RawColumn, times: number[], time: TimeScale) {
  return {
    name: raw.name,
    label: `${raw.label} (${time.unit})`,
    values: times.map((at) => (at - time.origin) / TIME_UNITS[time.unit]),
    time,
  };
}

interface Candidate {
  order: DateOrder;
  times: number[];
}

/** The readings of a column under the orders that make dates of the most cells. */
function bestOrders({ cells }: RawColumn): Candidate[] {
  const all = DATE_ORDERS.map((order) => {
    const times = cells.map((cell) => readDate(cell, order));
    return { order, times, read: times.filter(Number.isFinite).length };
  });
  const most = Math.max(...all.map(({ read }) => read));
  return all.filter(({ read }) => read === most);
}

/** The question to ask, if the candidates disagree on a cell. */
function askForOrder(raw: RawColumn, candidates: Candidate[]): InputError | undefined {
  const [first] = candidates;
  const i = first.times.findIndex((time, row) =>
    candidates.some(({ times }) => !Object.is(times[row], time)),
  );
  if (i < 0) return undefined;
  if (candidates.some(({ times }) => Number.isNaN(times[i]))) {
    return new InputError(remark(raw, i, 'has day and month in another order than a date below'));
  }
  const readings = candidates.map(({ times }) => IN_WORDS.format(times[i]));
  return new InputError(
    remark(raw, i, `could be ${[...new Set(readings)].join(' or ')}. Choose the order of dates`),
    candidates.map(({ order }, k) => ({
      label: `${readings[k]} (${ORDER_NAMES[order]})`,
      field: 'dateOrder',
      value: order,
    })),
  );
}

export function readDateColumn(raw: RawColumn, { dateOrder, timeUnit }: Reading): Column {
  const { cells } = raw;
  const open = cells.find(hasOpenOrder);
  const candidates: Candidate[] = open
    ? bestOrders(raw)
    : [{ order: 'ymd', times: cells.map((cell) => readDate(cell, 'ymd')) }];
  // Where dates are written with points, the day comes first.
  const customary = open && /^\d+\./.test(open) ? 'dmy' : undefined;
  const settled = candidates.find(({ order }) => order === (dateOrder || customary));
  const { order, times } = settled ?? candidates[0];

  const [origin] = extent(times);
  const unit = timeUnit || 'days';
  const bad = firstUnread(raw, times);
  const how = open ? ` Its dates were read ${ORDER_NAMES[order]}.` : '';
  const unread =
    bad < 0 ? undefined : `is not a date${open ? ` with the ${ORDER_NAMES[order]}` : ''}`;
  const question = settled ? undefined : askForOrder(raw, candidates);
  return {
    ...countFrom(raw, times, { form: 'date', origin, unit }),
    dependsOn: candidates.length > 1 ? ['dateOrder', 'timeUnit'] : ['timeUnit'],
    fault: unread ? new InputError(remark(raw, bad, unread)) : question,
    notes: [`${quote(raw.label)} counts ${unit} since ${formatTime('date', origin)}.${how}`],
  };
}

/** The times of day, each moved on by whole days until it is no earlier than the one above. */
function runPastMidnight(times: number[]): number[] {
  let [days, previous] = [0, -Infinity];
  return times.map((time) => {
    if (time < previous) days++;
    if (!Number.isNaN(time)) previous = time;
    return time + days * TIME_UNITS.days;
  });
}

/** The first row at which times of day jump back by over half a day, as at midnight; or -1. */
function findMidnight(times: number[]): number {
  if (times.some((time) => time >= TIME_UNITS.days)) return -1;
  let previous = -Infinity;
  for (const [i, time] of times.entries()) {
    if (previous - time > TIME_UNITS.days / 2) return i;
    if (!Number.isNaN(time)) previous = time;
  }
  return -1;
}

export function readClockColumn(raw: RawColumn, { clock, timeUnit }: Reading): Column {
  const { cells } = raw;
  const evident = evidentClockUnit(cells.find(evidentClockUnit) ?? '');
  const isNamedMinutes = /\bmin|\bmm?:ss/i.test(raw.name) && !/\bhh?:|\bhour|\bhr/i.test(raw.name);
  const assumed = clock === 'minutes' || (!clock && isNamedMinutes) ? 'minutes' : 'hours';
  const lead = evident ?? assumed;
  const written = cells.map((cell) => readClock(cell, lead));
  const midnight = lead === 'hours' ? findMidnight(written) : -1;
  const isOvernight = clock === 'overnight' && lead === 'hours';

  const bad = firstUnread(raw, written);
  let fault: InputError | undefined;
  if (bad >= 0) fault = new InputError(remark(raw, bad, 'is not a time such as 14:30 or 1:05:30'));
  else if (midnight >= 0 && !clock) {
    fault = new InputError(remark(raw, midnight, 'could be on the next day. Choose which'), [
      { label: 'The next day', field: 'clock', value: 'overnight' },
      { label: 'The same day', field: 'clock', value: 'hours' },
    ]);
  }

  const unit = timeUnit || lead;
  const duration = lead === 'hours' ? 'h:mm' : 'm:ss';
  const time: TimeScale = { form: isOvernight ? 'time of day' : duration, origin: 0, unit };
  const parts = lead === 'hours' ? 'hours and minutes' : 'minutes and seconds';
  const how = evident ? '' : ` Its times were read as ${parts}.`;
  return {
    ...countFrom(raw, isOvernight ? runPastMidnight(written) : written, time),
    dependsOn: ['clock', 'timeUnit'],
    fault,
    notes: [`${quote(raw.label)} counts ${unit} since 0:00.${how}`],
  };
}
