/** Tells an object that has numbers of its own from a component, and checks that those can be animated. */
import { NO_ENTITY } from '../host/host.js';
import { isRecord, refusal } from '../support/input.js';
import {
  ANY_OBJECT,
  type Container,
  columnField,
  DEEPEST,
  descend,
  Field,
  follow,
  isEntityArray,
  isLiteral,
  isObject,
  isPair,
  ONE_SORT,
  partsOf,
  pathText,
  unknownField,
} from './field.js';

const AXES = ['x', 'y', 'z', 'w'];

/** The field that stands for the whole of any object. */
export const WHOLE_OBJECT: Field = /* @__PURE__ */ new Field(ANY_OBJECT, [], []);

/** A point, a vector or a quaternion of some library's. Those keep private numbers too, or have only accessors. */
export const isVector = (value: Container): boolean => !isLiteral(value) && typeof value.x === 'number';

/** The keys that one number for all of an object stands for. */
export function numberKeysOf(holder: Container): string[] {
  return (isVector(holder) ? AXES : Object.keys(holder)).filter((key) => typeof holder[key] === 'number');
}

/** A vector's numbers, for when it is given as values. */
export const literalOf = (vector: Container): Container =>
  Object.fromEntries(numberKeysOf(vector).map((key) => [key, vector[key]]));

/** Whether `values` are meant for numbers that `part` holds itself, and not for columns. Their first field decides. */
export function isForObject(part: unknown, values: unknown, depth = 0): boolean {
  if (!isRecord(part) || depth > DEEPEST) return typeof part === 'number';
  if (!isObject(values)) return typeof part.x === 'number' || ![...partsOf(part)].some(isEntityArray);
  for (const key in isVector(values) ? { x: 0 } : values) return isForObject(part[key], values[key], depth + 1);
  return false;
}

/** The object that a track changes for an entity. `given` is that object, or a Map of them. */
export const objectFor = (given: object, eid: number): unknown => (given instanceof Map ? given.get(eid) : given);

export const isDestroyed = (object: unknown): boolean => (object as Container | undefined)?.destroyed === true;

function isWritable(holder: object, key: string | number): boolean {
  const property = Object.getOwnPropertyDescriptor(holder, key);
  if (property) return Boolean(property.writable || property.set);
  // A Proxy need not tell of its properties.
  const parent: object | null = Object.getPrototypeOf(holder);
  return !parent || isWritable(parent, key);
}

/** Refuses a field in which the entity's object has no number that can be written. */
export function checkProperty(call: string, given: object, { inner }: Field, eid: number): void {
  const object = objectFor(given, eid);
  if (!isObject(object)) {
    const fix = eid === NO_ENTITY ? 'A Map needs an entity, not NO_ENTITY.' : 'Put it in the Map first.';
    throw refusal(`${call}: the Map's entry for entity ${eid}`, 'an object', object, false, fix);
  }
  if (isDestroyed(object)) throw new RangeError(`${call}: target has been destroyed.`);
  let value: unknown = object;
  for (let depth = 0; depth < inner.length; depth++) {
    const holder = value as Container;
    const key = inner[depth];
    value = holder[key];
    const isLast = depth === inner.length - 1;
    if (isLast ? typeof value === 'number' && isWritable(holder, key) : isObject(value)) continue;
    const where = `${call}: target${pathText(inner.slice(0, depth))}`;
    if (!(key in holder)) throw unknownField(where, `${key}`, holder);
    if (isLast && typeof value === 'number')
      throw new TypeError(`${where}${pathText([key])} cannot be written: it is frozen, read-only, or has no setter.`);
    throw refusal(
      where + pathText([key]),
      isLast ? 'a number' : 'an object',
      value,
      false,
      isEntityArray(value) ? ONE_SORT : '',
    );
  }
}

/** The number in the entity's object. Anything that is not a finite number counts as 0. */
export function readProperty(given: object, { inner }: Field, eid: number): number {
  const value = follow(objectFor(given, eid), inner);
  return Number.isFinite(value) ? (value as number) : 0;
}

/** For an argument that must be one number of each entity, or one of an object. */
export function readColumn(call: string, argument: string, column: unknown): { field: Field; object?: object } {
  const isOfObject =
    isPair(column) &&
    (column[0] instanceof Map || typeof column[0][column[1]] === 'number') &&
    !isEntityArray(column[0]);
  if (!isOfObject) return { field: columnField(call, argument, column) };
  return { field: descend(call, WHOLE_OBJECT, column[1]), object: column[0] };
}
