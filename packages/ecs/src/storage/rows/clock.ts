/**
 * A row's own clock, and where its passes lie on it. A plain row has no clock of its own to set, so give it the full
 * timing before calling a function here that writes.
 */

import { clockAt, isDue, lastLoopAt, loopAt, periodAt, snap, spanOf, timeAt } from '../../kernel/fold.js';
import {
  ANCHOR,
  BACKWARD,
  CLOCK,
  DURATION,
  END_DELAY,
  ENDLESS,
  FIELD,
  FROZEN,
  LAST_LOOP,
  ORIGIN,
  PERIOD,
  PLAIN,
  RATE,
  SLACK,
  WAITING,
} from '../../kernel/layout.js';
import { DELAY, NEXT_LOOP } from '../records/records.js';
import type { Rows } from './rows.js';

export const isBackward = (rows: Rows, id: number): boolean => (rows.traitsOf(id) & BACKWARD) !== 0;

export function clockOf(rows: Rows, id: number): number {
  const { traits, channel } = rows.batchOf(id);
  return clockAt(rows.heap.cells, rows.addressOf(id), traits, channel.now);
}

/** Its own ms for each of its channel's. */
export function rateOf(rows: Rows, id: number): number {
  return rows.traitsOf(id) & PLAIN ? 1 : rows.get(id, RATE);
}

/**
 * What its channel's clock reads when its own reads `clock`. At a rate of 0,
 * whatever is due was so at the start of the step.
 */
export function onChannel(rows: Rows, id: number, clock: number): number {
  const { traits, channel } = rows.batchOf(id);
  if (traits & PLAIN) return rows.get(id, ANCHOR) + clock;
  const rate = rows.get(id, RATE);
  return rate > 0 ? rows.get(id, ANCHOR) + (clock - rows.get(id, CLOCK)) / rate : channel.before;
}

/** The clock reading at which it is over, going forward. */
export function endOf(rows: Rows, id: number): number {
  const { cells } = rows.heap;
  const traits = rows.traitsOf(id);
  const row = rows.addressOf(id);
  const span = spanOf(cells[row + DURATION], periodAt(cells, row, traits), lastLoopAt(cells, row, traits));
  return traits & PLAIN ? span : Math.abs(cells[row + ORIGIN]) + span + cells[row + END_DELAY];
}

export function loopOf(rows: Rows, id: number): number {
  const { cells } = rows.heap;
  const traits = rows.traitsOf(id);
  const row = rows.addressOf(id);
  return loopAt(cells, row, traits, timeAt(cells, row, traits, clockOf(rows, id)));
}

/** The time within the current pass. */
export function loopTimeOf(rows: Rows, id: number): number {
  const { cells } = rows.heap;
  const traits = rows.traitsOf(id);
  const row = rows.addressOf(id);
  const time = timeAt(cells, row, traits, clockOf(rows, id)) - loopOf(rows, id) * periodAt(cells, row, traits);
  return Math.min(Math.max(time, 0), cells[row + DURATION]);
}

/** The animation's time, from the start of its delay, unclamped. */
export function timeOf(rows: Rows, id: number): number {
  const clock = clockOf(rows, id);
  if (rows.traitsOf(id) & PLAIN) return snap(clock + rows.records.getFloat(id, DELAY));
  return isBackward(rows, id) ? -clock : clock;
}

/**
 * The clock reading at `offset` ms into a pass. It is worked out from the
 * number of the pass, so steps of any size agree.
 */
export function clockInPass(rows: Rows, id: number, pass: number, offset: number): number {
  const period = rows.get(id, PERIOD);
  // Rounding must not let the end of one pass come after the start of the next.
  const time = Math.min(pass * period + offset, (pass + 1) * period);
  return isBackward(rows, id) ? rows.get(id, ORIGIN) - time : rows.get(id, ORIGIN) + time;
}

/**
 * Returns `moment`, unless rounding makes that due already. Then it returns the earliest reading that is still ahead of
 * `clock`.
 */
export function stillAhead(clock: number, moment: number): number {
  return isDue(clock, moment) ? clock + 2 * Math.abs(clock) * Number.EPSILON + 2 * SLACK : moment;
}

export function setClock(rows: Rows, id: number, clock: number): void {
  rows.set(id, ANCHOR, rows.batchOf(id).channel.now);
  rows.set(id, CLOCK, clock);
}

/** Makes a row's clock read as another's does, now and from now on. */
export function copyClock(rows: Rows, from: number, to: number): void {
  rows.set(to, ANCHOR, rows.get(from, ANCHOR));
  rows.set(to, CLOCK, rows.get(from, CLOCK));
  rows.set(to, RATE, rows.get(from, RATE));
}

export function setFrozen(rows: Rows, id: number, isFrozen: boolean): void {
  if (((rows.traitsOf(id) & FROZEN) !== 0) === isFrozen) return;
  setClock(rows, id, clockOf(rows, id));
  rows.change(id, isFrozen ? FROZEN : 0, FROZEN);
}

/** Gives a plain row the full timing, with which it can be paused, sought, turned round or slowed. */
export function giveFullTiming(rows: Rows, id: number): void {
  const traits = rows.traitsOf(id);
  const delay = rows.records.getFloat(id, DELAY);
  rows.change(id, 0, PLAIN | ENDLESS);
  rows.set(id, CLOCK, delay);
  rows.set(id, RATE, 1);
  rows.set(id, ORIGIN, delay);
  rows.set(id, PERIOD, rows.get(id, DURATION));
  rows.set(id, LAST_LOOP, traits & ENDLESS ? Infinity : 0);
  rows.set(id, END_DELAY, 0);
  rows.records.setFloat(id, NEXT_LOOP, Infinity);
  // A plain row does not keep what its columns held before it. Its start value is the same, unless it was given a
  // `from`.
  const { starts, priors } = rows.batchOf(id);
  for (let field = 0; field < starts.length; field++)
    rows.set(id, priors + FIELD * field, traits & WAITING ? NaN : rows.get(id, starts[field]));
}
