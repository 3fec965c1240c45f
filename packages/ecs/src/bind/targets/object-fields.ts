/** Tells an object that has numbers of its own from a component, and checks that those can be animated. */

import { isList, isRecord, refusal } from '../../support/input.js';
import { NO_ENTITY } from '../bitecs/host.js';
import { isDestroyed, profileOf } from '../renderers/classes.js';
import type { Profile } from '../renderers/profile.js';
import {
  ANY_OBJECT,
  arrayOf,
  type Container,
  columnField,
  DEEPEST,
  descend,
  type EntityArray,
  Field,
  isEntityArray,
  isLiteral,
  isObject,
  isPair,
  type Key,
  ONE_SORT,
  partsOf,
  pathText,
  unknownField,
  walkKeys,
} from './field.js';
import { holdsNumber } from './properties.js';

const AXES = ['x', 'y', 'z', 'w'];

/** Of a class, so many keys are remembered to be writable. A game may make up ever new ones. */
const MOST_KNOWN_KEYS = 256;

/** The field that stands for the whole of any object. */
export const WHOLE_OBJECT: Field = /* @__PURE__ */ new Field(ANY_OBJECT, [], []);

/** The field that stands for a list of objects that all get the same values. Its children stand for the objects. */
export const EACH_OBJECT: Field = /* @__PURE__ */ new Field(ANY_OBJECT, [], []);

/** A target that is a list of objects, and not one object for each entity. */
export class ObjectList {
  constructor(readonly items: readonly object[]) {}
}

export const isIndex = (key: string): boolean => /^\d+$/.test(key);

/** A point, a vector or a colour of some library's. Those keep private numbers too, or have only accessors. */
export const isVector = (value: Container): boolean =>
  !isLiteral(value) && (typeof value.x === 'number' || profileOf(value).keys !== undefined);

/** The keys that one number for all of an object or a list stands for. */
export function numberKeysOf(holder: Container): string[] {
  const keys = profileOf(holder).keys ?? (isVector(holder) ? AXES : Object.keys(holder));
  return keys.filter((key) => typeof holder[key] === 'number');
}

/** A vector's numbers, for when it is given as values. */
export const literalOf = (vector: Container): Container =>
  Object.fromEntries(numberKeysOf(vector).map((key) => [key, vector[key]]));

/**
 * Whether `values` name elements of the list itself, as in `{ 0: 1 }`. If not, the list is a column, and they are for
 * one entity's element.
 */
function isOwnList(list: EntityArray, values: unknown): boolean {
  const first = list[0];
  const isFlat = typeof first === 'number';
  for (const key in isObject(values) ? values : {}) {
    if (!isIndex(key)) return false;
    if (isFlat) return !Array.isArray(list) || list.every((each) => typeof each === 'number');
    return isRecord(list[key]) && isObject((values as Container)[key]);
  }
  return false;
}

/** Whether `values` are meant for numbers that `part` holds itself, and not for columns. Their first field decides. */
export function isForObject(part: unknown, values: unknown, depth = 0): boolean {
  if (isEntityArray(part)) return isOwnList(part, values);
  if (!isRecord(part) || depth > DEEPEST) return typeof part === 'number';
  const { keys, ownsLists, isDestroyed } = profileOf(part);
  if (keys || ownsLists || isDestroyed?.(part)) return true;
  if (!isObject(values)) return typeof part.x === 'number' || ![...partsOf(part)].some(isEntityArray);
  for (const key in isVector(values) ? { x: 0 } : values) return isForObject(part[key], values[key], depth + 1);
  return false;
}

/** The object that a track changes for an entity. `given` is that object, or a Map of them. */
export const objectFor = (given: object, eid: number): unknown => (given instanceof Map ? given.get(eid) : given);

function isWritable(holder: object, key: string | number): boolean {
  const property = Object.getOwnPropertyDescriptor(holder, key);
  if (property) return Boolean(property.writable || property.set);
  // A Proxy need not tell of its properties.
  const parent: object | null = Object.getPrototypeOf(holder);
  return !parent || isWritable(parent, key);
}

/**
 * Refuses a field in which the entity's object has no number that can be written. Returns the class of the object that
 * has it.
 */
