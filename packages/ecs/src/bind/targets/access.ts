/** Copies numbers into and out of the game's arrays, many entities at a time. */
import type { ErrorSink } from '../../support/errors.js';
import { type Column, kindOf } from './column.js';
import { type Container, type Field, isObject, walkKeys } from './field.js';
import { roundWithin, toNearestInteger } from './integers.js';
import { loadAll, storeAll } from './object-access.js';
import { loadProperty, storeProperty, storeSiteOf } from './properties.js';

/** Writes `values[i]` to the entity at `indices[i]`. May round `values` in place. */
export function scatter(
  given: Column,
  rowIndices: Int32Array,
  values: Float64Array,
  count: number,
  errors: ErrorSink,
): void {
  const column = given.home;
  const indices = given.placesOf(rowIndices, count);
  const { array } = column;
  if (column.objects) storeAll(column.objects, column.field.key, indices, values, count, errors);
  else if (column.kind === 'Float32Array') scatterFloats(array, indices, values, count);
  else if (column.kind === 'Float64Array') scatterDoubles(array, indices, values, count);
  else if (column.kind === 'Uint8Array') scatterBytes(array, indices, values, count);
  else if (!Array.isArray(array)) scatterTyped(array, column.kind, indices, values, count);
  else if (column.field.inner.length > 0) scatterWithin(array, column.field, indices, values, count, errors);
  else {
    try {
      for (let i = 0; i < count; i++) array[indices[i]] = values[i];
    } catch (error) {
      errors.fail(error);
    }
  }
}

/**
 * For the commonest kind of column. Four stores in a turn are twice as fast as one, as V8 checks the arrays on every
 * turn of a loop.
 */
function scatterFloats(array: Record<number, unknown>, indices: Int32Array, values: Float64Array, count: number): void {
  let i = 0;
  for (; i + 3 < count; i += 4) {
    array[indices[i]] = values[i];
    array[indices[i + 1]] = values[i + 1];
    array[indices[i + 2]] = values[i + 2];
    array[indices[i + 3]] = values[i + 3];
  }
  for (; i < count; i++) array[indices[i]] = values[i];
}

/** A copy of `scatterFloats`, since V8 makes a store fast only if it meets one kind of array. */
function scatterDoubles(
  array: Record<number, unknown>,
  indices: Int32Array,
  values: Float64Array,
  count: number,
): void {
  let i = 0;
  for (; i + 3 < count; i += 4) {
    array[indices[i]] = values[i];
    array[indices[i + 1]] = values[i + 1];
    array[indices[i + 2]] = values[i + 2];
    array[indices[i + 3]] = values[i + 3];
  }
  for (; i < count; i++) array[indices[i]] = values[i];
}

/** Bytes are the commonest column for a sprite's frame. */
function scatterBytes(array: Record<number, unknown>, indices: Int32Array, values: Float64Array, count: number): void {
  let i = 0;
  for (; i + 3 < count; i += 4) {
    array[indices[i]] = roundWithin(values[i], 0, 255);
    array[indices[i + 1]] = roundWithin(values[i + 1], 0, 255);
    array[indices[i + 2]] = roundWithin(values[i + 2], 0, 255);
    array[indices[i + 3]] = roundWithin(values[i + 3], 0, 255);
  }
  for (; i < count; i++) array[indices[i]] = roundWithin(values[i], 0, 255);
}

function scatterTyped(
  array: Record<number, unknown>,
  kind: string,
  indices: Int32Array,
  values: Float64Array,
  count: number,
): void {
  toNearestInteger(values, 0, count, kind);
  // The loops are alike on purpose. An engine tunes each store for the arrays that it has
  // seen there, and one store shared by every kind is several times slower for all of them.
  if (kind === 'Uint16Array') for (let i = 0; i < count; i++) array[indices[i]] = values[i];
  else if (kind === 'Uint32Array') for (let i = 0; i < count; i++) array[indices[i]] = values[i];
  else if (kind === 'Int16Array') for (let i = 0; i < count; i++) array[indices[i]] = values[i];
  else if (kind === 'Int32Array') for (let i = 0; i < count; i++) array[indices[i]] = values[i];
  else for (let i = 0; i < count; i++) array[indices[i]] = values[i];
}

