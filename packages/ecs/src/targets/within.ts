/** Whether an animation writes any part of a target, for the calls that act on all such. */

import { isRecord } from '../support/input.js';
import { type Field, follow, isObject, isPair, isProperty, partsOf, targetField } from './field.js';
import { isForObject, objectFor } from './object-fields.js';
import type { Objects, Reference } from './objects.js';

/** A test for the fields of columns. One that has no array stands for a whole target, whose values are yet to be given. */
export function columnsWithin(call: string, target: unknown): (field: Field) => boolean {
  if (isPair(target) && (target[0] instanceof Map || isForObject(target[0][target[1]], 0))) return () => false;
  const { root, outer, inner } = targetField(call, 'target', target);
  const whole = follow(root, outer);
  let parts: Set<unknown> | undefined;
  return (field) => {
    if (isProperty(field)) return false;
    const own = follow(field.root, field.outer);
    parts ??= partsOf(whole);
    if (isRecord(own)) return [...partsOf(own)].some((part) => parts?.has(part));
    return parts.has(own) && inner.every((key, i) => field.inner[i] === key);
  };
}

/** An object's parts are those that it holds directly, but for the ones that lead back up, such as a point's observer. */
const LEADS_UP = /^_?(parent|observer)/;

/** A test for the fields of an entity's objects. */
export function propertiesWithin(
  target: object,
  eid: number,
): (reference: Reference, field: number, holder: unknown) => boolean {
  const [given, key] = isPair(target) ? target : [target];
  const object = objectFor(given, eid);
  const whole = key === undefined ? object : follow(object, [key]);
  const entries = isRecord(whole) ? Object.entries(whole).filter(([name]) => !LEADS_UP.test(name)) : [];
  const parts = new Set([whole, ...entries.map(([, part]) => part)].filter(isObject) as unknown[]);
  return (reference, field, holder) =>
    reference.eid === eid &&
    (parts.has(reference.objects[field]) ||
      parts.has(holder) ||
      (holder === object && reference.fields[field].inner.at(-1) === key));
}

/** Whether `test` holds for any field of the animation's objects. `holder` is the one with the number in it. */
export function someProperty(
  objects: Objects,
  root: number,
  test: (reference: Reference, field: number, holder: unknown) => boolean,
): boolean {
  for (let index = objects.newest.get(root); index !== 0; ) {
    const reference = objects.references[index] as Reference;
    for (let field = 0; field < reference.fields.length; field++)
      if (test(reference, field, objects.holders[objects.slotsByField[field].get(index)])) return true;
    index = reference.next;
  }
  return false;
}
