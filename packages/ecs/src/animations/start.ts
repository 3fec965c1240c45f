/** Starting a lone track. All is checked first, and only then is anything changed. */

import type { Track } from '../clips/track.js';
import { arrayOf, checkFieldAt, readField } from '../targets/field.js';
import { placeOf } from '../targets/shape.js';
import type { Engine } from './engine.js';
import { STOPPED } from './flags.js';
import { OtherEntityDriver } from './other-entity.js';
import { isPlain, startPlain } from './plain.js';
import type { Playback } from './playback.js';
import { addRootRow, createAnimation, startRun } from './runs.js';

/** Refuses a track that cannot play on the entity, which must exist. */
export function checkTrack({ entities, host }: Engine, call: string, eid: number, { entity, shape }: Track): void {
  if (entity !== undefined) entities.check(call, entity, "a track's entity");
  const index = host.placeIn(arrayOf(shape.fields[0]), entity ?? eid);
  for (let i = 0; i < shape.fields.length; i++) checkFieldAt(call, shape.fields[i], index);
}

/**
 * Starts a checked track, and returns its id. The caller is left to call `entities.tagNew`. `isShared` is false for a
 * track that its reader is going to overwrite. `ownDriver` stands in for the usual ones.
 */
export function startTrack(
  engine: Engine,
  eid: number,
  given: Track,
  isShared: boolean,
  playback: Playback,
  ownDriver?: OtherEntityDriver,
): number {
  const changed = given.entity ?? eid;
  if (changed === eid && !ownDriver && isPlain(given, playback))
    return startPlain(engine, eid, given, isShared, playback);

  const index = placeOf(engine.host, given.shape, changed);
  const track = given.speed > 0 ? withDuration(given, index) : isShared ? given : given.copy();
  const driver = ownDriver ?? (changed === eid ? undefined : engine.use(OtherEntityDriver));
  const id = createAnimation(engine, eid, playback, driver?.flags ?? 0);
  if (changed !== eid) driver?.link(id, changed);
  addRootRow(engine, id, index, track, track, playback);
  if (!(playback.flags & STOPPED)) startRun(engine, id);
  return id;
}

/** A track with a speed measures again when it begins. Until then, it goes by what its columns hold now. */
function withDuration(track: Track, index: number): Track {
  return track.copy(
    track.timingBetween(track.shape.fields.map((field, i) => track.endsFrom(i, readField(field, index)))),
  );
}
