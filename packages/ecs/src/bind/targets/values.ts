/** Reads values that mirror a target's shape, such as `to: { position: { x: 1 } }`. */

import { checkFinite, isRecord, refusal } from '../../support/input.js';
import { grown } from '../../support/int-list.js';
import { partAt } from './by-field.js';
import { packColor } from './color-text.js';
import {
  arrayOf,
  type Container,
  DEEPEST,
  descend,
  endReading,
  FEW_FIELDS,
  Field,
  isEntityArray,
  isObject,
  isPair,
  type Key,
  knownField,
  pathText,
  startReading,
  targetField,
  walkKeys,
} from './field.js';
import { EACH_OBJECT, isForObject, ObjectList, WHOLE_OBJECT } from './object-fields.js';
import { type Meaning, readObject, type ValueSink } from './object-values.js';
import { loadProperty } from './properties.js';
import { keysWithin, Shape } from './shape.js';

const NO_FIELD = /* @__PURE__ */ new Field({}, [], []);

/** How many sets of values one reader holds at a time: a track's `from`, `to` and `by`. */
export const SETS = 3;

/**
 * Collects the fields that a clip animates, numbered in the order in which its values first name them.
 * One reader serves call after call, and makes no garbage for a literal whose keys it has met before.
 */
export class ValueReader implements ValueSink {
  target: Field = NO_FIELD;
  readonly fields: Field[] = [];
  count = 0;
  /** The number for `field` in `set` is at `SETS * field + set`. It is NaN if those values left the field out. */
  values: Float64Array = new Float64Array(SETS * 2 * FEW_FIELDS);

  /** For a target that is an object, a Map or a list of them: the object or the Map for each field. It is there from `close` on. */
  objects: object[] | undefined = undefined;
  /** The target itself if it is an object, a Map or a list of them. `close` lets go of it. */
  object: object | undefined = undefined;
  /**
   * The fields whose meaning the values or the target's class have given away, such as a colour that was written as
   * text.
   */
  meanings: Map<Field, Meaning> | undefined = undefined;
  hasColorName = false;
  /**
   * Whether a key such as Phaser's `scale` is read as two fields. Samples turn that off, as they give one number for
   * each key.
   */
  splitsPairs = true;

  call = '';
  private given: unknown = undefined;
  private as: unknown = undefined;
  private numbers: Map<Field, number> | undefined = undefined;

  /** `as` is the option of that name, which says how colours are packed. */
  open(call: string, target: unknown, as?: unknown): this {
    startReading();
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
    if (known && namesColumn(known, values)) this.target = known;
    else if (isObjectTarget(given, values)) this.aimAtObject();
    else this.target = targetField(call, 'target', given);
  }

  aimAtObject(): void {
    const { call, given } = this;
    if (!isObject(given)) targetField(call, 'target', given);
    this.object = isPair(given) ? given[0] : (given as object);
    this.target = isPair(given)
      ? descend(call, WHOLE_OBJECT, given[1])
      : given instanceof ObjectList
        ? EACH_OBJECT
        : WHOLE_OBJECT;
  }

  /** Gives the shape of all that was read, and lets go of the game's objects. `values` stay until the next read. */
  close(): Shape {
    const { object, fields } = this;
    endReading();
    const shape = Shape.of(this.target, fields, this.count);
    const objects = object && new Array<object>(this.count);
    while (this.count > 0) {
      const { inner } = fields[--this.count];
      if (objects)
        objects[this.count] = object instanceof ObjectList ? object.items[(inner[0] as number) ?? 0] : object;
      fields[this.count] = NO_FIELD;
    }
    this.objects = objects;
    this.target = NO_FIELD;
    this.hasColorName = false;
    this.numbers = this.meanings = this.given = this.object = this.as = undefined;
    return shape;
  }

