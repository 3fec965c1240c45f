/** Starting a lone track. All is checked first, and only then is anything changed. */

import type { Track } from '../../clips/track.js';
import { REVERSED, STOPPED } from '../../storage/records/flags.js';
import { mistakesIn, warnOfPlay } from '../runs/mistakes.js';
import type { Cast, Playback } from '../runs/playback.js';
import { createAnimation, startRun } from '../runs/start.js';
import { checkCast, entityFor } from './cast.js';
import { OtherEntityDriver } from './other-entity.js';
import type { TrackParts } from './parts.js';
import { checkPlace, indexFor, resolveTrack, withDuration } from './places.js';
import { isPlain, startPlain } from './plain.js';
import { addRootRow } from './row.js';

/** Refuses a track that cannot play on the entity, which must exist. */
export function checkTrack(parts: TrackParts, call: string, eid: number, track: Track, cast: Cast | undefined): void {
  if (track.entity !== undefined) checkCast(parts.entities, call, track.entity, cast);
  checkPlace(parts.host, call, entityFor(track, eid, cast), track);
}

/** Checks a lone track, and returns it as it is to be played. */
export function prepareTrack(parts: TrackParts, call: string, eid: number, given: Track, playback: Playback): Track {
  const track = given.adapt?.(entityFor(given, eid, playback.cast), parts.world) ?? given;
  checkTrack(parts, call, eid, track, playback.cast);
  warnOfPlay(parts.world, mistakesIn(track), track.frames !== undefined, playback);
  // To start from its end, a track with a speed must know how far it goes.
  const needsValues = track.resolve && track.speed > 0 && playback.flags & (REVERSED | STOPPED);
  return needsValues ? resolveTrack(parts, entityFor(track, eid, playback.cast), track) : track;
}

/**
 * Starts a checked track, and returns its id. The caller is left to call `entities.tagNew`. `isShared` is false for a
 * track that its reader is going to overwrite.
 */
export function startTrack(
  parts: TrackParts,
  eid: number,
  given: Track,
  isShared: boolean,
  playback: Playback,
): number {
  const changed = entityFor(given, eid, playback.cast);
  const index = indexFor(parts, changed, given);
  if (changed === eid && isPlain(given, playback)) return startPlain(parts, eid, index, given, isShared, playback);

  const track =
    given.speed > 0 && !given.resolve ? withDuration(parts.host, changed, given) : isShared ? given : given.copy();
  const driver = changed === eid ? undefined : parts.plugins.use(OtherEntityDriver, parts);
  const id = createAnimation(parts, eid, playback, driver?.flags ?? 0);
  if (track.objects) parts.objects.assign(index, id);
  driver?.link(id, changed);
  addRootRow(parts, id, index, track, track, playback);
  if (!(playback.flags & STOPPED)) startRun(parts, id);
  return id;
}
