/** Which entity a track changes. */

import type { Container } from '../../bind/targets/field.js';
import type { Track } from '../../clips/track.js';
import type { Entities } from '../../storage/records/entities.js';
import { show } from '../../support/input.js';
import type { Cast } from '../runs/playback.js';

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
  // Most have been animated before, and need no words made ready for an error.
  if (!Number.isInteger(eid) || entities.firstOf(eid) === 0)
    entities.check(call, eid, typeof role === 'number' ? "a track's entity" : `the entity for ${show(role)}`);
}
