/**
 * Sends a row's values to the mixer's cells. The row is bound to those as to any columns, so it takes them, reads its start
 * values from them and shares them with the rest of its animation with no code of its own for that.
 */

import { IDS, WAITING } from '../kernel/layout.js';
import type { Rows } from '../rows/rows.js';
import { setAt } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import type { ColumnList } from '../targets/binding.js';
import { Binding } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import { IndirectColumn, placesFor } from '../targets/column.js';
import type { Field } from '../targets/field.js';
import type { Shape } from '../targets/shape.js';

/** Where a row would write, and where it does. */
interface Diversion {
  readonly columns: ColumnList;
  readonly index: number;
  /** By field, or −1 for one that it cannot have. */
  readonly cells: readonly number[];
}

/** A diverted row's index is its own id. */
class CellColumn extends IndirectColumn {
  constructor(
    field: Field,
    home: Column,
    readonly byId: readonly (Diversion | undefined)[],
    private readonly number: number,
  ) {
    super(field, home);
  }

  override placeOf(id: number): number {
    return (this.byId[id] as Diversion).cells[this.number];
  }

  override placesOf(ids: Int32Array, count: number): Int32Array {
    const { byId, number } = this;
    const found = placesFor(count);
    for (let i = 0; i < count; i++) found[i] = (byId[ids[i]] as Diversion).cells[number];
    return found;
  }
}

/** The game's columns for a row, and its index in those, whether or not it is diverted. */
export function realPlaceOf(rows: Rows, id: number): Omit<Diversion, 'cells'> {
  const { columns } = rows.batchOf(id).binding;
  return columns[0] instanceof CellColumn ? (columns[0].byId[id] as Diversion) : { columns, index: rows.indexOf(id) };
}

export class Diversions {
  private readonly byId: (Diversion | undefined)[] = [];
  private readonly bindings = new WeakMap<Shape, Binding>();

  constructor(
    private readonly rows: Rows,
    private readonly column: Column,
  ) {}

  has(id: number): boolean {
    return this.rows.batchOf(id).binding.columns[0] instanceof CellColumn;
  }

  /** A row that has begun gets the cells of the fields that it holds. */
  divert(id: number, cells: readonly number[]): void {
    const { rows } = this;
    const { traits, binding } = rows.batchOf(id);
    setAt(this.byId, id, { columns: binding.columns, index: rows.indexOf(id), cells });
    this.rebind(id, this.bindingFor(binding), id);
    if (!(traits & WAITING)) this.take(id);
  }

  /** Binds a row to the game's columns again. It owns none of them yet. */
  restore(id: number): void {
    const { rows } = this;
    const { index, cells } = this.byId[id] as Diversion;
    for (const cell of cells) if (this.column.owners.get(cell) === id) this.column.owners.set(cell, 0);
    this.rebind(id, rows.bindings.of(rows.batchOf(id).binding.shape as Shape), index);
  }

  /** Makes a row the owner of the columns that its batch lists. */
  take(id: number): void {
    const index = this.rows.indexOf(id);
    for (const column of this.rows.batchOf(id).columns) column?.owners.set(index, id);
  }

  /** Call it when no row is diverted, to let go of the game's arrays. */
  clear(): void {
    this.byId.length = 0;
  }

  save(saved: SavedState): void {
    saved.contents(this.byId);
  }

  private rebind(id: number, binding: Binding, index: number): void {
    const { rows } = this;
    const { traits, channel, motion, columns } = rows.batchOf(id);
    const held = columns.includes(undefined)
      ? binding.columns.map((column, field) => columns[field] && column)
      : binding.columns;
    rows.move(id, rows.batchFor(traits, channel, motion, binding, held));
    rows.heap.ints[2 * (rows.addressOf(id) + IDS)] = index;
  }

  private bindingFor({ id, shape }: Binding): Binding {
    const { fields } = shape as Shape;
    const known = this.bindings.get(shape as Shape);
    if (known) return known;
    const binding = new Binding(
      id,
      shape,
      fields.map((field, number) => new CellColumn(field, this.column, this.byId, number)),
    );
    this.bindings.set(shape as Shape, binding);
    return binding;
  }
}
