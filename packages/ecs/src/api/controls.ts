/**
 * Calls that change a live animation. Each runs the callbacks that it causes before
 * it returns or, inside a callback, straight after that one. A stale handle does nothing.
 */
import { type Field, targetField, within } from '../columns/field.js';
import { checkEntityId } from '../host/connect.js';
import type { World } from '../host/host.js';
import { CLOCK, LAST_LOOP } from '../kernel/layout.js';
import { noteStarted } from '../playback/boundaries.js';
import type { Engine } from '../playback/engine.js';
import { engineToChange } from '../playback/engines.js';
import { endRun, setPaused, slotsOfEntity } from '../playback/lifecycle.js';
import { type Handle, WAITING } from '../playback/slots.js';
import { loopOf, totalOf } from '../playback/status.js';
import { beginTrack } from '../playback/tracks.js';
import { findAnimation } from './handles.js';

function control(call: string, world: World, handle: Handle, act: (engine: Engine, root: number) => void): void {
  const engine = engineToChange(call, world);
  const root = findAnimation(call, engine, handle);
  if (root !== 0) engine.outbox.during(() => act(engine, root));
}

/** Holds an animation where it is. It keeps its columns but does not write them. */
export function pause(world: World, handle: Handle): void {
  control('pause', world, handle, (engine, root) => setPaused(engine, root, true));
}

/** Lets a paused animation go on. */
export function resume(world: World, handle: Handle): void {
  control('resume', world, handle, (engine, root) => setPaused(engine, root, false));
}

/** Cancels an animation, and leaves its values where they are. */
export function stop(world: World, handle: Handle): void {
  control('stop', world, handle, (engine, root) => endRun(engine, root, false));
}

/** Jumps to the end and completes. An endless animation ends with the pass that it is in. */
export function complete(world: World, handle: Handle): void {
  control('complete', world, handle, (engine, root) => {
    const { rows } = engine;
    if (rows.get(root, LAST_LOOP) === Infinity) rows.set(root, LAST_LOOP, loopOf(rows, root));
    rows.set(root, CLOCK, totalOf(rows, root));
    noteStarted(engine, root);
    if (engine.slots.flags[root] & WAITING && rows.get(root, LAST_LOOP) >= 0) beginTrack(engine, root, 0);
    engine.renderer.write(root, Infinity);
    endRun(engine, root, true);
  });
}

/** Cancels an entity's animations: all of them, or those that write any part of `target`. */
export function stopAll(world: World, eid: number, target?: object): void {
  const engine = engineToChange('stopAll', world);
  checkEntityId('stopAll', eid);
  const isInTarget = target === undefined ? undefined : within(targetField('stopAll', 'target', target));
  if (!engine.host.components()) return;
  engine.outbox.during(() => {
    for (const root of slotsOfEntity(engine, eid)) {
      if (!isInTarget || fieldsOf(engine, root).some(isInTarget)) endRun(engine, root, false);
    }
  });
}

function fieldsOf({ slots, rows }: Engine, root: number): readonly Field[] {
  if (slots.flags[root] & WAITING) return slots.nodes[root]?.fields ?? [];
  return rows.batchOf[root].columns.flatMap((column) => column?.field ?? []);
}
