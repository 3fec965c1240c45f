/** Reads numbers for fields that a tween already has. Games retarget in every frame, so it makes no garbage. */

import { checkFinite, refusal } from '../../support/input.js';
import { packColor } from './color-text.js';
import { type Field, isObject, isProperty, pathText } from './field.js';
import { isVector, literalOf } from './object-fields.js';
import { loadProperty } from './properties.js';
import { keysWithin, nameWithin, numberIn, type Shape } from './shape.js';

let found = /* @__PURE__ */ new Float64Array(4);

/** By field, what tells whether it is a colour, and of which kind. */
type Colors = readonly { readonly kind?: { readonly colorName?: string; readonly size: number } }[] | undefined;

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
  if (visit(call, argument, shape, shape.target, values, colors) > 0) return found;
  throw refusal(`${call}: ${argument}`, 'a number for at least one field', values, false);
}

/** Returns how many numbers it has read. */
function visit(call: string, argument: string, shape: Shape, field: Field, value: unknown, colors: Colors): number {
  const number = numberIn(shape, field);
  if (number >= 0) {
    const named = field.isNamedAsColor && colors?.[number].kind?.size === 4 ? 'color' : undefined;
    const kind = typeof value === 'string' ? (colors?.[number].kind?.colorName ?? named) : undefined;
    if (kind)
      found[number] = packColor(`${call}: ${argument}${nameWithin(shape.target, field)}`, value as string, kind);
    else
      found[number] = Number.isFinite(value)
        ? (value as number)
        : checkFinite(call, argument + nameWithin(shape.target, field), value);
    return 1;
  }
  if (!isObject(value)) return visitAll(call, argument, shape, field, value, colors);
  if (isProperty(field) && isVector(value)) return visit(call, argument, shape, field, literalOf(value), colors);
  let count = 0;
  for (const key in value) {
    const child = field.childNamed(key);
    if (!child) throw notAnimated(call, argument, shape, nameWithin(shape.target, field) + pathText([key]));
    const place = numberIn(shape, child);
    if (place >= 0) loadProperty(child.site, value, key, found, place);
    count += place >= 0 && Number.isFinite(found[place]) ? 1 : visit(call, argument, shape, child, value[key], colors);
  }
  return count;
}

/** One value for all the shape's fields that lie within `part`. */
function visitAll(call: string, argument: string, shape: Shape, part: Field, value: unknown, colors: Colors): number {
  const keys = keysWithin(shape.target, part);
  const fields = shape.fields.filter((field) => keys.every((key, i) => keysWithin(shape.target, field)[i] === key));
  for (const field of fields) visit(call, argument, shape, field, value, colors);
  if (fields.length > 0) return fields.length;
  throw notAnimated(call, argument, shape, nameWithin(shape.target, part));
}

function notAnimated(call: string, argument: string, shape: Shape, name: string): Error {
  return new TypeError(
    `${call}: the tween does not animate ${argument}${name}. It animates ${namesOf(argument, shape).join(', ')}.`,
  );
}

function namesOf(argument: string, { target, fields }: Shape): string[] {
  return fields.slice(0, 8).map((field) => argument + nameWithin(target, field));
}
