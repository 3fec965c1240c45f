/** The game objects and cameras of Phaser 3 and 4. */
import type { Alias, Recognizer, Thing } from './profile.js';
import { itself } from './profile.js';

type Store = (object: Thing, value: number) => void;

/** In each list, the first name changes each of the others. */
const ALIASES = [
  ['angle', 'rotation'],
  ['scale', 'scaleX', 'scaleY', 'displayWidth', 'displayHeight'],
  ['displayWidth', 'scaleX'],
  ['displayHeight', 'scaleY'],
  ['zoom', 'zoomX', 'zoomY'],
  ['tint', 'tintTopLeft', 'tintTopRight', 'tintBottomLeft', 'tintBottomRight'],
  ['alpha', 'alphaTopLeft', 'alphaTopRight', 'alphaBottomLeft', 'alphaBottomRight'],
];

/**
 * Writes a display size with the sign of its scale. Most objects read it as positive when they are flipped, and setting
 * that back would unflip them.
 */
function keepingFlip(key: string, scale: string): [string, Store] {
  const store: Store = (object, value) => {
    object[key] = (object[scale] as number) < 0 && (object[key] as number) > 0 ? -value : value;
  };
  return [key, store];
}

/** Phaser 3's setter turns `tintFill` off. */
function storeTint(object: Thing, value: number): void {
  const { tintFill } = object;
  object.tint = value;
  if (tintFill) object.tintFill = tintFill;
}

export const recognizePhaser: Recognizer = (object) => {
  if (!('ignoreDestroy' in object || 'cameraManager' in object)) return undefined;
  const aliases = new Map<string, Alias[]>();
  const add = (key: string, other: string): unknown => aliases.set(key, [...(aliases.get(key) ?? []), [itself, other]]);
  for (const [first, ...others] of ALIASES) {
    for (const other of others) {
      add(first, other);
      add(other, first);
    }
  }
  return {
    isDestroyed: ({ scene }) => !scene,
    aliases,
    pairs: ['scale', 'zoom'].filter((key) => `${key}X` in object),
    stores: new Map([
      keepingFlip('displayWidth', 'scaleX'),
      keepingFlip('displayHeight', 'scaleY'),
      ['tint', storeTint],
    ]),
  };
};
