/** Calls that ask and change nothing. */
import type { World } from '../host/host.js';
import { engineOf } from '../playback/engines.js';
import { HAS_RUN, type Handle, STOPPED } from '../playback/slots.js';
import { type AnimationStatus, statusOf } from '../playback/status.js';
import { Deferred } from '../support/deferred.js';
import { findAnimation } from './handles.js';

/** Whether the handle still controls an animation. */
export function isAlive(world: World, handle: Handle): boolean {
  return findAnimation('isAlive', engineOf('isAlive', world), handle) !== 0;
}

/** Where an animation stands, or undefined once it is over. Its last `onUpdate` and `onStateChange` still get an answer. */
export function inspect(world: World, handle: Handle): AnimationStatus | undefined {
  const engine = engineOf('inspect', world);
  const { slots, rows } = engine;
  const root = findAnimation('inspect', engine, handle);
  if (root !== 0) return statusOf(rows, root, slots.flags[root]);
  const hooks = engine.outbox.isOpen && engine.outbox.hooksOf(slots.slotOf(handle));
  return hooks && hooks.handle === handle ? hooks.finalStatus : undefined;
}

/**
 * Resolves to true when the animation completes, and to false when it is cancelled. It never rejects.
 * Between the runs of a kept animation, it answers for the last one.
 */
export function finished(world: World, handle: Handle): Promise<boolean> {
  const engine = engineOf('finished', world);
  const root = findAnimation('finished', engine, handle);
  const isOver = root === 0 || (engine.slots.flags[root] & (STOPPED | HAS_RUN)) === (STOPPED | HAS_RUN);
  if (isOver) return Promise.resolve(engine.slots.didComplete(handle));
  const waiter = engine.waiters.get(root) ?? new Deferred<boolean>();
  engine.waiters.set(root, waiter);
  return waiter.promise;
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
  return engineOf('animationCount', world).slots.animationCount;
}
