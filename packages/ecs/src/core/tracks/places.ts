/** Which entity a track changes, whether that has the track's numbers, and where they lie in its columns. */

import { type Host, NO_ENTITY } from '../../bind/bitecs/host.js';
import { arrayOf, type Container, checkFieldAt, readField } from '../../bind/targets/field.js';
import { checkProperty, readProperty } from '../../bind/targets/object-fields.js';
import { placeOf } from '../../bind/targets/shape.js';
import type { Track } from '../../clips/track.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Entities } from '../../storage/records/entities.js';
import { show } from '../../support/input.js';
import type { Engine } from '../engine/engine.js';
import type { Cast } from '../runs/playback.js';

/** Refuses a track that cannot change the entity, which must exist. */
export function checkPlace(host: Host, call: string, eid: number, track: Track): void {
  const { shape, objects, resolve, isFresh } = track;
  const { fields } = shape;
  if (objects) for (let i = 0; !isFresh && i < fields.length; i++) checkProperty(call, objects[i], fields[i], eid);
  else if (eid === NO_ENTITY)
    throw new RangeError(`${call}: target is a column, which needs an entity, but eid is NO_ENTITY.`);
  else if (!resolve || fields[0] !== shape.target) {
    for (let i = 0; !isFresh && i < fields.length; i++) arrayOf(fields[i]);
    const index = host.placeIn(fields[0].lastArray, eid);
    for (let i = 0; i < fields.length; i++) checkFieldAt(call, fields[i], index);
  }
}

/** The index for the track's row. For objects it is a new reference, which the caller assigns to an animation. */
export function indexFor({ host, objects }: Engine, eid: number, track: Track): number {
  return track.objects ? objects.refer(track.shape.fields, track.objects, eid) : placeOf(host, track.shape, eid);
}

/** What one of the track's fields holds now. */
export function presentValue(host: Host, eid: number, { shape, objects }: Track, field: number): number {
  return objects
    ? readProperty(objects[field], shape.fields[field], eid)
    : readField(shape.fields[field], placeOf(host, shape, eid));
}

/** A track with a speed measures again when it begins. Until then, it goes by what its columns hold now. */
export function withDuration(host: Host, eid: number, track: Track): Track {
  const ends = track.shape.fields.map((_, field) => track.endsFrom(field, presentValue(host, eid, track, field)));
  return track.copy(track.timingBetween(ends));
}

/** Calls a track's value function, and gives the checked track that is to play. It throws what goes wrong. */
export function resolveTrack(engine: Engine, eid: number, track: Track): Track {
  let resolved = track;
  whileWriting(() => {
    resolved = track.resolve?.(engine.world, eid) ?? track;
  });
  checkPlace(engine.host, 'a value function', eid, resolved);
  return resolved;
}

/**
 * `resolveTrack`, for a track that is beginning. An error cancels its animation, and is thrown later, as a callback's
 * is.
 */
export function resolveOrFail(engine: Engine, root: number, eid: number, track: Track): Track | undefined {
  try {
    return resolveTrack(engine, eid, track);
  } catch (error) {
    engine.events.fail(error);
    engine.failed.push(root);
    return undefined;
  }
}

/** For a track's `entity`, which has been checked. */
export function castIn(role: number | string, cast: Cast | undefined): number {
  if (typeof role === 'number') return role;
  if (cast instanceof Map) return cast.get(role);
  return (cast && Object.hasOwn(cast, role) ? (cast as Container)[role] : undefined) as number;
}

export const entityFor = ({ entity }: Track, owner: number, cast: Cast | undefined): number =>
  entity === undefined ? owner : castIn(entity, cast);

/** Refuses a track whose role is not filled, or whose entity does not exist. */
export function checkCast(entities: Entities, call: string, role: number | string, cast: Cast | undefined): void {
  const eid: number | undefined = castIn(role, cast);
  if (eid === undefined) throw new RangeError(`${call}: the role ${show(role)} has no entity. Give it one in cast.`);
  // An entity that has an animation exists. Skipping the check saves building the words for its error.
  if (!Number.isInteger(eid) || entities.firstOf(eid) === 0)
    entities.check(call, eid, typeof role === 'number' ? "a track's entity" : `the entity for ${show(role)}`);
}

/** Refuses a track that cannot play on the entity, which must exist. */
export function checkTrack(engine: Engine, call: string, eid: number, track: Track, cast: Cast | undefined): void {
  const { entity } = track;
  if (entity !== undefined) checkCast(engine.entities, call, entity, cast);
  checkPlace(engine.host, call, entity === undefined ? eid : castIn(entity, cast), track);
}
