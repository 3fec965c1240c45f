import { type Clip, nodeOf } from '../clips/clip.js';
import { type Direction, readDirection } from '../clips/timing.js';
import { readTrack, TRACK_KEYS, type TrackSpec } from '../clips/track.js';
import type { World } from '../host/host.js';
import type { Engine } from '../playback/engine.js';
import { liveEngineOf } from '../playback/engines.js';
import { CALLBACK_KEYS, type Callbacks, Hooks } from '../playback/hooks.js';
import { type Handle, KEPT, REVERSED, STOPPED } from '../playback/slots.js';
import { type Manner, startAnimation } from '../playback/start.js';
import { checkFlag, checkNonNegative, checkOptions } from '../support/input.js';

/** How one animation plays its clip. */
export interface PlayOptions<W extends World = World> extends Callbacks<W> {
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
}

export const PLAY_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'direction',
  'timeScale',
  'channel',
  'keep',
  'autoplay',
  ...CALLBACK_KEYS,
]);
const TWEEN_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([...TRACK_KEYS, ...PLAY_KEYS]);

export function checkTimeScale(call: string, scale: number): number {
  return checkNonNegative(call, 'timeScale', scale, 'To play backward, set the direction.') + 0;
}

export function readManner({ rows }: Engine, call: string, options: PlayOptions<never>): Manner {
  const { direction, timeScale = 1 } = options;
  const isStopped = !checkFlag(call, 'autoplay', options.autoplay, true);
  const isKept = checkFlag(call, 'keep', options.keep, false) || isStopped;
  const isReversed = direction !== undefined && readDirection(call, direction) === 'backward';
  return {
    flags: (isStopped ? STOPPED : 0) | (isKept ? KEPT : 0) | (isReversed ? REVERSED : 0),
    rate: checkTimeScale(call, timeScale),
    hooks: Hooks.read(call, options),
    channel: rows.channels.find(call, options.channel),
  };
}

/** Plays a clip on an entity. It writes the values of time 0 at once, and first moves in the next step. */
export function play<W extends World>(world: W, eid: number, clip: Clip, options: PlayOptions<W> = {}): Handle {
  const engine = liveEngineOf('play', world);
  const node = nodeOf('play', 'clip', clip);
  checkOptions('play', 'options', options, PLAY_KEYS);
  return startAnimation(engine, 'play', eid, node, readManner(engine, 'play', options));
}

/** Changes an entity's values in `target` over time: `play` and `track` in one call. */
export function tween<W extends World, const Target extends object>(
  world: W,
  eid: number,
  target: Target,
  spec: NoInfer<TrackSpec<Target> & PlayOptions<W>>,
): Handle {
  const engine = liveEngineOf('tween', world);
  checkOptions('tween', 'spec', spec, TWEEN_KEYS);
  return startAnimation(engine, 'tween', eid, readTrack('tween', target, spec), readManner(engine, 'tween', spec));
}
