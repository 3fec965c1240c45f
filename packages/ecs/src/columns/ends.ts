/** Reads new values for the fields of a running tween. Games do this in every frame, so it makes no garbage. */
import { checkFinite, refusal, suggestion } from '../support/input.js';
import { type Container, type Field, isObject, pathText } from './field.js';
import { nameWithin, type Shape } from './shape.js';

let found = /* @__PURE__ */ new Float64Array(4);

/** The numbers in `values` by field, with NaN for a field that they leave out. They last until the next call. */
export function readNewEnds(call: string, shape: Shape, values: unknown): Float64Array {
  if (found.length < shape.fields.length) found = new Float64Array(shape.fields.length);
  for (let i = 0; i < shape.fields.length; i++) found[i] = NaN;
  if (visit(call, shape, shape.target, values) > 0) return found;
  throw refusal(`${call}: to`, 'a number for at least one field', values, false);
}

/** Returns how many numbers it has read. */
function visit(call: string, shape: Shape, field: Field, value: unknown): number {
  const number = shape.numberOf(field);
  if (number >= 0) {
    found[number] = Number.isFinite(value) ? (value as number) : checkFinite(call, argument(shape, field), value);
    return 1;
  }
  if (!isObject(value))
    throw refusal(
      `${call}: ${argument(shape, field)}`,
      'in the shape of what the tween animates',
      value,
      false,
      listed(shape),
    );
  let count = 0;
  for (const key in value) {
    const child = field.children?.get(key);
    if (!child) throw notAnimated(call, shape, field, key);
    count += readAxis(value, key, shape.numberOf(child)) ? 1 : visit(call, shape, child, value[key]);
  }
  return count;
}

/** V8 boxes a fraction that is read by a computed key, but not one that is read by name. These are the usual names. */
function readAxis(values: Container, key: string, number: number): boolean {
  if (number < 0) return false;
  if (key === 'x' && typeof values.x === 'number') found[number] = values.x;
  else if (key === 'y' && typeof values.y === 'number') found[number] = values.y;
  else if (key === 'z' && typeof values.z === 'number') found[number] = values.z;
  return Number.isFinite(found[number]);
}

const argument = (shape: Shape, field: Field): string => `to${nameWithin(shape.target, field)}`;

const namesOf = (shape: Shape): string[] => shape.fields.slice(0, 8).map((field) => argument(shape, field));

const listed = (shape: Shape): string => `It animates ${namesOf(shape).join(', ')}.`;

function notAnimated(call: string, shape: Shape, field: Field, key: string): Error {
  const name = argument(shape, field) + pathText([key]);
  return new TypeError(`${call}: the tween does not animate ${name}.${suggestion(name, namesOf(shape))}`);
}
