/** Options that mirror a target's shape, such as `as: { x: 'angle' }`. */

import { isObject, type Key, pathText } from './field.js';

/** What an option that mirrors the values says at these keys. What it says of a part holds for all within that. */
export function partAt(option: unknown, keys: readonly Key[]): unknown {
  let part = option;
  for (const key of keys) if (isObject(part)) part = Object.hasOwn(part, key) ? part[key] : undefined;
  return part;
}

/** Refuses a part of such an option that lies on none of `paths`, which is sure to be a slip. `what` says what those lead to. */
export function checkNames(
  where: string,
  option: unknown,
  paths: readonly (readonly Key[])[],
  what: string,
  depth = 0,
): void {
  if (!isObject(option)) return;
  for (const key in option) {
    const within = paths.filter((path) => `${path[depth]}` === key);
    if (within.length === 0) throw new TypeError(`${where}${pathText([key])} names no ${what}.`);
    checkNames(where + pathText([key]), option[key], within, what, depth + 1);
  }
}
