/** Calls that act on all of an entity's animations, or on those that write any part of a target. */

import { checkEntityId } from '../bind/bitecs/connect.js';
import type { World } from '../bind/bitecs/host.js';
import { seekToEnd } from '../core/controls/seek.js';
import { ALL_ENTITIES, selectRecords } from '../core/controls/selection.js';
import { setPaused } from '../core/controls/state.js';
import { STOPPED_BY_CALL } from '../core/engine/driver.js';
import type { Engine } from '../core/engine/engine.js';
import { endRun } from '../core/runs/end.js';
import { engineToChange } from '../core/worlds.js';
import { ALIVE, STOPPED, UNCOUNTED } from '../storage/records/flags.js';

/** `act` gets each record in the entity's list, oldest first, but for stopped ones. */
function forEachRecord(
  call: string,
  world: World,
  eid: number,
  target: object | undefined,
  act: (engine: Engine, id: number) => void,
): void {
  const engine = engineToChange(call, world);
  const { entities, records } = engine;
  if (eid !== ALL_ENTITIES) checkEntityId(call, eid);
  const isPlaying = (id: number): boolean => entities.isListed(id) && !records.has(id, STOPPED);
  // Chosen first: once one record of a sequence has left the entity, the others no longer know what they wrote there.
  const chosen = selectRecords(engine, call, eid, target).filter(isPlaying);
  if (!engine.host.components()) return;
  engine.events.during(() => {
    for (const id of chosen) if (isPlaying(id)) act(engine, id);
  });
}

/**
 * The same for the animations that were played on the entity and have handles: not a timeline's moves, or another
 * entity's sequence.
 */
function forEachOwn(
  call: string,
  world: World,
  eid: number,
  target: object | undefined,
  act: (engine: Engine, root: number) => void,
): void {
  forEachRecord(call, world, eid, target, (engine, id) => {
    if (engine.records.has(id, ALIVE) && !engine.records.has(id, UNCOUNTED)) act(engine, id);
  });
}

/**
 * Cancels an entity's animations: all of them, or those that write any part of `target`.
 * Another entity's sequence that names this one goes on, and leaves it alone.
 * @example stopAll(world, ALL_ENTITIES);
 */
export function stopAll(world: World, eid: number, target?: object): void {
  forEachRecord('stopAll', world, eid, target, (engine, id) => {
    if (engine.records.has(id, ALIVE)) endRun(engine, id, STOPPED_BY_CALL);
    else engine.drivers.of(id).detach?.(id, STOPPED_BY_CALL);
  });
}

/** Pauses the animations that were played on an entity: all of them, or those that write any part of `target`. */
export function pauseAll(world: World, eid: number, target?: object): void {
  forEachOwn('pauseAll', world, eid, target, (engine, root) => setPaused(engine, root, true));
}

/** Lets the entity's paused animations go on: all of them, or those that write any part of `target`. */
export function resumeAll(world: World, eid: number, target?: object): void {
  forEachOwn('resumeAll', world, eid, target, (engine, root) => setPaused(engine, root, false));
}

/** Completes the entity's animations, oldest first: all of them, or those that write any part of `target`. */
export function completeAll(world: World, eid: number, target?: object): void {
  forEachOwn('completeAll', world, eid, target, seekToEnd);
}
