/** Making an animation, and starting its runs. */

import type { ClipNode } from '../../clips/clip.js';
import { BACKWARD, END_DELAY, FROZEN, LAST_LOOP, ORIGIN, UNBOUNDED } from '../../kernel/layout.js';
import { CALLBACK_MASK, HAS_RUN, OWES_START, REVERSED, STOPPED, WATCHED } from '../../storage/records/flags.js';
import { FLAGS, RECORD_FLOATS, RECORD_INTS, SERIAL } from '../../storage/records/records.js';
import { endOf, setClock } from '../../storage/rows/clock.js';
import type { Rows } from '../../storage/rows/rows.js';
import type { Engine } from '../engine/engine.js';
import { HEARS_LOOP, HEARS_START, HEARS_STATE_CHANGE, HEARS_UPDATE, STATE_CHANGE } from '../events/callbacks.js';
import { IS_RUNNING } from '../events/dispatcher.js';
import { cancelFailed } from './end.js';
import type { Playback } from './playback.js';
import { scheduleAllRows, watchLoops } from './scheduler.js';

/** Makes an animation's record, which has no row yet. `driver` is that one's flags. */
export function createAnimation(engine: Engine, eid: number, playback: Playback, driver: number): number {
  const id = engine.records.acquire(eid, playback.flags | driver);
  engine.entities.join(id);
  enrol(engine, id, playback);
  return id;
}

/** Makes a new animation of the same entity out of the record of a lone track that has just ended, and has no callbacks. */
export function reuseAnimation(engine: Engine, id: number, playback: Playback): number {
  engine.handles.revoke(id);
  engine.records.set(id, FLAGS, playback.flags);
  engine.entities.moveToFront(id);
  enrol(engine, id, playback);
  return id;
}

/**
 * Starts an animation in two steps, so that plugins know of it before it takes any column. `create` makes it stopped,
 * and tells them.
 */
export function startWatched(engine: Engine, playback: Playback, create: () => number): number {
  const { flags } = playback;
  playback.flags |= STOPPED | WATCHED;
  const id = create();
  playback.flags = flags;
  if (!(flags & STOPPED)) startRun(engine, id);
  return id;
}

function enrol(engine: Engine, id: number, { flags, callbacks }: Playback): void {
  engine.handles.issue(id);
  if (flags & CALLBACK_MASK) engine.callbacks.set(id, callbacks);
  if (flags & HEARS_UPDATE) engine.updating.push(id);
}

/** Returns a record that stands for an animation in the list of another entity. `driver` is the animation's, as flags. */
export function addStandIn({ records, members, entities }: Engine, root: number, eid: number, driver: number): number {
  const standIn = records.acquire(eid, driver);
  members.link(standIn, root);
  entities.join(standIn);
  return standIn;
}

/** The time by which everything in an endless animation has played once, counted from the end of its delay. */
export function horizonOfRow(rows: Rows, root: number): number {
  const clip = rows.clipOf(root) as ClipNode;
  return clip.horizon ?? clip.timing.duration;
}

/** Gives a run its place in the order of calls, and tells of it. */
export function announceRun({ records, events }: Engine, id: number): void {
  const flags = records.ints[id * RECORD_INTS + FLAGS];
  const owed = flags & (HEARS_START | HEARS_LOOP | HEARS_UPDATE) ? OWES_START : 0;
  records.floats[id * RECORD_FLOATS + SERIAL] = events.nextSerial++;
  records.ints[id * RECORD_INTS + FLAGS] = (flags & ~STOPPED) | HAS_RUN | owed;
  if (flags & HEARS_STATE_CHANGE) events.post(id, STATE_CHANGE, IS_RUNNING);
}

/**
 * Starts a run of an animation that has the full timing and holds no
 * column: from 0 or, if it is reversed, from its end.
 */
export function startRun(engine: Engine, root: number): void {
  const { rows, records } = engine;
  const { delay, loops } = (rows.clipOf(root) as ClipNode).timing;
  const isReversed = records.has(root, REVERSED);
  if (records.has(root, WATCHED)) for (const plugin of engine.plugins.beforeRun) plugin.beforeRun(root);
  if (isReversed || records.has(root, HAS_RUN) || rows.traitsOf(root) & FROZEN) {
    // A stagger's wait comes first in either direction.
    const wait = Math.abs(rows.get(root, ORIGIN)) - delay + rows.get(root, END_DELAY);
    rows.change(root, isReversed ? BACKWARD | (loops === Infinity ? UNBOUNDED : 0) : 0, BACKWARD | UNBOUNDED | FROZEN);
    rows.set(root, ORIGIN, isReversed ? -delay : delay + wait);
    rows.set(root, END_DELAY, isReversed ? wait : 0);
    rows.set(root, LAST_LOOP, loops - 1);
    const end = endOf(rows, root);
    setClock(rows, root, isReversed ? -(end < Infinity ? end : delay + horizonOfRow(rows, root) + wait) : 0);
  }
  announceRun(engine, root);
  engine.drivers.of(root).beginRun(root);
  watchLoops(engine, root);
  scheduleAllRows(engine, root);
  cancelFailed(engine);
}
