/** An animation's callbacks, and the events that they answer. */
import type { FrameCallback } from '../clips/node.js';
import type { World } from '../host/host.js';
import { checkFunction } from '../support/input.js';
import type { Handle } from './slots.js';
import type { AnimationStatus } from './status.js';

export type AnimationCallback<W extends World = World> = (world: W, eid: number, handle: Handle) => void;

/** Callbacks run after a step's writes, and may call anything but a system. None runs inside `play` or `tween`. */
export interface Callbacks<W extends World = World> {
  /** Once, in the first step that takes it past its delay. */
  readonly onStart?: AnimationCallback<W>;
  /** In every step in which it plays, the last one included. */
  readonly onUpdate?: AnimationCallback<W>;
  /** Once in a step that reaches a new pass, however many it skips. */
  readonly onLoop?: AnimationCallback<W>;
  /** When it reaches its end. Each run ends with this or with `onCancel`, once. */
  readonly onComplete?: AnimationCallback<W>;
  /** When it is stopped, or loses its entity or all its columns. The entity may be gone. */
  readonly onCancel?: AnimationCallback<W>;
  /** When it starts running, pauses, resumes or stops. `inspect` gives the state. */
  readonly onStateChange?: AnimationCallback<W>;
  /** When its `direction` changes. The turn of a yoyo is a loop, not a change of direction. */
  readonly onDirectionChange?: AnimationCallback<W>;
  /** As the `onFrame` of a `frames` clip, for all those in the animation. */
  readonly onFrame?: FrameCallback<W>;
}

// Events are bits, and are delivered from the lowest up.
export const RAN = 1;
export const STARTED = 2;
export const LOOPED = 4;
export const TURNED = 8;
export const UPDATED = 16;
export const CHANGED_STATE = 32;
export const COMPLETED = 64;
export const CANCELLED = 128;

export const ENDINGS = COMPLETED | CANCELLED;
/** The events whose callbacks can count on the entity being there. */
export const PROGRESS = STARTED | LOOPED | TURNED | UPDATED;

/** The callback for each event, by bit. */
const NAMES = [
  'onStateChange',
  'onStart',
  'onLoop',
  'onDirectionChange',
  'onUpdate',
  'onStateChange',
  'onComplete',
  'onCancel',
] as const;

export const CALLBACK_KEYS: readonly string[] = [...NAMES, 'onFrame'];

export class Hooks {
  handle: Handle = 0;
  incarnation = 0;
  /** How it ended, for `inspect` in the callbacks that come before the last. */
  finalStatus: AnimationStatus | undefined;

  private constructor(
    /** The events that have a callback. */
    readonly events: number,
    private readonly callbacks: readonly (AnimationCallback | undefined)[],
    readonly onFrame: FrameCallback | undefined,
  ) {}

  /** Undefined when there are no callbacks, as for most tweens. */
  static read(call: string, options: Callbacks<never>): Hooks | undefined {
    const { onStart, onUpdate, onLoop, onComplete, onCancel, onStateChange, onDirectionChange } = options;
    const callbacks = [
      onStateChange,
      onStart,
      onLoop,
      onDirectionChange,
      onUpdate,
      onStateChange,
      onComplete,
      onCancel,
    ];
    let events = 0;
    for (let bit = 0; bit < callbacks.length; bit++) {
      if (callbacks[bit] === undefined) continue;
      checkFunction(call, NAMES[bit], callbacks[bit]);
      events |= 1 << bit;
    }
    const onFrame = options.onFrame === undefined ? undefined : checkFunction(call, 'onFrame', options.onFrame);
    return events === 0 && !onFrame
      ? undefined
      : new Hooks(events, callbacks as AnimationCallback[], onFrame as FrameCallback);
  }

  callbackFor(event: number): AnimationCallback | undefined {
    return this.callbacks[31 - Math.clz32(event)];
  }
}
