/**
 * Calls that change a live animation. Each runs the callbacks that it causes before
 * it returns or, inside a callback, straight after that one. A stale handle does nothing.
 */

import type { World } from '../bind/bitecs/host.js';
import { type Direction, readDirection } from '../clips/timing.js';
import { setReversed } from '../core/controls/direction.js';
import { playToEnd, playToward, seekTo, seekToEnd } from '../core/controls/seek.js';
import { restart, setPaused, setRate } from '../core/controls/state.js';
import { STOPPED_BY_CALL } from '../core/engine/driver.js';
import type { Engine } from '../core/engine/engine.js';
import { destroy, endRun } from '../core/runs/end.js';
import { checkTimeScale } from '../core/runs/playback.js';
import { engineToChange } from '../core/worlds.js';
import { Mixer } from '../features/mixing/mixer.js';
import type { Child } from '../features/sequences/nodes.js';
import { outlineOf } from '../features/sequences/outline.js';
import { ORIGIN } from '../kernel/layout.js';
import { REVERSED, STOPPED } from '../storage/records/flags.js';
import type { Handle } from '../storage/records/handles.js';
import { endOf } from '../storage/rows/clock.js';
import {
  checkFlag,
  checkNonNegative,
  checkOptions,
  isRecord,
  numberRefusal,
  show,
  suggestion,
} from '../support/input.js';
import { checkWeight } from './play-options.js';

function control(call: string, world: World, handle: Handle, act: (engine: Engine, root: number) => void): void {
  const engine = engineToChange(call, world);
  const root = engine.handles.find(call, handle);
  if (root !== 0) engine.events.during(() => act(engine, root));
}

/** How `start` begins a stopped animation again. */
export interface RestartOptions {
  /** Reads its start values and calls its value functions anew. Otherwise it repeats its first run. */
  readonly fresh?: boolean;
}

const START_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['fresh']);

/** Starts a stopped animation from 0, or from its end if it runs backward. Resumes a paused one. */
export function start(world: World, handle: Handle, options?: RestartOptions): void {
  if (isRecord(options)) checkOptions('start', 'options', options, START_KEYS);
  const isFresh = checkFlag('start', 'fresh', options?.fresh, false);
  control('start', world, handle, (engine, root) => {
    if (!engine.records.has(root, STOPPED)) setPaused(engine, root, false);
    else {
      for (const id of isFresh ? [root, ...engine.use(Mixer).partsOf(root)] : []) {
        engine.drivers.of(id).letGo(id, STOPPED_BY_CALL);
        engine.drivers.of(id).forgetValues?.(id);
      }
      restart(engine, root);
    }
  });
}

/**
 * Plays a kept animation from wherever it is to its end. It is safe to call in every frame.
 * @example (isOver ? playForward : playBackward)(world, hover);
 */
export function playForward(world: World, handle: Handle): void {
  control('playForward', world, handle, (engine, root) => playToward(engine, root, false));
}

/** Plays a kept animation from wherever it is back to its start. It is safe to call in every frame. */
export function playBackward(world: World, handle: Handle): void {
  control('playBackward', world, handle, (engine, root) => playToward(engine, root, true));
}

/** Holds an animation where it is. It keeps its columns but does not write them. */
export function pause(world: World, handle: Handle): void {
  control('pause', world, handle, (engine, root) => setPaused(engine, root, true));
}

/** Lets a paused animation go on. */
export function resume(world: World, handle: Handle): void {
  control('resume', world, handle, (engine, root) => setPaused(engine, root, false));
}

/** How `stop` ends an animation. */
export interface StopOptions {
  /** First takes its weight evenly to 0 over this many ms. From now on it is over for the game. */
  readonly fadeOut?: number;
}

const STOP_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['fadeOut']);

/** Cancels an animation, and leaves its values where they are. A kept one can be started again. */
export function stop(world: World, handle: Handle, options?: StopOptions): void {
  // As a callback of `forEach` it may be given anything.
  if (isRecord(options)) checkOptions('stop', 'options', options, STOP_KEYS);
  const ms = options?.fadeOut === undefined ? 0 : checkNonNegative('stop', 'fadeOut', options.fadeOut);
  control('stop', world, handle, (engine, root) => {
    if (ms > 0 && !engine.records.has(root, STOPPED)) engine.use(Mixer).fadeOut(root, ms);
    else endRun(engine, root, STOPPED_BY_CALL);
  });
}

/** Lets go of a kept animation, cancelling it if it is playing. Its handle goes stale. */
export function release(world: World, handle: Handle): void {
  control('release', world, handle, (engine, root) => destroy(engine, root, STOPPED_BY_CALL));
}

/** How `complete` gets to the end. */
export interface CompleteOptions {
  /** Runs the calls that are left, in order, as skipping a cutscene needs. */
  readonly runCalls?: boolean;
}

const COMPLETE_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['runCalls']);

/** Jumps to the end, as `seek` does, and completes. An endless animation ends with the pass that it is in. */
export function complete(world: World, handle: Handle, options?: CompleteOptions): void {
  if (typeof options === 'boolean' || isRecord(options)) checkOptions('complete', 'options', options, COMPLETE_KEYS);
  control(
    'complete',
    world,
    handle,
    checkFlag('complete', 'runCalls', options?.runCalls, false) ? playToEnd : seekToEnd,
  );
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
    if (to === Infinity && endOf(engine.rows, root) === Infinity) {
      throw numberRefusal('seek: the time', 'finite for an endless animation', to, 'To end it, use complete.');
    }
    seekTo(engine, root, typeof to === 'string' ? timeOfLabel(engine, root, to) : to);
  });
}

function timeOfLabel({ rows }: Engine, root: number, name: string): number {
  const node = rows.clipOf(root) as Child | undefined;
  const labels = node?.type === 'group' ? outlineOf(node).labels : new Map<string, number>();
  const time = labels.get(name);
  if (time !== undefined) return Math.abs(rows.get(root, ORIGIN)) + time;
  const fix = suggestion(name, [...labels.keys()].slice(0, 1000)) || ' Put label(name) in its sequence.';
  throw new RangeError(`seek: the animation has no label ${show(name)}.${fix}`);
}

/** Sets which way time runs, from where the animation is. */
export function setDirection(world: World, handle: Handle, direction: Direction): void {
  const backward = readDirection('setDirection', direction) === 'backward';
  control('setDirection', world, handle, (engine, root) => setReversed(engine, root, backward));
}

/** Sets the other direction. It does not start or resume the animation. */
export function reverse(world: World, handle: Handle): void {
  control('reverse', world, handle, (engine, root) => setReversed(engine, root, !engine.records.has(root, REVERSED)));
}

/** Sets the animation's own rate: 2 is twice as fast, and 0 holds it still. */
export function setTimeScale(world: World, handle: Handle, scale: number): void {
  const rate = checkTimeScale('setTimeScale', scale);
  control('setTimeScale', world, handle, (engine, root) => setRate(engine, root, rate));
}

/** Sets how much an animation counts against what lies under it, from 0 to 1: evenly over `ms`, or at once. */
export function setWeight(world: World, handle: Handle, weight: number, ms = 0): void {
  const checked = checkWeight('setWeight', weight);
  checkNonNegative('setWeight', 'ms', ms);
  control('setWeight', world, handle, (engine, root) => engine.use(Mixer).setWeight(root, checked, ms));
}
