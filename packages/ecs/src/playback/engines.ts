/** Finds a world's engine. It is made on first use and collected with the world, so worlds need no set-up or teardown. */
import { connect, worldRefusal } from '../host/connect.js';
import type { WatchListener } from '../host/entity-watch.js';
import type { World } from '../host/host.js';
import { isRendering } from '../rows/render.js';
import { Engine } from './engine.js';
import { loseEntity, loseWorld } from './lifecycle.js';
import { catchUpOnLosses } from './step.js';

const engines = /* @__PURE__ */ new WeakMap<World, Engine>();

function listen(engine: Engine): WatchListener {
  return {
    entityLost: (eid) => (isRendering() ? engine.lostWhileRendering.push(eid) : loseEntity(engine, eid)),
    worldLost: () => loseWorld(engine),
  };
}

/** The engine, up to date with its world, which may have been deleted since. */
export function engineOf(call: string, world: World): Engine {
  let engine = engines.get(world);
  if (!engine) {
    engine = new Engine(world, connect(call, world), listen);
    engines.set(world, engine);
  }
  if (!isRendering()) catchUpOnLosses(engine);
  return engine;
}

/** The engine, for a call that changes it. */
export function engineToChange(call: string, world: World): Engine {
  if (isRendering()) {
    throw new Error(
      `${call}: called from an easing function or a setter, in the middle of a write. Call it from a callback.`,
    );
  }
  return engineOf(call, world);
}

/** The engine, for a call that needs its world to exist. */
export function liveEngineOf(call: string, world: World): Engine {
  const engine = engineToChange(call, world);
  if (!engine.host.components()) throw worldRefusal(call, world);
  return engine;
}
