/**
 * Overlays are the rows that go on top of a column and do not take it: shakes, additive tracks and flashes.
 *
 * A column shows its base value, which is a tween's or the game's own, plus the sum of its offsets. A feature may put a
 * stage before that sum, or after it.
 */

import { gather } from '../bind/targets/access.js';
import type { Column } from '../bind/targets/column.js';
import { rowAt } from '../kernel/kernel.js';
import { ADDS, FIELD, LAST_LOOP, MIXES, WAITING, YOYO } from '../kernel/layout.js';
import type { Batch } from '../storage/rows/batch.js';
import type { Evaluator } from '../storage/rows/evaluator.js';
import type { Rows } from '../storage/rows/rows.js';
import type { ErrorSink } from '../support/errors.js';
import type { SavedState } from '../support/saved-state.js';
import { ADDERS, MIXERS, SETTLED, SHAKES, STATE, Stack } from './stack.js';
import type { BaseStage, MixingTrack, Stacks, TopStage } from './stages.js';

// What becomes of an additive row's offsets when it leaves. A row that mixes never leaves anything.

export const KEEP = 0;
/** Those that were going to come back to 0 are taken off. */
export const CUT_SHORT = 1;
export const UNDO = 2;
/** Its entity is gone, so nothing is written. */
export const ABANDON = 3;

export class Overlays implements Stacks {
  readonly stacks: Stack[] = [];
  readonly byColumn: Map<Column, Stack> = new Map();
  base: BaseStage | undefined = undefined;
  top: TopStage | undefined = undefined;
  /** From `lift` until the next step, the columns show no overlay. */
  isLifted = false;

  constructor(
    private readonly rows: Rows,
    private readonly evaluator: Evaluator,
  ) {}

  /** The column's stack, if the entity has an entry in it. */
  stackAt(column: Column | undefined, index: number): Stack | undefined {
    const stack = this.stacks.length === 0 ? undefined : this.byColumn.get(column?.home as Column);
    return stack && stack.entryOf(column, index) >= 0 ? stack : undefined;
  }

  /** Sets `out[0]` to the value under the overlays. Returns false, and leaves it, if there are none. */
  readBase(column: Column, index: number, out: Float64Array): boolean {
    if (this.base?.readBase(column, index, out)) return true;
    const stack = this.stackAt(column, index);
    if (stack) out[0] = stack.bases[this.notice(stack, column, index)];
    return stack !== undefined;
  }

  /** Call it when a column changes hands. */
  settle(column: Column | undefined, index: number): void {
    const stack = this.stackAt(column, index);
    stack?.settle(stack.entryOf(column, index));
  }

  /** The column's stack, with an entry for the entity that is up to date. */
  open(column: Column, index: number): Stack {
    const { home } = column;
    if (!this.byColumn.has(home)) this.byColumn.set(home, this.stacks[this.stacks.push(new Stack(home)) - 1]);
    const stack = this.byColumn.get(home) as Stack;
    this.rows.bindings.columns.refresh(column);
    if (stack.entryOf(column, index) < 0) stack.add(column.placeOf(index));
    else this.notice(stack, column, index);
    return stack;
  }

