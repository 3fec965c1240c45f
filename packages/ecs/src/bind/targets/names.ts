/** Components have no names of their own. This gives fields the names that a game has for them. */
import { DEEPEST, type Field, isEntityArray, isLiteral, isObject, pathText, walkKeys } from './field.js';

/** `object` is the one that a field of an object starts from. */
export type Namer = (field: Field, object?: unknown) => string;

export function namerFor(components: object): Namer {
  const names = new Map<unknown, string>();
  const visit = (part: unknown, name: string, depth: number): void => {
    if (!isObject(part) || names.has(part) || depth > DEEPEST) return;
    names.set(part, name);
    // An object of a class, such as a sprite, may lead to a whole scene.
    if (!isEntityArray(part) && (depth === 0 || isLiteral(part)))
      for (const [key, inner] of Object.entries(part)) visit(inner, `${name}.${key}`, depth + 1);
  };
  for (const [name, component] of Object.entries(components)) visit(component, name, 0);
  // One that is given by name keeps it, even if another leads to it too.
  for (const [name, part] of Object.entries(components)) if (!isEntityArray(part)) names.set(part, name);
  return (field, object) =>
    (names.get(object ?? walkKeys(field.root, field.outer)) ?? `?${pathText(field.outer)}`) + pathText(field.path);
}
