/** Ends the animations whose entity, object or world has gone. */

import { ALIVE, STOPPED } from '../../storage/records/flags.js';
import { FLAGS, NEXT, RECORD_INTS, SERIAL } from '../../storage/records/records.js';
import { ENTITY_REMOVED, STOPPED_BY_CALL, WORLD_LOST } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { destroy } from './end.js';

/** Ends the animations of objects that the game has destroyed, oldest first. */
export function loseDestroyed(engine: Engine): void {
  const roots = engine.objects.findWithDestroyed();
  if (roots) destroyOldestFirst(engine, roots, STOPPED_BY_CALL);
}

export function destroyOldestFirst(engine: Engine, roots: Iterable<number>, ending: number): void {
  const { records } = engine;
  for (const id of [...roots].sort((a, b) => records.getFloat(a, SERIAL) - records.getFloat(b, SERIAL)))
    if (records.has(id, ALIVE)) destroy(engine, id, ending);
}

/** Takes a record out of a lost entity's list. One that is stopped and not alive is there only for its callbacks. */
function drop(engine: Engine, id: number, ending: number): void {
  const { records, entities } = engine;
  const flags = records.ints[id * RECORD_INTS + FLAGS];
  if (flags & ALIVE) destroy(engine, id, ending);
  else if (!(flags & STOPPED)) engine.drivers.of(id).detach?.(id, ending);
  entities.leave(id);
}

export function loseEntity(engine: Engine, eid: number, isRemoved: boolean): void {
  const { entities, records } = engine;
  let id = entities.firstOf(eid);
  // Most have one record, and need no list to take them oldest first. Dropping one can take others with it.
  if (id !== 0 && records.ints[id * RECORD_INTS + NEXT] !== 0) {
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
  const exists = engine.removals.sync();
  while (lost.length > 0) {
    const isRemoved = lost.pop() === 1;
    const eid = lost.pop();
    if (exists) loseEntity(engine, eid, isRemoved);
  }
  return exists;
}
