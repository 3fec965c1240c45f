/** Offsets on top of a column. The value underneath is remembered, so taking them off gives it back exactly. */
import type { Column } from '../columns/column.js';
import { readField } from '../columns/field.js';
import { type ErrorSink, scatter } from '../columns/scatter.js';
import { FIELD, PARKED, QUIET } from '../kernel/layout.js';
import type { Rows } from './rows.js';

const index = /* @__PURE__ */ new Int32Array(1);
const value = /* @__PURE__ */ new Float64Array(1);

/** A shake leaves finer fractions than this. */
const COARSEST_NOISE = 1024;

/** One entity's place in one column, while anything adds to it. */
export class Overlay {
  /** The value without the offsets. */
  base = NaN;
  /** What the column held when it was last looked at. A difference is the game's doing. */
  shown = NaN;
  /** What finished tracks have added. It joins the base once no tween would write over it. */
  settled = 0;
  /** The rows that add here, oldest first: a slot and a field for each. */
  readonly parts: number[] = [];

  constructor(
    readonly column: Column,
    readonly index: number,
  ) {
    this.base = this.shown = readField(column.field, index);
  }
}

export class Overlays {
  readonly all: Overlay[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly errors: ErrorSink,
  ) {}

  find(column: Column | undefined, index: number): Overlay | undefined {
    const number = this.all.length === 0 ? 0 : (column?.overlays.get(index) ?? 0);
    return number === 0 ? undefined : this.all[number - 1];
  }

  /** Makes a row add to its columns. What its offsets hold now, it has added before, and takes over again. */
  join(slot: number): void {
    const { columns, offsets } = this.rows.batchOf[slot];
    const index = this.rows.indexOf(slot);
    for (const [field, column] of columns.entries()) {
      if (!column) continue;
      if (!this.find(column, index)) column.overlays.set(index, this.all.push(new Overlay(column, index)));
      const overlay = this.find(column, index) as Overlay;
      this.notice(overlay);
      overlay.parts.push(slot, field);
      overlay.settled -= this.rows.get(slot, offsets + FIELD * field);
      if (column.owners.get(index) === 0) this.settle(overlay);
    }
  }

  /** Leaves a row's offsets in its columns for good. It writes nothing. */
  leave(slot: number): void {
    const { columns, offsets } = this.rows.batchOf[slot];
    const index = this.rows.indexOf(slot);
    for (const [field, column] of columns.entries()) {
      const overlay = this.find(column, index);
      if (!overlay) continue;
      const at = overlay.parts.findIndex((part, i) => part === slot && i % 2 === 0);
      overlay.parts.splice(at, 2);
      overlay.settled += this.rows.get(slot, offsets + FIELD * field);
      if (overlay.settled === 0 || overlay.column.owners.get(index) === 0) this.settle(overlay);
    }
  }

  /** Makes what finished tracks have added part of the base. Call it when the column changes hands. */
  settle(overlay: Overlay): void {
    if (overlay.settled !== 0) overlay.base += overlay.settled;
    overlay.settled = 0;
    if (overlay.parts.length > 0) return;
    const number = overlay.column.overlays.get(overlay.index);
    const last = this.all[this.all.length - 1];
    this.all[number - 1] = last;
    this.all.pop();
    last.column.overlays.set(last.index, number);
    overlay.column.overlays.set(overlay.index, 0);
  }

  /** Takes in what the game has written since the last look. */
  notice(overlay: Overlay): void {
    const now = readField(overlay.column.field, overlay.index);
    if (now === overlay.shown) return;
    overlay.base = this.wasAssigned(overlay, now) ? now : overlay.base + (now - overlay.shown);
    overlay.shown = now;
  }

  /** Writes the base with all its offsets. With `isRewritten`, a tween has just written a new base. */
  lay(overlay: Overlay, isRewritten: boolean): void {
    const { column, parts } = overlay;
    const { rows } = this;
    if (isRewritten) overlay.base = readField(column.field, overlay.index);
    let offset = overlay.settled;
    for (let i = 0; i < parts.length; i += 2)
      offset += rows.get(parts[i], rows.batchOf[parts[i]].offsets + FIELD * parts[i + 1]);
    const sum = overlay.base + offset;
    index[0] = overlay.index;
    value[0] = Number.isNaN(sum) ? overlay.shown : offset === 0 ? overlay.base : sum;
    rows.columns.refresh(column);
    scatter(column, index, value, 1, this.errors);
    overlay.shown = readField(column.field, overlay.index);
  }

  /** Before a step's writes. */
  noticeAll(): void {
    for (let i = 0; i < this.all.length; i++) this.notice(this.all[i]);
  }

  /** After a step's writes. */
  layAll(): void {
    for (let i = 0; i < this.all.length; i++) {
      const overlay = this.all[i];
      const owner = overlay.column.owners.get(overlay.index);
      this.lay(overlay, owner !== 0 && !(this.rows.batchOf[owner].traits & (PARKED | QUIET)));
    }
  }

  /**
   * A column does not tell `x += 1` from `x = 11`, so a change counts as a move. But during a shake,
   * no move would land on the very value underneath, or turn a fine fraction into a whole number.
   */
  private wasAssigned({ base, shown, parts }: Overlay, now: number): boolean {
    if (Number.isInteger(shown * COARSEST_NOISE) || (now !== base && !Number.isInteger(now))) return false;
    const { rows } = this;
    for (let i = 0; i < parts.length; i += 2) {
      const start = rows.batchOf[parts[i]].startOf(parts[i + 1]);
      if (rows.get(parts[i], start) === 0 && rows.get(parts[i], start + FIELD) === 0) return true;
    }
    return false;
  }
}
