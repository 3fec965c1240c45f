/** Shows, for each column of a group, the `from` of the first track that is going to write it. */

import type { Column } from '../../bind/targets/column.js';
import type { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import { baseAt } from '../../core/tracks/row.js';
import { indexOfTrack, recordFor } from './memory.js';
import type { Child } from './nodes.js';
import { MEMORY, type Tree } from './tree.js';

/** When a track first begins in a clip, and where in the clip's memory it then keeps what it finds. */
interface Beginning {
  readonly time: number;
  readonly memory: number;
}

/** A clip that is used many times is looked through once. */
function beginningsOf(node: Child, known: Map<Child, Map<Track, Beginning>>): Map<Track, Beginning> {
  const firsts = known.get(node) ?? new Map<Track, Beginning>();
  if (known.has(node) || node.timing.loops === 0) return firsts;
  known.set(node, firsts);
  if (node.type === 'track' && !node.overlay) firsts.set(node, { time: 0, memory: 0 });
  for (const child of node.type === 'group' ? node.forward : [])
    for (const [track, { time, memory }] of beginningsOf(child.node, known))
      if (child.begin + time < (firsts.get(track)?.time ?? Infinity))
        firsts.set(track, { time: child.begin + time, memory: child.memoryOffset + memory });
  return firsts;
}

/** A track with no `to` goes to what its column held before its `from` was shown. */
function remember(engine: Engine, cell: number, column: Column, index: number): void {
  const { cells } = engine.rows.heap;
  if (Number.isNaN(cells[cell])) cells[cell] = baseAt(engine, column, index);
}

export function showFirstValues(engine: Engine, tree: Tree, root: number): void {
  const { bindings } = engine.rows;
  const seen = new Map<Column, Set<number>>();
  const isFirst = (column: Column, index: number): boolean => {
    const places = seen.get(column.home) ?? new Set<number>();
    seen.set(column.home, places);
    return column.placeOf(index) >= 0 && places.size < places.add(column.placeOf(index)).size;
  };
  const tracks = [...beginningsOf(tree.groupOf(root), new Map())].sort(([, a], [, b]) => a.time - b.time);
  const used = tracks.flatMap(([track, { memory }]) => {
    const record = recordFor(tree, root, track.entity);
    if (record === 0) return [];
    const binding = bindings.of(track.shape);
    binding.users++;
    const index = indexOfTrack(engine, tree, root, track, engine.members.entityOf(record));
    const values = Float64Array.from(binding.columns, (column, field) =>
      column && isFirst(column, index) && track.hasStart(field) ? track.ends[2 * field] : NaN,
    );
    for (const [field, column] of binding.columns.entries())
      if (column && !track.resolve && !Number.isNaN(values[field]))
        remember(engine, tree.get(root, MEMORY) + memory + field, column, index);
    engine.writer.put(binding.columns, index, values);
    return binding;
  });
  for (const binding of used) bindings.release(binding);
}
