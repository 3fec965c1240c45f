/** Reads values that mirror a target's shape, such as `to: { position: { x: 1 } }`. */
import { checkFinite, isRecord, refusal } from '../support/input.js';
import { grown } from '../support/int-list.js';
import { packColor } from './color-text.js';
import {
  arrayOf,
  type Container,
  DEEPEST,
  descend,
  FEW_FIELDS,
  Field,
  follow,
  isEntityArray,
  isObject,
  isPair,
  knownField,
  targetField,
} from './field.js';
import { checkProperty, isForObject, isVector, literalOf, numberKeysOf, WHOLE_OBJECT } from './object-fields.js';
import { loadProperty } from './properties.js';
import { keysWithin, nameWithin, Shape } from './shape.js';

const NO_FIELD = /* @__PURE__ */ new Field({}, [], []);

/** How many sets of values one reader holds at a time: a track's `from`, `to` and `by`. */
export const SETS = 3;

/**
 * Collects the fields that a clip animates, numbered in the order in which its values first name them.
 * One reader serves call after call, and makes no garbage for a literal whose keys it has met before.
 */
export class ValueReader {
  target: Field = NO_FIELD;
  readonly fields: Field[] = [];
  count = 0;
  /** The number for `field` in `set` is at `SETS * field + set`. It is NaN if those values left the field out. */
  values: Float64Array = new Float64Array(SETS * FEW_FIELDS);

  /** For a target that is an object or a Map of them: that, for each field. It is there from `close` until `open`. */
  objects: object[] | undefined = undefined;
  /** The same, until `close`. */
  object: object | undefined = undefined;
  /** The fields that have been given a colour as text. */
  colors: Set<Field> | undefined = undefined;

  private call = '';
  private given: unknown = undefined;
  private as: unknown = undefined;
  private numbers: Map<Field, number> | undefined = undefined;

  /** `as` is the option of that name, which says how colours are packed. */
  open(call: string, target: unknown, as?: unknown): this {
    this.call = call;
    this.given = target;
    this.as = as;
    return this;
  }

  /** Finds out whether the target is one of columns or an object. That can depend on what `values` name in it. */
  aim(values: unknown): void {
    const { call, given } = this;
    if (this.target !== NO_FIELD) return;
    const known = knownField(given);
    if (known && namesColumn(known, values)) {
      this.target = known;
      return;
    }
    const holder = isPair(given) ? given[0] : given;
    if (
      !(holder instanceof Map) &&
      (isEntityArray(holder) || !isForObject(isPair(given) ? given[0][given[1]] : given, values))
    )
      this.target = targetField(call, 'target', given);
    else this.aimAtObject();
  }

  aimAtObject(): void {
    const { call, given } = this;
    if (!isObject(given)) targetField(call, 'target', given);
    this.object = isPair(given) ? given[0] : (given as object);
    this.target = isPair(given) ? descend(call, WHOLE_OBJECT, given[1]) : WHOLE_OBJECT;
  }

  /** Gives the shape of all that was read, and lets go of the game's objects. `values` stay until the next read. */
  close(): Shape {
    const { object } = this;
    const shape = Shape.of(this.target, this.fields, this.count);
    if (object) {
      this.objects = shape.fields.map(() => object);
      if (!(object instanceof Map)) for (const field of shape.fields) checkProperty(this.call, object, field, 0);
    }
    while (this.count > 0) this.fields[--this.count] = NO_FIELD;
    this.target = NO_FIELD;
    this.numbers = this.colors = this.given = this.object = this.as = undefined;
    return shape;
  }

  /** `set` must not have been read into before. */
  read(argument: string, values: unknown, set: number): void {
    this.aim(values);
    if (this.visit(argument, this.target, values, set) > 0) return;
    if (!isObject(values))
      throw refusal(
        `${this.call}: target`,
        'a component with at least one column, or an object with a number',
        this.given,
        false,
      );
    throw refusal(`${this.call}: ${argument}`, 'a number for at least one field', values, false);
  }

  /** What `as` says of a field. A name for a part holds for all within it. */
  asOf(field: Field): unknown {
    let { as } = this;
    for (const key of keysWithin(this.target, field))
      if (isObject(as)) as = Object.hasOwn(as, key) ? as[key] : undefined;
    return as;
  }

  /** The numbers in `values` by field, with NaN for those that they leave out. */
  readList(argument: string, values: unknown): number[] {
    this.read(argument, values, 0);
    const list = this.listOf(0);
    for (let field = 0; field < this.count; field++) this.values[SETS * field] = NaN;
    return list;
  }

