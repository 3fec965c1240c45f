/** Starting a lone track. All is checked first, and only then is anything changed. */

import type { Track } from '../../clips/track.js';
import { REVERSED, STOPPED } from '../../storage/records/flags.js';
import type { Engine } from '../engine/engine.js';
import { mistakesIn, warnOfPlay } from '../runs/mistakes.js';
import type { Cast, Playback } from '../runs/playback.js';
import { createAnimation, startRun } from '../runs/start.js';
import { checkCast, entityFor } from './cast.js';
import { OtherEntityDriver } from './other-entity.js';
import { checkPlace, indexFor, resolveTrack, withDuration } from './places.js';
import { isPlain, startPlain } from './plain.js';
import { addRootRow } from './row.js';

/** Refuses a track that cannot play on the entity, which must exist. */
export function checkTrack(engine: Engine, call: string, eid: number, track: Track, cast: Cast | undefined): void {
  if (track.entity !== undefined) checkCast(engine.entities, call, track.entity, cast);
  checkPlace(engine.host, call, entityFor(track, eid, cast), track);
}

/** Checks a lone track, and returns it as it is to be played. */
export function prepareTrack(engine: Engine, call: string, eid: number, given: Track, playback: Playback): Track {
  const track = given.adapt?.(entityFor(given, eid, playback.cast), engine.world) ?? given;
  checkTrack(engine, call, eid, track, playback.cast);
  warnOfPlay(engine.world, mistakesIn(track), track.frames !== undefined, playback);
  // To start from its end, a track with a speed must know how far it goes.
  const needsValues = track.resolve && track.speed > 0 && playback.flags & (REVERSED | STOPPED);
  return needsValues ? resolveTrack(engine, entityFor(track, eid, playback.cast), track) : track;
}

/**
 * Starts a checked track, and returns its id. The caller is left to call `entities.tagNew`. `isShared` is false for a
 * track that its reader is going to overwrite.
 */
export function startTrack(engine: Engine, eid: number, given: Track, isShared: boolean, playback: Playback): number {
  const changed = entityFor(given, eid, playback.cast);
  const index = indexFor(engine, changed, given);
  if (changed === eid && isPlain(given, playback)) return startPlain(engine, eid, index, given, isShared, playback);

  const track =
    given.speed > 0 && !given.resolve ? withDuration(engine.host, changed, given) : isShared ? given : given.copy();
  const driver = changed === eid ? undefined : engine.use(OtherEntityDriver);
  const id = createAnimation(engine, eid, playback, driver?.flags ?? 0);
  if (track.objects) engine.objects.assign(index, id);
  driver?.link(id, changed);
  addRootRow(engine, id, index, track, track, playback);
  if (!(playback.flags & STOPPED)) startRun(engine, id);
  return id;
}
