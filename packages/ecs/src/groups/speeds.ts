/** Turns a group's speeds into durations, for one entity. */
import type { Track } from '../clips/track.js';
import { ADDS, MIXES } from '../kernel/layout.js';
import { arrayOf, type Field, readField } from '../targets/field.js';
import { layOut } from './layout.js';
import type { Child, GroupNode } from './nodes.js';

/**
 * A copy of the clip with a duration for every speed. A group's layout must be fixed
 * before it plays, so each track is taken to start where the one before it ends.
 */
export function withDurations(call: string, root: GroupNode, indexOf: (track: Track) => number): GroupNode {
  const foreseen = new Map<unknown, Map<string, number>>();
  const valuesOf = (field: Field): Map<string, number> => {
    const values = foreseen.get(arrayOf(field)) ?? new Map<string, number>();
    foreseen.set(arrayOf(field), values);
    return values;
  };

  function measure(track: Track): Track {
    if (track.layer === MIXES) return track;
    const index = indexOf(track);
    const { yoyo, loops } = track.timing;
    const ends = track.shape.fields.map((field, i) => {
      const key = `${index} ${field.inner.join(' ')}`;
      const present = valuesOf(field).get(key) ?? readField(field, index);
      const [from, to] = track.endsFrom(i, present);
      const end = yoyo && loops % 2 === 0 ? from : to + (track.isIncremental ? (loops - 1) * (to - from) : 0);
      valuesOf(field).set(key, track.layer === ADDS ? present + end : end);
      return [from, to];
    });
    return track.speed > 0 ? track.copy(track.timingBetween(ends)) : track;
  }

  function visit(node: Child): Child {
    if (node.timing.loops === 0) return node;
    if (node.type === 'track') return measure(node);
    if (node.type !== 'group') return node;
    const plays = new Set<unknown>(node.forward.map((child) => child.node));
    const steps = node.steps.map((step) => (plays.has(step) ? visit(step as Child) : step));
    return node.hasSpeed ? layOut(call, steps, node.isParallel, node.timing) : node;
  }

  return visit(root) as GroupNode;
}
