/** An animation's callbacks, and the events that they answer. */

import type { World } from '../../bind/bitecs/host.js';
import type { FrameCallback } from '../../clips/track.js';
import { CALLBACK_MASK, CALLBACK_SHIFT } from '../../storage/records/flags.js';
import type { Handle } from '../../storage/records/handles.js';
import { FLAGS, RECORD_INTS, type Records } from '../../storage/records/records.js';
import { setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import type { AnimationState } from './status.js';

/** Hears of something that happened to an animation. It runs after the writes, and may start or stop anything. */
export type AnimationCallback<W extends World = World> = (world: W, eid: number, handle: Handle) => void;

/** Why an animation was cancelled: by a call, by another that took its columns, or with its entity. */
export type CancelReason = 'stopped' | 'replaced' | 'entityRemoved';

/** Callbacks run after a step's writes, and may call anything but a system. None runs inside `play` or `tween`. */
export interface Callbacks<W extends World = World> {
  /** Once, in the first step that takes it past its delay. */
  readonly onStart?: AnimationCallback<W>;
  /** In every step in which it plays, the last one included. */
  readonly onUpdate?: AnimationCallback<W>;
  /** Once in a step that reaches a new pass, however many it skips. */
  readonly onLoop?: AnimationCallback<W>;
  /**
   * When it reaches its end. Each run ends with this or with `onCancel`, once.
   * If the entity's id has passed to a new entity by then, `eid` is `NO_ENTITY`.
   */
  readonly onComplete?: AnimationCallback<W>;
  /** When it is stopped, or loses its entity or all its columns. The entity may be gone. */
  readonly onCancel?: (world: W, eid: number, handle: Handle, reason: CancelReason) => void;
  /** When it starts running, pauses, resumes or stops. */
  readonly onStateChange?: (world: W, eid: number, handle: Handle, state: AnimationState) => void;
  /** When its `direction` changes. The turn of a yoyo is a loop, not a change of direction. */
  readonly onDirectionChange?: AnimationCallback<W>;
  /** As the `onFrame` of a `frames` clip, for all those in the animation. */
  readonly onFrame?: FrameCallback<W>;
}

export type AnyCallback = (world: World, eid: number, handle: Handle, detail?: unknown) => void;

// The kinds of event. Those up to `TURN` are dropped if their entity has been removed by their turn.
export const START = 0;
export const LOOP = 1;
export const UPDATE = 2;
export const TURN = 3;
export const STATE_CHANGE = 4;
export const COMPLETE = 5;
export const CANCEL = 6;
export const FRAME = 7;

/** The callback for each kind of event. */
export const CALLBACK_NAMES = [
  'onStart',
  'onLoop',
  'onUpdate',
  'onDirectionChange',
  'onStateChange',
  'onComplete',
  'onCancel',
  'onFrame',
] as const;

// The flags of a record that has a callback for these. That of any kind of event lies so many bits above `CALLBACK_SHIFT`.
export const HEARS_START: number = 1 << (CALLBACK_SHIFT + START);
export const HEARS_LOOP: number = 1 << (CALLBACK_SHIFT + LOOP);
export const HEARS_UPDATE: number = 1 << (CALLBACK_SHIFT + UPDATE);
export const HEARS_STATE_CHANGE: number = 1 << (CALLBACK_SHIFT + STATE_CHANGE);
export const HEARS_FRAME: number = 1 << (CALLBACK_SHIFT + FRAME);

/** The kind of event of the lowest of some callbacks' flags. */
export const firstEventOf = (flags: number): number => 31 - CALLBACK_SHIFT - Math.clz32(flags & -flags);

/** A list for each kind of callback, by id. A world pays only for the kinds that it uses, and starting makes no object. */
export class CallbackTable {
  readonly lists: (AnyCallback | undefined)[][] = CALLBACK_NAMES.map(() => []);

  constructor(private readonly records: Records) {}

  get(id: number, event: number): AnyCallback | undefined {
    return this.records.has(id, 1 << (CALLBACK_SHIFT + event)) ? this.lists[event][id] : undefined;
  }

  /** Sets, or with nothing given clears, those that the record's flags say it has. */
  set(id: number, callbacks?: readonly (AnyCallback | undefined)[]): void {
    for (let left = this.records.ints[id * RECORD_INTS + FLAGS] & CALLBACK_MASK; left !== 0; left &= left - 1) {
      const event = firstEventOf(left);
      setAt(this.lists[event], id, callbacks?.[event]);
    }
  }

  save(saved: SavedState): void {
    const { lists } = this;
    saved.contents(...lists);
  }
}