/** For an array of objects or of lists. An entity whose element has gone is passed over. */
function scatterWithin(
  elements: readonly unknown[],
  { inner }: Field,
  indices: Int32Array,
  values: Float64Array,
  count: number,
  errors: ErrorSink,
): void {
  const depth = inner.length - 1;
  const key = inner[depth];
  const site = storeSiteOf(key);
  for (let i = 0; i < count; i++) {
    try {
      const holder = depth === 0 ? elements[indices[i]] : walkKeys(elements[indices[i]], inner, depth);
      if (typeof key === 'number' && ArrayBuffer.isView(holder)) toNearestInteger(values, i, i + 1, kindOf(holder));
      if (isObject(holder)) storeProperty(site, holder, key, values, i);
    } catch (error) {
      // The element may be frozen, or have setters.
      errors.fail(error);
    }
  }
}

/** Sets `values[i]` to what the entity at `indices[i]` holds, or to NaN where that is no number. */
export function gather(column: Column, rowIndices: Int32Array, values: Float64Array, count: number): void {
  const indices = column.placesOf(rowIndices, count);
  const { array, kind, field, objects } = column.home;
  const numbers = array as ArrayLike<number>;
  const { inner, site } = field;
  if (objects) loadAll(objects, field, indices, values, count);
  // The loops are alike on purpose: a load that has seen several kinds of array boxes what it reads.
  else if (kind === 'Float32Array') for (let i = 0; i < count; i++) values[i] = numbers[indices[i]];
  else if (kind === 'Float64Array') for (let i = 0; i < count; i++) values[i] = numbers[indices[i]];
  else if (kind !== 'Array') for (let i = 0; i < count; i++) values[i] = numbers[indices[i]];
  else {
    for (let i = 0; i < count; i++) {
      if (inner.length === 0) {
        const value = numbers[indices[i]];
        values[i] = typeof value === 'number' ? value : NaN;
        continue;
      }
      const holder = walkKeys(array[indices[i]], inner, inner.length - 1);
      values[i] = NaN;
      if (isObject(holder)) loadProperty(site, holder as Container, inner[inner.length - 1], values, i);
    }
  }
}

const oneIndex = /* @__PURE__ */ new Int32Array(1);
const oneValue = /* @__PURE__ */ new Float64Array(1);

/**
 * Sets `values[i]` to what a column holds at one place. `home` is a column that holds numbers itself. Returns false if
 * that is no finite number, and so counts as 0.
 */
export function loadNumber(home: Column, place: number, values: Float64Array, i: number): boolean {
  const { objects, kind, field } = home;
  // The lines are alike on purpose, as in `gather`.
  if (kind === 'Float32Array') values[i] = home.array[place] as number;
  else if (kind === 'Float64Array') values[i] = home.array[place] as number;
  else if (objects && !objects.isDestroyed(place))
    loadProperty(field.site, objects.holders[place] as Container, field.key, values, i);
  else {
    oneIndex[0] = place;
    gather(home, oneIndex, oneValue, 1);
    values[i] = oneValue[0];
  }
  if (Number.isFinite(values[i])) return true;
  values[i] = 0;
  return false;
}

/** Returns what a column holds at one index. It allocates for a fraction, so it is not for a step's loops. */
export function numberAt(column: Column, index: number): number {
  loadNumber(column.home, column.placeOf(index), oneValue, 0);
  return oneValue[0];
}

/** The first `i` from `first` at which the entity may hold anything but `expected[i]`, or `end` if there is none. */
export function findChange(
  { array, kind }: Column,
  indices: Int32Array,
  expected: Float64Array,
  first: number,
  end: number,
): number {
  let i = first;
  // Alike on purpose, as in `gather`.
  if (kind === 'Float32Array') while (i < end && array[indices[i]] === expected[i]) i++;
  else if (kind === 'Float64Array') while (i < end && array[indices[i]] === expected[i]) i++;
  else while (i < end && array[indices[i]] === expected[i]) i++;
  return i;
}
