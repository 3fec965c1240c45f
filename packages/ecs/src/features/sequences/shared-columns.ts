/**
 * How the tracks of one group share columns, so that it shows the same at a given time whichever way it got there.
 *
 * When a track lets go of a column, the offsets that have finished on top of it become part of the column's value. If it
 * takes the column again, going backward or in the next seek, it writes over them. So it remembers them, and puts them back.
 */

import type { ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Track } from '../../clips/track.js';
import { SETTLED, STATE } from '../../compositor/stack.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import { type ColumnSharing, writeRow } from '../../core/tracks/row.js';
import { beginTrack, takeColumns } from '../../core/tracks/takeover.js';
import { sampleRow } from '../../core/tracks/velocity.js';
import { ADDS, FIELD, LAST_LOOP, OVERLAID, WAITING } from '../../kernel/layout.js';
import { clockOf, isBackward } from '../../storage/rows/clock.js';
import { IS_CONTESTED, MEMORY, type Tree } from './tree.js';

const accumulates = (tree: Tree, id: number): boolean => tree.groupOf(tree.members.rootOf(id)).accumulates;

/** Where a track remembers the offsets on its first field. A cell is NaN until the track has played forward. */
function offsetsOf(tree: Tree, id: number): number {
  const root = tree.members.rootOf(id);
  const { memoryCells } = tree.groupOf(root);
  const place = tree.get(id, MEMORY) - tree.get(root, MEMORY);
  // A track from a value function has a block of its own.
  return (
    tree.get(id, MEMORY) + (place >= 0 && place < memoryCells ? memoryCells : tree.rows.batchOf(id).columns.length)
  );
}

function addSettled({ writer: { overlays } }: Engine, column: Column, index: number, offset: number): void {
  if (!offset) return;
  whileWriting(() => {
    const stack = overlays.open(column, index);
    stack.state[stack.entryOf(column, index) * STATE + SETTLED] += offset;
  });
}

export class SharedColumns implements ColumnSharing {
  constructor(
    private readonly engine: Engine,
    private readonly tree: Tree,
  ) {}

  /**
   * Of two tracks in one animation, the one that begins later in its time has the column. So going backward, a track that
   * comes in leaves it with one that is going to leave sooner. One that is only getting columns back takes no others.
   */
  mayTake(id: number, owner: number): boolean {
    const { engine, tree } = this;
    const isBeginning = (tree.rows.traitsOf(id) & WAITING) !== 0;
    if (engine.members.rootOf(owner) !== tree.members.rootOf(id)) return isBeginning;
    tree.set(this.tree.members.rootOf(id), IS_CONTESTED, 1);
    this.rememberOffsets(owner);
    if (!isBackward(tree.rows, id)) return isBeginning;
    const driver = engine.drivers.of(id);
    const lead = driver.exitOf(owner) - driver.exitOf(id);
    return lead === 0 ? this.tree.members.orderOf(id) > this.tree.members.orderOf(owner) : lead > 0;
  }

  /**
   * The cell that keeps a field's start value, since a member's row does not last. 0 for a track whose value function
   * is yet to be called.
   */
  memoryOf(id: number, field: number): number {
    return (this.tree.nodeOf(id) as Track).resolve ? 0 : this.tree.get(id, MEMORY) + field;
  }

  /** Call it before a member lets go of its columns, or loses any. */
  rememberOffsets(id: number): void {
    const { tree } = this;
    const {
      rows,
      writer: { overlays },
    } = this.engine;
    const { traits, columns } = rows.batchOf(id);
    if (traits & (OVERLAID | WAITING) || !accumulates(tree, id)) return;
    const index = rows.indexOf(id);
    for (const [field, column] of columns.entries()) {
      const cell = offsetsOf(tree, id) + field;
      const stack = overlays.stackAt(column, index);
      if (column && !Number.isNaN(rows.heap.cells[cell]))
        rows.heap.cells[cell] = stack?.state[stack.entryOf(column, index) * STATE + SETTLED] ?? 0;
    }
  }

  /** Begins a member that is waiting, and writes it. `isEntering` is false for one that has only been stopped. */
  beginMember(id: number, moment: number, isEntering: boolean): void {
    const { engine, tree } = this;
    const { rows } = engine;
    const { traits, columns } = rows.batchOf(id);
    if (traits & ADDS) this.beginAdding(id, isEntering);
    else beginTrack(engine, id, moment, this);
    if (!(traits & OVERLAID) && accumulates(tree, id)) {
      if (isEntering && !isBackward(rows, id))
        rows.heap.cells.fill(0, offsetsOf(tree, id), offsetsOf(tree, id) + columns.length);
      else this.restoreOffsets(id, undefined);
    }
    // While time is passing, every running row is about to be written.
    if (!engine.events.isTimed || traits & OVERLAID || !rows.batchOf(id).isRewritten)
      writeRow(engine, id, clockOf(rows, id));
  }

  /** When a track has left by its beginning, those that it took columns from in its own animation get them back. */
  handBack(root: number, moment: number): void {
    const { engine, tree } = this;
    const { rows } = engine;
    if (tree.get(root, IS_CONTESTED) === 0) return;
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) {
      const { traits, columns } = rows.batchOf(id);
      if (traits & (OVERLAID | WAITING) || !columns.includes(undefined)) continue;
      takeColumns(engine, id, moment, this);
      if (accumulates(tree, id)) this.restoreOffsets(id, columns);
      writeRow(engine, id, clockOf(rows, id));
    }
  }

  /** Puts the remembered offsets back on the columns that a member holds, but for those that it `held` already. */
  private restoreOffsets(id: number, held: ColumnList | undefined): void {
    const { engine, tree } = this;
    const { rows } = engine;
    for (const [field, column] of rows.batchOf(id).columns.entries())
      if (column && !held?.[field])
        addSettled(engine, column, rows.indexOf(id), rows.heap.cells[offsetsOf(tree, id) + field]);
  }

  private beginAdding(id: number, isEntering: boolean): void {
    const { engine, tree } = this;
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
      if (!column || owner === 0 || engine.members.rootOf(owner) !== tree.members.rootOf(id)) continue;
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
}
