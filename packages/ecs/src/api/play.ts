import { type Clip, nodeOf } from '../clips/clip.js';
import { readTrack, TRACK_KEYS, type TrackSpec } from '../clips/track.js';
import type { World } from '../host/host.js';
import { liveEngineOf } from '../playback/engines.js';
import { CALLBACK_KEYS, type Callbacks, Hooks } from '../playback/hooks.js';
import type { Handle } from '../playback/slots.js';
import { startAnimation } from '../playback/start.js';
import { checkOptions } from '../support/input.js';

/** How one animation plays its clip. */
export interface PlayOptions<W extends World = World> extends Callbacks<W> {}

const PLAY_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(CALLBACK_KEYS);
const TWEEN_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([...TRACK_KEYS, ...PLAY_KEYS]);

/** Plays a clip on an entity. It writes the values of time 0 at once, and first moves in the next step. */
export function play<W extends World>(world: W, eid: number, clip: Clip, options: PlayOptions<W> = {}): Handle {
  const node = nodeOf('play', 'clip', clip);
  checkOptions('play', 'options', options, PLAY_KEYS);
  const hooks = Hooks.read('play', options);
  return startAnimation(liveEngineOf('play', world), 'play', eid, node, hooks);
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
  return startAnimation(engine, 'tween', eid, readTrack('tween', target, spec), Hooks.read('tween', spec));
}
