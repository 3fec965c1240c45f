/**
 * Writes rows that each have a whole figure's fields. They are evaluated a value at a time like any others, but objects are
 * written a row at a time: one figure's bones lie together in memory, and the same bone of many figures does not.
 *
 * Such a row's index is always a reference, with a place for each field.
 */

import { scatter } from '../../bind/targets/access.js';
import type { Bindings } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Vector } from '../../bind/targets/object-access.js';
import type { Objects } from '../../bind/targets/objects.js';
import { HOLDER } from '../../bind/targets/objects.js';
import { storeNumber } from '../../bind/targets/one-number.js';
import type { RowLayout, Span } from '../../storage/rows/motion.js';

/** The span's numbers for objects, a row after another. */
let numbers = /* @__PURE__ */ new Float64Array(0);

export function writeByRow(span: Span, layout: RowLayout, bindings: Bindings): void {
  const { columns, motions, starts } = layout;
  const { count, kernel } = span;
  const end = (bindings.objects.areAllLive ? layout.motion.stillFrom : undefined) ?? columns.length;
  let hasObjects = false;
  for (let field = 0; field < end;) {
    const motion = motions[field];
    motion.evaluate(span, span.first + starts[field], field);
    for (let lane = 0; lane < motion.width; lane++, field++) {
      const column = columns[field];
      if (column?.home.objects) {
        hasObjects = true;
        setAside(kernel.values[lane], count, field, end);
      } else if (column) {
        bindings.columns.refresh(column);
        scatter(column, kernel.indices, kernel.values[lane], count, span.errors);
      }
    }
  }
  if (hasObjects) storeInObjects(span, layout, bindings.objects, end);
}

function setAside(values: Float64Array, count: number, field: number, end: number): void {
  if (numbers.length < end * count) numbers = new Float64Array(end * count);
  for (let i = 0, out = numbers; i < count; i++) out[field + i * end] = values[i];
}

/** A row's fields are all of objects, or none is. */
function storeInObjects(span: Span, { vectors, columns }: RowLayout, objects: Objects, end: number): void {
  const { ints, holders, profiles } = objects;
  const values = numbers;
  for (let i = 0; i < span.count; i++) {
    const reference = span.kernel.indices[i] + HOLDER;
    for (let field = 0, size = 1; field < end; field += size) {
      const slot = ints[reference + 2 * field];
      const at = i * end + field;
      size = vectors[field] === 4 && profiles[slot].isQuaternion && ints[reference + 2 * field + 6] === slot ? 4 : 1;
      if (size === 4) setQuaternion(holders[slot] as Vector, values, at);
      else if (columns[field]) storeNumber((columns[field] as Column).home, slot, values, at, span.errors);
    }
  }
}

/** It is a function of its own so that V8 can inline `set` in it, and allocates for none of the four numbers. */
function setQuaternion(quaternion: Vector, values: Float64Array, at: number): void {
  quaternion.set(values[at], values[at + 1], values[at + 2], values[at + 3]);
}
