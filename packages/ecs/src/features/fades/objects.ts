/** Objects as items: a Pixi container, a Phaser game object, a three.js material, or anything else with an opacity. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { isDestroyed } from '../../bind/renderers/classes.js';
import { type Container, descend, isObject } from '../../bind/targets/field.js';
import { checkProperty, WHOLE_OBJECT } from '../../bind/targets/object-fields.js';
import type { ErrorSink } from '../../support/errors.js';
import { refusal } from '../../support/input.js';
import { warn } from '../../support/warnings.js';

/** An entity or an object. */
export type Item = number | object;

const keyOf = (object: object): string => (typeof (object as Container).alpha === 'number' ? 'alpha' : 'opacity');

export const entityOf = (item: Item): number => (isObject(item) ? NO_ENTITY : (item as number));

export function checkObjectItem(call: string, object: object): void {
  const key = keyOf(object);
  if (!isDestroyed(object) && typeof (object as Container)[key] !== 'number')
    throw refusal(`${call}: item`, 'an entity, or an object with a number in alpha or opacity', object, false);
  checkProperty(call, object, descend(call, WHOLE_OBJECT, key), NO_ENTITY);
}

export function writeObject(object: object, opacity: Float64Array, isVisible: boolean, errors: ErrorSink): void {
  if (isDestroyed(object)) return;
  const item = object as Container;
  try {
    if (keyOf(item) === 'alpha') item.alpha = opacity[0];
    else item.opacity = opacity[0];
    if (item.visible === !isVisible) item.visible = isVisible;
  } catch (error) {
    errors.fail(error);
  }
}

/** An object that is partly transparent when it is added was most likely meant to stay so. */
export function warnOfOwnOpacity(world: object, object: object): void {
  const key = keyOf(object);
  const own = (object as Container)[key] as number;
  if (own > 0 && own < 1)
    warn(
      world,
      `a fade group was given an object whose ${key} is ${own}, and will show it at 1. To keep that, call add(item, { opacity: ${own} }).`,
      'opacity',
    );
}
