import type { Host } from '../bitecs/host.js';
import { type Field, type Key, pathText } from './field.js';

/**
 * The most shapes that are kept for one first field. Games use a few over and over, but one could generate ever new
 * ones.
 */
const MOST_REMEMBERED = 4096;

/** Shapes by their first field, and then by their hash. */
const remembered = /* @__PURE__ */ new WeakMap<Field, Map<number, Shape>>();

/** Some fields of a target, in order. All tracks with the same target and keys share one, in any world. */
export class Shape {
  private constructor(
    readonly target: Field,
    readonly fields: readonly Field[],
  ) {}

  /** The shape of the first `count` of `fields`. */
  static of(target: Field, fields: readonly Field[], count: number = fields.length): Shape {
    const last = fields[0].lastShape as Shape | undefined;
    if (last?.target === target && last.has(fields, count)) return last;
    const shape = Shape.lookUp(target, fields, count);
    fields[0].lastShape = shape;
    return shape;
  }

  private static lookUp(target: Field, fields: readonly Field[], count: number): Shape {
    let hash = target.id;
    for (let i = 0; i < count; i++) hash = (Math.imul(hash, 0x9e3779b1) + fields[i].id) & 0x3fffffff;
    const shapes = remembered.get(fields[0]) ?? new Map<number, Shape>();
    const known = shapes.get(hash);
    if (known?.target === target && known.has(fields, count)) return known;
    const shape = new Shape(target, fields.slice(0, count));
    if (shapes.size === MOST_REMEMBERED) shapes.clear();
    remembered.set(fields[0], shapes.set(hash, shape));
    return shape;
  }

  private has(fields: readonly Field[], count: number): boolean {
    if (count !== this.fields.length) return false;
    for (let i = 0; i < count; i++) if (fields[i] !== this.fields[i]) return false;
    return true;
  }
}

export function keysWithin(target: Field, { outer, inner }: Field): Key[] {
  return [...outer.slice(target.outer.length), ...inner.slice(target.inner.length)];
}

/** A field as the caller wrote it within `target`: `.position.x`. */
export const nameWithin = (target: Field, field: Field): string => pathText(keysWithin(target, field));

/** Where an entity lies in the shape's columns, as they were when they were last looked up. */
export const placeOf = (host: Host, { fields }: Shape, eid: number): number => host.placeIn(fields[0].lastArray, eid);
