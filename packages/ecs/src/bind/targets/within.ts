/** Whether an animation writes any part of a target, for the calls that act on all such. */

import { isRecord } from '../../support/input.js';
import { NO_ENTITY } from '../bitecs/host.js';
import { isDestroyed } from '../renderers/classes.js';
import { descend, type Field, isObject, isPair, isProperty, partsOf, targetField, walkKeys } from './field.js';
import { holderOf, isForObject, objectFor, WHOLE_OBJECT } from './object-fields.js';
import { ENTITY_OF_REFERENCE, HOLDER, NAMED, NEXT_REFERENCE, type Objects } from './objects.js';

/**
 * Gives a test of whether a field is a column within `target`. A track with a value function may have a whole component
 * as its one field, which passes if the two share a column.
 */
export function columnsWithin(call: string, target: unknown): (field: Field) => boolean {
  if (isPair(target) && (target[0] instanceof Map || isDestroyed(target[0]) || isForObject(target[0][target[1]], 0)))
    return () => false;
  const { root, outer, inner } = targetField(call, 'target', target);
  const whole = walkKeys(root, outer);
  let parts: Set<unknown> | undefined;
  return (field) => {
    if (isProperty(field)) return false;
    const own = walkKeys(field.root, field.outer);
    parts ??= partsOf(whole);
    if (isRecord(own)) return [...partsOf(own)].some((part) => parts?.has(part));
    return parts.has(own) && inner.every((key, i) => field.inner[i] === key);
  };
}

/** An object's parts are those that it holds directly, but for the ones that lead back up, such as a point's observer. */
const LEADS_UP = /^_?(parent|observer)/;

/** A test for the animations that write any part of `target` through a track of objects that was played for `eid`. */
export function propertiesWithin(objects: Objects, target: object, eid: number): (root: number) => boolean {
  const [given, key] = isPair(target) ? target : [target];
  const object = objectFor(given, eid);
  const whole = key === undefined ? object : isDestroyed(object) ? undefined : walkKeys(object, [key]);
  const hasParts = isRecord(whole) || (Array.isArray(whole) && eid === NO_ENTITY);
  const entries = hasParts ? Object.entries(whole as object).filter(([name]) => !LEADS_UP.test(name)) : [];
  const parts = new Set([whole, ...entries.map(([, part]) => part)].filter(isObject) as unknown[]);
  const holderOfKey = key === undefined ? undefined : holderOf(object, descend('', WHOLE_OBJECT, key));

  function isWithin(index: number): boolean {
    return objects.fieldsOf(index).some((field, i) => {
      const holder = objects.objectAt(index, i, HOLDER);
      // The two halves of a pair, such as Phaser's `scale`, have its key before their own.
      const isHalf = field.inner.at(-2) === key && field.path.at(-2) !== key;
      const isTheKey = holder === holderOfKey && (`${field.key}` === `${key}` || isHalf);
      return isTheKey || parts.has(holder) || parts.has(objects.objectAt(index, i, NAMED));
    });
  }

  return (root) => {
    const { ints } = objects;
    for (let index = objects.newest.get(root); index !== 0; index = ints[index + NEXT_REFERENCE])
      if (ints[index + ENTITY_OF_REFERENCE] === eid && isWithin(index)) return true;
    return false;
  };
}
