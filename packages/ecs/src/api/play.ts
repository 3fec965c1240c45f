import { type Clip, nodeOf } from '../clips/clip.js';
import { starterOf } from '../engine/clip-starter.js';
import { liveEngineOf } from '../engine/worlds.js';
import type { World } from '../host/host.js';
import type { Handle } from '../records/handles.js';
import { PLAY_KEY_GROUPS, Playback, type PlayOptions, readWait, WAIT_KEY_GROUPS } from '../runs/playback.js';
import { findInSlot, startClip } from '../slots/play.js';
import { OptionKeys } from '../support/options.js';

const PLAY_KEYS = /* @__PURE__ */ new OptionKeys(PLAY_KEY_GROUPS, WAIT_KEY_GROUPS);
const NO_OPTIONS: PlayOptions = {};

/** Plays a clip on an entity. It writes the values of time 0 at once, and first moves in the next step. */
export function play<W extends World>(world: W, eid: number, clip: Clip, options: PlayOptions<W> = NO_OPTIONS): Handle {
  const engine = liveEngineOf('play', world);
  const node = nodeOf('play', 'clip', clip);
  const given = PLAY_KEYS.check('play', 'options', options);
  const playback = Playback.borrow().read('play', options, given, engine.rows.channels);
  playback.wait = readWait('play', options, given);
  engine.entities.check('play', eid);
  const running = findInSlot(engine, eid, node, playback);
  if (running !== 0) {
    playback.giveBack();
    return engine.handles.of(running);
  }
  const prepared = starterOf(node).prepare(engine, 'play', eid, node, playback);
  engine.handles.checkRoom('play', 1);

  const handle = startClip(engine, eid, node, prepared, playback);
  playback.giveBack();
  engine.entities.tagNew();
  return handle;
}