export function checkProperty(call: string, given: object, field: Field, eid: number): Profile {
  const object = given instanceof Map ? given.get(eid) : given;
  if (typeof object !== 'object' || object === null) {
    const fix = eid === NO_ENTITY ? 'A Map needs an entity, not NO_ENTITY.' : 'Put it in the Map first.';
    throw refusal(`${call}: the Map's entry for entity ${eid}`, 'an object', object, false, fix);
  }
  const { path } = field;
  // The field stands for those that a value function is going to name.
  if (path.length === 0) return profileOf(object);
  for (let depth = 0, holder: Container = object; ; depth++) {
    const profile = profileOf(holder);
    const { isDestroyed, writable } = profile;
    if (isDestroyed?.(holder)) throw destroyedRefusal(call, path.slice(0, depth));
    const key = path[depth];
    if (depth === path.length - 1) {
      // Any object can be frozen, but whether a key has a setter is a matter of its class.
      const isKnown = writable?.has(key) && Object.isExtensible(holder) && holdsNumber(field.site, holder, key);
      if (isKnown) return profile;
      if (typeof holder[key] !== 'number' || !isWritable(holder, key))
        throw propertyRefusal(call, field, depth, holder);
      if (writable && writable.size < MOST_KNOWN_KEYS) writable.add(key);
      return profile;
    }
    const part = holder[key];
    if (!isObject(part)) throw propertyRefusal(call, field, depth, holder);
    holder = part;
  }
}

export const destroyedRefusal = (call: string, path: readonly Key[]): Error =>
  new RangeError(`${call}: target${pathText(path)} has been destroyed.`);

function propertyRefusal(call: string, { inner, path }: Field, depth: number, holder: Container): Error {
  const key = path[depth];
  const value = holder[key];
  const isLast = depth === path.length - 1;
  const where = `${call}: target${pathText(inner.slice(0, depth - path.length))}`;
  if (!(key in holder)) return unknownField(where, `${key}`, holder);
  if (isLast && typeof value === 'number')
    return new TypeError(`${where}${pathText([key])} cannot be written: it is frozen, read-only, or has no setter.`);
  const fix = isEntityArray(value) ? ONE_SORT : '';
  return refusal(where + pathText([key]), isLast ? 'a number' : 'an object', value, false, fix);
}

/** The object that has a field's number, by its own key. Pixi's `x`, for one, is in `position`. */
export function holderOf(object: unknown, { path, key }: Field): unknown {
  const parent = walkKeys(object, path, path.length - 1);
  return isObject(parent) ? homeOf(parent, profileOf(parent), key) : parent;
}

/** The same for one key of an object whose class is known. */
export function homeOf(parent: unknown, { homes }: Profile, key: Key): unknown {
  const home = homes?.get(key);
  // A destroyed object may have let go of its parts.
  return (home && (parent as Container)[home]) || parent;
}

/** The number in the entity's object. Anything that is not a finite number counts as 0. */
export function readProperty(given: object, { path }: Field, eid: number): number {
  const object = objectFor(given, eid);
  const value = isDestroyed(object) ? 0 : walkKeys(object, path);
  return Number.isFinite(value) ? (value as number) : 0;
}

/** For an argument that must be one number of each entity, or one of an object. */
export function readColumn(call: string, argument: string, column: unknown): { field: Field; object?: object } {
  const isOfObject =
    isPair(column) &&
    (column[0] instanceof Map || isDestroyed(column[0]) || typeof column[0][column[1]] === 'number') &&
    !isEntityArray(column[0]);
  if (!isOfObject) return { field: columnField(call, argument, column) };
  return { field: descend(call, WHOLE_OBJECT, column[1]), object: column[0] };
}

/** A copy of some values or a spec, in which vectors have become literals. */
export function copyOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (isList(value)) return Array.from(value, (each) => copyOf(each));
  return isVector(value)
    ? literalOf(value)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]));
}

/** Where each entity has a list or an object, the numbers in the first of those. Otherwise the column itself. */
export function numbersIn(field: Field): Field[] {
  const array = arrayOf(field);
  const element = Array.isArray(array) && field.inner.length === 0 ? array.find(isObject) : undefined;
  if (!element) return [field];
  const keys = isList(element) ? Array.from(element, (_, i) => i) : numberKeysOf(element);
  return keys.length > 0 ? keys.map((key) => descend('samples', field, key)) : [field];
}
