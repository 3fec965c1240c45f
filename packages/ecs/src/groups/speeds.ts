/** Turns a group's speeds into durations, for one entity. */

import type { Track } from '../clips/track.js';
import { ADDS, MIXES } from '../kernel/layout.js';
import type { Cast } from '../runs/playback.js';
import { arrayOf, follow } from '../targets/field.js';
import { objectFor } from '../targets/object-fields.js';
import { entityFor } from '../tracks/cast.js';
import type { TrackParts } from '../tracks/parts.js';
import { presentValue, resolveTrack } from '../tracks/places.js';
import { layOut } from './layout.js';
import type { Child, GroupNode, Mark } from './nodes.js';

/**
 * A copy of the clip with a duration for every speed. A group's layout must be fixed before it plays, so each track is
 * taken to start where the one before it ends, and one with a speed calls its value function now.
 */
export function withDurations(
  parts: TrackParts,
  call: string,
  owner: number,
  root: GroupNode,
  cast: Cast | undefined,
): GroupNode {
  /** By the array or object that holds them. */
  const foreseen = new Map<unknown, Map<string, number>>();

  function measure(given: Track): Track {
    if (given.layer === MIXES || (given.resolve && given.speed === 0)) return given;
    const eid = entityFor(given, owner, cast);
    const track = given.resolve ? resolveTrack(parts, eid, given) : given;
    const { yoyo, loops } = track.timing;
    const ends = track.shape.fields.map((field, i) => {
      const { inner } = field;
      const holder = track.objects ? follow(objectFor(track.objects[i], eid), inner, inner.length - 1) : arrayOf(field);
      const key = track.objects ? `${inner.at(-1)}` : `${eid} ${inner.join(' ')}`;
      const values = foreseen.get(holder) ?? new Map<string, number>();
      const present = values.get(key) ?? presentValue(parts.host, eid, track, i);
      const [from, to] = track.endsFrom(i, present);
      const end = yoyo && loops % 2 === 0 ? from : to + (track.isIncremental ? (loops - 1) * (to - from) : 0);
      foreseen.set(holder, values.set(key, track.layer === ADDS ? present + end : end));
      return [from, to];
    });
    return track.speed > 0 ? track.copy(track.timingBetween(ends)) : track;
  }

  function visit(node: Child): Child {
    if (node.timing.loops === 0) return node;
    if (node.type === 'track') return measure(node);
    if (node.type !== 'group') return node;
    const plays = new Set<unknown>(node.forward.map((child) => child.node));
    const steps = node.steps.map((step): Child | Mark => {
      if (step.type === 'at') return plays.has(step.child) ? { ...step, child: visit(step.child) } : step;
      return plays.has(step) ? visit(step as Child) : step;
    });
    return node.hasSpeed ? layOut(call, steps, node.isParallel, node.timing) : node;
  }

  return visit(root) as GroupNode;
}
