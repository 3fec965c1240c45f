/** Calls that ask and change nothing. */

import type { World } from '../bind/bitecs/host.js';
import type { Engine } from '../core/engine/engine.js';
import { type AnimationStatus, statusOf } from '../core/events/status.js';
import { Promises } from '../core/runs/promises.js';
import { engineOf } from '../core/worlds.js';
import { type Handle, idOf } from '../storage/records/handles.js';
import { isList } from '../support/input.js';

/** Whether the handle still controls an animation. */
export function isAlive(world: World, handle: Handle): boolean {
  return engineOf('isAlive', world).handles.find('isAlive', handle) !== 0;
}

/** Where an animation stands, or undefined once it is over. Its last `onUpdate` and `onStateChange` still get an answer. */
export function inspect(world: World, handle: Handle): AnimationStatus | undefined {
  const engine = engineOf('inspect', world);
  const { handles, rows, events } = engine;
  const root = engine.handles.find('inspect', handle);
  if (root !== 0) return statusOf(rows, root);
  return events.isOpen && handles.of(idOf(handle)) === handle
    ? events.dispatcher.lastStatuses.get(idOf(handle))
    : undefined;
}

/**
 * Resolves to true when the animation completes, and to false when it is cancelled. It never rejects.
 * Between the runs of a kept animation, it answers for the last one. Given a list, it waits for all, and is true if all completed.
 * @example if (await finished(world, handles)) showNextScene();
 */
export function finished(world: World, handles: Handle | ArrayLike<Handle>): Promise<boolean> {
  const engine = engineOf('finished', world);
  if (!isList(handles)) return finishedOne(engine, handles as Handle);
  return Promise.all(Array.from(handles, (handle) => finishedOne(engine, handle))).then((all) => all.every(Boolean));
}

function finishedOne(engine: Engine, handle: Handle): Promise<boolean> {
  const { handles } = engine;
  const root = engine.handles.find('finished', handle);
  if (handles.isOver(root)) return Promise.resolve(handles.didComplete(handle));
  return engine.use(Promises).of(root);
}

/**
 * The entities that had an animation complete in the last step, each once.
 * A `complete()` between steps counts for the next.
 */
export function completedEntities(world: World): readonly number[] {
  return engineOf('completedEntities', world).completions.list();
}

/** How many handles are alive: running, delayed, paused, or stopped and kept. */
export function animationCount(world: World): number {
  return engineOf('animationCount', world).handles.count;
}
