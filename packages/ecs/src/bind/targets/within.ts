/** Whether an animation writes any part of a target, for the calls that act on all such. */

import { isRecord } from '../../support/input.js';
import { NO_ENTITY } from '../bitecs/host.js';
import { isDestroyed, profileOf } from '../renderers/classes.js';
import {
  descend,
  type Field,
  isEntityArray,
  isObject,
  isPair,
  isProperty,
  partsOf,
  targetField,
  walkKeys,
} from './field.js';
import { holderOf, isForObject, isVector, objectFor, WHOLE_OBJECT } from './object-fields.js';
import type { Objects } from './objects.js';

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

/**
 * The references that lead to any part of `target`, as that is for a track played for `eid`. They may be any entity's.
 */
export function referencesWithin(objects: Objects, target: object, eid: number): number[] {
  const { uses, slots } = objects;
  const [given, key] = isPair(target) ? target : [target];
  const object = objectFor(given, eid);
  const whole = key === undefined ? object : isDestroyed(object) ? undefined : walkKeys(object, [key]);
  const hasParts = isRecord(whole) || (Array.isArray(whole) && eid === NO_ENTITY);
  const entries = hasParts ? Object.entries(whole as object).filter(([name]) => !LEADS_UP.test(name)) : [];
  const found: number[] = [];
  for (const part of [whole, ...entries.map(([, each]) => each)])
    if (isObject(part)) for (const [reference] of uses.of(slots.get(part))) found.push(reference);
  if (key === undefined) return found;

  for (const [reference, use] of uses.of(slots.get(holderOf(object, descend('', WHOLE_OBJECT, key))))) {
    const field = objects.fieldHeldAt(reference, use);
    // The two halves of a pair, such as Phaser's `scale`, have its key before their own.
    const isHalf = field?.inner.at(-2) === key && field.path.at(-2) !== key;
    if (field && (`${field.key}` === `${key}` || isHalf)) found.push(reference);
  }
  return found;
}

/** Whether the target is one object for all entities, or a part of one, and holds no column. */
export function isOnlyObject(target: object): boolean {
  const given = isPair(target) ? target[0] : target;
  if (given instanceof Map || isEntityArray(given)) return false;
  const whole = isPair(target) && !isDestroyed(target[0]) ? target[0][target[1]] : target;
  if (!isRecord(whole)) return !isEntityArray(whole);
  // A renderer's object has lists, such as its children, but no entity indexes those.
  return (
    isDestroyed(whole) || profileOf(whole).ownsLists || isVector(whole) || ![...partsOf(whole)].some(isEntityArray)
  );
}
