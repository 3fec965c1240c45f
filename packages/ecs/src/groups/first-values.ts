/** Shows, for each column of a group, the `from` of the first track that is going to write it. */

import type { Track } from '../clips/track.js';
import type { Column } from '../targets/column.js';
import { placeOf } from '../targets/shape.js';
import type { TrackParts } from '../tracks/parts.js';
import { recordFor, referenceOf } from './memory.js';
import type { Child } from './nodes.js';
import { rolesOf } from './nodes.js';
import type { Tree } from './tree.js';

/** When each track in a clip first begins. A clip that is used many times is looked through once. */
function beginningsOf(node: Child, known: Map<Child, Map<Track, number>>): Map<Track, number> {
  const times = known.get(node) ?? new Map<Track, number>();
  if (known.has(node) || node.timing.loops === 0) return times;
  known.set(node, times);
  if (node.type === 'track' && !node.layer) times.set(node, 0);
  for (const child of node.type === 'group' ? node.forward : [])
    for (const [track, time] of beginningsOf(child.node, known))
      times.set(track, Math.min(times.get(track) ?? Infinity, child.begin + time));
  return times;
}

export function showFirstValues(parts: TrackParts, tree: Tree, root: number): void {
  const { bindings } = parts.rows;
  const seen = new Map<Column, Set<number>>();
  const isFirst = (column: Column, index: number): boolean => {
    const places = seen.get(column.home) ?? new Set<number>();
    seen.set(column.home, places);
    return column.placeOf(index) >= 0 && places.size < places.add(column.placeOf(index)).size;
  };
  const tracks = [...beginningsOf(tree.groupOf(root), new Map())].sort(([, a], [, b]) => a - b);
  const used = tracks.flatMap(([track]) => {
    const record = recordFor(tree, root, track.entity);
    if (record === 0) return [];
    const binding = bindings.of(track.shape);
    binding.users++;
    const index =
      track.objects || rolesOf(track)
        ? referenceOf(tree, root, track)
        : placeOf(parts.host, track.shape, parts.members.entityOf(record));
    const values = Float64Array.from(binding.columns, (column, field) =>
      column && isFirst(column, index) && track.hasStart(field) ? track.ends[2 * field] : NaN,
    );
    parts.writer.put(binding.columns, index, values);
    return binding;
  });
  for (const binding of used) bindings.release(binding);
}
