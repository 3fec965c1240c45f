import { NO_ENTITY, type World } from '../bind/bitecs/host.js';
import { type Container, isObject } from '../bind/targets/field.js';
import type { AnyTarget, Given } from '../bind/targets/types.js';
import { borrowPlan, type Plan } from '../clips/specs/plans.js';
import { isArrayOfObjects, targetFor } from '../clips/specs/track-clip.js';
import { TRACK_KEY_GROUPS, TrackReader, type TrackSpec } from '../clips/specs/track-spec.js';
import type { Track } from '../clips/track.js';
import type { Engine } from '../core/engine/engine.js';
import {
  CLIP_KEY_GROUPS,
  HAS_CLIP_OPTIONS,
  PLAY_KEY_GROUPS,
  Playback,
  type StartOptions,
} from '../core/runs/playback.js';
import { Signals } from '../core/runs/signals.js';
import { startWatched } from '../core/runs/start.js';
import { startAgain } from '../core/tracks/plain.js';
import { prepareTrack, TrackDriver } from '../core/tracks/track-driver.js';
import { liveEngineOf } from '../core/worlds.js';
import { Slots } from '../features/states/slots.js';
import type { Handle } from '../storage/records/handles.js';
import { OptionKeys } from '../support/options.js';

const TWEEN_KEYS = /* @__PURE__ */ new OptionKeys(TRACK_KEY_GROUPS, PLAY_KEY_GROUPS, CLIP_KEY_GROUPS);

/**
 * Changes an entity's values in `target` over time: `play` and `track` in one call.
 * @example tween(world, hero, Position, { to: { x: 200 }, duration: 400, ease: 'outQuad' });
 */
export function tween<W extends World, Target extends AnyTarget>(
  world: W,
  eid: number,
  target: Target,
  spec: Given<TrackSpec<Target, W> & StartOptions<W>>,
): Handle {
  // This is kept small enough to be inlined, so that a handle which the game ignores is never boxed.
  const engine = liveEngineOf('tween', world);
  const handle = engine.handles.of(startTween(engine, eid, target, spec));
  engine.entities.tagNew();
  return handle;
}

function startTween<Target>(
  engine: Engine,
  eid: number,
  target: Target,
  spec: TrackSpec<Target, never> & StartOptions<never>,
): number {
  const plan = eid === NO_ENTITY && isArrayOfObjects(target) ? undefined : borrowPlan('tween', target, spec);
  const id = plan === undefined ? 0 : startPlanned(engine, eid, plan, spec);
  plan?.giveBack();
  return id || readAndStart(engine, eid, target, spec);
}

/** Returns 0 if the spec must be read in full after all. */
function startPlanned(engine: Engine, eid: number, plan: Plan, options: StartOptions<never>): number {
  if (plan.given & HAS_CLIP_OPTIONS) return 0;
  const playback = Playback.borrow().read('tween', options, plan.given, engine.rows.channels);
  let id = startAgain(engine, eid, plan.track, playback, false);
  if (id === 0 && plan.fitsColumns()) id = checkAndStart(engine, eid, plan.track, playback);
  playback.giveBack();
  return id;
}

function readAndStart<Target>(
  engine: Engine,
  eid: number,
  target: Target,
  spec: TrackSpec<Target, never> & StartOptions<never>,
): number {
  if (!spec && isObject(eid))
    throw new TypeError('tween: eid is an object. Use tween(world, NO_ENTITY, object, spec).');
  const given = TWEEN_KEYS.check('tween', 'spec', spec);
  if (given & HAS_CLIP_OPTIONS) refuseClipOptions(spec as Container);
  const reader = TrackReader.borrow();
  const track = reader.read('tween', targetFor('tween', eid, target), spec, given);
  const playback = Playback.borrow().read('tween', spec, given, engine.rows.channels);
  const id = checkAndStart(engine, eid, track, playback);
  reader.giveBack();
  playback.giveBack();
  return id;
}

function checkAndStart(engine: Engine, eid: number, track: Track, playback: Playback): number {
  engine.entities.check('tween', eid);
  const prepared = prepareTrack(engine, 'tween', eid, track, playback);
  engine.handles.checkRoom('tween', 1);
  const id =
    playback.slot === undefined
      ? engine.use(TrackDriver).start(eid, prepared, playback, false)
      : startInSlot(engine, eid, prepared, playback);
  if (playback.signal) engine.use(Signals).add(id, playback.signal);
  return id;
}

/**
 * Refuses the options that need the mixer, which would otherwise be in every bundle. A cross-fade of 0 is allowed, as
 * it is none.
 */
function refuseClipOptions(spec: Container): void {
  for (const key of CLIP_KEY_GROUPS[0][1])
    if (key === 'crossFade' ? spec[key] : spec[key] !== undefined)
      throw new TypeError(`tween: ${key} needs a clip. Use play(world, eid, track(…), options).`);
}

function startInSlot(engine: Engine, eid: number, track: Track, playback: Playback): number {
  const use = { name: playback.slot as string, clip: undefined, sparesHolder: false };
  return startWatched(engine, playback, () =>
    engine.use(Slots).assign(engine.use(TrackDriver).start(eid, track, playback, false), use),
  );
}
