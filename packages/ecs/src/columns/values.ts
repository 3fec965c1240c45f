/** Reads values that mirror a target's shape, such as `to: { position: { x: 1 } }`. */
import { checkFinite, refusal } from '../support/input.js';
import { arrayOf, descend, type Field, follow, isObject } from './field.js';
import { FEW_FIELDS, nameWithin, Shape } from './shape.js';

const DEEPEST = 32;

/** The fields that a clip animates, numbered in the order in which its values first name them. */
export class FieldList {
  readonly fields: Field[] = [];
  private numbers: Map<Field, number> | undefined = undefined;

  constructor(
    private readonly call: string,
    readonly target: Field,
  ) {}

  /** The numbers in `values`, by field. A field that they leave out is a hole. */
  read(argument: string, values: unknown): (number | undefined)[] {
    const found: (number | undefined)[] = [];
    this.visit(argument, this.target, values, found);
    if (found.length === 0) {
      throw refusal(`${this.call}: ${argument}`, 'a number for at least one field', values, false);
    }
    return found;
  }

  name(field: Field): string {
    return nameWithin(this.target, field);
  }

  toShape(): Shape {
    return Shape.of(this.target, this.fields);
  }

  /** The field's number. One that is new comes last. */
  add(field: Field): number {
    const { fields } = this;
    if (fields.length > FEW_FIELDS) this.numbers ??= new Map(fields.map((each, i) => [each, i]));
    const known = this.numbers ? (this.numbers.get(field) ?? -1) : fields.indexOf(field);
    if (known >= 0) return known;
    this.numbers?.set(field, fields.length);
    return fields.push(field) - 1;
  }

  private visit(argument: string, field: Field, value: unknown, found: (number | undefined)[]): void {
    if (isObject(value)) {
      if (field.outer.length + field.inner.length >= DEEPEST) {
        throw new RangeError(
          `${this.where(argument, field)} is nested more than ${DEEPEST} deep. Check it for a cycle.`,
        );
      }
      for (const key of Object.keys(value)) this.visit(argument, this.childOf(argument, field, key), value[key], found);
    } else if (!arrayOf(field)) {
      throw refusal(this.where(argument, field), "an object in the target's shape, such as { x: 1 }", value, false);
    } else {
      if (!Number.isFinite(value)) checkFinite(this.call, argument + this.name(field), value);
      found[this.add(field)] = value as number;
    }
  }

  private childOf(argument: string, field: Field, key: string): Field {
    const known = field.children?.get(key);
    const isStillThere = known?.inner.length === 0 && isObject(follow(known.root, known.outer));
    return isStillThere ? known : descend(this.where(argument, field), field, key);
  }

  private where(argument: string, field: Field): string {
    return `${this.call}: ${argument}${this.name(field)}`;
  }
}
