/** How animations end. `ending` is one of the constants beside `Driver`. */

import {
  ALIVE,
  CALLBACK_MASK,
  KEPT,
  MUTED,
  PAUSED,
  REPLACED,
  STOPPED,
  UNCOUNTED,
  WATCHED,
} from '../../storage/records/flags.js';
import { MOST_ANIMATIONS } from '../../storage/records/handles.js';
import { ENTITY, FLAGS, RECORD_INTS } from '../../storage/records/records.js';
import { COMPLETED, OVERTAKEN, STOPPED_BY_CALL } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { isOwedEvents } from '../events/backlog.js';
import { CANCEL, COMPLETE, HEARS_STATE_CHANGE, HEARS_UPDATE, STATE_CHANGE, UPDATE } from '../events/callbacks.js';
import { IS_ENTITY_REMOVED, IS_REPLACED, IS_STOPPED } from '../events/dispatcher.js';
import { statusOf } from '../events/status.js';

/** Ends a run, and leaves the columns as they are. Unless it is kept, that is the end of the animation. */
export function endRun(engine: Engine, id: number, ending: number): void {
  const { records } = engine;
  if (records.ints[id * RECORD_INTS + FLAGS] & (ending === COMPLETED ? STOPPED | MUTED : STOPPED)) return;
  announceEnd(engine, id, ending);
  if (records.ints[id * RECORD_INTS + FLAGS] & KEPT) engine.drivers.of(id).letGo(id, ending);
  else dispose(engine, id, ending);
}

/** Marks a run as ended, and posts its last events. Call it while the animation still has its row. */
export function announceEnd(engine: Engine, id: number, ending: number): void {
  const { records, events } = engine;
  const at = id * RECORD_INTS;
  const flags = records.ints[at + FLAGS];
  const completed = ending === COMPLETED;
  records.ints[at + FLAGS] = (flags & ~(PAUSED | REPLACED)) | STOPPED | (ending === OVERTAKEN ? REPLACED : 0);
  if (completed && !(flags & UNCOUNTED)) engine.completions.add(records.ints[at + ENTITY]);
  engine.handles.settle(id, completed);
  if (!completed) events.dropProgress(id);
  if (flags & WATCHED) for (const plugin of engine.plugins.afterRun) plugin.afterRun(id, ending);
  if (!(flags & CALLBACK_MASK)) return;
  if (completed && flags & HEARS_UPDATE) events.post(id, UPDATE);
  if (flags & HEARS_STATE_CHANGE) events.post(id, STATE_CHANGE, IS_STOPPED);
  if (isOwedEvents(records, id) && !records.has(id, KEPT)) noteLastStatus(engine, id);
  if (completed) events.post(id, COMPLETE);
  else events.post(id, CANCEL, reasonOf(ending));
}

function reasonOf(ending: number): number {
  if (ending === STOPPED_BY_CALL) return IS_STOPPED;
  return ending === OVERTAKEN ? IS_REPLACED : IS_ENTITY_REMOVED;
}

/** For an animation that is losing its row while callbacks are still to run. They may ask where it stood. */
function noteLastStatus({ events, rows }: Engine, id: number): void {
  events.dispatcher.lastStatuses.set(id, statusOf(rows, id));
}

/** Ends an animation for good, kept or not. */
export function destroy(engine: Engine, id: number, ending: number): void {
  const { records } = engine;
  records.change(id, 0, KEPT);
  if (!records.has(id, STOPPED)) announceEnd(engine, id, ending);
  else if (isOwedEvents(records, id)) noteLastStatus(engine, id);
  dispose(engine, id, ending);
}

function dispose(engine: Engine, id: number, ending: number): void {
  engine.drivers.of(id).dispose(id, ending);
  retire(engine, id);
}

/** Revokes the handle of an animation whose rows have gone, and frees its record as soon as nothing needs that. */
export function retire(engine: Engine, id: number): void {
  const { records, handles, retired } = engine;
  const flags = records.ints[id * RECORD_INTS + FLAGS];
  const isOwed = isOwedEvents(records, id);
  handles.revoke(id);
  engine.objects.release(id);
  if (flags & WATCHED) for (const plugin of engine.plugins.forget) plugin.forget(id);
  if (!isOwed) engine.entities.leave(id);
  // The record is kept until the next step if callbacks are still to run, or so that `finished` can answer true.
  if (isOwed || flags & HEARS_UPDATE || (handles.lastCompleted(id) && retired.length < MOST_ANIMATIONS))
    retired.push(id);
  else freeRecord(engine, id);
}

function freeRecord({ records, callbacks, timers }: Engine, id: number): void {
  callbacks.set(id);
  timers.cancel(id);
  records.release(id);
}

/** Frees the records of ended animations. Call it at the start of a step. */
export function freeRetired(engine: Engine): void {
  const { records, retired, updating } = engine;
  if (retired.length === 0) return;
  let kept = 0;
  for (let i = 0; i < updating.length; i++)
    if (records.has(updating.items[i], ALIVE)) updating.items[kept++] = updating.items[i];
  updating.length = kept;

  kept = 0;
  for (let i = 0; i < retired.length; i++) {
    if (isOwedEvents(records, retired.items[i])) retired.items[kept++] = retired.items[i];
    else freeRecord(engine, retired.items[i]);
  }
  retired.length = kept;
}

/** Cancels the animations that have been found unable to go on. */
export function cancelFailed(engine: Engine): void {
  const { failed, records } = engine;
  while (failed.length > 0) {
    const id = failed.pop();
    if (records.has(id, ALIVE)) endRun(engine, id, STOPPED_BY_CALL);
  }
}

/** Frees the record of a member or a stand-in, which must have no row. */
export function freeMember(engine: Engine, id: number): void {
  engine.entities.leave(id);
  freeRecord(engine, id);
}
