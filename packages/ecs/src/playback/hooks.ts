/** An animation's callbacks, and the events that they answer. */
import type { FrameCallback } from '../clips/node.js';
import type { World } from '../host/host.js';
import { checkFunction } from '../support/input.js';
import type { Handle } from './slots.js';
import type { AnimationStatus } from './status.js';

/** Hears of something that happened to an animation. It runs after the writes, and may start or stop anything. */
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

function answered(call: string, name: string, callback: unknown, events: number): number {
  if (callback === undefined) return 0;
  checkFunction(call, name, callback);
  return events;
}

export class Hooks {
  handle: Handle = 0;
  incarnation = 0;
  /** How it ended, for `inspect` in the callbacks that come before the last. */
  finalStatus: AnimationStatus | undefined;

  /** The events that have a callback. */
  readonly events: number;
  // Fields and not a list, so that an animation's callbacks are one object to collect.
  readonly onStart: AnimationCallback | undefined;
  readonly onUpdate: AnimationCallback | undefined;
  readonly onLoop: AnimationCallback | undefined;
  readonly onComplete: AnimationCallback | undefined;
  readonly onCancel: AnimationCallback | undefined;
  readonly onStateChange: AnimationCallback | undefined;
  readonly onDirectionChange: AnimationCallback | undefined;
  readonly onFrame: FrameCallback | undefined;

  private constructor(given: Callbacks, events: number) {
    this.events = events;
    this.onStart = given.onStart;
    this.onUpdate = given.onUpdate;
    this.onLoop = given.onLoop;
    this.onComplete = given.onComplete;
    this.onCancel = given.onCancel;
    this.onStateChange = given.onStateChange;
    this.onDirectionChange = given.onDirectionChange;
    this.onFrame = given.onFrame;
  }

  /** Undefined when there are no callbacks, as for most tweens. */
  static read(call: string, options: Callbacks<never>): Hooks | undefined {
    const events =
      answered(call, 'onStateChange', options.onStateChange, RAN | CHANGED_STATE) |
      answered(call, 'onStart', options.onStart, STARTED) |
      answered(call, 'onLoop', options.onLoop, LOOPED) |
      answered(call, 'onDirectionChange', options.onDirectionChange, TURNED) |
      answered(call, 'onUpdate', options.onUpdate, UPDATED) |
      answered(call, 'onComplete', options.onComplete, COMPLETED) |
      answered(call, 'onCancel', options.onCancel, CANCELLED);
    const hasAny = events | answered(call, 'onFrame', options.onFrame, 1);
    return hasAny ? new Hooks(options as Callbacks, events) : undefined;
  }

  callbackFor(event: number): AnimationCallback | undefined {
    return this[NAMES[31 - Math.clz32(event)]];
  }
}
