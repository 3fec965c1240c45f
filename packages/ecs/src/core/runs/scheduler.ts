/**
 * Works out when each row next has something to do, sets its timer for then, and does it when a step gets there.
 * A moment here is a reading of the row's own clock.
 */

import { isDue } from '../../kernel/fold.js';
import {
  ANCHOR,
  DURATION,
  END_DELAY,
  FROZEN,
  LAST_LOOP,
  ORIGIN,
  PERIOD,
  PLAIN,
  RATE,
  SLACK,
  UNBOUNDED,
} from '../../kernel/layout.js';
import { AT_REST, MUTED, OWES_START } from '../../storage/records/flags.js';
import { NEXT_LOOP, ROW, SERIAL } from '../../storage/records/records.js';
import {
  clockInPass,
  clockOf,
  endOf,
  giveFullTiming,
  isBackward,
  loopOf,
  onChannel,
  setClock,
  stillAhead,
} from '../../storage/rows/clock.js';
import { IntList } from '../../support/int-list.js';
import type { Engine } from '../engine/engine.js';
import { HEARS_LOOP, LOOP, START } from '../events/callbacks.js';
import { cancelFailed } from './end.js';

/** The next moment at which `onStart` or `onLoop` is due. */
function nextNotice({ records, rows }: Engine, id: number): number {
  if (!records.has(id, OWES_START)) return records.has(id, HEARS_LOOP) ? records.getFloat(id, NEXT_LOOP) : Infinity;
  if (!isBackward(rows, id)) return rows.get(id, ORIGIN);
  const wait = rows.get(id, END_DELAY);
  return wait > 0 && endOf(rows, id) < Infinity ? wait - endOf(rows, id) : clockOf(rows, id) - Number.MAX_VALUE;
}

function nextMoment(engine: Engine, id: number): number {
  const driver = engine.drivers.of(id);
  return Math.min(driver.nextEdge(id), driver.exitOf(id), nextNotice(engine, id));
}

/** A timer may run out a little early, or long before if the row's clock is set back. The row then just sets another. */
function setTimer({ rows, timers }: Engine, id: number, moment: number): void {
  const { traits, channel } = rows.batchOf(id);
  const rate = rows.get(id, RATE);
  if (isDue(clockOf(rows, id), moment)) timers.set(id, channel, channel.now);
  else if (moment === Infinity || rate === 0 || traits & FROZEN) timers.cancel(id);
  else {
    const reading = onChannel(rows, id, moment - 2 * SLACK - 4 * Number.EPSILON * Math.abs(moment));
    timers.set(id, channel, reading * (1 - 4 * Number.EPSILON));
  }
}

/** For a row with the full timing. Whatever is due already waits for the next step. */
export function schedule(engine: Engine, id: number): void {
  setTimer(engine, id, nextMoment(engine, id));
}

export function scheduleAllRows(engine: Engine, root: number): void {
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) schedule(engine, id);
}

/** For a control that a plain row cannot follow. */
export function ensureFullTiming(engine: Engine, id: number): void {
  if (!(engine.rows.traitsOf(id) & PLAIN)) return;
  giveFullTiming(engine.rows, id);
  schedule(engine, id);
}

/** Sets the clock of each of an animation's rows. It leaves their timers to the caller. */
export function setAllClocks(engine: Engine, root: number, clock: number): void {
  for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) setClock(engine.rows, id, clock);
}

/** As `schedule`, but while a step's time is passing: a row that is due within this step goes in the due queue. */
export function scheduleInStep(engine: Engine, id: number): void {
  const { rows, records, timers } = engine;
  const { traits, channel } = rows.batchOf(id);
  if (traits & PLAIN) {
    timers.markDue(id, channel.momentOf(rows.get(id, ANCHOR)), records.getFloat(id, SERIAL), 0);
    return;
  }
  const moment = nextMoment(engine, id);
  if (!isDue(clockOf(rows, id), moment)) setTimer(engine, id, moment);
  else {
    const rank = records.getFloat(engine.members.rootOf(id), SERIAL);
    timers.markDue(id, channel.momentOf(onChannel(rows, id, moment)), rank, engine.members.orderOf(id));
  }
}

