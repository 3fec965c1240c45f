/** Copies of a group with other tracks in it. */

import type { World } from '../../bind/bitecs/host.js';
import { EACH_OBJECT } from '../../bind/targets/object-fields.js';
import type { Track } from '../../clips/track.js';
import type { Cast } from '../../core/runs/playback.js';
import { entityFor } from '../../core/tracks/places.js';
import { layOut } from './layout.js';
import type { Child, GroupMark, GroupNode } from './nodes.js';
import { outlineOf } from './outline.js';

/** The same group with each track that plays replaced. A group for which `needsLayout` is false is left as it is. */
export function mapTracks(
  call: string,
  root: GroupNode,
  replace: (track: Track) => Track,
  needsLayout: (group: GroupNode) => boolean,
): GroupNode {
  function visit(node: Child): Child {
    if (node.timing.loops === 0) return node;
    if (node.type === 'track') return replace(node);
    if (node.type !== 'group') return node;
    const plays = new Set<unknown>(node.forward.map((child) => child.node));
    const steps = node.steps.map((step): Child | GroupMark => {
      if (step.type === 'at') return plays.has(step.child) ? { ...step, child: visit(step.child) } : step;
      return plays.has(step) ? visit(step as Child) : step;
    });
    return needsLayout(node) ? layOut(call, steps, node.isParallel, node.timing) : node;
  }

  return visit(root) as GroupNode;
}

/** By group: what its tracks were last adapted to, and the group that has those. */
const lastAdapted = /* @__PURE__ */ new WeakMap<GroupNode, { tracks: readonly Track[]; group: GroupNode }>();

/** For a group that has a track with `adapt`. */
export function adaptGroup(
  call: string,
  world: World,
  eid: number,
  group: GroupNode,
  cast: Cast | undefined,
): GroupNode {
  const given = outlineOf(group).tracks;
  const tracks = given.map((track) => track.adapt?.(entityFor(track, eid, cast), world) ?? track);
  const areThese = (others: readonly Track[]): boolean => others.every((track, i) => track === tracks[i]);
  if (areThese(given)) return group;
  const last = lastAdapted.get(group);
  if (last && areThese(last.tracks)) return last.group;
  const replacements = new Map(given.map((track, i) => [track, tracks[i]]));
  const adapted = mapTracks(
    call,
    group,
    (track) => replacements.get(track) as Track,
    ({ forward }) => forward.length > 0,
  );
  // A list's tracks are new for each play, and must not be kept.
  if (tracks.every(({ shape }) => shape.target !== EACH_OBJECT)) lastAdapted.set(group, { tracks, group: adapted });
  return adapted;
}
