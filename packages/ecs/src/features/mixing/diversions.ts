/**
 * Sends a row's values to the mixer's cells. The row is bound to those as to any columns, so it takes them, reads its start
 * values from them and shares them with the rest of its animation with no code of its own for that.
 */

import type { ColumnList } from '../../bind/targets/binding.js';
import { Binding } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { IndirectColumn } from '../../bind/targets/column.js';
import { HOLDER } from '../../bind/targets/objects.js';
import type { Shape } from '../../bind/targets/shape.js';
import { IDS, WAITING } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import type { Rows } from '../../storage/rows/rows.js';
import { setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

/** Where a row would write. */
interface RealPlace {
  readonly columns: ColumnList;
  readonly index: number;
}

interface Diversion extends RealPlace {
  /** Its index meanwhile. For each field that has a cell, or −1, and in place of an entity the row's id. */
  readonly reference: number;
}

class DivertedBinding extends Binding {
  constructor(
    { id, shape }: Binding,
    columns: ColumnList,
    readonly byId: readonly (Diversion | undefined)[],
  ) {
    super(id, shape, columns);
  }
}

export const isDiverted = ({ binding }: Batch): boolean => binding instanceof DivertedBinding;

/** The game's columns for a row, and its index in those, whether or not it is diverted. */
export function realPlaceOf(rows: Rows, id: number): RealPlace {
  const { binding } = rows.batchOf(id);
  return binding instanceof DivertedBinding
    ? (binding.byId[id] as Diversion)
    : { columns: binding.columns, index: rows.indexOf(id) };
}

export class Diversions {
  /** Nothing tells of a row's removal, so its entry stays until its id is diverted again, or none is. */
  private readonly byId: (Diversion | undefined)[] = [];
  private readonly bindings = new WeakMap<Shape, Binding>();

  constructor(
    private readonly rows: Rows,
    private readonly column: Column,
  ) {}

  has(id: number): boolean {
    return isDiverted(this.rows.batchOf(id));
  }

  /** `cells` are by field, with −1 for one that it cannot have. A row that has begun gets those of the fields that it holds. */
  divert(id: number, cells: readonly number[]): void {
    const { rows } = this;
    const { objects } = rows.bindings;
    const { traits, binding } = rows.batchOf(id);
    this.forget(id);
    const reference = objects.allocate((binding.shape as Shape).fields, id);
    for (let field = 0; field < cells.length; field++) objects.ints[reference + HOLDER + 2 * field] = cells[field];
    setAt(this.byId, id, { columns: binding.columns, index: rows.indexOf(id), reference });
    this.rebind(id, this.bindingFor(binding), reference);
    if (!(traits & WAITING)) this.take(id);
  }

  /** Binds a row to the game's columns again. It owns none of them yet. */
  restore(id: number): void {
    const { rows } = this;
    const { index, reference } = this.byId[id] as Diversion;
    const { columns, binding } = rows.batchOf(id);
    for (const column of columns) if (column?.owners.get(reference) === id) column.owners.set(reference, 0);
    this.rebind(id, rows.bindings.of(binding.shape as Shape), index);
    this.forget(id);
  }

  /** Makes a row the owner of the columns that its batch lists. */
  take(id: number): void {
    const index = this.rows.indexOf(id);
    for (const column of this.rows.batchOf(id).columns) column?.owners.set(index, id);
  }

  /** Call it when no row is diverted. */
  clear(): void {
    if (this.byId.length === 0) return;
    for (let id = 0; id < this.byId.length; id++) this.forget(id);
    this.byId.length = 0;
  }

  save(saved: SavedState): void {
    saved.contents(this.byId);
  }

  private forget(id: number): void {
    const diversion = this.byId[id];
    if (diversion) this.rows.bindings.objects.free(diversion.reference);
    setAt(this.byId, id, undefined);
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

  private bindingFor(real: Binding): Binding {
    const shape = real.shape as Shape;
    if (!this.bindings.has(shape)) {
      const columns = shape.fields.map(
        (field, number) => new IndirectColumn(field, this.column, this.rows.bindings.objects, number),
      );
      this.bindings.set(shape, new DivertedBinding(real, columns, this.byId));
    }
    return this.bindings.get(shape) as Binding;
  }
}