  /**
   * Puts a waiting row on its columns. Any offsets in the row are from an earlier run and are still in the columns, so
   * nothing jumps.
   */
  join(id: number): void {
    const { rows } = this;
    const { traits, columns } = rows.batchOf(id);
    const index = rows.indexOf(id);
    rows.change(id, 0, WAITING);
    if (traits & MIXES) {
      this.top ??= (rows.clipOf(id) as MixingTrack).createStage(rows, this.evaluator, this);
      this.top.add(id);
    }
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      const stack = this.open(column, index);
      const entry = stack.entryOf(column, index);
      this.count(stack, entry, id, field, 1);
      if (column.owners.get(index) === 0) stack.settle(entry);
    }
  }

  /** Takes a row off its columns. `given` is one of the four constants above. */
  leave(id: number, given: number): void {
    const { rows } = this;
    const { traits, columns, offsets } = rows.batchOf(id);
    // An object outlives the entity that it was animated for.
    const fate = given === ABANDON && columns[0]?.home.objects ? CUT_SHORT : given;
    const index = rows.indexOf(id);
    if (traits & MIXES) this.top?.remove(id);
    for (let field = 0; field < columns.length; field++) {
      const stack = this.stackAt(columns[field], index);
      if (!stack) continue;
      const entry = fate === ABANDON ? stack.find(index) : this.notice(stack, columns[field], index);
      if (traits & ADDS && (fate === UNDO || (fate === CUT_SHORT && this.returnsToRest(id, field)))) {
        stack.sums[entry] -= rows.get(id, offsets + FIELD * field);
        rows.set(id, offsets + FIELD * field, 0);
      }
      this.count(stack, entry, id, field, -1);
      if (fate !== ABANDON) this.lay(stack, entry);
      if (stack.state[entry * STATE + SETTLED] === 0 || columns[field]?.owners.get(index) === 0) stack.settle(entry);
    }
  }

  /** Whether an additive row's offset in a field is 0 at its end. */
  returnsToRest(id: number, field: number): boolean {
    const { traits, starts } = this.rows.batchOf(id);
    const endsAtStart = traits & YOYO && this.rows.get(id, LAST_LOOP) % 2 !== 0;
    return this.rows.get(id, starts[field] + (endsAtStart ? 0 : FIELD)) === 0;
  }

  /** Shows one overlay's row, which the evaluator has loaded. */
  showRow({ traits, columns, offsets }: Batch, id: number): void {
    const { rows, evaluator } = this;
    const index = rows.indexOf(id);
    for (let field = 0; field < columns.length; field++) {
      const stack = this.stackAt(columns[field], index);
      if (traits & ADDS) this.evaluateOffsets(rows.batchOf(id), field);
      if (!stack) continue;
      const entry = this.notice(stack, columns[field], index);
      if (!(traits & ADDS)) continue;
      const offset = evaluator.span.kernel.values[0][0];
      stack.sums[entry] = stack.sums[entry] - rows.get(id, offsets + FIELD * field) + offset;
      rows.set(id, offsets + FIELD * field, offset);
    }
    this.layEach(columns, index);
  }

  /** Call it when a tween has just written a new base to the columns for one entity. */
  rebase(columns: readonly (Column | undefined)[], index: number): void {
    // All are read before any is laid, since a value that mixes in may span several.
    for (let field = 0; field < columns.length; field++) {
      const stack = this.stackAt(columns[field], index);
      if (stack) stack.rebase(stack.entryOf(columns[field], index));
    }
    this.layEach(columns, index);
  }

  save(saved: SavedState): void {
    saved.fields(this, 'isLifted', 'top');
    saved.contents(this.stacks, this.byColumn);
    this.top?.save(saved);
    for (const stack of this.stacks) stack.save(saved);
  }

  /** Takes in the game's writes, and puts every column back to its base. */
  lift(errors: ErrorSink): void {
    this.noticeAll();
    this.isLifted = true;
    for (let i = 0; i < this.stacks.length; i++) {
      const stack = this.stacks[i];
      stack.addUp(0, stack.count, true);
      stack.writeAll(errors);
    }
  }

  private layEach(columns: readonly (Column | undefined)[], index: number): void {
    for (let field = 0; field < columns.length; field++) {
      const stack = this.stackAt(columns[field], index);
      if (stack) this.lay(stack, stack.entryOf(columns[field], index));
    }
  }

  /** Before a step's writes. */
  startStep(): void {
    const { stacks } = this;
    for (let i = stacks.length - 1; i >= 0; i--) {
      // No binding leads to its column any more, so nothing can be on the stack.
      if (stacks[i].column.users === 0) this.byColumn.delete(stacks.splice(i, 1)[0].column);
    }
    this.noticeAll();
    this.isLifted = false;
  }

  /** A step has written tweens to these columns. */
  noteWritten(columns: readonly (Column | undefined)[]): void {
    for (let field = 0; this.stacks.length > 0 && field < columns.length; field++) {
      const stack = this.byColumn.get(columns[field]?.home as Column);
      if (stack) stack.hasNewBases = true;
    }
  }

  /** After the tweens have written their bases: evaluates all the overlays, and writes their columns. */
  layAll(): void {
    const { stacks } = this;
    const { batches } = this.rows;
    for (let i = 0; i < stacks.length; i++) this.startSums(stacks[i]);
    this.base?.writeAll();
    if (stacks.length === 0) return;
    for (let i = 0; i < batches.length; i++) {
      const batch = batches[i];
      if (batch && (batch.traits & (ADDS | WAITING)) === ADDS) this.addOffsets(batch);
    }
    for (let i = 0; i < stacks.length; i++) stacks[i].addUp(0, stacks[i].count, false);
    this.top?.mixAll();
    for (let i = 0; i < stacks.length; i++) stacks[i].writeAll(this.evaluator.span.errors);
  }

  /** Takes in what the game has written to the columns. */
  noticeAll(): void {
    for (let i = 0; i < this.stacks.length; i++) {
      const stack = this.stacks[i];
      if (stack.count > 0) this.rows.bindings.columns.refresh(stack.column);
      stack.noticeAll(this.isLifted);
    }
  }

  /** Returns the entity's entry. */
  private notice(stack: Stack, column: Column | undefined, index: number): number {
    const entry = stack.entryOf(column, index);
    this.rows.bindings.columns.refresh(stack.column);
    stack.notice(entry, this.isLifted);
    return entry;
  }

  /**
   * Adds a row to an entry (`way` 1) or takes it off (−1). Its offset moves between the sum and `SETTLED`, so the
   * column shows the same.
   */
  private count({ state, sums }: Stack, entry: number, id: number, field: number, way: number): void {
    const { rows } = this;
    const { traits, motion, offsets } = rows.batchOf(id);
    const at = entry * STATE;
    state[at + (traits & ADDS ? ADDERS : MIXERS)] += way;
    if (!(traits & ADDS)) return;
    // Of the motions that add, only shakes and punches blend no kind of value.
    if (!motion.kind) state[at + SHAKES] += way;
    const offset = way * rows.get(id, offsets + FIELD * field);
    sums[entry] = state[at + ADDERS] === 0 ? 0 : sums[entry] + offset;
    state[at + SETTLED] -= offset;
  }

  /** Writes one entry to its column. */
  lay(stack: Stack, entry: number): void {
    if (!this.isLifted && stack.state[entry * STATE + MIXERS] > 0) this.top?.show(stack, entry);
    else {
      stack.addUp(entry, entry + 1, this.isLifted);
      stack.write(entry, this.evaluator.span.errors);
    }
  }

  /** Clears the sums, and takes the new base wherever a tween has just written one. */
  private startSums(stack: Stack): void {
    const { indices, values, shown, bases, count } = stack;
    const { owners } = stack.column;
    stack.sums.fill(0, 0, count);
    // A property may have been written under another of its names.
    if (!stack.hasNewBases && !stack.column.objects) return;
    stack.hasNewBases = false;
    gather(stack.column, indices, values, count);
    for (let entry = 0; entry < count; entry++) {
      // A tween may have written the very value that was there, and only then need its owner be looked up.
      const owner = values[entry] === shown[entry] || Number.isNaN(values[entry]) ? owners.get(indices[entry]) : -1;
      if (owner < 0 || (owner > 0 && this.rows.batchOf(owner).isRewritten))
        bases[entry] = Number.isFinite(values[entry]) ? values[entry] : 0;
    }
  }

  private evaluateOffsets(batch: Batch, field: number): void {
    this.evaluator.evaluate(batch, field);
    this.base?.weighOffsets(this.evaluator.span, field);
  }

  /** A row that steps skip goes on adding what it last showed. */
  private addOffsets(batch: Batch): void {
    const { evaluator } = this;
    const { cells, ints, kernel } = this.rows.heap;
    const { chunks, chunkRows, columns, stride, isActive } = batch;
    const values = kernel.values[0];
    for (let chunk = 0; chunk < chunks.length; chunk++) {
      const count = Math.min(chunkRows, batch.count - chunk * chunkRows);
      if (isActive) evaluator.loadChunk(batch, chunk);
      else for (let i = 0; i < count; i++) kernel.indices[i] = ints[2 * rowAt(chunks[chunk], i, stride)];
      for (let field = 0; field < columns.length; field++) {
        const first = chunks[chunk] + batch.offsets + FIELD * field;
        if (isActive) {
          this.evaluateOffsets(batch, field);
          kernel.keep(first, count, stride);
        } else for (let i = 0; i < count; i++) values[i] = cells[rowAt(first, i, stride)];
        const column = columns[field];
        if (column) this.byColumn.get(column.home)?.addOffsets(column.placesOf(kernel.indices, count), values, count);
      }
    }
  }
}
