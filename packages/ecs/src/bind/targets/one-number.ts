/** Writes one number at a time, quickly for the usual sorts of column. `home` is a column that holds numbers itself. */

import type { ErrorSink } from '../../support/errors.js';
import type { Thing } from '../renderers/profile.js';
import { scatter } from './access.js';
import type { Column } from './column.js';
import type { Key } from './field.js';
import type { Objects } from './objects.js';

const onePlace = /* @__PURE__ */ new Int32Array(1);
const oneValue = /* @__PURE__ */ new Float64Array(1);

/** The lines are alike on purpose, so that each store meets one sort of holder. */
export function storeNumber(home: Column, place: number, values: Float64Array, i: number, errors: ErrorSink): void {
  const { objects, kind } = home;
  if (kind === 'Float32Array') home.array[place] = values[i];
  else if (kind === 'Float64Array') home.array[place] = values[i];
  else if (!objects?.areAllLive || !storeCommon(objects, home.field.key, place, values, i)) {
    onePlace[0] = place;
    oneValue[0] = values[i];
    scatter(home, onePlace, oneValue, 1, errors);
  }
}

/** Returns false if it must be done in the careful way, which also reports a setter's error. */
function storeCommon({ holders }: Objects, key: Key, slot: number, values: Float64Array, i: number): boolean {
  const holder = holders[slot] as Thing;
  try {
    if (key === 'x') holder.x = values[i];
    else if (key === 'y') holder.y = values[i];
    else if (key === 'z') holder.z = values[i];
    else if (typeof key === 'number' && Array.isArray(holder)) holder[key] = values[i];
    else return false;
    return true;
  } catch {
    return false;
  }
}
