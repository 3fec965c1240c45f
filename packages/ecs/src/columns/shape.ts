import { type Field, type Key, pathText } from './field.js';

/** Games tween the same few sets of a component's fields over and over. */
const MOST_REMEMBERED = 8;
/** Up to this many fields, a search is quicker than a map. */
export const FEW_FIELDS = 8;

const recent = /* @__PURE__ */ new WeakMap<Field, Shape[]>();

/** Some fields of a target, in order. Tracks share it, and it is all that a plain tween keeps of its clip. */
export class Shape {
  readonly kind = 'shape';
  private readonly numbers: Map<Field, number> | undefined;

  private constructor(
    readonly target: Field,
    readonly fields: readonly Field[],
  ) {
    this.numbers = fields.length > FEW_FIELDS ? new Map(fields.map((field, i) => [field, i])) : undefined;
  }

  static of(target: Field, fields: readonly Field[]): Shape {
    const shapes = recent.get(target) ?? [];
    for (let i = 0; i < shapes.length; i++) if (shapes[i].has(fields)) return shapes[i];
    const shape = new Shape(target, fields.slice());
    recent.set(target, [shape, ...shapes.slice(0, MOST_REMEMBERED - 1)]);
    return shape;
  }

  /** −1 for a field that it lacks. */
  numberOf(field: Field): number {
    return this.numbers ? (this.numbers.get(field) ?? -1) : this.fields.indexOf(field);
  }

  private has(fields: readonly Field[]): boolean {
    if (fields.length !== this.fields.length) return false;
    for (let i = 0; i < fields.length; i++) if (fields[i] !== this.fields[i]) return false;
    return true;
  }
}

/** A field as the caller wrote it within `target`: `.position.x`. */
export function nameWithin(target: Field, { outer, inner }: Field): string {
  const keys: Key[] = [...outer.slice(target.outer.length), ...inner.slice(target.inner.length)];
  return pathText(keys);
}
