/** A field is the way from a target to one number of each entity, or to a number of an object. It belongs to no world. */
import { isRecord, refusal, show, suggestion } from '../../support/input.js';
import { loadSiteOf } from './properties.js';

export type Key = string | number;
export type Container = Record<Key, unknown>;
/** A plain or typed array with an element for each entity. */
export type EntityArray = ArrayLike<unknown> & Container;

const NO_KEYS: readonly Key[] = [];

/** Up to this many fields, a search is quicker than a map. */
export const FEW_FIELDS = 8;

/** Keys that are taken to hold a colour. The last form is the corners of a Phaser sprite. */
const COLOR_NAME = /^(tint|color)$|Tint$|Color$|^tint2?(Top|Bottom)(Left|Right)$/;

/** A field remembers about this many children, since a game may make up ever new keys. */
const MOST_CHILDREN = 256;

let fieldCount = 0;
let readingCount = 0;
/** The number of the reading that is going on, or 0. */
let reading = 0;

/** Between these two calls, a path that is named twice gives the same field, however many others are named. */
export function startReading(): void {
  readingCount = reading = (readingCount % 0x3fffffff) + 1;
}

export function endReading(): void {
  reading = 0;
}

/** Tracks share the object for each path from a target, so a tween need not build its own. */
export class Field {
  /** For hashing. */
  readonly id: number = fieldCount++ & 0xfffff;
  /** Its last key, and the number by which `loadProperty` reads that key quickly. */
  readonly key: Key;
  readonly site: number;
  readonly isNamedAsColor: boolean;
  /** The fields one key further that have been named so far. */
  private children: Map<string, Field> | undefined = undefined;
  /** Its key as text. The first few children also form a linked list, which is quicker to search than the map. */
  private name = '';
  private firstChild: Field | undefined = undefined;
  private nextSibling: Field | undefined = undefined;
  /** The readings in which it was last named, and in which it last forgot children. */
  private namedIn = reading;
  private thinnedIn = 0;
  /** A cache for `Shape.of`: the last shape that began with this field. */
  lastShape: object | undefined = undefined;
  /** The array that it last led to, which need not be checked again. */
  lastArray: EntityArray | undefined = undefined;

  constructor(
    readonly root: object,
    /** Keys from `root` to the array that entities index. It is followed anew each time, since games replace arrays. */
    readonly outer: readonly Key[],
    /** Keys from an entity's element to the number. Empty when the element is the number. */
    readonly inner: readonly Key[],
    /** For an object: the keys that are followed from it. They differ from `inner` in a list of objects, and in a pair. */
    readonly path: readonly Key[] = inner,
  ) {
    this.key = path.at(-1) ?? outer.at(-1) ?? 0;
    this.site = loadSiteOf(this.key);
    this.isNamedAsColor = COLOR_NAME.test(`${this.key}`);
  }

  childNamed(name: string): Field | undefined {
    for (let child = this.firstChild; child !== undefined; child = child.nextSibling)
      if (child.name === name) return child;
    const child = this.children?.get(name);
    if (child) child.namedIn = reading;
    return child;
  }

  addChild(name: string, child: Field): void {
    this.children ??= new Map();
    if (this.children.size >= MOST_CHILDREN && (reading === 0 || this.thinnedIn !== reading)) this.thin(this.children);
    child.name = name;
    if (this.children.size < FEW_FIELDS) [child.nextSibling, this.firstChild] = [this.firstChild, child];
    // A child that is replaced, as the game has reshaped its component, must not be found in the chain.
    if (this.children.has(name)) this.firstChild = undefined;
    this.children.set(name, child);
  }

  /** Forgets its children, but for those in the linked list and those that this reading has named. */
  private thin(children: Map<string, Field>): void {
    this.thinnedIn = reading;
    for (const [name, child] of [...children].slice(FEW_FIELDS))
      if (reading === 0 || child.namedIn !== reading) children.delete(name);
  }
}

const wholes = /* @__PURE__ */ new WeakMap<object, Field>();

