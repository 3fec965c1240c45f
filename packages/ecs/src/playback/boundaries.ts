/** The moments at which a row needs scalar attention, and what happens then. */
import { CLOCK, LAST_LOOP, ORIGIN, PERIOD, RATE, SLACK, UNTIL } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { LOOPED, STARTED } from './hooks.js';
import { endRun } from './lifecycle.js';
import { ALIVE, UNSTARTED, WAITING } from './slots.js';
import { loopOf, totalOf } from './status.js';
import { beginTrack } from './tracks.js';

const isDue = (clock: number, moment: number): boolean => clock + SLACK >= moment;

function beginning({ slots, rows }: Engine, slot: number): number {
  return slots.flags[slot] & WAITING && rows.get(slot, LAST_LOOP) >= 0 ? rows.get(slot, ORIGIN) : Infinity;
}

/** The next moment that matters only to a callback. */
function nextNotice({ slots, rows, outbox }: Engine, root: number): number {
  return slots.flags[root] & UNSTARTED ? rows.get(root, ORIGIN) : (outbox.hooksOf(root)?.nextLoop ?? Infinity);
}

/** Tells the kernel when to list the row next. */
export function schedule(engine: Engine, slot: number): void {
  engine.rows.set(slot, UNTIL, Math.min(beginning(engine, slot), totalOf(engine.rows, slot), nextNotice(engine, slot)));
}

/** Notes where the next pass starts, for `onLoop`. */
export function watchLoops({ rows, outbox }: Engine, root: number): void {
  const hooks = outbox.hooksOf(root);
  if (!hooks || !(hooks.events & LOOPED)) return;
  const loop = loopOf(rows, root);
  const clock = rows.get(root, CLOCK);
  const boundary = rows.get(root, ORIGIN) + (loop + 1) * rows.get(root, PERIOD);
  // A loop can be shorter than the clock can tell apart. The boundary must still lie ahead.
  const ahead = clock + Math.abs(clock) * Number.EPSILON + 2 * SLACK;
  const hasNext = loop < rows.get(root, LAST_LOOP) && rows.get(root, PERIOD) > 0;
  hooks.nextLoop = hasNext
    ? isDue(clock, boundary)
      ? Math.max(ahead, boundary + rows.get(root, PERIOD))
      : boundary
    : Infinity;
}

export function postIfDue({ rows, slots, agenda }: Engine, slot: number): void {
  const clock = rows.get(slot, CLOCK);
  const until = rows.get(slot, UNTIL);
  if (isDue(clock, until)) agenda.post(slot, (clock - until) / (rows.get(slot, RATE) || 1), slots.serial[slot], 0);
}

export function noteStarted({ slots, outbox }: Engine, root: number): void {
  if (!(slots.flags[root] & UNSTARTED)) return;
  slots.flags[root] &= ~UNSTARTED;
  outbox.post(root, STARTED);
}

/** Deals with the one boundary that the row was waiting for. */
function attend(engine: Engine, slot: number): void {
  const { rows } = engine;
  const moment = rows.get(slot, UNTIL);
  if (nextNotice(engine, slot) <= moment && moment < Infinity) {
    if (engine.slots.flags[slot] & UNSTARTED) noteStarted(engine, slot);
    else {
      engine.outbox.post(slot, LOOPED);
      watchLoops(engine, slot);
    }
  } else if (beginning(engine, slot) <= moment && moment < Infinity) beginTrack(engine, slot, moment);
  else {
    engine.renderer.write(slot, Infinity);
    endRun(engine, slot, true);
    return;
  }
  schedule(engine, slot);
  postIfDue(engine, slot);
}

/** Works through the agenda, and through all that it leads to. */
export function attendAll(engine: Engine): void {
  const { agenda, slots } = engine;
  while (!agenda.isEmpty) {
    const slot = agenda.take();
    if (slots.flags[slot] & ALIVE) attend(engine, slot);
  }
}
