/** Finds a world's engine. It is made on first use and collected with the world, so worlds need no set-up or teardown. */

import { worldRefusal } from '../bind/bitecs/connect.js';
import type { World } from '../bind/bitecs/host.js';
import { type RemovalListener, Removals } from '../bind/bitecs/removals.js';
import { isWriting } from '../compositor/writer.js';
import { warnIfShared } from '../support/copies.js';
import { Engine } from './engine/engine.js';
import { catchUpOnLosses, loseEntity, loseWorld } from './runs/losses.js';
import { TrackDriver } from './tracks/track-driver.js';

const engines = /* @__PURE__ */ new WeakMap<World, Engine>();

function listen(engine: Engine): RemovalListener {
  return {
    entityLost(eid, isRemoved) {
      if (!isWriting()) loseEntity(engine, eid, isRemoved);
      else for (const value of [eid, +isRemoved]) engine.lost.push(value);
    },
    entityTagged: (eid) => engine.entities.noteTagged(eid),
    worldLost: () => loseWorld(engine),
  };
}

/** The world's engine, if any call has made one. */
export const knownEngineOf = (world: World): Engine | undefined => engines.get(world);

function createEngine(call: string, world: World): Engine {
  const engine = new Engine(world, Removals.of(call, world), listen);
  // The first driver is that of a record whose flags name none, as a plain tween's do.
  engine.use(TrackDriver);
  warnIfShared(world);
  engines.set(world, engine);
  return engine;
}

const writingRefusal = (call: string): Error =>
  new Error(`${call}: called from an easing function or a setter, in the middle of a write. Call it from a callback.`);

/** The engine, up to date with its world, which may have been deleted since. */
export function engineOf(call: string, world: World): Engine {
  const engine = engines.get(world) ?? createEngine(call, world);
  if (!isWriting()) catchUpOnLosses(engine);
  return engine;
}

/** The engine, for a call that changes it. */
export function engineToChange(call: string, world: World): Engine {
  if (isWriting()) throw writingRefusal(call);
  return engineOf(call, world);
}

/** The engine, for a call that needs its world to exist. */
export function liveEngineOf(call: string, world: World): Engine {
  if (isWriting()) throw writingRefusal(call);
  const engine = engines.get(world) ?? createEngine(call, world);
  if (!catchUpOnLosses(engine)) throw worldRefusal(call, world);
  return engine;
}