  /** Reads one of a spec's sets of values, such as `to`. Each `set` can be read once. */
  read(argument: string, values: unknown, set: number): void {
    this.aim(values);
    if ((this.object ? readObject(this, argument, values, set) : this.visit(argument, this.target, values, set)) > 0)
      return;
    if (!isObject(values))
      throw refusal(
        `${this.call}: target`,
        'a component with at least one column, or an object with a number',
        this.given,
        false,
      );
    throw refusal(`${this.call}: ${argument}`, 'a number for at least one field', values, false);
  }

  /** What `as` says of a field. */
  asOf(field: Field): unknown {
    return partAt(this.as, valueKeysOf(this.target, field));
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
    return pathText(valueKeysOf(this.target, field));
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
    if (field.isNamedAsColor) this.hasColorName = true;
    return this.count++;
  }

  mean(field: Field, meaning: Meaning): void {
    this.meanings = (this.meanings ?? new Map<Field, Meaning>()).set(field, meaning);
  }

  /** Takes the value for a field that is one number. */
  take(argument: string, field: Field, value: unknown, set: number): number {
    let number = value;
    if (typeof value === 'string') {
      number = packColor(this.where(argument, field), value, this.asOf(field));
      this.mean(field, 'colorText');
    } else if (typeof value === 'function') {
      throw refusal(this.where(argument, field), 'a number', value, false, 'Give one function for all the values.');
    } else if (!Number.isFinite(value)) checkFinite(this.call, argument + this.name(field), value);
    const at = SETS * this.add(field) + set;
    this.values[at] = number as number;
    return 1;
  }

  checkDepth(argument: string, field: Field): void {
    if (field.outer.length + field.inner.length >= DEEPEST)
      throw new RangeError(`${this.where(argument, field)} is nested more than ${DEEPEST} deep. Check it for a cycle.`);
  }

  /** Reads the values for some columns, and returns how many numbers it has read. */
  private visit(argument: string, field: Field, value: unknown, set: number, seen?: Set<unknown>): number {
    if (isObject(value)) return this.visitKeys(argument, field, value, set);
    if (arrayOf(field)) return this.take(argument, field, value, set);
    // One value for all that is in a part. Two keys for one array are one column.
    const part = walkKeys(field.root, field.outer) as Container;
    if (seen?.has(part)) return 0;
    const parts = new Set<unknown>(seen);
    const visited = (seen ?? new Set()).add(part);
    return Object.keys(part)
      .filter(
        (key) => (isEntityArray(part[key]) || isRecord(part[key])) && !parts.has(part[key]) && parts.add(part[key]),
      )
      .reduce((count, key) => count + this.visit(argument, descend(this.call, field, key), value, set, visited), 0);
  }

  private visitKeys(argument: string, field: Field, value: Container, set: number): number {
    if (field !== this.target) this.checkDepth(argument, field);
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
    if (!(field.inner.length === 0 ? (field.lastArray ?? arrayOf(field)) : Array.isArray(arrayOf(parent))))
      return false;
    const at = SETS * this.add(field) + set;
    this.values[at] = number;
    return true;
  }

  where(argument: string, field: Field): string {
    return `${this.call}: ${argument}${this.name(field)}`;
  }
}

/** The keys that lead to a field in a spec's values. */
export const valueKeysOf = (target: Field, field: Field): Key[] =>
  keysWithin(target, field).slice(+(target === EACH_OBJECT));

function isObjectTarget(target: unknown, values: unknown): boolean {
  if (!isPair(target)) return target instanceof Map || target instanceof ObjectList || isForObject(target, values);
  const [holder, key] = target;
  return holder instanceof Map || (!isEntityArray(holder) && isForObject(holder, { [key]: values }));
}

/** Whether the first of the values is for a column that the target is known to have had. */
function namesColumn(target: Field, values: unknown): boolean {
  if (isObject(values)) for (const key in values) return target.childNamed(key)?.lastArray !== undefined;
  return target.lastArray !== undefined;
}

const loaded = /* @__PURE__ */ new Float64Array(1);
