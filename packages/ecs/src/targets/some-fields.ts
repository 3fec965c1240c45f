/** Reads numbers for fields that a tween already has. Games retarget in every frame, so it makes no garbage. */
import { checkFinite, refusal, suggestion } from '../support/input.js';
import { type Field, isObject, pathText } from './field.js';
import { loadProperty } from './properties.js';
import { nameWithin, type Shape } from './shape.js';

let found = /* @__PURE__ */ new Float64Array(4);

/** The numbers in `values` by field, with NaN for a field that they leave out. They last until the next call. */
export function readSomeFields(call: string, argument: string, shape: Shape, values: unknown): Float64Array {
  if (found.length < shape.fields.length) found = new Float64Array(shape.fields.length);
  for (let i = 0; i < shape.fields.length; i++) found[i] = NaN;
  if (visit(call, argument, shape, shape.target, values) > 0) return found;
  throw refusal(`${call}: ${argument}`, 'a number for at least one field', values, false);
}

/** Returns how many numbers it has read. */
function visit(call: string, argument: string, shape: Shape, field: Field, value: unknown): number {
  const number = shape.numberOf(field);
  if (number >= 0 && Number.isFinite(value)) {
    found[number] = value as number;
    return 1;
  }
  if (number >= 0) checkFinite(call, argument + nameWithin(shape.target, field), value);
  if (!isObject(value)) {
    const where = `${call}: ${argument}${nameWithin(shape.target, field)}`;
    const fix = `It animates ${namesOf(argument, shape).join(', ')}.`;
    throw refusal(where, 'in the shape of what the tween animates', value, false, fix);
  }
  let count = 0;
  for (const key in value) {
    const child = field.childNamed(key);
    if (!child) {
      const name = argument + nameWithin(shape.target, field) + pathText([key]);
      throw new TypeError(`${call}: the tween does not animate ${name}.${suggestion(name, namesOf(argument, shape))}`);
    }
    const place = shape.numberOf(child);
    if (place >= 0) loadProperty(child.site, value, key, found, place);
    count += place >= 0 && Number.isFinite(found[place]) ? 1 : visit(call, argument, shape, child, value[key]);
  }
  return count;
}

function namesOf(argument: string, { target, fields }: Shape): string[] {
  return fields.slice(0, 8).map((field) => argument + nameWithin(target, field));
}
