/**
 * A group's animation has a block of the heap for what outlasts its rows. First comes a cell for each other entity that
 * its tracks name, which holds the id of a record that stands for the animation in that entity's list. Then come a
 * cell for each track of objects, with the index for its rows, and the cells of its clips. If it adds offsets that stay, there are as many again, for `tracks.ts`.
 */

import { freeRecord } from '../animations/end.js';
import type { Engine } from '../animations/engine.js';
import { indexFor } from '../animations/places.js';
import type { Track } from '../clips/track.js';
import { blockSize } from '../rows/heap.js';
import { UNREAD } from '../rows/motion.js';
import { ENTITY } from '../rows/records.js';
import type { GroupNode } from './nodes.js';
import { outlineOf } from './outline.js';
import { MEMORY, type Tree } from './tree.js';

/** How many cells come before those of the clips. */
function headOf(node: GroupNode): number {
  const { others, ofObjects } = outlineOf(node);
  return others.size + ofObjects.size;
}

const sizeOfMemory = (node: GroupNode): number => headOf(node) + node.memoryCells * (node.accumulates ? 2 : 1);

/** `flags` are those of the stand-ins. */
export function allocateMemory(engine: Engine, tree: Tree, root: number, flags: number): void {
  const { rows, records, entities } = engine;
  const node = tree.groupOf(root);
  const { others, ofObjects } = outlineOf(node);
  const size = sizeOfMemory(node);
  const block = size === 0 ? 0 : rows.heap.allocate(blockSize(size));
  rows.heap.cells.fill(UNREAD, block, block + size);
  tree.set(root, MEMORY, block + headOf(node));
  if (headOf(node) === 0) return;
  for (const [track, place] of ofObjects) {
    const index = indexFor(engine, track.entity ?? records.get(root, ENTITY), track);
    engine.objects.assign(index, root);
    rows.heap.cells[block + others.size + place] = index;
  }
  for (const [eid, place] of others) {
    if (eid === records.get(root, ENTITY)) continue;
    const standIn = records.acquire(eid, flags);
    tree.add(standIn, root, 0);
    tree.set(standIn, MEMORY, block + place);
    rows.heap.cells[block + place] = standIn;
    entities.join(standIn);
  }
}

export function freeMemory(engine: Engine, tree: Tree, root: number): void {
  const { heap } = engine.rows;
  const node = tree.groupOf(root);
  const block = tree.get(root, MEMORY) - headOf(node);
  for (let cell = block; cell < block + outlineOf(node).others.size; cell++)
    if (heap.cells[cell] > 0) removeStandIn(engine, tree, heap.cells[cell] | 0);
  if (block !== 0) heap.free(block, blockSize(sizeOfMemory(node)));
}

/** Whether another entity that the animation's tracks name is still there to be changed. */
export function isStillThere(tree: Tree, root: number, eid: number): boolean {
  const node = tree.groupOf(root);
  return tree.rows.heap.cells[tree.get(root, MEMORY) - headOf(node) + (outlineOf(node).others.get(eid) as number)] > 0;
}

/** The index for the rows of one of the animation's tracks of objects. */
export function objectIndexOf(tree: Tree, root: number, track: Track): number {
  const { ofObjects } = outlineOf(tree.groupOf(root));
  return tree.rows.heap.cells[tree.get(root, MEMORY) - ofObjects.size + (ofObjects.get(track) as number)] | 0;
}

export function removeStandIn(engine: Engine, tree: Tree, standIn: number): void {
  engine.rows.heap.cells[tree.get(standIn, MEMORY)] = 0;
  engine.entities.leave(standIn);
  freeRecord(engine, standIn);
}