/** Deals with the earliest entry in the due queue. That may put others there. */
function attendFirstDue(engine: Engine): void {
  const { timers, events, records, members } = engine;
  events.moment = timers.dueQueue.firstKey;
  events.rank = timers.dueQueue.firstRank;
  const id = timers.take(timers.dueQueue);
  // Since it was put there, its animation may have ended or come to a halt.
  if (id === 0 || records.get(id, ROW) === 0) return;
  if (engine.rows.traitsOf(id) & PLAIN) {
    noteStarted(engine, id);
    engine.drivers.of(id).crossEdge(id, 0);
  } else if (!records.has(members.rootOf(id), AT_REST) && attend(engine, id)) scheduleInStep(engine, id);
}

/**
 * Deals with the row's next moment, and returns true if it may have another. The moment is worked out afresh, as what
 * came before it in the step may have moved it.
 */
function attend(engine: Engine, id: number): boolean {
  const { rows, events } = engine;
  const driver = engine.drivers.of(id);
  const notice = nextNotice(engine, id);
  const edge = driver.nextEdge(id);
  const moment = Math.min(notice, edge, driver.exitOf(id));
  // A row with an interval may have been written since it was queued, and so not be due after all.
  if (
    !isDue(clockOf(rows, id), moment) ||
    rows.batchOf(id).channel.momentOf(onChannel(rows, id, moment)) > events.moment
  )
    return true;
  if (notice === moment) {
    if (!noteStarted(engine, id)) {
      if (!engine.records.has(id, MUTED)) events.post(id, LOOP);
      watchLoops(engine, id);
    }
    return true;
  }
  // A row crosses all its edges before it exits, even if rounding has put one just after the exit.
  if (edge < Infinity) driver.crossEdge(id, moment);
  else driver.exit(id, moment);
  return edge < Infinity && engine.records.get(id, ROW) !== 0;
}

/** Notes that the delay is over, and posts `onStart`. Returns false if no callback was waiting for that. */
export function noteStarted({ records, events }: Engine, id: number): boolean {
  if (!records.has(id, OWES_START)) return false;
  records.change(id, 0, OWES_START);
  events.post(id, START);
  return true;
}

/** Notes where the next pass starts, for `onLoop`. */
export function watchLoops({ rows, records }: Engine, id: number): void {
  if (!records.has(id, HEARS_LOOP)) return;
  const clock = clockOf(rows, id);
  const way = isBackward(rows, id) ? -1 : 1;
  const boundaryBefore = (loop: number): number => clockInPass(rows, id, way > 0 ? loop : loop + 1, 0);
  let next = loopOf(rows, id) + way;
  if (isDue(clock, boundaryBefore(next))) next += way;
  const exists = next <= rows.get(id, LAST_LOOP) && (next >= 0 || rows.traitsOf(id) & UNBOUNDED);
  const takesTime = rows.get(id, PERIOD) > 0 && rows.get(id, DURATION) < Infinity;
  records.setFloat(id, NEXT_LOOP, exists && takesTime ? stillAhead(clock, boundaryBefore(next)) : Infinity);
}

const ranOut = /* @__PURE__ */ new IntList();

/** Call it when the channels' clocks have been advanced. */
export function runTimers(engine: Engine): void {
  const channels = engine.rows.channels.all;
  ranOut.length = 0;
  for (let i = 0; i < channels.length; i++) engine.timers.collect(channels[i], ranOut);
  for (let i = 0; i < ranOut.length; i++)
    if (engine.records.get(ranOut.items[i], ROW) !== 0) scheduleInStep(engine, ranOut.items[i]);
  runDue(engine);
}

/** Works through the due queue, and through all that it leads to. */
export function runDue(engine: Engine): void {
  while (engine.timers.dueQueue.size > 0) {
    attendFirstDue(engine);
    if (engine.failed.length > 0) cancelFailed(engine);
  }
  engine.events.moment = NaN;
}
