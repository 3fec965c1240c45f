/** Finds the columns of the component that is interpolated. */

import { Column } from '../../ecs/src/bind/targets/column.js';
import { descend, isEntityArray, isPair, pathText, targetField, walkKeys } from '../../ecs/src/bind/targets/field.js';
import { isList, isRecord, refusal } from '../../ecs/src/support/input.js';

/** A column, and the keys at which it lies in a packet, in `as` and in a component of the same shape. */
export interface KeyedColumn {
  readonly keys: readonly string[];
  readonly column: Column;
}

const MOST_COLUMNS = 64;
const DEEPEST = 8;

function addPaths(paths: string[][], part: unknown, keys: string[]): string[][] {
  if (isList(part)) paths.push(keys);
  else if (isRecord(part) && keys.length < DEEPEST)
    for (const [key, each] of Object.entries(part))
      if (paths.length <= MOST_COLUMNS) addPaths(paths, each, [...keys, key]);
  return paths;
}

/** `target` is a component, an array, or `[component, 'field']`. With `like`, it must have those columns, and may have more. */
export function readColumns(call: string, name: string, target: unknown, like?: readonly KeyedColumn[]): KeyedColumn[] {
  const whole = isPair(target) ? target[0][target[1]] : target;
  const paths = like?.map(({ keys }) => keys) ?? addPaths([], whole, []);
  if (paths.length === 0 || paths.length > MOST_COLUMNS)
    throw refusal(`${call}: ${name}`, `a component with 1 to ${MOST_COLUMNS} columns`, target, false);
  return paths.map((keys) => {
    const array = walkKeys(whole, keys);
    if (!isEntityArray(array) || Array.prototype.some.call(array, (each) => typeof each !== 'number'))
      throw refusal(`${call}: ${name}${pathText(keys)}`, 'an array of numbers', array, false);
    const field = keys.reduce((part, key) => descend(call, part, key), targetField(call, name, target));
    return { keys, column: new Column(field, array) };
  });
}
