/** Reads numbers for fields that a tween already has. Games retarget in every frame, so it makes no garbage. */

import { checkFinite, refusal } from '../../support/input.js';
import { packColor } from './color-text.js';
import { isObject, isProperty, type Key, pathText } from './field.js';
import { isIndex, isVector, literalOf } from './object-fields.js';
import { loadProperty, loadSiteOf } from './properties.js';
import { keysWithin, nameWithin, type Shape } from './shape.js';

let found = /* @__PURE__ */ new Float64Array(4);

/** By field, what tells whether it is a colour, and of which kind. */
type Colors = readonly { readonly kind?: { readonly colorName?: string; readonly size: number } }[] | undefined;

/** A shape's fields as a tree, by the keys that lead to them in values. */
interface Part {
  readonly keys: readonly Key[];
  /** The site that loads its last key. */
  readonly site: number;
  /** The numbers of the fields within it. With no children, it is that one field. */
  readonly numbers: number[];
  readonly children: Map<string, Part>;
}

const trees = /* @__PURE__ */ new WeakMap<Shape, Part>();

const partAt = (keys: readonly Key[]): Part => ({
  keys,
  site: loadSiteOf(keys.at(-1) ?? 0),
  numbers: [],
  children: new Map(),
});

function makeTree(shape: Shape): Part {
  const whole = partAt([]);
  for (const [number, field] of shape.fields.entries()) {
    let part = whole;
    part.numbers.push(number);
    for (const key of keysWithin(shape.target, field)) {
      const child = part.children.get(`${key}`) ?? partAt([...part.keys, key]);
      part.children.set(`${key}`, child);
      child.numbers.push(number);
      part = child;
    }
  }
  trees.set(shape, whole);
  return whole;
}

/** The numbers in `values` by field, with NaN for a field that they leave out. They last until the next call. */
export function readSomeFields(
  call: string,
  argument: string,
  shape: Shape,
  values: unknown,
  colors?: Colors,
): Float64Array {
  if (found.length < shape.fields.length) found = new Float64Array(shape.fields.length);
  for (let i = 0; i < shape.fields.length; i++) found[i] = NaN;
  if (visit(call, argument, shape, trees.get(shape) ?? makeTree(shape), values, colors) > 0) return found;
  throw refusal(`${call}: ${argument}`, 'a number for at least one field', values, false);
}

/** Returns how many numbers it has read. */
function visit(call: string, argument: string, shape: Shape, part: Part, value: unknown, colors: Colors): number {
  const { numbers, children } = part;
  if (children.size === 0 || !isObject(value)) {
    for (let i = 0; i < numbers.length; i++) take(call, argument, shape, numbers[i], value, colors);
    return numbers.length;
  }
  if (isProperty(shape.target) && isVector(value)) return visit(call, argument, shape, part, literalOf(value), colors);
  let count = 0;
  for (const key in value) {
    const child = children.get(key);
    if (!child) throw notAnimated(call, argument, shape, pathText([...part.keys, isIndex(key) ? Number(key) : key]));
    const place = child.children.size === 0 ? child.numbers[0] : -1;
    if (place >= 0) loadProperty(child.site, value, key, found, place);
    count += place >= 0 && Number.isFinite(found[place]) ? 1 : visit(call, argument, shape, child, value[key], colors);
  }
  return count;
}

function take(call: string, argument: string, shape: Shape, number: number, value: unknown, colors: Colors): void {
  const field = shape.fields[number];
  const named = field.isNamedAsColor && colors?.[number].kind?.size === 4 ? 'color' : undefined;
  const kind = typeof value === 'string' ? (colors?.[number].kind?.colorName ?? named) : undefined;
  if (kind) found[number] = packColor(`${call}: ${argument}${nameWithin(shape.target, field)}`, value as string, kind);
  else if (Number.isFinite(value)) found[number] = value as number;
  else checkFinite(call, argument + nameWithin(shape.target, field), value);
}

function notAnimated(call: string, argument: string, shape: Shape, name: string): Error {
  return new TypeError(
    `${call}: the tween does not animate ${argument}${name}. It animates ${namesOf(argument, shape).join(', ')}.`,
  );
}

function namesOf(argument: string, { target, fields }: Shape): string[] {
  return fields.slice(0, 8).map((field) => argument + nameWithin(target, field));
}
