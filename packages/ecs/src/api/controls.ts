/**
 * Calls that change a live animation. Each runs the callbacks that it causes before
 * it returns or, inside a callback, straight after that one. A stale handle does nothing.
 */
import type { GroupNode } from '../clips/node.js';
import { outlineOf, type RootNode } from '../clips/outline.js';
import { type Direction, readDirection } from '../clips/timing.js';
import { type Field, targetField, within } from '../columns/field.js';
import { checkEntityId } from '../host/connect.js';
import type { World } from '../host/host.js';
import type { Engine } from '../playback/engine.js';
import { engineToChange } from '../playback/engines.js';
import { destroy, endRun, setPaused, slotsOfEntity } from '../playback/lifecycle.js';
import { leaveCast } from '../playback/memory.js';
import { withdrawOffsets } from '../playback/offsets.js';
import { ALIVE, CAST, FOREIGN, type Handle, REVERSED, STOPPED } from '../playback/slots.js';
import { tracksOf } from '../playback/start.js';
import { totalOf } from '../playback/status.js';
import { jumpToEnd, restart, seekTo, setRate, turn } from '../playback/travel.js';
import { numberRefusal, show, suggestion } from '../support/input.js';
import { findAnimation } from './handles.js';
import { checkTimeScale } from './play.js';

function control(call: string, world: World, handle: Handle, act: (engine: Engine, root: number) => void): void {
  const engine = engineToChange(call, world);
  const root = findAnimation(call, engine, handle);
  if (root !== 0) engine.outbox.during(() => act(engine, root));
}

/** Starts a stopped animation from 0, or from its end if it runs backward. Resumes a paused one. */
export function start(world: World, handle: Handle): void {
  control('start', world, handle, (engine, root) => {
    if (engine.slots.flags[root] & STOPPED) restart(engine, root);
    else setPaused(engine, root, false);
  });
}

/** Holds an animation where it is. It keeps its columns but does not write them. */
export function pause(world: World, handle: Handle): void {
  control('pause', world, handle, (engine, root) => setPaused(engine, root, true));
}

/** Lets a paused animation go on. */
export function resume(world: World, handle: Handle): void {
  control('resume', world, handle, (engine, root) => setPaused(engine, root, false));
}

/** Cancels an animation, and leaves its values where they are. A kept one can be started again. */
export function stop(world: World, handle: Handle): void {
  control('stop', world, handle, (engine, root) => endRun(engine, root, false));
}

/** Lets go of a kept animation, cancelling it if it is playing. Its handle goes stale. */
export function release(world: World, handle: Handle): void {
  control('release', world, handle, destroy);
}

/** Jumps to the end, as `seek` does, and completes. An endless animation ends with the pass that it is in. */
export function complete(world: World, handle: Handle): void {
  control('complete', world, handle, jumpToEnd);
}

/**
 * Moves to a time, which is clamped, or to a label. It writes every track that it touches or
 * passes, but runs no `call`. Reaching the end completes an animation that is not stopped.
 */
export function seek(world: World, handle: Handle, to: number | string): void {
  if (typeof to !== 'string' && (typeof to !== 'number' || Number.isNaN(to))) {
    throw numberRefusal('seek: the time', 'a number of ms, or a label', to);
  }
  control('seek', world, handle, (engine, root) => {
    if (to === Infinity && totalOf(engine.rows, root) === Infinity) {
      throw numberRefusal('seek: the time', 'finite for an endless animation', to, 'To end it, use complete.');
    }
    seekTo(engine, root, typeof to === 'string' ? timeOfLabel(engine, root, to) : to);
  });
}

function timeOfLabel({ slots }: Engine, root: number, name: string): number {
  const node = slots.nodes[root];
  const labels = node?.kind === 'group' ? outlineOf(node).labels : new Map<string, number>();
  const time = labels.get(name);
  if (time !== undefined) return (node as GroupNode).timing.delay + time;
  const fix = suggestion(name, [...labels.keys()].slice(0, 1000)) || ' Put label(name) in its sequence.';
  throw new RangeError(`seek: the animation has no label ${show(name)}.${fix}`);
}

/** Sets which way time runs, from where the animation is. */
export function setDirection(world: World, handle: Handle, direction: Direction): void {
  const backward = readDirection('setDirection', direction) === 'backward';
  control('setDirection', world, handle, (engine, root) => turn(engine, root, backward));
}

/** Sets the other direction. It does not start or resume the animation. */
export function reverse(world: World, handle: Handle): void {
  control('reverse', world, handle, (engine, root) => turn(engine, root, !(engine.slots.flags[root] & REVERSED)));
}

/** Sets the animation's own rate: 2 is twice as fast, and 0 holds it still. */
export function setTimeScale(world: World, handle: Handle, scale: number): void {
  const rate = checkTimeScale('setTimeScale', scale);
  control('setTimeScale', world, handle, (engine, root) => setRate(engine, root, rate));
}

/**
 * Cancels an entity's animations: all of them, or those that write any part of `target`.
 * Another entity's sequence that names this one goes on, and leaves it alone.
 */
export function stopAll(world: World, eid: number, target?: object): void {
  const engine = engineToChange('stopAll', world);
  checkEntityId('stopAll', eid);
  const isInTarget = target === undefined ? undefined : within(targetField('stopAll', 'target', target));
  if (!engine.host.components()) return;
  engine.outbox.during(() => {
    const { slots, tree } = engine;
    for (const slot of slotsOfEntity(engine, eid)) {
      const isNamed = slots.flags[slot] & (CAST | FOREIGN);
      if (isInTarget && !fieldsOf(engine, isNamed ? tree.root[slot] : slot, eid).some(isInTarget)) continue;
      if (slots.flags[slot] & FOREIGN) withdrawOffsets(engine, slot);
      if (isNamed) leaveCast(engine, slot);
      else if (slots.flags[slot] & ALIVE) endRun(engine, slot, false);
    }
  });
}

/** What an animation writes, or is yet to write, on one entity. */
function fieldsOf({ slots, rows }: Engine, root: number, eid: number): readonly Field[] {
  const { columns, hasColumns } = rows.batchOf[root];
  if (hasColumns || slots.nodes[root]?.kind === 'shape') return columns.flatMap((column) => column?.field ?? []);
  return tracksOf(slots.nodes[root] as RootNode).flatMap(({ entity, fields }) =>
    (entity ?? slots.entity[root]) === eid ? fields : [],
  );
}
