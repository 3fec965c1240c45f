/** Making an animation, and starting its runs. */

import type { ClipNode } from '../clips/clip.js';
import type { Track } from '../clips/track.js';
import type { Engine } from '../engine/engine.js';
import { hears, LOOP, START, STATE_CHANGE, UPDATE } from '../events/callbacks.js';
import { IS_RUNNING } from '../events/queue.js';
import { NO_ENTITY } from '../host/host.js';
import { BACKWARD, END_DELAY, FROZEN, LAST_LOOP, ORIGIN, RATE, UNBOUNDED } from '../kernel/layout.js';
import { CALLBACK_MASK, HAS_RUN, REVERSED, STOPPED, UNSTARTED, WATCHED } from '../records/flags.js';
import { ENTITY, FLAGS, NEXT_LOOP, SERIAL } from '../records/records.js';
import { endOf, setClock } from '../rows/clock.js';
import { scheduleAllRows, watchLoops } from '../schedule/scheduler.js';
import { entityFor } from '../tracks/cast.js';
import { addFullRow } from '../tracks/row.js';
import { cancelFailed } from './end.js';
import type { Playback } from './playback.js';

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

function enrol(engine: Engine, id: number, { flags, callbacks }: Playback): void {
  engine.handles.issue(id);
  if (flags & CALLBACK_MASK) engine.callbacks.set(id, callbacks);
  if (flags & hears(UPDATE)) engine.updating.push(id);
}

/** Gives a run its place in the order of calls, and tells of it. */
export function announceRun({ records, events }: Engine, id: number): void {
  records.setFloat(id, SERIAL, events.nextSerial++);
  records.change(id, HAS_RUN | (records.has(id, hears(START) | hears(LOOP) | hears(UPDATE)) ? UNSTARTED : 0), STOPPED);
  events.post(id, STATE_CHANGE, IS_RUNNING);
}

/** Gives an animation a root row with the full timing. `track` is the clip, if that is one. */
export function addRootRow(
  { rows, records, events }: Engine,
  id: number,
  index: number,
  clip: ClipNode,
  track: Track | undefined,
  { flags, rate, channel, wait, cast }: Playback,
): void {
  const eid = track ? entityFor(track, records.get(id, ENTITY), cast) : NO_ENTITY;
  addFullRow(rows, id, eid, index, flags & STOPPED ? FROZEN : 0, channel ?? rows.channels.all[0], clip, track);
  rows.set(id, RATE, rate);
  rows.set(id, ORIGIN, clip.timing.delay + wait);
  records.setFloat(id, SERIAL, events.nextSerial++);
  records.setFloat(id, NEXT_LOOP, Infinity);
}

/**
 * Starts a run of an animation that has the full timing and holds no
 * column: from 0 or, if it is reversed, from its end.
 */
export function startRun(engine: Engine, root: number): void {
  const { rows, records } = engine;
  const { delay, loops } = (rows.clipOf(root) as ClipNode).timing;
  const isReversed = records.has(root, REVERSED);
  if (records.has(root, WATCHED)) for (const plugin of engine.plugins.values()) plugin.beforeRun?.(root);
  if (isReversed || records.has(root, HAS_RUN) || rows.traitsOf(root) & FROZEN) {
    // A stagger's wait comes first in either direction.
    const wait = Math.abs(rows.get(root, ORIGIN)) - delay + rows.get(root, END_DELAY);
    rows.change(root, isReversed ? BACKWARD | (loops === Infinity ? UNBOUNDED : 0) : 0, BACKWARD | UNBOUNDED | FROZEN);
    rows.set(root, ORIGIN, isReversed ? -delay : delay + wait);
    rows.set(root, END_DELAY, isReversed ? wait : 0);
    rows.set(root, LAST_LOOP, loops - 1);
    const end = endOf(rows, root);
    setClock(
      rows,
      root,
      isReversed ? -(end < Infinity ? end : delay + engine.driverOf(root).horizonOf(root) + wait) : 0,
    );
  }
  announceRun(engine, root);
  engine.driverOf(root).beginRun(root);
  watchLoops(engine, root);
  scheduleAllRows(engine, root);
  cancelFailed(engine);
}
