/**
 * A group's animation has a block of the heap for what outlasts its rows: first a cell for each
 * entity in its cast, holding the slot that watches it, and then the cells of its clips.
 */
import type { GroupNode } from '../clips/node.js';
import { outlineOf } from '../clips/outline.js';
import { blockSize } from '../rows/heap.js';
import type { Engine } from './engine.js';
import { removeRow, UNREAD } from './members.js';
import { CAST, FOREIGN } from './slots.js';

const nodeOf = ({ slots }: Engine, root: number): GroupNode => slots.nodes[root] as GroupNode;

/** Returns the entities that now need the `Tween` tag. */
export function allocateMemory(engine: Engine, root: number): number[] {
  const { slots, rows, tree } = engine;
  const node = nodeOf(engine, root);
  const { cast } = outlineOf(node);
  const cells = cast.size + node.memoryCells;
  const block = cells === 0 ? 0 : rows.heap.allocate(blockSize(cells));
  rows.heap.cells.fill(UNREAD, block, block + cells);
  tree.memory[root] = block + cast.size;

  const untagged: number[] = [];
  for (const [eid, place] of cast) {
    if (eid === slots.entity[root]) continue;
    const watcher = slots.acquire(eid, undefined, CAST);
    tree.reserve(watcher);
    tree.root[watcher] = root;
    tree.memory[watcher] = block + place;
    rows.heap.cells[block + place] = watcher;
    if (engine.roster.join(watcher)) untagged.push(eid);
  }
  return untagged;
}

export function freeMemory(engine: Engine, root: number): void {
  const { heap } = engine.rows;
  const node = nodeOf(engine, root);
  const castSize = outlineOf(node).cast.size;
  const block = engine.tree.memory[root] - castSize;
  for (let cell = block; cell < block + castSize; cell++) if (heap.cells[cell] > 0) leaveCast(engine, heap.cells[cell]);
  if (block !== 0) heap.free(block, blockSize(castSize + node.memoryCells));
}

/** Whether an entity that the animation's tracks name is still there to be changed. */
export function isInCast(engine: Engine, root: number, eid: number): boolean {
  const { cast } = outlineOf(nodeOf(engine, root));
  return engine.rows.heap.cells[engine.tree.memory[root] - cast.size + (cast.get(eid) as number)] > 0;
}

/** Takes an entity out of another's animation, given a slot in its list: its watcher, or a track that is changing it. */
export function leaveCast(engine: Engine, slot: number): void {
  const { slots, rows, tree } = engine;
  if (slots.flags[slot] & FOREIGN) removeRow(engine, slot);
  else {
    rows.heap.cells[tree.memory[slot]] = 0;
    engine.roster.leave(slot);
    slots.release(slot);
  }
}
