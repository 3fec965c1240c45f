/** Reads values that mirror a target's shape, such as `to: { position: { x: 1 } }`. */
import { checkFinite, refusal } from '../support/input.js';
import { grown } from '../support/int-list.js';
import { arrayOf, type Container, DEEPEST, descend, FEW_FIELDS, Field, isObject } from './field.js';
import { loadProperty } from './properties.js';
import { nameWithin, Shape } from './shape.js';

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

  private call = '';
  private numbers: Map<Field, number> | undefined = undefined;

  open(call: string, target: Field): this {
    this.call = call;
    this.target = target;
    return this;
  }

  /** Gives the shape of all that was read, and lets go of the game's objects. `values` stay until the next read. */
  close(): Shape {
    const shape = Shape.of(this.target, this.fields, this.count);
    while (this.count > 0) this.fields[--this.count] = NO_FIELD;
    this.target = NO_FIELD;
    this.numbers = undefined;
    return shape;
  }

  /** `set` must not have been read into before. */
  read(argument: string, values: unknown, set: number): void {
    if (this.visit(argument, this.target, values, set) > 0) return;
    throw refusal(`${this.call}: ${argument}`, 'a number for at least one field', values, false);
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
  private visit(argument: string, field: Field, value: unknown, set: number): number {
    if (isObject(value)) return this.visitKeys(argument, field, value, set);
    if (!arrayOf(field))
      throw refusal(this.where(argument, field), "an object in the target's shape, such as { x: 1 }", value, false);
    if (!Number.isFinite(value)) checkFinite(this.call, argument + this.name(field), value);
    const at = SETS * this.add(field) + set;
    this.values[at] = value as number;
    return 1;
  }

  private visitKeys(argument: string, field: Field, value: Container, set: number): number {
    if (field.outer.length + field.inner.length >= DEEPEST)
      throw new RangeError(`${this.where(argument, field)} is nested more than ${DEEPEST} deep. Check it for a cycle.`);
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
    if (
      !Number.isFinite(loaded[0]) ||
      !(field.inner.length === 0 ? (field.lastArray ?? arrayOf(field)) : Array.isArray(arrayOf(parent)))
    )
      return false;
    const at = SETS * this.add(field) + set;
    this.values[at] = loaded[0];
    return true;
  }

  private where(argument: string, field: Field): string {
    return `${this.call}: ${argument}${this.name(field)}`;
  }
}

const loaded = /* @__PURE__ */ new Float64Array(1);
