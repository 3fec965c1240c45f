import type { World } from '../bind/bitecs/host.js';
import { liveEngineOf } from '../core/worlds.js';
import { Rollback, SavedWorld } from '../features/rollback/rollback.js';
import { refusal } from '../support/input.js';
import { warn } from '../support/warnings.js';

declare const snapshotBrand: unique symbol;

/** One moment of a world's animations, timelines, fade groups and morphs. It lives in memory only. */
export interface Snapshot {
  readonly [snapshotBrand]: true;
}

const contents = /* @__PURE__ */ new WeakMap<Snapshot, SavedWorld>();

function createToken(world: World): Snapshot {
  function toJSON(): object {
    warn(world, 'a snapshot lives in memory only, so its JSON is {}. Send or store the calls that made it instead.');
    return {};
  }
  return Object.freeze(Object.defineProperty({}, 'toJSON', { value: toJSON })) as Snapshot;
}

/** Checks everything, so that a refused call leaves the world as one that has had no snapshot. */
function open(call: string, world: World, argument: string, given: Snapshot | undefined): SavedWorld {
  const engine = liveEngineOf(call, world);
  if (engine.events.isOpen) {
    throw new Error(`${call}: called from one of this world's callbacks. Call it from the game's loop, between steps.`);
  }
  if (given === undefined && call === 'snapshot') return new SavedWorld(engine.use(Rollback));
  const saved = contents.get(given as Snapshot);
  if (!saved) throw refusal(`${call}: ${argument}`, 'from snapshot()', given, false);
  if (saved.rollback.engine === engine) return saved;
  throw new RangeError(`${call}: ${argument} is a snapshot of another world. Give one that was taken of this world.`);
}

/**
 * Saves all that is animating in a world, but not the game's columns or entities.
 * Given an old snapshot, it overwrites and returns that.
 */
export function snapshot(world: World, into?: Snapshot): Snapshot {
  const saved = open('snapshot', world, 'into', into);
  saved.rollback.take(saved);
  const token = into ?? createToken(world);
  contents.set(token, saved);
  return token;
}

/**
 * Takes a world's animations back, or forward, to a snapshot. Restore the game's entities first. It runs
 * no callback and writes none of the game's columns. Handles from then work again, and later ones go stale.
 */
export function restore(world: World, saved: Snapshot): void {
  const moment = open('restore', world, 'saved', saved);
  moment.rollback.restore(moment);
}
