/** Calls that slow or stop all that plays on a named clock. */

import type { World } from '../bind/bitecs/host.js';
import { HitStops } from '../core/controls/hit-stop.js';
import { engineOf, liveEngineOf } from '../core/worlds.js';
import { type Channel, FEW_CHANNELS } from '../storage/rows/channels.js';
import { checkNonNegative, checkOptions, closestWord, refusal, show } from '../support/input.js';
import { warn } from '../support/warnings.js';

function checkName(call: string, name: string): string {
  if (typeof name === 'string') return name;
  throw refusal(`${call}: channel`, "a name, such as 'default'", name, false);
}

/** A channel that nothing has named before, though it is nearly another's name, is likely a slip. */
function findChannel(call: string, world: World, name: string | undefined): Channel {
  const { channels } = liveEngineOf(call, world).rows;
  const count = channels.all.length;
  const channel = channels.find(call, name);
  const meant = channels.all.length > count && count <= FEW_CHANNELS && findNearName(channel.name, channels.all);
  if (meant) warn(world, `${call}: nothing plays on the channel ${show(name)}. Did you mean ${show(meant)}?`);
  return channel;
}

/** Short names, numbered ones and those that extend another are often near by design. */
function findNearName(name: string, all: readonly Channel[]): string | undefined {
  const others = all.map((channel) => channel.name).filter((other) => other !== name);
  const sameLetters = others.find((other) => other.toLowerCase() === name.toLowerCase());
  const alike = others.filter((other) => Math.abs(other.length - name.length) < 2);
  return sameLetters ?? (name.length > 4 && !/\d/.test(name) ? closestWord(name, alike) : undefined);
}

/** Sets the rate of all that plays on a channel: 0 stops it, and 0.5 is slow motion. Every channel starts at 1. */
export function setChannelScale(world: World, name: string, scale: number): void {
  const call = 'setChannelScale';
  const checked = checkNonNegative(call, 'scale', scale) + 0;
  findChannel(call, world, checkName(call, name)).scale = checked;
}

/** What `setChannelScale` last set. A hit stop does not show in it. */
export function channelScale(world: World, name = 'default'): number {
  const { channels } = engineOf('channelScale', world).rows;
  return (checkName('channelScale', name) === 'default' ? channels.all[0] : channels.byName?.get(name))?.scale ?? 1;
}

/**
 * The ms that a channel advanced in the last step, with its scale and any hit stop. Give it to your own systems.
 * @example physics(channelDelta(world));
 */
export function channelDelta(world: World, name = 'default'): number {
  const { now, before } = findChannel('channelDelta', world, checkName('channelDelta', name));
  return now - before;
}

/** Where a hit stop acts, and how hard. */
export interface HitStopOptions {
  /** The default is `'default'`. */
  readonly channel?: string;
  /** What the channel's scale is multiplied by. The default is 0. */
  readonly scale?: number;
}

const HIT_STOP_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['channel', 'scale']);

/**
 * Stops or slows a channel for `ms` of the steps' own time. Of several at once, the lowest scale counts.
 * @example hitStop(world, 80);
 */
export function hitStop(world: World, ms: number, options: HitStopOptions = {}): void {
  const call = 'hitStop';
  checkOptions(call, 'options', options, HIT_STOP_KEYS);
  const { scale = 0 } = options;
  const stop = { ms: checkNonNegative(call, 'ms', ms), scale: checkNonNegative(call, 'scale', scale) + 0 };
  const channel = findChannel(call, world, options.channel);
  if (ms === 0) return;
  channel.warp = HitStops.add(channel.warp, stop);
  channel.fadeWarp = HitStops.add(channel.fadeWarp, stop);
}
