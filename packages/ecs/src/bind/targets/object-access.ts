/** Copies numbers into and out of the game's objects, many at a time. */

import type { ErrorSink } from '../../support/errors.js';
import type { Thing } from '../renderers/profile.js';
import { kindOf } from './column.js';
import type { Field, Key } from './field.js';
import { toNearestInteger } from './integers.js';
import type { Objects } from './objects.js';
import { loadProperty, storeProperty, storeSiteOf } from './properties.js';

type Store = (holders: readonly Thing[], slots: Int32Array, values: Float64Array, count: number) => void;

/**
 * A loop for each of the names that games animate most. They are alike on purpose: an engine tunes each for the few
 * classes that it meets there, and can then inline their setters and box no number.
 */
const STORES: Readonly<Record<string, Store | undefined>> = {
  __proto__: null as never,
  x(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].x = values[i];
  },
  y(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].y = values[i];
  },
  z(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].z = values[i];
  },
  alpha(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].alpha = values[i];
  },
  rotation(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].rotation = values[i];
  },
  angle(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].angle = values[i];
  },
  scaleX(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].scaleX = values[i];
  },
  scaleY(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].scaleY = values[i];
  },
  opacity(holders, slots, values, count) {
    for (let i = 0; i < count; i++) holders[slots[i]].opacity = values[i];
  },
};

/** Writes `values[i]` to one key of the object in `slots[i]`. A destroyed object is passed over, as its setters may throw. */
export function storeAll(
  objects: Objects,
  key: Key,
  slots: Int32Array,
  values: Float64Array,
  count: number,
  errors: ErrorSink,
): void {
  const store = objects.areAllLive ? STORES[key] : undefined;
  try {
    if (store) {
      store(objects.holders as Thing[], slots, values, count);
      return;
    }
  } catch (error) {
    // The careful way below still writes the other objects.
    if (!objects.findWithDestroyed()) errors.fail(error);
  }
  const site = storeSiteOf(key);
  const isSpecial = objects.specialKeys.has(key);
  for (let i = 0; i < count; i++) {
    const holder = objects.holders[slots[i]] as Thing;
    if (!objects.areAllLive && objects.isDestroyed(slots[i])) continue;
    if (typeof key === 'number') toNearestInteger(values, i, i + 1, kindOf(holder));
    const special = isSpecial ? objects.profiles[slots[i]].stores?.get(key) : undefined;
    try {
      if (special) special(holder, values[i]);
      else storeProperty(site, holder, key, values, i);
    } catch (error) {
      if (!objects.isDestroyed(slots[i])) errors.fail(error);
    }
  }
}

export interface Vector extends Thing {
  set(...numbers: number[]): void;
}

/**
 * Writes x, y and perhaps z and w of each row's object in one go. `at` is where its slot lies in a row's reference. Returns
 * false if the fields must be written one by one after all: they lie in several objects, or a setter has thrown.
 */
export function storeVectors(
  objects: Objects,
  indices: Int32Array,
  at: number,
  lanes: readonly Float64Array[],
  size: number,
  count: number,
  errors: ErrorSink,
): boolean {
  const { ints, holders, profiles } = objects;
  const xs = lanes[0];
  const ys = lanes[1];
  const zs = lanes[2];
  const ws = lanes[3];
  try {
    for (let i = 0; i < count; i++) {
      const slot = ints[indices[i] + at];
      if (slot !== ints[indices[i] + at + 2 * size - 2]) return false;
      const vector = holders[slot] as Vector;
      const { setsWhole, keys } = profiles[slot];
      if (!setsWhole || keys?.length !== size) {
        vector.x = xs[i];
        vector.y = ys[i];
        if (size > 2) vector.z = zs[i];
        if (size > 3) vector.w = ws[i];
      } else if (size === 2) vector.set(xs[i], ys[i]);
      else if (size === 3) vector.set(xs[i], ys[i], zs[i]);
      else vector.set(xs[i], ys[i], zs[i], ws[i]);
    }
    return true;
  } catch (error) {
    if (!objects.findWithDestroyed()) errors.fail(error);
    return false;
  }
}

/** Sets `values[i]` to one key of the object in `slots[i]`, or to NaN where that is no number. */
export function loadAll(
  objects: Objects,
  { site, key }: Field,
  slots: Int32Array,
  values: Float64Array,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    if (objects.isDestroyed(slots[i])) values[i] = NaN;
    else loadProperty(site, objects.holders[slots[i]] as Thing, key, values, i);
  }
}
