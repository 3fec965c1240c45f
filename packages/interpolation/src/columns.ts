/** Finds the columns of a component. They are looked up anew in each call, since games replace arrays. */

import { isList, isRecord } from '../../ecs/src/support/input.js';
import { refusal } from './checks.js';

export type Numbers = Record<number, number> & { readonly length: number };

export interface Column {
  /** Where it lies in a packet, in `as` and in a component of the same shape. */
  readonly keys: readonly string[];
  /** Those keys as a suffix, such as `.position.x`. */
  readonly name: string;
  readonly array: () => Numbers;
}

const MOST_COLUMNS = 64;
const DEEPEST = 8;

/** What lies at some keys. A value that is no object stands for all that would be within it. */
export function partAt(whole: unknown, keys: readonly string[]): unknown {
  let part = whole;
  for (let i = 0; i < keys.length; i++)
    if (typeof part === 'object') part = (part as Record<string, unknown>)?.[keys[i]];
  return part;
}

/** `target` is a component, an array, or `[component, 'field']`. With `like`, it must have those columns, and may have more. */
export function readColumns(where: string, target: unknown, like?: readonly Column[]): Column[] {
  const isPair = Array.isArray(target) && typeof target[1] === 'string';
  const whole = (): unknown => (isPair ? target[0]?.[target[1]] : target);
  const paths = like?.map(({ keys }) => keys) ?? [];
  const visit = (part: unknown, keys: string[]): void => {
    if (isList(part)) paths.push(keys);
    else if (isRecord(part) && keys.length < DEEPEST)
      for (const [key, each] of Object.entries(part)) if (paths.length <= MOST_COLUMNS) visit(each, [...keys, key]);
  };
  if (!like) visit(whole(), []);
  if (paths.length === 0 || paths.length > MOST_COLUMNS)
    throw refusal(where, `a component with 1 to ${MOST_COLUMNS} columns`, target);
  return paths.map((keys) => {
    const column = { keys, name: ['', ...keys].join('.'), array: () => partAt(whole(), keys) as Numbers };
    const array = column.array();
    if (isList(array) && !Array.prototype.some.call(array, (each) => typeof each !== 'number')) return column;
    throw refusal(where + column.name, 'an array of numbers', array);
  });
}
