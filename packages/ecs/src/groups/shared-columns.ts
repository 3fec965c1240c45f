/**
 * How the tracks of one group share columns, so that it shows the same at a given time whichever way it got there.
 *
 * When a track lets go of a column, the offsets that have finished on top of it become part of the column's value. If it
 * takes the column again, going backward or in the next seek, it writes over them. So it remembers them, and puts them back.
 */
import type { Engine } from '../engine/engine.js';
import { ADDS, FIELD, LAST_LOOP, LAYERED, STEPPED, WAITING } from '../kernel/layout.js';
import { SETTLED, STATE } from '../layers/stack.js';
import { whileWriting } from '../layers/writer.js';
import { clockOf, isBackward } from '../rows/clock.js';
import type { ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import { writeRow } from '../tracks/row.js';
import { beginTrack, takeColumns } from '../tracks/takeover.js';
import { sampleRow } from '../tracks/velocity.js';
import { IS_CONTESTED, MEMORY, ROOT, type Tree } from './tree.js';

const accumulates = (tree: Tree, id: number): boolean => tree.groupOf(tree.get(id, ROOT)).accumulates;

/** Where a track remembers the offsets on its first field. A cell is NaN until the track has played forward. */
function offsetsOf(tree: Tree, id: number): number {
  const root = tree.get(id, ROOT);
  const { memoryCells } = tree.groupOf(root);
  const place = tree.get(id, MEMORY) - tree.get(root, MEMORY);
  // A track from a value function has a block of its own.
  return (
    tree.get(id, MEMORY) + (place >= 0 && place < memoryCells ? memoryCells : tree.rows.batchOf(id).columns.length)
  );
}

function addSettled({ writer: { layers } }: Engine, column: Column, index: number, offset: number): void {
  if (!offset) return;
  whileWriting(() => {
    const stack = layers.open(column, index);
    stack.state[stack.entryOf(column, index) * STATE + SETTLED] += offset;
  });
}

/** Call it before a member lets go of its columns, or loses any. */
export function rememberOffsets({ rows, writer: { layers } }: Engine, tree: Tree, id: number): void {
  const { traits, columns } = rows.batchOf(id);
  if (traits & (LAYERED | WAITING) || !accumulates(tree, id)) return;
  const index = rows.indexOf(id);
  for (const [field, column] of columns.entries()) {
    const cell = offsetsOf(tree, id) + field;
    const stack = layers.stackAt(column, index);
    if (column && !Number.isNaN(rows.heap.cells[cell]))
      rows.heap.cells[cell] = stack?.state[stack.entryOf(column, index) * STATE + SETTLED] ?? 0;
  }
}

/** Puts the remembered offsets back on the columns that a member holds, but for those that it `held` already. */
function restoreOffsets(engine: Engine, tree: Tree, id: number, held: ColumnList | undefined): void {
  const { rows } = engine;
  for (const [field, column] of rows.batchOf(id).columns.entries())
    if (column && !held?.[field])
      addSettled(engine, column, rows.indexOf(id), rows.heap.cells[offsetsOf(tree, id) + field]);
}

/** Begins a member that is waiting, and writes it. `isEntering` is false for one that has only been stopped. */
export function beginMember(engine: Engine, tree: Tree, id: number, moment: number, isEntering: boolean): void {
  const { rows } = engine;
  const { traits, columns } = rows.batchOf(id);
  if (traits & ADDS) beginAdding(engine, tree, id, isEntering);
  else beginTrack(engine, id, moment);
  if (!(traits & LAYERED) && accumulates(tree, id)) {
    if (isEntering && !isBackward(rows, id))
      rows.heap.cells.fill(0, offsetsOf(tree, id), offsetsOf(tree, id) + columns.length);
    else restoreOffsets(engine, tree, id, undefined);
  }
  // While time is passing, every running row is about to be written.
  // Nor need a model's many samples be, before any of them shows.
  const root = tree.get(id, ROOT);
  const canWait = engine.events.isTimed || (tree.groupOf(root).isSteady && engine.crossFading?.isUnseen(root));
  if (!canWait || traits & (LAYERED | STEPPED)) writeRow(engine, id, clockOf(rows, id));
}

function beginAdding(engine: Engine, tree: Tree, id: number, isEntering: boolean): void {
  const { rows } = engine;
  const { offsets, columns } = rows.batchOf(id);
  if (isEntering && isBackward(rows, id) && rows.get(id, LAST_LOOP) < Infinity) {
    // It is going to undo what it added on the way forward.
    rows.prepare(id);
    for (const [field, added] of sampleRow(engine, id, -Infinity).entries())
      rows.set(id, offsets + FIELD * field, added);
  }
  beginTrack(engine, id, 0);
  if (!accumulates(tree, id)) return;

  // Joining took its offsets out of the columns. They were not there if a sibling had written over them.
  const index = rows.indexOf(id);
  for (const [field, column] of columns.entries()) {
    const owner = column?.owners.get(index) ?? 0;
    if (!column || owner === 0 || engine.rootOf(owner) !== tree.get(id, ROOT)) continue;
    const remembered =
      rows.heap.cells[
        offsetsOf(tree, owner) +
          rows
            .batchOf(owner)
            .columns.findIndex(
              (each) => each?.home === column.home && each.placeOf(rows.indexOf(owner)) === column.placeOf(index),
            )
      ];
    if (!isEntering || Number.isNaN(remembered))
      addSettled(engine, column, index, rows.get(id, offsets + FIELD * field));
  }
}

/** When a track has left by its beginning, those that it took columns from in its own animation get them back. */
export function handBack(engine: Engine, tree: Tree, root: number, moment: number): void {
  const { rows } = engine;
  if (tree.get(root, IS_CONTESTED) === 0) return;
  for (let id = root; id !== 0; id = tree.nextRow(root, id)) {
    const { traits, columns } = rows.batchOf(id);
    if (traits & (LAYERED | WAITING) || !columns.includes(undefined)) continue;
    takeColumns(engine, id, moment);
    if (accumulates(tree, id)) restoreOffsets(engine, tree, id, columns);
    writeRow(engine, id, clockOf(rows, id));
  }
}
