/**
 * Writes rows that each have a whole figure's fields. They are evaluated a value at a time like any others, but written a row
 * at a time: one figure's bones lie together in memory, and the same bone of many figures does not.
 *
 * Such a row's index is always a reference, with a place for each field.
 */

import type { RowLayout, Span } from '../rows/motion.js';
import type { Bindings, ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import type { Vector } from '../targets/object-access.js';
import type { Objects } from '../targets/objects.js';
import { HOLDER } from '../targets/objects.js';
import { storeNumber } from '../targets/one-number.js';

/** The span's numbers, a row after another. */
let numbers = /* @__PURE__ */ new Float64Array(0);

export function writeByRow(span: Span, layout: RowLayout, { objects, columns: all }: Bindings): void {
  const { columns } = layout;
  const end = (objects.areAllLive ? layout.motion.stillFrom : undefined) ?? columns.length;
  if (numbers.length < end * span.count) numbers = new Float64Array(end * span.count);
  evaluateAll(span, layout, end);
  const homes = homesOf(layout);
  let kind = homes.all[0]?.kind;
  for (let i = 0; i < homes.distinct.length; i++) {
    all.refresh(homes.distinct[i]);
    kind = i === 0 || homes.distinct[i].kind === kind ? homes.distinct[i].kind : undefined;
  }
  if (homes.distinct[0]?.objects) storeInObjects(span, layout, homes.all, objects, end);
  else if (kind === 'Float32Array' && homes.isWhole) storeFloats(span, homes.all as Column[], objects, end);
  else if (kind === 'Float64Array' && homes.isWhole) storeDoubles(span, homes.all as Column[], objects, end);
  else for (let i = 0; i < span.count; i++) storeEach(span, homes.all, objects, i, i * end, 0, end);
}

interface Homes {
  /** By field. */
  readonly all: ColumnList;
  readonly distinct: readonly Column[];
  /** Whether the rows have lost none. */
  readonly isWhole: boolean;
}

const knownHomes = /* @__PURE__ */ new WeakMap<RowLayout, Homes>();

function homesOf(layout: RowLayout): Homes {
  return knownHomes.get(layout) ?? findHomes(layout);
}

function findHomes(layout: RowLayout): Homes {
  const all = layout.columns.map((column) => column?.home);
  const homes = { all, distinct: [...new Set(all)].flatMap((home) => home ?? []), isWhole: !all.includes(undefined) };
  knownHomes.set(layout, homes);
  return homes;
}

function evaluateAll(span: Span, { motions, starts }: RowLayout, end: number): void {
  const { count, kernel } = span;
  const out = numbers;
  for (let field = 0; field < end; ) {
    const motion = motions[field];
    motion.evaluate(span, span.first + starts[field], field);
    for (let lane = 0; lane < motion.width; lane++, field++) {
      const values = kernel.values[lane];
      for (let i = 0, at = field; i < count; i++, at += end) out[at] = values[i];
    }
  }
}

function storeFloats(
  { count, kernel: { indices } }: Span,
  homes: readonly Column[],
  { ints }: Objects,
  end: number,
): void {
  const values = numbers;
  for (let i = 0, at = 0; i < count; i++)
    for (let field = 0, place = indices[i] + HOLDER; field < end; field++, place += 2)
      homes[field].array[ints[place]] = values[at++];
}

/** The same again, so that each store meets one kind of array. */
function storeDoubles(
  { count, kernel: { indices } }: Span,
  homes: readonly Column[],
  { ints }: Objects,
  end: number,
): void {
  const values = numbers;
  for (let i = 0, at = 0; i < count; i++)
    for (let field = 0, place = indices[i] + HOLDER; field < end; field++, place += 2)
      homes[field].array[ints[place]] = values[at++];
}

/** Some fields of row `i`, whose numbers start at `at`. */
function storeEach(
  { kernel, errors }: Span,
  homes: ColumnList,
  { ints }: Objects,
  i: number,
  at: number,
  first: number,
  end: number,
): void {
  for (let field = first; field < end; field++) {
    const home = homes[field];
    if (home) storeNumber(home, ints[kernel.indices[i] + HOLDER + 2 * field], numbers, at + field, errors);
  }
}

function storeInObjects(span: Span, { vectors }: RowLayout, homes: ColumnList, objects: Objects, end: number): void {
  const { ints, holders, profiles } = objects;
  const values = numbers;
  for (let i = 0; i < span.count; i++) {
    const reference = span.kernel.indices[i] + HOLDER;
    for (let field = 0, size = 1; field < end; field += size) {
      const slot = ints[reference + 2 * field];
      const at = i * end + field;
      size = vectors[field] === 4 && profiles[slot].isQuaternion && ints[reference + 2 * field + 6] === slot ? 4 : 1;
      if (size === 1) storeEach(span, homes, objects, i, i * end, field, field + 1);
      else (holders[slot] as Vector).set(values[at], values[at + 1], values[at + 2], values[at + 3]);
    }
  }
}
