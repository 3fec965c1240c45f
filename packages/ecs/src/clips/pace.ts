/** Turns speeds into durations, for one entity. */
import { arrayOf, type Field, readField } from '../columns/field.js';
import { hasPace, layOut } from './group.js';
import type { ClipNode, Pace, TrackNode } from './node.js';
import type { Timing } from './timing.js';

/** The timing of a track that covers `distance` at `speed` units a second. */
export function timingOver(timing: Timing, distance: number, speed: number): Timing {
  const duration = Math.min((1000 * distance) / speed, Number.MAX_VALUE);
  // An endless loop needs some length. With nowhere to go, any length shows the same.
  return { ...timing, duration: duration || (timing.loops === Infinity ? 1 : 0) };
}

export function pacedTiming(timing: Timing, pace: Pace, from: readonly number[], to: readonly number[]): Timing {
  return timingOver(timing, pace.distance(from, to), pace.speed);
}

/**
 * A copy of the clip with a duration for every speed. A group's layout must be fixed
 * before it plays, so each track is taken to start where the one before it ends.
 */
export function withDurations<Node extends ClipNode>(
  call: string,
  root: Node,
  indexOf: (track: TrackNode) => number,
): Node {
  const foreseen = new Map<unknown, Map<string, number>>();
  const valuesOf = (field: Field): Map<string, number> => {
    const values = foreseen.get(arrayOf(field)) ?? new Map<string, number>();
    foreseen.set(arrayOf(field), values);
    return values;
  };

  function paceTrack(node: TrackNode): TrackNode {
    const index = indexOf(node);
    const keys = node.fields.map(({ inner }) => `${index} ${inner.join(' ')}`);
    const present = node.fields.map((field, i) => valuesOf(field).get(keys[i]) ?? readField(field, index));
    const from = present.map((value, i) => node.from[i] ?? value);
    const to = present.map((value, i) => node.to[i] ?? (node.by[i] === undefined ? value : from[i] + node.by[i]));
    const { yoyo, loops } = node.timing;
    for (const [i, field] of node.fields.entries()) {
      const gained = node.isIncremental ? (loops - 1) * (to[i] - from[i]) : 0;
      const end = yoyo && loops % 2 === 0 ? from[i] : to[i] + gained;
      valuesOf(field).set(keys[i], node.adds ? present[i] + end : end);
    }
    return node.pace ? { ...node, timing: pacedTiming(node.timing, node.pace, from, to) } : node;
  }

  function visit(node: ClipNode): ClipNode {
    if (node.timing.loops === 0) return node;
    if (node.kind === 'track') return paceTrack(node);
    if (node.kind !== 'group') return node;
    const plays = new Set(node.forward.map((child) => child.node));
    const steps = node.steps.map((step) => (plays.has(step as ClipNode) ? visit(step as ClipNode) : step));
    return hasPace(node)
      ? { ...layOut(call, steps, node.isParallel, node.timing), isLoneTrack: node.isLoneTrack }
      : node;
  }

  return visit(root) as Node;
}
