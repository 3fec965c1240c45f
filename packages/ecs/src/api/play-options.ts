/** The options that `play` and `stagger` have beyond those of `tween`. */

import type { World } from '../bind/bitecs/host.js';
import type { FrameCallback } from '../clips/track.js';
import type { StartOptions } from '../core/runs/playback.js';
import { HAS_CLIP_OPTIONS } from '../core/runs/playback.js';
import type { MixSettings } from '../features/mixing/fader.js';
import { checkFlag, checkFunction, checkNonNegative, numberRefusal, refusal } from '../support/input.js';

/** How one animation plays its clip. */
export interface PlayOptions<W extends World = World> extends StartOptions<W> {
  /** With `slot`: the ms over which it takes over from what is showing. */
  readonly crossFade?: number;
  /** With `slot`: starts a looping clip as far through its pass as the one that it replaces has got. */
  readonly keepPhase?: boolean;
  /** With `slot`: leaves the clip there when it completes, so that playing it again changes nothing. */
  readonly hold?: boolean;
  /** With `slot`: plays the clip from its start even if it is the one that is there. */
  readonly restart?: boolean;
  /** Each column shows the `from` of its first track at once, however late that begins. */
  readonly showFrom?: boolean;
  /** A whole number. Above 0 it is mixed over the layers below, which go on under it. The default is 0. */
  readonly layer?: number;
  /** From 0 to 1: how much it counts against what lies under it. The default is 1. */
  readonly weight?: number;
  /** Takes its weight evenly to 0 over its last so many ms. */
  readonly fadeOut?: number;
  /** As the `onFrameStart` of a flipbook, for all the flipbooks and `frames` clips in the animation. */
  readonly onFrameStart?: FrameCallback<W>;
}

const TOP_LAYER = 255;

export function checkWeight(call: string, weight: number): number {
  if (typeof weight === 'number' && weight >= 0 && weight <= 1) return weight + 0;
  throw numberRefusal(`${call}: weight`, 'from 0 to 1', weight);
}

/** Checks them, and returns them if they may have any of these. `given` is the groups of the keys that they have. */
export function readClipOptions(
  call: string,
  options: PlayOptions<never>,
  given: number,
): PlayOptions<never> | undefined {
  if (!(given & HAS_CLIP_OPTIONS)) return undefined;
  const { slot, crossFade, layer = 0, weight = 1, fadeOut = 0 } = options;
  if (crossFade !== undefined) needSlot(call, slot, 'A crossFade');
  if (crossFade !== undefined) checkNonNegative(call, 'crossFade', crossFade);
  if (checkFlag(call, 'keepPhase', options.keepPhase, false)) needSlot(call, slot, 'keepPhase');
  if (checkFlag(call, 'hold', options.hold, false)) needSlot(call, slot, 'hold');
  if (checkFlag(call, 'restart', options.restart, false)) needSlot(call, slot, 'restart');
  checkFlag(call, 'showFrom', options.showFrom, false);
  if (!(Number.isInteger(layer) && layer >= 0 && layer <= TOP_LAYER))
    throw numberRefusal(`${call}: layer`, `a whole number from 0 to ${TOP_LAYER}`, layer);
  checkWeight(call, weight);
  checkNonNegative(call, 'fadeOut', fadeOut);
  if (options.onFrameStart !== undefined) checkFunction(call, 'onFrameStart', options.onFrameStart);
  return options;
}

function needSlot(call: string, slot: unknown, option: string): void {
  if (slot === undefined) throw refusal(`${call}: slot`, "a name, such as 'body'", slot, false, `${option} needs one.`);
}

/** Undefined if they leave the animation unmixed. */
export function mixSettingsOf({
  crossFade = 0,
  layer = 0,
  weight = 1,
  fadeOut = 0,
}: PlayOptions<never>): MixSettings | undefined {
  return crossFade + layer + fadeOut > 0 || weight < 1 ? { crossFade, layer: layer + 0, weight, fadeOut } : undefined;
}
