/** Reads values that mirror a target's shape, such as `to: { position: { x: 1 } }`. */
import { checkFinite, refusal } from '../support/input.js';
import { arrayOf, descend, type Field, isObject, type Key, pathText } from './field.js';

const DEEPEST = 32;

/** The fields that a clip animates, numbered in the order in which its values first name them. */
export class FieldList {
  readonly fields: Field[] = [];
  /** Made when a second set of values is read. The first, often the only one, cannot repeat a field. */
  private numbers: Map<string, number> | undefined;

  constructor(
    private readonly call: string,
    private readonly target: Field,
  ) {}

  /** The numbers in `values`, by field. A field that they leave out is a hole. */
  read(argument: string, values: unknown): (number | undefined)[] {
    if (this.fields.length > 0) this.numbers ??= new Map(this.fields.map((field, i) => [identify(field), i]));
    const found: (number | undefined)[] = [];
    this.visit(argument, this.target, values, found);
    if (found.length === 0) {
      throw refusal(`${this.call}: ${argument}`, 'a number for at least one field', values, false);
    }
    return found;
  }

  /** A field as the caller wrote it: `.position.x`. */
  name(field: Field): string {
    return pathText(this.keysTo(field));
  }

  private keysTo({ outer, inner }: Field): Key[] {
    return [...outer.slice(this.target.outer.length), ...inner.slice(this.target.inner.length)];
  }

  private visit(argument: string, field: Field, value: unknown, found: (number | undefined)[]): void {
    if (isObject(value)) {
      const where = `${this.call}: ${argument}${field === this.target ? '' : this.name(field)}`;
      if (field.outer.length + field.inner.length >= DEEPEST) {
        throw new RangeError(`${where} is nested more than ${DEEPEST} deep. Check it for a cycle.`);
      }
      for (const key of Object.keys(value)) this.visit(argument, descend(where, field, key), value[key], found);
    } else if (!arrayOf(field)) {
      const where = `${this.call}: ${argument}${this.name(field)}`;
      throw refusal(where, "an object in the target's shape, such as { x: 1 }", value, false);
    } else {
      if (!Number.isFinite(value)) checkFinite(this.call, argument + this.name(field), value);
      found[this.numberOf(field)] = value as number;
    }
  }

  private numberOf(field: Field): number {
    const known = this.numbers?.get(identify(field));
    if (known !== undefined) return known;
    this.numbers?.set(identify(field), this.fields.length);
    return this.fields.push(field) - 1;
  }
}

function identify({ outer, inner }: Field): string {
  return JSON.stringify([outer, inner]);
}
