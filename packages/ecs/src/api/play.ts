import type { World } from '../bind/bitecs/host.js';
import { type Clip, type ClipNode, nodeOf } from '../clips/clip.js';
import { Track } from '../clips/track.js';
import type { Engine } from '../core/engine/engine.js';
import { CLIP_KEY_GROUPS, PLAY_KEY_GROUPS, Playback, readWait, WAIT_KEY_GROUPS } from '../core/runs/playback.js';
import { startAgain } from '../core/tracks/plain.js';
import { driverFor } from '../core/tracks/track-driver.js';
import { liveEngineOf } from '../core/worlds.js';
import type { Handle } from '../storage/records/handles.js';
import { OptionKeys } from '../support/options.js';
import { type PlayOptions, readClipOptions } from './play-options.js';
import { findHandleInSlot, findInSlot, startClip } from './start-clip.js';

const PLAY_KEYS = /* @__PURE__ */ new OptionKeys(PLAY_KEY_GROUPS, WAIT_KEY_GROUPS, CLIP_KEY_GROUPS);
const NO_OPTIONS: PlayOptions = {};

/**
 * Plays a clip on an entity. It writes the values of time 0 at once, and first moves in the next step.
 * @example play(world, hero, run, { slot: 'body', crossFade: 200 });
 */
export function play<W extends World>(world: W, eid: number, clip: Clip, options: PlayOptions<W> = NO_OPTIONS): Handle {
  // This is kept small enough to be inlined, so that a handle which the game ignores is never boxed.
  const engine = liveEngineOf('play', world);
  const node = nodeOf('play', 'clip', clip);
  const running = options !== NO_OPTIONS && (eid | 0) === eid ? findInSlot(engine, eid, node, onlySlotOf(options)) : 0;
  return running !== 0 ? engine.handles.of(running) : readAndPlay(engine, eid, node, options);
}

/**
 * The slot's name, if the options are only a valid `slot` and `crossFade`. Games pass those for every entity in every
 * frame, nearly always for the clip that is playing, so they skip the full check.
 */
function onlySlotOf(options: PlayOptions<never>): string | undefined {
  for (const key in options) if (key !== 'slot' && key !== 'crossFade') return undefined;
  const crossFade = options?.crossFade;
  const isValid = crossFade === undefined || (Number.isFinite(crossFade) && crossFade >= 0);
  return isValid ? options?.slot : undefined;
}

function readAndPlay(engine: Engine, eid: number, node: ClipNode, options: PlayOptions<never>): Handle {
  const given = options === NO_OPTIONS ? 0 : PLAY_KEYS.check('play', 'options', options);
  const playback = Playback.borrow().read('play', options, given, engine.rows.channels);
  playback.wait = readWait('play', options, given);
  const clipOptions = readClipOptions('play', options, given);
  // What a `from` writes over is noted for the mixer, which takes the longer way.
  const mayRepeat = clipOptions === undefined && node instanceof Track && !node.hasStart(0);
  const id = mayRepeat ? startAgain(engine, eid, node, playback, true) : 0;
  const handle = id !== 0 ? engine.handles.of(id) : checkAndStart(engine, eid, node, playback, clipOptions);
  playback.giveBack();
  engine.entities.tagNew();
  return handle;
}

function checkAndStart(
  engine: Engine,
  eid: number,
  node: ClipNode,
  playback: Playback,
  options: PlayOptions<never> | undefined,
): Handle {
  engine.entities.check('play', eid);
  const running = findHandleInSlot(engine, eid, node, playback.slot, options);
  if (running !== 0) return running;
  const prepared = driverFor(engine, node).prepare('play', eid, node, playback);
  engine.handles.checkRoom('play', 1);
  return startClip(engine, eid, node, prepared, playback, options);
}
