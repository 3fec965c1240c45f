/** How animations end. */

import type { Engine } from '../engine/engine.js';
import { CANCEL, COMPLETE, hears, STATE_CHANGE, UPDATE } from '../events/callbacks.js';
import { IS_ENTITY_REMOVED, IS_REPLACED, IS_STOPPED } from '../events/queue.js';
import { statusOf } from '../events/status.js';
import { COMPLETED, ENTITY_REMOVED, OVERTAKEN, STOPPED_BY_CALL, WORLD_LOST } from '../plugins/driver.js';
import { ALIVE, CALLBACK_MASK, KEPT, PAUSED, REPLACED, STOPPED, UNCOUNTED, WATCHED } from '../records/flags.js';
import { MOST_ANIMATIONS } from '../records/handles.js';
import { ENTITY, NEXT, SERIAL } from '../records/records.js';

/** Ends a run, and leaves the columns as they are. Unless it is kept, that is the end of the animation. */
export function endRun(engine: Engine, id: number, ending: number): void {
  const { records } = engine;
  if (records.has(id, STOPPED)) return;
  announceEnd(engine, id, ending);
  if (records.has(id, KEPT)) engine.driverOf(id).letGo(id, ending);
  else dispose(engine, id, ending);
}

/** The first half of ending a run. It still needs the animation's row. */
export function announceEnd(engine: Engine, id: number, ending: number): void {
  const { records, rows, events, handles, completions } = engine;
  const completed = ending === COMPLETED;
  records.change(id, STOPPED | (ending === OVERTAKEN ? REPLACED : 0), PAUSED | REPLACED);
  if (completed && !records.has(id, UNCOUNTED)) completions.add(records.get(id, ENTITY));
  handles.settle(id, completed);
  if (!completed) events.dropProgress(id);
  if (records.has(id, WATCHED)) for (const plugin of engine.plugins.values()) plugin.afterRun?.(id, ending);
  if (!records.has(id, CALLBACK_MASK)) return;

  if (completed) events.post(id, UPDATE);
  events.post(id, STATE_CHANGE, IS_STOPPED);
  if (events.hasPending(id) && !records.has(id, KEPT)) events.lastStatuses.set(id, statusOf(rows, id));
  if (completed) events.post(id, COMPLETE);
  else
    events.post(
      id,
      CANCEL,
      ending === OVERTAKEN ? IS_REPLACED : ending >= ENTITY_REMOVED ? IS_ENTITY_REMOVED : IS_STOPPED,
    );
}

/** Ends an animation for good, kept or not. */
export function destroy(engine: Engine, id: number, ending: number): void {
  const { records, events, handles } = engine;
  records.change(id, 0, KEPT);
  if (!records.has(id, STOPPED)) announceEnd(engine, id, ending);
  else {
    handles.settle(id, handles.lastCompleted(id));
    if (events.hasPending(id)) events.lastStatuses.set(id, statusOf(engine.rows, id));
  }
  dispose(engine, id, ending);
}

function dispose(engine: Engine, id: number, ending: number): void {
  engine.driverOf(id).dispose(id, ending);
  retire(engine, id);
}

/** The last of ending an animation, once its rows have gone. */
export function retire(engine: Engine, id: number): void {
  const { records, handles, retired } = engine;
  const isOwed = engine.events.hasPending(id);
  handles.revoke(id);
  engine.objects.release(id);
  if (records.has(id, WATCHED)) for (const plugin of engine.plugins.values()) plugin.forget?.(id);
  if (!isOwed) engine.entities.leave(id);
  // The record carries the callbacks still owed, and lets `finished` answer true until the next step at least.
  const mayBeAskedAbout = handles.lastCompleted(id) && retired.length < MOST_ANIMATIONS;
  if (isOwed || records.has(id, hears(UPDATE)) || mayBeAskedAbout) retired.push(id);
  else freeRecord(engine, id);
}

export function freeRecord({ records, callbacks, scheduler }: Engine, id: number): void {
  callbacks.set(id);
  scheduler.cancel(id);
  records.release(id);
}

/** Frees the records of ended animations. Call it at the start of a step. */
export function freeRetired(engine: Engine): void {
  const { records, events, retired, updating } = engine;
  if (retired.length === 0) return;
  let kept = 0;
  for (let i = 0; i < updating.length; i++)
    if (records.has(updating.items[i], ALIVE)) updating.items[kept++] = updating.items[i];
  updating.length = kept;

  kept = 0;
  for (let i = 0; i < retired.length; i++) {
    if (events.hasPending(retired.items[i])) retired.items[kept++] = retired.items[i];
    else freeRecord(engine, retired.items[i]);
  }
  retired.length = kept;
}

export function cancelFailed(engine: Engine): void {
  const { failed, records } = engine;
  while (failed.length > 0) {
    const id = failed.pop();
    if (records.has(id, ALIVE)) endRun(engine, id, STOPPED_BY_CALL);
  }
}

/** Ends the animations of objects that the game has destroyed. */
export function loseDestroyed(engine: Engine): void {
  const { objects, records } = engine;
  if (!objects.anyDestroyed) return;
  const roots = new Set(
    objects.references.flatMap((each, index) => (each && objects.isDestroyed(index) ? each.root : [])),
  );
  for (const id of [...roots].sort((a, b) => records.getFloat(a, SERIAL) - records.getFloat(b, SERIAL)))
    destroy(engine, id, STOPPED_BY_CALL);
}

/** Takes a record out of a lost entity's list. One that is stopped and not alive is there only for its callbacks. */
function drop(engine: Engine, id: number, ending: number): void {
  const { records, entities } = engine;
  if (records.has(id, ALIVE)) destroy(engine, id, ending);
  else if (!records.has(id, STOPPED)) engine.driverOf(id).detach(id, ending);
  entities.leave(id);
}

export function loseEntity(engine: Engine, eid: number, isRemoved: boolean): void {
  const { entities, records } = engine;
  let id = entities.firstOf(eid);
  // Most have one record, and need no list to take them oldest first. Dropping one can take others with it.
  if (id !== 0 && records.get(id, NEXT) !== 0) {
    for (id of entities.recordsOf(eid))
      if (entities.isListed(id)) drop(engine, id, isRemoved ? ENTITY_REMOVED : STOPPED_BY_CALL);
  } else if (id !== 0) drop(engine, id, isRemoved ? ENTITY_REMOVED : STOPPED_BY_CALL);
  entities.forget(eid, isRemoved);
}

export function loseWorld(engine: Engine): void {
  const { records, entities } = engine;
  for (let id = 1; id < records.end; id++) if (records.has(id, ALIVE)) destroy(engine, id, WORLD_LOST);
  for (let id = 1; id < records.end; id++) entities.leave(id);
  entities.forgetAll();
}

/** Cancels the animations of entities that have gone unnoticed. Returns false if the world has been deleted. */
export function catchUpOnLosses(engine: Engine): boolean {
  const { lost } = engine;
  const exists = engine.entities.watch.sync();
  while (lost.length > 0) {
    const isRemoved = lost.pop() === 1;
    const eid = lost.pop();
    if (exists) loseEntity(engine, eid, isRemoved);
  }
  return exists;
}
