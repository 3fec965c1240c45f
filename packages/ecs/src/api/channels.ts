/** Calls that slow or stop all that plays on a named clock. */

import { HitStops } from '../control/hit-stop.js';
import { engineOf, liveEngineOf } from '../engine/worlds.js';
import type { World } from '../host/host.js';
import { checkNonNegative, checkOptions, refusal } from '../support/input.js';

function checkName(call: string, name: string): string {
  if (typeof name === 'string') return name;
  throw refusal(`${call}: channel`, "a name, such as 'default'", name, false);
}

/** Sets the rate of all that plays on a channel: 0 stops it, and 0.5 is slow motion. Every channel starts at 1. */
export function setChannelScale(world: World, name: string, scale: number): void {
  const call = 'setChannelScale';
  const { channels } = liveEngineOf(call, world).rows;
  const checked = checkNonNegative(call, 'scale', scale) + 0;
  channels.find(call, checkName(call, name)).scale = checked;
}

/** What `setChannelScale` last set. A hit stop does not show in it. */
export function channelScale(world: World, name = 'default'): number {
  const { channels } = engineOf('channelScale', world).rows;
  return (checkName('channelScale', name) === 'default' ? channels.all[0] : channels.byName?.get(name))?.scale ?? 1;
}

/** Where a hit stop acts, and how hard. */
export interface HitStopOptions {
  /** The default is `'default'`. */
  readonly channel?: string;
  /** What the channel's scale is multiplied by. The default is 0. */
  readonly scale?: number;
}

const HIT_STOP_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['channel', 'scale']);

/** Stops or slows a channel for `ms` of the steps' own time. Of several at once, the lowest scale counts. */
export function hitStop(world: World, ms: number, options: HitStopOptions = {}): void {
  const call = 'hitStop';
  const { channels } = liveEngineOf(call, world).rows;
  checkOptions(call, 'options', options, HIT_STOP_KEYS);
  const { scale = 0 } = options;
  const stop = { ms: checkNonNegative(call, 'ms', ms), scale: checkNonNegative(call, 'scale', scale) + 0 };
  const channel = channels.find(call, options.channel);
  if (ms === 0) return;
  channel.warp = HitStops.add(channel.warp, stop);
  channel.fadeWarp = HitStops.add(channel.fadeWarp, stop);
}
