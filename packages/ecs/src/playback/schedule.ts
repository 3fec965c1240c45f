/** When each row next needs scalar attention. */
import { CLOCK, DURATION, LAST_LOOP, ORIGIN, PERIOD, QUIET, UNBOUNDED, UNTIL } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { clockInPass, exitOf, isBackward, isDue, rateOf, rootOf, stillAhead } from './geometry.js';
import { nextGroupEdge } from './groups.js';
import { LOOPED, STARTED } from './hooks.js';
import { isGroup, nextRow } from './members.js';
import { MEMBER, UNSTARTED, WAITING } from './slots.js';
import { loopOf } from './status.js';

/** The next moment at which a clip has something of its own to do, other than leave. */
export function nextEdge(engine: Engine, slot: number): number {
  const { slots, rows, tree } = engine;
  if (isGroup(engine, slot)) return nextGroupEdge(engine, slot);
  if (slots.flags[slot] & WAITING) {
    const clock = rows.get(slot, CLOCK);
    if (rows.get(slot, LAST_LOOP) < 0) return Infinity;
    if (rows.batchOf[slot].traits & UNBOUNDED) return clock;
    if (!isBackward(engine, slot)) return rows.get(slot, ORIGIN);
    // Going backward it begins wherever it is, unless that is in its delay.
    return slots.flags[slot] & MEMBER || isDue(rows.get(slot, ORIGIN), clock) ? clock : Infinity;
  }
  return rows.batchOf[slot].traits & QUIET && tree.nextWrite[slot] < exitOf(engine, slot)
    ? tree.nextWrite[slot]
    : Infinity;
}

export function nextLoopOf({ outbox, tree }: Engine, root: number): number {
  return (outbox.hooksOf(root)?.events ?? 0) & LOOPED ? tree.nextLoop[root] : Infinity;
}

/** The next moment that matters only to a callback. */
export function nextNotice(engine: Engine, slot: number): number {
  const { slots, rows } = engine;
  if (!(slots.flags[slot] & UNSTARTED)) return nextLoopOf(engine, slot);
  return isBackward(engine, slot) ? -Number.MAX_VALUE : rows.get(slot, ORIGIN);
}

/** Tells the kernel when to list the row next. */
export function schedule(engine: Engine, slot: number): void {
  engine.rows.set(slot, UNTIL, Math.min(nextEdge(engine, slot), exitOf(engine, slot), nextNotice(engine, slot)));
}

export function scheduleAllRows(engine: Engine, root: number): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) schedule(engine, slot);
}

/** The row's next moment. Callbacks' moments count only while time is passing. */
export function nextMoment(engine: Engine, slot: number): number {
  return engine.timeIsPassing ? engine.rows.get(slot, UNTIL) : Math.min(nextEdge(engine, slot), exitOf(engine, slot));
}

export function latenessOf(engine: Engine, slot: number, moment: number): number {
  return (engine.rows.get(slot, CLOCK) - moment) / (rateOf(engine, slot) || 1);
}

export function postIfDue(engine: Engine, slot: number): void {
  const { slots, rows, tree } = engine;
  const moment = nextMoment(engine, slot);
  if (!isDue(rows.get(slot, CLOCK), moment)) return;
  const order = slots.flags[slot] & MEMBER ? tree.order[slot] : Infinity;
  engine.agenda.post(slot, latenessOf(engine, slot, moment), slots.serial[rootOf(engine, slot)], order);
}

export function postDueRows(engine: Engine, root: number): void {
  for (let slot = root; slot !== 0; slot = nextRow(engine, root, slot)) postIfDue(engine, slot);
}

/** Notes where the next pass starts, for `onLoop`. */
export function watchLoops(engine: Engine, root: number): void {
  const { rows, outbox } = engine;
  const hooks = outbox.hooksOf(root);
  if (!hooks || !(hooks.events & LOOPED)) return;
  const clock = rows.get(root, CLOCK);
  const way = isBackward(engine, root) ? -1 : 1;
  const boundaryBefore = (loop: number): number => clockInPass(engine, root, way > 0 ? loop : loop + 1, 0);
  let next = loopOf(rows, root) + way;
  if (isDue(clock, boundaryBefore(next))) next += way;
  const exists = next <= rows.get(root, LAST_LOOP) && (next >= 0 || rows.batchOf[root].traits & UNBOUNDED);
  const takesTime = rows.get(root, PERIOD) > 0 && rows.get(root, DURATION) < Infinity;
  engine.tree.nextLoop[root] = exists && takesTime ? stillAhead(clock, boundaryBefore(next)) : Infinity;
}

export function noteStarted({ slots, outbox }: Engine, root: number): void {
  if (!(slots.flags[root] & UNSTARTED)) return;
  slots.flags[root] &= ~UNSTARTED;
  outbox.post(root, STARTED);
}
