/** A row may have thousands of fields, as one of a list of objects does. A takeover must not look at them all. */

import { ownedAliases } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Batch } from '../../storage/rows/batch.js';
import type { Engine } from '../engine/engine.js';

/** Up to this many fields, a look at them all is quicker. */
const MOST_IN_SHORT_ROW = 64;

/** The fields of one row, by the column that holds their numbers and then by their place in it. */
interface FieldIndex {
  readonly handle: number;
  readonly index: number;
  readonly fields: Map<Column, Map<number, number[]>>;
}

const indexes = /* @__PURE__ */ new WeakMap<Batch, FieldIndex>();

/**
 * Whether `loseCell` keeps the row's batch up to date, for a taker with this many fields. One as long may as well look
 * at all.
 */
export function losesCellByCell({ rows }: Engine, id: number, takerLength: number): boolean {
  const { length } = rows.batchOf(id).columns;
  return length > MOST_IN_SHORT_ROW && takerLength <= MOST_IN_SHORT_ROW;
}

/** Stops a long row from writing one place in a column that holds numbers itself. */
export function loseCell(engine: Engine, id: number, home: Column, place: number): void {
  const { rows } = engine;
  for (const field of fieldsAt(engine, id, home, place))
    if (rows.batchOf(id).columns[field]) rows.dropColumn(id, field);
}

/**
 * Whether a long row that loses cells in the middle of a step need show that moment in those cells alone. The step is
 * about to write the others.
 */
export function showsCellByCell(engine: Engine, id: number, taker: number): boolean {
  const { rows, members, events, writer } = engine;
  const { motion, isRewritten } = rows.batchOf(id);
  const { columns } = rows.batchOf(taker).binding;
  return (
    events.isTimed &&
    losesCellByCell(engine, id, columns.length) &&
    isRewritten &&
    motion.isStraight === true &&
    motion.width === 1 &&
    motion.parts === undefined &&
    members.rootOf(id) !== members.rootOf(taker) &&
    writer.overlays.stacks.length === 0 &&
    writer.overlays.base === undefined
  );
}

/** Writes those of a long row's cells that the taker is about to read, under any of their names. */
export function showCells(engine: Engine, id: number, taker: number, clock: number): void {
  const { rows, writer } = engine;
  const index = rows.indexOf(taker);
  for (const column of rows.batchOf(taker).binding.columns) {
    if (!column) continue;
    const cells = [[column.home, column.placeOf(index)] as const, ...ownedAliases(rows.bindings, column, index)];
    for (const [home, place] of cells)
      for (const field of fieldsAt(engine, id, home, place)) writer.writeField(id, clock, field);
  }
}

const fieldsAt = (engine: Engine, id: number, home: Column, place: number): readonly number[] =>
  indexOf(engine, id).fields.get(home)?.get(place) ?? [];

function indexOf({ rows, handles, members }: Engine, id: number): FieldIndex {
  const batch = rows.batchOf(id);
  const handle = handles.of(members.rootOf(id));
  const index = rows.indexOf(id);
  const known = indexes.get(batch);
  if (known?.handle === handle && known.index === index) return known;
  const fields: FieldIndex['fields'] = new Map();
  for (const [field, column] of batch.binding.columns.entries()) {
    if (!column) continue;
    const byPlace = fields.get(column.home) ?? new Map<number, number[]>();
    const place = column.placeOf(index);
    fields.set(column.home, byPlace.set(place, [...(byPlace.get(place) ?? []), field]));
  }
  indexes.set(batch, { handle, index, fields });
  return { handle, index, fields };
}
