/** A renderer's object can have one property under several names, such as `angle` and `rotation`. It still has one writer. */
import type { Thing } from '../renderers/profile.js';
import type { Bindings } from './binding.js';
import type { Column } from './column.js';

/** A column that holds numbers itself, and a place in it. */
type Cell = readonly [home: Column, place: number];

const NONE: readonly Cell[] = [];

/** The other names of a row's property that some track is writing. */
export function ownedAliases({ columns }: Bindings, column: Column | undefined, index: number): readonly Cell[] {
  const objects = column?.home.objects;
  if (!column || !objects) return NONE;
  const slot = column.placeOf(index);
  const aliases = objects.profiles[slot].aliases?.get(column.field.key);
  let found = NONE;
  for (let i = 0; aliases && i < aliases.length; i++) {
    const home = columns.findProperty(objects, aliases[i][1]);
    const place = home && objects.slots.get(aliases[i][0](objects.holders[slot] as Thing));
    if (place !== undefined && home?.owners.get(place)) found = [...found, [home, place]];
  }
  return found;
}
