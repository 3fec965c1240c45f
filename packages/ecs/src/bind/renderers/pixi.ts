/** Pixi's containers, and the points in them. */
import type { Alias, Recognizer, Thing } from './profile.js';
import { itself } from './profile.js';

/** False for a nine-slice and a tiling sprite, whose `width` and `height` do not change their scale. */
const isSizedByScale = (container: Thing): boolean => !('leftWidth' in container || 'tileScale' in container);

const scaleOf = (container: Thing): unknown => container._scale;

function containerScaledBy(point: Thing): Thing | undefined {
  const container = point._observer as Thing | undefined;
  return container?._scale === point && isSizedByScale(container) ? container : undefined;
}

/** False for a subclass that has an `x` or a `y` of its own making. */
function keepsPlaceInPosition(container: object): boolean {
  if (Object.hasOwn(container, 'x') || Object.hasOwn(container, 'y')) return Object.hasOwn(container, 'position');
  const parent = Object.getPrototypeOf(container);
  return parent !== null && keepsPlaceInPosition(parent);
}

export const recognizePixi: Recognizer = (object) => {
  if ('_observer' in object && '_x' in object) {
    const aliases = new Map<string, Alias[]>([
      ['x', [[containerScaledBy, 'width']]],
      ['y', [[containerScaledBy, 'height']]],
    ]);
    return { isDestroyed: undefined, aliases, keys: ['x', 'y'], setsWhole: true };
  }
  if (!('_position' in object && '_skew' in object)) return undefined;
  const aliases = new Map<string, Alias[]>([
    ['angle', [[itself, 'rotation']]],
    ['rotation', [[itself, 'angle']]],
  ]);
  if (isSizedByScale(object)) aliases.set('width', [[scaleOf, 'x']]).set('height', [[scaleOf, 'y']]);
  const homes = new Map(keepsPlaceInPosition(object) ? ['x', 'y'].map((key) => [key, 'position']) : []);
  return { aliases, homes };
};
