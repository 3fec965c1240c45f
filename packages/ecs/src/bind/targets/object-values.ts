/** Reads the values for an object. What they mean can depend on the object's class, so it is walked beside them. */

import { refusal } from '../../support/input.js';
import { isDestroyed, NO_PROFILE, profileOf } from '../renderers/classes.js';
import type { Profile } from '../renderers/profile.js';
import { type Container, descend, type Field, isLiteral, isObject } from './field.js';
import {
  destroyedRefusal,
  EACH_OBJECT,
  isVector,
  literalOf,
  numberKeysOf,
  ObjectList,
  WHOLE_OBJECT,
} from './object-fields.js';
import { holdsNumber } from './properties.js';

/** What a walk needs of the `ValueReader` that it fills. */
export interface ValueSink {
  readonly call: string;
  readonly target: Field;
  readonly object: object | undefined;
  readonly splitsPairs: boolean;
  readonly meanings: ReadonlyMap<Field, Meaning> | undefined;
  asOf(field: Field): unknown;
  mean(field: Field, meaning: Meaning): void;
  take(argument: string, field: Field, value: unknown, set: number): number;
  checkDepth(argument: string, field: Field): void;
  where(argument: string, field: Field): string;
}

/** A colour that was given as text, a level of a three.js colour, or a part of a quaternion that was given whole, or in part. */
export type Meaning = 'colorText' | 'level' | 'quat' | 'partOfQuat';

/** Returns how many numbers it has read. */
export function readObject(sink: ValueSink, argument: string, values: unknown, set: number): number {
  const { object, target } = sink;
  if (object instanceof ObjectList) {
    const readItem = (item: object, i: number): number =>
      readPart(sink, argument, descend('', EACH_OBJECT, i, []), item, values, set);
    return object.items.reduce((count: number, item, i) => count + readItem(item, i), 0);
  }
  // A Map's objects are taken to be like its first.
  const sample = object instanceof Map ? object.values().next().value : object;
  if (target === WHOLE_OBJECT) return readPart(sink, argument, target, sample, values, set);
  const profile = object === sample ? liveProfileOf(sink, WHOLE_OBJECT, sample) : profileOf(sample ?? {});
  return readKey(
    sink,
    argument,
    WHOLE_OBJECT,
    isDestroyed(sample) ? undefined : sample,
    profile,
    `${target.key}`,
    values,
    set,
  );
}

/** Reading a destroyed object's properties could throw. One in a Map may be replaced before the clip is played. */
function liveProfileOf(sink: ValueSink, field: Field, part: Container): Profile {
  const profile = profileOf(part);
  if (profile.isDestroyed?.(part)) throw destroyedRefusal(sink.call, field.inner);
  return profile;
}

/** `part` is what the object has at `field`, if anything. */
function readPart(
  sink: ValueSink,
  argument: string,
  field: Field,
  given: unknown,
  values: unknown,
  set: number,
): number {
  const part = isObject(given) && !(sink.object instanceof Map && isDestroyed(given)) ? given : undefined;
  if (!part && !isObject(values) && field !== WHOLE_OBJECT) return sink.take(argument, field, values, set);
  const profile = part ? liveProfileOf(sink, field, part) : NO_PROFILE;
  let literal = values;
  if (
    part &&
    profile.convert &&
    (typeof values === 'string' || (typeof values === 'number' && sink.asOf(field) !== 'number'))
  )
    literal = convertColor(sink.where(argument, field), part, values) ?? values;
  if (!isObject(literal)) {
    // An empty Map's objects are taken to be points.
    literal = Object.fromEntries((part ? numberKeysOf(part) : ['x', 'y']).map((key) => [key, values]));
  } else if (!isLiteral(literal) && isVector(literal)) literal = literalOf(literal);
  if (field !== WHOLE_OBJECT) sink.checkDepth(argument, field);

  let count = 0;
  for (const key in literal as Container) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, and in a for-in loop, the check is free.
    if (Object.prototype.hasOwnProperty.call(literal, key))
      count += readKey(sink, argument, field, part, profile, key, (literal as Container)[key], set);
  }
  if (profile.isQuaternion || profile.convert) noteMeanings(sink, field, profile, count === 4 && argument !== 'by');
  return count;
}

function readKey(
  sink: ValueSink,
  argument: string,
  parent: Field,
  part: Container | undefined,
  profile: Profile,
  key: string,
  value: unknown,
  set: number,
): number {
  const field = parent.childNamed(key) ?? descend('', parent, key);
  if (isObject(value)) return readPart(sink, argument, field, part?.[key], value, set);
  if (profile.pairs?.includes(key) && sink.splitsPairs) {
    for (const half of [`${key}X`, `${key}Y`])
      sink.take(argument, field.childNamed(half) ?? descend('', field, half, [...parent.path, half]), value, set);
    return 2;
  }
  if (part && holdsNumber(field.site, part, field.key)) return sink.take(argument, field, value, set);
  return readPart(sink, argument, field, part?.[key], value, set);
}

/** The levels that a three.js colour would have if it were set to `value`. Undefined for a number that is itself a level. */
export function convertColor(where: string, color: Container, value: number | string): Container | undefined {
  const converted = profileOf(color).convert?.(color, value);
  if (!Number.isNaN(converted?.r)) return converted;
  throw refusal(where, "a colour that three.js knows, such as '#f80' or 'orange'", value, false);
}

/** A quaternion is blended as one only if all the values that name it give it whole. */
function noteMeanings(sink: ValueSink, parent: Field, { keys = [], isQuaternion }: Profile, isWhole: boolean): void {
  for (const key of keys) {
    const field = descend('', parent, key);
    const isStillWhole = isWhole && sink.meanings?.get(field) !== 'partOfQuat';
    sink.mean(field, isQuaternion ? (isStillWhole ? 'quat' : 'partOfQuat') : 'level');
  }
}
