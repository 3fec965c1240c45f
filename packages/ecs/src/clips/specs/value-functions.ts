/** Tracks whose values come from a function. Which fields such a track has is known only when that has been called. */

import type { World } from '../../bind/bitecs/host.js';
import { type Container, isEntityArray, isObject, isPair } from '../../bind/targets/field.js';
import { copyOf, WHOLE_OBJECT } from '../../bind/targets/object-fields.js';
import { ValueReader } from '../../bind/targets/values.js';
import { conflict } from '../../support/input.js';
import { readKind } from '../motions/kinds.js';
import type { Track } from '../track.js';

const ENDS = ['to', 'by', 'from'];

/**
 * A copy of `as` whose keys are not enumerable. The check of its names then passes over fields that only the function
 * is going to give.
 */
function hidden(as: unknown): unknown {
  if (!isObject(as)) return as;
  return Object.defineProperties(
    {},
    Object.fromEntries(Object.keys(as).map((key) => [key, { value: hidden(as[key]) }])),
  );
}

const isAllColumns = (part: unknown, depth = 0): boolean =>
  isEntityArray(part) ||
  (isObject(part) &&
    depth < 2 &&
    Object.keys(part).length > 0 &&
    Object.values(part).every((each) => isAllColumns(each, depth + 1)));

/**
 * Gives the track that stands in until the function is called. `keys` are all that a spec can have, and `read` reads
 * one that has no function.
 */
export function readLater(
  call: string,
  target: unknown,
  given: object,
  keys: readonly string[],
  read: (call: string, target: unknown, spec: object) => Track,
): Track {
  const spec = Object.fromEntries(keys.map((key) => [key, (given as Container)[key]]));
  if (spec.keyframes !== undefined) throw conflict(call, 'keyframes', 'to, by or from');
  const functions = ENDS.filter((key) => typeof spec[key] === 'function');
  const rest: Container = { ...spec, velocity: spec.spring ? undefined : spec.velocity };
  for (const key of functions) rest[key] = undefined;
  const hasValues = ENDS.some((key) => rest[key] !== undefined);
  if (!isObject(spec.as)) readKind(`${call}: as`, spec.as);

  // With other values it has their fields, and can show its `from` while it waits. Otherwise any column will do to read its timing.
  const track = hasValues
    ? read(call, target, { ...rest, as: hidden(spec.as) })
    : read(call, [], { ...rest, as: undefined, to: 0 });
  if (!hasValues) {
    const reader = new ValueReader().open(call, target);
    if (isAllColumns(isPair(target) && !isEntityArray(target[0]) ? target[0][target[1]] : target)) reader.aim(0);
    else reader.aimAtObject();
    reader.add(reader.object ? WHOLE_OBJECT : reader.target);
    track.shape = reader.close();
    track.objects = reader.objects;
  }
  const kept = copyOf(spec) as Container;
  track.resolve = (world: World, eid: number): Track => {
    const values = functions.map((key) => [
      key,
      (kept[key] as (world: World, eid: number) => unknown)(world, eid) ?? null,
    ]);
    const resolved = read(call, target, { ...kept, ...Object.fromEntries(values) });
    resolved.source = track;
    return resolved;
  };
  return track;
}