  listOf(set: number): number[] {
    return this.fields.slice(0, this.count).map((_, field) => this.values[SETS * field + set]);
  }

  name(field: Field): string {
    return nameWithin(this.target, field);
  }

  /** The field's number. One that is new comes last. */
  add(field: Field): number {
    const { fields, count } = this;
    if (count > FEW_FIELDS) {
      this.numbers ??= new Map(fields.slice(0, count).map((each, i) => [each, i]));
      const known = this.numbers.get(field);
      if (known !== undefined) return known;
      this.numbers.set(field, count);
    } else for (let i = 0; i < count; i++) if (fields[i] === field) return i;

    if (SETS * count === this.values.length) this.values = grown(this.values, 2 * this.values.length);
    for (let set = 0; set < SETS; set++) this.values[SETS * count + set] = NaN;
    fields[count] = field;
    return this.count++;
  }

  /** Returns how many numbers it has read. */
  private visit(argument: string, field: Field, value: unknown, set: number, seen?: Set<unknown>): number {
    if (isObject(value)) return this.visitKeys(argument, field, value, set);
    const keys = this.keysOfAll(field, seen);
    if (keys) {
      const visited = seen ?? new Set();
      visited.add(follow(field.root, field.outer));
      return keys.reduce(
        (count, key) => count + this.visit(argument, descend(this.call, field, key), value, set, visited),
        0,
      );
    }
    let number = value;
    if (typeof value === 'string') {
      number = packColor(this.where(argument, field), value, this.asOf(field));
      this.colors = (this.colors ?? new Set<Field>()).add(field);
    } else if (typeof value === 'function') {
      throw refusal(this.where(argument, field), 'a number', value, false, 'Give one function for all the values.');
    } else if (!Number.isFinite(value)) checkFinite(this.call, argument + this.name(field), value);
    const at = SETS * this.add(field) + set;
    this.values[at] = number as number;
    return 1;
  }

  /** Undefined for a field that is one number. For any other, the keys that one value for all of it goes on to. */
  private keysOfAll(field: Field, seen: Set<unknown> | undefined): string[] | undefined {
    const { object } = this;
    if (object) {
      // A Map's objects are taken to be like its first. Without one, to be points.
      const part = follow(object instanceof Map ? object.values().next().value : object, field.inner);
      return isRecord(part) ? numberKeysOf(part) : field === WHOLE_OBJECT ? ['x', 'y'] : undefined;
    }
    if (arrayOf(field)) return undefined;
    const part = follow(field.root, field.outer) as Container;
    if (seen?.has(part)) return [];
    // Two keys for one array are one column.
    const parts = new Set<unknown>(seen);
    return Object.keys(part).filter(
      (key) => (isEntityArray(part[key]) || isRecord(part[key])) && !parts.has(part[key]) && parts.add(part[key]),
    );
  }

  private visitKeys(argument: string, field: Field, value: Container, set: number): number {
    if (field.outer.length + field.inner.length >= DEEPEST)
      throw new RangeError(`${this.where(argument, field)} is nested more than ${DEEPEST} deep. Check it for a cycle.`);
    if (this.object && isVector(value)) return this.visitKeys(argument, field, literalOf(value), set);
    let count = 0;
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, and in a for-in loop, the check is free.
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      const known = field.childNamed(key);
      if (known && this.takeNumber(field, known, value, key, set)) count++;
      else count += this.visit(argument, descend(this.where(argument, field), field, key), value[key], set);
    }
    return count;
  }

  /** The usual case: a finite number, for a column that the target is known to have had. */
  private takeNumber(parent: Field, field: Field, holder: Container, key: string, set: number): boolean {
    loadProperty(field.site, holder, key, loaded, 0);
    const number = loaded[0];
    if (!Number.isFinite(number)) return false;
    if (this.object) {
      if (this.keysOfAll(field, undefined)) return false;
    } else if (!(field.inner.length === 0 ? (field.lastArray ?? arrayOf(field)) : Array.isArray(arrayOf(parent))))
      return false;
    const at = SETS * this.add(field) + set;
    this.values[at] = number;
    return true;
  }

  private where(argument: string, field: Field): string {
    return `${this.call}: ${argument}${this.name(field)}`;
  }
}

/** Whether the first of the values is for a column that the target is known to have had. */
function namesColumn(target: Field, values: unknown): boolean {
  if (isObject(values)) for (const key in values) return target.childNamed(key)?.lastArray !== undefined;
  return target.lastArray !== undefined;
}

const loaded = /* @__PURE__ */ new Float64Array(1);