export function isObject(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

/** Whether it is of no class. */
export const isLiteral = (value: object): boolean => Object.getPrototypeOf(value) === Object.prototype;

/** The root of the fields of objects. All objects share those fields, so that their tweens can share batches. */
export const ANY_OBJECT: object = {};

export const isProperty = (field: Field): boolean => field.root === ANY_OBJECT;

export const ONE_SORT = "One track animates columns, or one object's own numbers. For both, use parallel.";

export function isEntityArray(value: unknown): value is EntityArray {
  if (!ArrayBuffer.isView(value)) return Array.isArray(value);
  return !(value instanceof DataView || value instanceof BigInt64Array || value instanceof BigUint64Array);
}

/** What lies at the first `depth` keys from `start`, if anything. */
export function walkKeys(start: unknown, keys: readonly Key[], depth: number = keys.length): unknown {
  let value = start;
  for (let i = 0; i < depth; i++) value = isObject(value) ? value[keys[i]] : undefined;
  return value;
}

/**
 * The array that entities index, as the target has it now. Undefined if there is none, as for the field of an object.
 */
export function arrayOf(field: Field): EntityArray | undefined {
  const { root, outer } = field;
  const array = outer.length === 1 ? (root as Container)[outer[0]] : walkKeys(root, outer);
  if (array !== field.lastArray) field.lastArray = isEntityArray(array) ? array : undefined;
  return field.lastArray;
}

/** Whether two fields lead to the same numbers now. */
export function isSameField(a: Field, b: Field): boolean {
  return (
    arrayOf(a) === arrayOf(b) && a.inner.length === b.inner.length && a.inner.every((key, i) => key === b.inner[i])
  );
}

/** Keys as a suffix for messages: `.position.x`, `.points[2]`. */
export function pathText(keys: readonly Key[]): string {
  return keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key.slice(0, 60)}`)).join('');
}

export function unknownField(where: string, key: string, holder: object): Error {
  const known: string[] = [];
  // A class keeps its accessors on its prototype.
  for (let each = holder; each && each !== Object.prototype; each = Object.getPrototypeOf(each))
    known.push(...Object.getOwnPropertyNames(each).slice(0, 200));
  return new TypeError(`${where}: there is no field ${show(key)} to animate.${suggestion(key, known)}`);
}

/**
 * The field that lies one key further in. `where` names the call, for errors. `path` is for a field whose keys from its
 * object are not those in the spec.
 */
export function descend(where: string, field: Field, key: Key, path?: readonly Key[]): Field {
  const { root, outer, inner } = field;
  const holder = walkKeys(root, outer) as Container;
  const isInner = isProperty(field) || isEntityArray(holder);
  if (!isInner) checkPart(where, holder, key);
  else if (ArrayBuffer.isView(holder)) {
    throw new TypeError(`${where}: ${show(holder)} holds plain numbers, with no field ${show(key)}. Give one number.`);
  }
  const name = `${key}`;
  const known = field.childNamed(name);
  if (known && known.inner.length > 0 === isInner) return known;

  const index = Number(key);
  const last = index >>> 0 === index && `${index}` === name ? index : key;
  const child = isInner
    ? new Field(root, outer, [...inner, last], path ?? [...field.path, last])
    : new Field(root, [...outer, key], inner);
  field.addChild(name, child);
  return child;
}

function checkPart(where: string, holder: Container, key: Key): void {
  const part = holder[key];
  if (part === undefined) throw unknownField(where, `${key}`, holder);
  if (isEntityArray(part) || isRecord(part)) return;
  if (typeof part === 'number') throw new TypeError(`${where}: ${show(key)} is no column. ${ONE_SORT}`);
  throw refusal(
    `${where}: the field ${show(key)}`,
    'a number, an array of numbers, or an object of those',
    part,
    false,
  );
}

function wholeOf(root: object): Field {
  const field = wholes.get(root) ?? findTwin(root) ?? new Field(root, NO_KEYS, NO_KEYS);
  if (field.root === root) wholes.set(root, field);
  return field;
}

/** By their first component: the last few targets that only group others. */
const groupings = /* @__PURE__ */ new WeakMap<object, readonly object[]>();

/** `{ Position, Scale }` is a new object in every call. Its tweens can share batches only if they share its fields. */
function findTwin(root: object): Field | undefined {
  const parts = Object.entries(isLiteral(root) ? root : {});
  if (parts.length === 0 || !parts.every(([, part]) => isRecord(part))) return undefined;
  const known = groupings.get(parts[0][1]) ?? [];
  const twin = known.find(
    (each) =>
      Object.keys(each).length === parts.length && parts.every(([key, part]) => (each as Container)[key] === part),
  );
  if (!twin) groupings.set(parts[0][1], [root, ...known.slice(0, FEW_FIELDS)]);
  return twin && wholes.get(twin);
}

/** The field for a target that has been met before. */
export const knownField = (target: unknown): Field | undefined => wholes.get(target as object);

/** Whether it is `[holder, key]`. */
export function isPair(target: unknown): target is readonly [Container, Key] {
  return Array.isArray(target) && target.length === 2 && isObject(target[0]) && isKey(target[1]);
}

/** The field for a whole target: a component, a bare array or `[component, 'field']`. */
export function targetField(call: string, argument: string, target: unknown): Field {
  const known = wholes.get(target as object);
  if (known) return known;
  if (!isEntityArray(target) && !isRecord(target)) {
    throw refusal(`${call}: ${argument}`, 'a component, an array, an object or a Map of objects', target, false);
  }
  return isPair(target) ? descend(`${call}: ${argument}`, wholeOf(target[0]), target[1]) : wholeOf(target);
}

function isKey(value: unknown): value is Key {
  return typeof value === 'string' || typeof value === 'number';
}

/** The field for an argument that must be exactly one column. */
export function columnField(call: string, argument: string, column: unknown): Field {
  const field = targetField(call, argument, column);
  if (arrayOf(field)) return field;
  throw refusal(`${call}: ${argument}`, "one column: an array, or [component, 'field']", column, false);
}

/**
 * Refuses a field in which the entity at `index` has no number to animate. It goes by the array that `arrayOf` last
 * found.
 */
export function checkFieldAt(call: string, field: Field, index: number): void {
  const array = field.lastArray;
  const isThere = Array.isArray(array)
    ? field.inner.length === 0 && typeof array[index] === 'number'
    : array !== undefined && index < array.length;
  if (!isThere) checkClosely(call, field, array, index);
}

function checkClosely(call: string, field: Field, array: EntityArray | undefined, index: number): void {
  const where = (): string => `${call}: target${pathText(field.outer)}`;
  if (!array) throw refusal(where(), 'an array', walkKeys(field.root, field.outer), false);
  if (!Array.isArray(array)) {
    throw new RangeError(
      `${where()} has length ${array.length}, too short for entity ${index}. Give it a longer array.`,
    );
  }

  const { inner } = field;
  const value = walkKeys(array[index], inner);
  const isUnset = inner.length === 0 && value === undefined;
  const holder = walkKeys(array[index], inner, inner.length - 1);
  const key = inner[inner.length - 1];
  // An array's `length` is a number too.
  const isElement = inner.length === 0 || typeof key === 'number' || isRecord(holder);
  if (isUnset || (typeof value === 'number' && isElement)) return;

  const place = `${where()}[${index}]`;
  if (inner.length > 0 && isRecord(holder) && value === undefined) throw unknownField(place, `${key}`, holder);
  const isPastEnd = typeof key === 'number' && isEntityArray(holder);
  const fix = "Give values in the shape of the entity's data, and set that data first.";
  throw refusal(place + pathText(inner), 'a number that the entity has', isElement ? value : undefined, isPastEnd, fix);
}

/** The entity's number. Anything that is not a finite number counts as 0. */
export function readField(field: Field, index: number): number {
  const value = walkKeys(arrayOf(field)?.[index], field.inner);
  return Number.isFinite(value) ? (value as number) : 0;
}

/**
 * The most levels that a walk through a target goes down. A component may also hold a long chain of the game's own
 * objects.
 */
export const DEEPEST = 32;

/** `part`, and every array and object of arrays in it. */
export function partsOf(part: unknown): Set<unknown> {
  const found = new Set<unknown>();
  let level = [part];
  for (let depth = 0; depth <= DEEPEST && level.length > 0; depth++) {
    const fresh = level.filter((each) => isObject(each) && !found.has(each) && found.add(each));
    level = fresh.flatMap((each) =>
      isEntityArray(each) || ArrayBuffer.isView(each) ? [] : Object.values(each as object),
    );
  }
  return found;
}
