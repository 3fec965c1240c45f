/**
 * A group's animation has a block of the heap for what outlasts its rows. In order, it holds:
 *
 * - for each entity or role that its tracks name, the id of a record that stands for the animation in that entity's list.
 *   It is 0 once that entity has gone, and unread if it is the animation's own;
 * - for each track of objects, and each merged one, the reference that is the index for its rows;
 * - the cells of its clips, and as many again for `shared-columns.ts` if it adds offsets that stay.
 */

import { HOLDER } from '../../bind/targets/objects.js';
import { placeOf } from '../../bind/targets/shape.js';
import type { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import { freeMember } from '../../core/runs/end.js';
import type { Cast } from '../../core/runs/playback.js';
import { addStandIn } from '../../core/runs/start.js';
import { castIn, entityFor, indexFor } from '../../core/tracks/places.js';
import { dropLostColumns, releaseColumn } from '../../core/tracks/row.js';
import { ENTITY } from '../../storage/records/records.js';
import { blockSize } from '../../storage/rows/heap.js';
import { UNREAD } from '../../storage/rows/motion.js';
import { referToCast } from './merging.js';
import { type GroupNode, type MergedTrack, rolesOf } from './nodes.js';
import { outlineOf } from './outline.js';
import { MEMORY, type Tree } from './tree.js';

/** How many cells come before those of the clips. */
function headOf(node: GroupNode): number {
  const { others, referring } = outlineOf(node);
  return others.size + referring.size;
}

const sizeOfMemory = (node: GroupNode): number => headOf(node) + node.memoryCells * (node.accumulates ? 2 : 1);

/** `flags` are those of the stand-ins. */
export function allocateMemory(engine: Engine, tree: Tree, root: number, flags: number, cast: Cast | undefined): void {
  const { rows, records } = engine;
  const node = tree.groupOf(root);
  const { others, referring } = outlineOf(node);
  const size = sizeOfMemory(node);
  const block = size === 0 ? 0 : rows.heap.allocate(blockSize(size));
  rows.heap.cells.fill(UNREAD, block, block + size);
  tree.set(root, MEMORY, block + headOf(node));
  if (headOf(node) === 0) return;
  for (const [track, place] of referring) {
    const owner = records.get(root, ENTITY);
    const index = track.objects
      ? indexFor(engine, entityFor(track, owner, cast), track)
      : referToCast(engine, track as MergedTrack, owner, cast);
    if (track.objects) engine.objects.assign(index, root);
    rows.heap.cells[block + others.size + place] = index;
  }
  if (others.size === 0) return;
  for (const [role, place] of others) {
    const eid = castIn(role, cast);
    if (eid === records.get(root, ENTITY)) continue;
    const standIn = addStandIn(engine, root, eid, flags);
    tree.add(standIn, 0);
    tree.set(standIn, MEMORY, block + place);
    rows.heap.cells[block + place] = standIn;
  }
}

/** Makes the cells of its clips as they were before it first played. */
export function clearMemory(tree: Tree, root: number): void {
  const node = tree.groupOf(root);
  const first = tree.get(root, MEMORY);
  tree.rows.heap.cells.fill(UNREAD, first, first + sizeOfMemory(node) - headOf(node));
}

export function freeMemory(engine: Engine, tree: Tree, root: number): void {
  const { heap } = engine.rows;
  const node = tree.groupOf(root);
  const block = tree.get(root, MEMORY) - headOf(node);
  for (let cell = block; cell < block + outlineOf(node).others.size; cell++)
    if (heap.cells[cell] > 0) removeStandIn(engine, tree, heap.cells[cell] | 0);
  for (const track of outlineOf(node).referring.keys())
    if (!track.objects) engine.objects.free(referenceOf(tree, root, track));
  if (block !== 0) heap.free(block, blockSize(sizeOfMemory(node)));
}

/** The record in whose entity's columns a track of the animation writes, or 0 if that entity has gone. */
export function recordFor(tree: Tree, root: number, entity: Track['entity']): number {
  if (entity === undefined) return root;
  const { others, referring } = outlineOf(tree.groupOf(root));
  const cell = tree.get(root, MEMORY) - others.size - referring.size + (others.get(entity) as number);
  return Number.isNaN(tree.rows.heap.cells[cell]) ? root : tree.rows.heap.cells[cell] | 0;
}

/** The index for the rows of one of the animation's tracks that have a reference. */
function referenceOf(tree: Tree, root: number, track: Track): number {
  const { referring } = outlineOf(tree.groupOf(root));
  return tree.rows.heap.cells[tree.get(root, MEMORY) - referring.size + (referring.get(track) as number)] | 0;
}

/** The index for the rows of any of the animation's tracks, which changes the entity `eid`. */
export const indexOfTrack = ({ host }: Engine, tree: Tree, root: number, track: Track, eid: number): number =>
  track.objects || rolesOf(track) ? referenceOf(tree, root, track) : placeOf(host, track.shape, eid);

export function removeStandIn(engine: Engine, tree: Tree, standIn: number): void {
  engine.rows.heap.cells[tree.get(standIn, MEMORY)] = 0;
  freeMember(engine, standIn);
}

/** Makes an animation's merged tracks leave an entity alone. */
export function dropEntity(engine: Engine, tree: Tree, root: number, eid: number): void {
  const { rows, members, objects } = engine;
  for (const track of outlineOf(tree.groupOf(root)).referring.keys()) {
    const reference = referenceOf(tree, root, track);
    const fields =
      rolesOf(track)?.flatMap((_, field) => (objects.entityAt(reference, field) === eid ? field : [])) ?? [];
    for (let id = root; id !== 0 && fields.length > 0; id = members.nextRow(root, id)) {
      if (rows.clipOf(id) !== track) continue;
      for (const field of fields) releaseColumn(engine, id, rows.batchOf(id).columns[field], rows.indexOf(id));
      dropLostColumns(engine, id);
    }
    for (const field of fields) objects.ints[reference + HOLDER + 2 * field] = -1;
  }
}
