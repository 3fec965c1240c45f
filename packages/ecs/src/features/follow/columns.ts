/** Reads and writes the columns of some followers of one batch, and reads those of their goals. */

import { gather, scatter } from '../../bind/targets/access.js';
import type { Column } from '../../bind/targets/column.js';
import { SETTLED, SHAKES, STATE } from '../../compositor/stack.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import { CHUNK_ROWS, IDS } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import { IntList } from '../../support/int-list.js';
import { isDiverted } from '../mixing/diversions.js';

const indices = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const numbers = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const one = /* @__PURE__ */ new Float64Array(1);
/** By row of the span: whether a shake or the mixer lies between it and its columns. */
const isCovered = /* @__PURE__ */ new Uint8Array(CHUNK_ROWS);

export class FollowerColumns {
  /**
   * Whether any row of the span has a shake or the mixer between it and its columns. Such a row is written by itself.
   */
  hasCovered = false;
  /** The first cells of the rows that are to be written: together, and one at a time. */
  private readonly bare = new IntList();
  private readonly covered = new IntList();

  constructor(private readonly engine: Engine) {}

  /** Begins a span. */
  open(batch: Batch, count: number): void {
    this.hasCovered = isDiverted(batch);
    this.bare.length = this.covered.length = 0;
    isCovered.fill(+this.hasCovered, 0, count);
  }

  /** Gives what the followers' column holds under any shake, flash or pose. */
  readOwn(column: Column, at: Int32Array, out: Float64Array, count: number): void {
    const { overlays } = this.engine.writer;
    this.engine.rows.bindings.columns.refresh(column);
    gather(column, at, out, count);
    if (!overlays.base && !overlays.byColumn.has(column.home)) return;
    for (let i = 0; i < count; i++) {
      if (!overlays.readBase(column, at[i], one)) continue;
      out[i] = one[0];
      isCovered[i] = 1;
      this.hasCovered = true;
    }
  }

  /** Reads the goals, without any shake that is on them, so that a camera does not shake with its hero. */
  readGoals(column: Column | undefined, at: Int32Array, out: Float64Array, count: number): void {
    if (!column) {
      out.fill(NaN);
      return;
    }
    this.engine.rows.bindings.columns.refresh(column);
    gather(column, at, out, count);
    const stack = this.engine.writer.overlays.byColumn.get(column.home);
    for (let i = 0; stack && stack.count > 0 && i < count; i++) {
      const entry = stack.entryOf(column, at[i]);
      if (entry >= 0 && stack.state[entry * STATE + SHAKES] > 0)
        out[i] = stack.bases[entry] + stack.state[entry * STATE + SETTLED];
    }
  }

  /** Row `i` of the span, whose first cell is `row`, is to be written. */
  noteMoved(i: number, row: number): void {
    (isCovered[i] ? this.covered : this.bare).push(row);
  }

  /** Ends the span. */
  writeMoved(batch: Batch): void {
    const { bare, covered } = this;
    if (bare.length > 0) whileWriting(this.writeBare, batch);
    if (covered.length === 0) return;
    const { ints } = this.engine.rows.heap;
    for (let i = 0; i < covered.length; i++) this.engine.writer.write(ints[2 * (covered.items[i] + IDS) + 1], 0);
    this.findIndices(covered);
    whileWriting(this.readBack, batch, covered);
  }

  private findIndices({ items, length }: IntList): void {
    const { ints } = this.engine.rows.heap;
    for (let i = 0; i < length; i++) indices[i] = ints[2 * (items[i] + IDS)];
  }

  private readonly writeBare = (batch: Batch): void => {
    const { columns, starts } = batch;
    const { cells } = this.engine.rows.heap;
    const { items, length } = this.bare;
    this.findIndices(this.bare);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      for (let i = 0, cell = starts[field]; i < length; i++) numbers[i] = cells[items[i] + cell];
      scatter(column, indices, numbers, length, this.engine.events);
    }
    this.readBack(batch, this.bare);
  };

  /** A column may round what it is given, which must not be taken for the game's doing. */
  private readonly readBack = ({ columns, starts }: Batch, { items, length }: IntList): void => {
    const { cells } = this.engine.rows.heap;
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      this.readOwn(column, indices, numbers, length);
      for (let i = 0, cell = starts[field]; i < length; i++)
        if (Number.isFinite(numbers[i])) cells[items[i] + cell] = numbers[i];
    }
  };
}
