/** Reads the options of `play` and `tween`: how one animation is to play its clip. */

import type { World } from '../../bind/bitecs/host.js';
import { type Direction, readDirection } from '../../clips/timing.js';
import { CALLBACK_MASK, CALLBACK_SHIFT, KEPT, REVERSED, STOPPED } from '../../storage/records/flags.js';
import type { Channel, Channels } from '../../storage/rows/channels.js';
import { checkFlag, checkFunction, checkNonNegative, isRecord, refusal } from '../../support/input.js';
import type { KeyGroups } from '../../support/options.js';
import { type AnyCallback, CALLBACK_NAMES, type Callbacks, COMPLETE, firstEventOf } from '../events/callbacks.js';

/** What is used of an `AbortSignal`, for games whose types have none. */
export interface Signal {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export type Cast = Readonly<Record<string, number>> | ReadonlyMap<string, number>;

/** How one animation plays, in `tween` as in `play`. */
export interface StartOptions<W extends World = World> extends Callbacks<W> {
  /** Backward, it starts at its end. */
  readonly direction?: Direction;
  /** Its own rate: 2 is twice as fast. The default is 1. */
  readonly timeScale?: number;
  /** A named clock, which `setChannelScale` slows or stops. The default is `'default'`. */
  readonly channel?: string;
  /** Keeps it after it stops, to start or seek again, until `release`. */
  readonly keep?: boolean;
  /** False makes it stopped and kept, with nothing written yet. */
  readonly autoplay?: boolean;
  /** A wait before it first moves, in whichever direction it plays. */
  readonly delay?: number;
  /** Aborting it cancels the animation, and releases a kept one. */
  readonly signal?: Signal;
  /** The entity for each role that the clip's tracks name. */
  readonly cast?: Cast;
  /** A name for one of the entity's slots. It cancels what is playing there, unless that is this very clip. */
  readonly slot?: string;
}

// The groups of the options' keys. Bits below 256 are left for the spec of `tween`.
const HAS_ON_COMPLETE = 256;
const HAS_CALLBACKS = 512;
const HAS_SETTINGS = 1024;
const HAS_CHANNEL = 8192;

export const PLAY_KEY_GROUPS: KeyGroups = [
  [HAS_ON_COMPLETE, ['onComplete']],
  [HAS_CALLBACKS, CALLBACK_NAMES],
  [HAS_CHANNEL, ['channel']],
  [HAS_SETTINGS, ['direction', 'timeScale', 'keep', 'autoplay', 'signal', 'cast', 'slot']],
];

const HAS_WAIT = 2048;
/** `delay` as an option of `play` and `stagger`. In the spec of `tween`, it is the track's own. */
export const WAIT_KEY_GROUPS: KeyGroups = [[HAS_WAIT, ['delay']]];

export const HAS_CLIP_OPTIONS = 4096;
/** The options that `play` and `stagger` take, and `tween` does not. */
export const CLIP_KEY_GROUPS: KeyGroups = [
  [
    HAS_CLIP_OPTIONS,
    ['crossFade', 'layer', 'weight', 'fadeOut', 'keepPhase', 'hold', 'restart', 'showFrom', 'onFrameStart'],
  ],
];

export function checkTimeScale(call: string, scale: number): number {
  return checkNonNegative(call, 'timeScale', scale, 'To play backward, set the direction.') + 0;
}

/** The options, checked. */
export class Playback {
  private static spare: Playback | undefined;

  /** What its record starts with. */
  flags = 0;
  rate = 1;
  /** Undefined for the default one. */
  channel: Channel | undefined = undefined;
  /** A wait before it first moves, in whichever direction it plays. */
  wait = 0;
  signal: Signal | undefined = undefined;
  cast: Cast | undefined = undefined;
  slot: string | undefined = undefined;
  /** By the kind of event. */
  readonly callbacks: (AnyCallback | undefined)[] = CALLBACK_NAMES.map(() => undefined);

  /**
   * Lends out one reused object, so that starting makes no garbage. If an error keeps it from being given back, the
   * next call makes another.
   */
  static borrow(): Playback {
    const playback = Playback.spare ?? new Playback();
    Playback.spare = undefined;
    return playback;
  }

  giveBack(): void {
    for (let left = this.flags & CALLBACK_MASK; left !== 0; left &= left - 1)
      this.callbacks[firstEventOf(left)] = undefined;
    this.flags = this.wait = 0;
    this.rate = 1;
    this.channel = this.signal = this.cast = this.slot = undefined;
    Playback.spare = this;
  }

  /** `given` is the groups of the keys that `options` has. */
  read(call: string, options: StartOptions<never>, given: number, channels: Channels): this {
    if (given & HAS_CALLBACKS)
      for (let event = 0; event < CALLBACK_NAMES.length; event++)
        this.takeCallback(call, event, options[CALLBACK_NAMES[event]]);
    else if (given & HAS_ON_COMPLETE) this.takeCallback(call, COMPLETE, options.onComplete);
    if (given & HAS_SETTINGS) this.readSettings(call, options);
    if (given & HAS_CHANNEL) this.channel = channels.find(call, options.channel);
    return this;
  }

  private readSettings(call: string, options: StartOptions<never>): void {
    const { direction, timeScale = 1, cast, slot } = options;
    if (!checkFlag(call, 'autoplay', options.autoplay, true)) this.flags |= STOPPED | KEPT;
    if (checkFlag(call, 'keep', options.keep, false)) this.flags |= KEPT;
    if (direction !== undefined && readDirection(call, direction) === 'backward') this.flags |= REVERSED;
    this.rate = checkTimeScale(call, timeScale);
    this.signal = options.signal;
    if (this.signal !== undefined && typeof this.signal?.addEventListener !== 'function')
      throw refusal(`${call}: signal`, "an AbortController's signal", this.signal, false);
    // It is made without being started, so that it takes no column before it is cancelled.
    if (this.signal?.aborted) this.flags |= STOPPED | KEPT;
    if (cast !== undefined && !isRecord(cast)) throw refusal(`${call}: cast`, 'an object, as in { hip }', cast, false);
    if (typeof slot !== 'string' && slot !== undefined)
      throw refusal(`${call}: slot`, "a name, such as 'body'", slot, false);
    this.cast = cast;
    this.slot = slot;
  }

  private takeCallback(call: string, event: number, callback: unknown): void {
    if (callback === undefined) return;
    if (typeof callback !== 'function') checkFunction(call, CALLBACK_NAMES[event], callback);
    this.callbacks[event] = callback as AnyCallback;
    this.flags |= 1 << (CALLBACK_SHIFT + event);
  }
}

/** The `delay` among the options of a call that takes a clip. */
export function readWait(call: string, options: StartOptions<never>, given: number): number {
  return given & HAS_WAIT && options.delay !== undefined ? checkNonNegative(call, 'delay', options.delay) + 0 : 0;
}
