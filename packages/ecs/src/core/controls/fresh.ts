/** Makes a stopped animation forget what it has read, so that its next run reads that anew. */

import { Track } from '../../clips/track.js';
import { STOPPED_BY_CALL } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { indexFor } from '../tracks/places.js';
import { replaceTrack } from '../tracks/row.js';

/** For a driver that keeps start values outside its root's row. */
export interface Remembers {
  forgetValues(root: number): void;
}

export function forgetValues(engine: Engine, root: number): void {
  const { rows, objects } = engine;
  const driver = engine.drivers.of(root);
  const played = rows.clipOf(root);
  driver.letGo(root, STOPPED_BY_CALL);
  (driver as Partial<Remembers>).forgetValues?.(root);
  // A track whose entity has gone is only a clock.
  if (!(played instanceof Track) || !rows.batchOf(root).binding.shape || played.motion.readsAnew) return;
  let index = rows.indexOf(root);
  const track = played.source ?? played;
  if (track !== played) {
    if (played.objects) objects.releaseOne(root, index);
    // The track that stands in for the function's still has the reference that it began with.
    index = track.objects ? objects.newest.get(root) : indexFor(engine, engine.members.entityOf(root), track);
  }
  replaceTrack(rows, root, index, track);
}
