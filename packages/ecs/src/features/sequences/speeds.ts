/** Turns a group's speeds into durations, for one entity. */

import { arrayOf } from '../../bind/targets/field.js';
import { holderOf, objectFor } from '../../bind/targets/object-fields.js';
import type { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Cast } from '../../core/runs/playback.js';
import { entityFor, presentValue, resolveTrack } from '../../core/tracks/places.js';
import { ADDS, MIXES } from '../../kernel/layout.js';
import { mapTracks } from './adapted.js';
import type { GroupNode } from './nodes.js';

/**
 * A copy of the clip with a duration for every speed. A group's layout must be fixed before it plays, so each track is
 * taken to start where the one before it ends, and one with a speed calls its value function now.
 */
export function withDurations(
  engine: Engine,
  call: string,
  owner: number,
  root: GroupNode,
  cast: Cast | undefined,
): GroupNode {
  /** By the array or object that holds them. */
  const foreseen = new Map<unknown, Map<string, number>>();

  function measure(given: Track): Track {
    if (given.overlay === MIXES || (given.resolve && given.speed === 0)) return given;
    const eid = entityFor(given, owner, cast);
    const track = given.resolve ? resolveTrack(engine, eid, given) : given;
    const { yoyo, loops } = track.timing;
    const ends = track.shape.fields.map((field, i) => {
      const { inner } = field;
      const holder = track.objects ? holderOf(objectFor(track.objects[i], eid), field) : arrayOf(field);
      const key = track.objects ? `${field.key}` : `${eid} ${inner.join(' ')}`;
      const values = foreseen.get(holder) ?? new Map<string, number>();
      const present = values.get(key) ?? presentValue(engine.host, eid, track, i);
      const [from, to] = track.endsFrom(i, present);
      const end = yoyo && loops % 2 === 0 ? from : to + (track.isIncremental ? (loops - 1) * (to - from) : 0);
      foreseen.set(holder, values.set(key, track.overlay === ADDS ? present + end : end));
      return [from, to];
    });
    return track.speed > 0 ? track.copy(track.timingBetween(ends)) : track;
  }

  return mapTracks(call, root, measure, ({ hasSpeed }) => hasSpeed);
}
