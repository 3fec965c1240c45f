/** Learns about each class of object once, from the first of it that is met. No renderer is imported: each is told by its fields. */
import { isList } from '../../support/input.js';
import { recognizePhaser } from './phaser.js';
import { recognizePixi } from './pixi.js';
import type { Profile, Thing } from './profile.js';
import { recognizeThree } from './three.js';

export interface ClassProfile extends Profile {
  /** The keys that have been found to be writable. Undefined for literals and lists, which can each differ. */
  readonly writable: Set<string | number> | undefined;
}

/** It has every field, so that all profiles have one layout and the engine reads them at full speed. */
const PLAIN: ClassProfile = {
  isDestroyed: ({ destroyed }) => destroyed === true,
  homes: undefined,
  aliases: undefined,
  pairs: undefined,
  stores: undefined,
  ownsLists: false,
  keys: undefined,
  setsWhole: false,
  isQuaternion: false,
  convert: undefined,
  noteParent: undefined,
  writable: undefined,
};

/** For where there is no object. */
export const NO_PROFILE: Profile = /* @__PURE__ */ Object.assign({}, PLAIN, { isDestroyed: undefined });

const byPrototype = /* @__PURE__ */ new WeakMap<object, ClassProfile>();

/** Starting a tween asks about one object several times. */
let lastPrototype: unknown;
let lastProfile = PLAIN;

export function profileOf(object: object): ClassProfile {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || prototype === null) return PLAIN;
  if (prototype !== lastPrototype) {
    lastProfile = byPrototype.get(prototype) ?? learn(object as Thing, prototype);
    lastPrototype = prototype;
  }
  return lastProfile;
}

function learn(object: Thing, prototype: object): ClassProfile {
  const known = recognizePixi(object) ?? recognizePhaser(object) ?? recognizeThree(object);
  const profile = isList(object) ? PLAIN : { ...PLAIN, ...known, writable: new Set<string | number>() };
  byPrototype.set(prototype, profile);
  return profile;
}

export function isDestroyed(object: unknown): boolean {
  return typeof object === 'object' && object !== null && profileOf(object).isDestroyed?.(object as Thing) === true;
}
