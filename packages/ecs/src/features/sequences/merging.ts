/**
 * Merges a group's tracks that begin and end together into one, if they can share a row. A figure's clip then has one clock,
 * one timer and one search of its keys, whatever the number of its joints.
 */

import { SEVERAL } from '../../bind/targets/binding.js';
import { arrayOf } from '../../bind/targets/field.js';
import { HOLDER, NAMED } from '../../bind/targets/objects.js';
import { Shape } from '../../bind/targets/shape.js';
import type { Merge, Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Cast } from '../../core/runs/playback.js';
import { castIn } from '../../core/tracks/places.js';
import { layOut } from './layout.js';
import type { GroupNode, MergedTrack, Placement } from './nodes.js';
import { outlineOf } from './outline.js';

/** The most fields in a merged track. A longer row gains nothing, and does not fit in the cache. */
const MOST_FIELDS = 512;

const mergedGroups = /* @__PURE__ */ new WeakMap<GroupNode, GroupNode>();

/** The group with as few tracks as do the same for this cast. */
export function withTracksMerged(group: GroupNode, owner: number, cast: Cast | undefined): GroupNode {
  const { forward } = group;
  if (forward.length < 2 || group.labels.size > 0 || !canMerge(forward[0])) return group;
  const merged = mergedGroups.get(group) ?? merge(group);
  mergedGroups.set(group, merged);
  return merged !== group && hasDistinctCast(group, owner, cast) ? merged : group;
}

function canMerge({ node, begin }: Placement): boolean {
  return node.type === 'track' && node.merge !== undefined && begin === 0 && node.timing.span === node.timing.duration;
}

/** Tracks that want the same column settle that by their order, and so must stay apart. */
function hasDistinctCast(group: GroupNode, owner: number, cast: Cast | undefined): boolean {
  const { tracks, others } = outlineOf(group);
  const eids = new Set<number>();
  for (const role of others.keys()) eids.add(castIn(role, cast));
  return eids.size === others.size && !(eids.has(owner) && tracks.some(({ entity }) => entity === undefined));
}

function hasDistinctFields(tracks: readonly Track[]): boolean {
  const byRole = new Map<Track['entity'], Map<unknown, Set<string>>>();
  return tracks.every(({ entity, shape }) => {
    const byArray = byRole.get(entity) ?? new Map<unknown, Set<string>>();
    byRole.set(entity, byArray);
    return shape.fields.every((field) => {
      const keys = byArray.get(arrayOf(field)) ?? new Set<string>();
      byArray.set(arrayOf(field), keys);
      return keys.size < keys.add(field.inner.join()).size;
    });
  });
}

function merge(group: GroupNode): GroupNode {
  const tracks = group.forward.map(({ node }) => node as Track);
  if (!group.forward.every(canMerge) || !hasDistinctFields(tracks)) return group;
  const lists: Track[][] = [];
  /** By duration, the list that is being filled. */
  const open = new Map<number, { list: Track[]; fieldCount: number }>();
  for (const track of tracks) {
    const { timing, shape } = track;
    let each = open.get(timing.duration);
    if (!each || each.fieldCount + shape.fields.length > MOST_FIELDS) {
      each = { list: [], fieldCount: 0 };
      open.set(timing.duration, each);
      lists.push(each.list);
    }
    each.list.push(track);
    each.fieldCount += shape.fields.length;
  }
  if (lists.length === tracks.length) return group;
  return layOut('play', lists.map(mergeTracks), true, group.timing, group.timing.duration);
}

function mergeTracks(tracks: readonly Track[]): Track {
  if (tracks.length === 1) return tracks[0];
  const { track, order } = (tracks[0].merge as Merge)(tracks);
  const fields = order.flatMap(({ shape }) => shape.fields);
  const roles = order.flatMap(({ shape, entity }) => shape.fields.map(() => entity));
  // One entity's columns may be indexed in different ways, so even they need a reference.
  track.shape = Shape.of(SEVERAL, fields);
  track.entity = undefined;
  return Object.assign(track, { roles }) satisfies MergedTrack;
}

/** A reference with each field's place in its column, and its entity. */
export function referToCast(
  { objects, host }: Engine,
  { shape, roles }: MergedTrack,
  owner: number,
  cast: Cast | undefined,
): number {
  const reference = objects.allocate(shape.fields, owner);
  const { ints } = objects;
  for (let field = 0, eid = owner; field < roles.length; field++) {
    const role = roles[field];
    if (field === 0 || role !== roles[field - 1]) eid = role === undefined ? owner : castIn(role, cast);
    ints[reference + HOLDER + 2 * field] = host.placeIn(shape.fields[field].lastArray, eid);
    ints[reference + NAMED + 2 * field] = eid;
  }
  return reference;
}

/** The entity whose column a field of a row is. `index` is the row's in the game's columns. */
export function entityOfField({ rows, objects, members }: Engine, id: number, index: number, field: number): number {
  return rows.batchOf(id).binding.shape?.target === SEVERAL ? objects.entityAt(index, field) : members.entityOf(id);
}
