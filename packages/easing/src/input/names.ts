/** Curve names as people type them. Case and punctuation never matter. */
import { DIRECTIONS, FAMILIES } from '../curves/families.js';
import { OTHERS } from '../curves/others.js';
import type { EaseDirection, Family } from '../types.js';
import { closestWord, show } from './refusals.js';

export interface NamedType {
  readonly type: string;
  readonly direction?: EaseDirection;
  readonly family?: Family;
}

const OTHER_NAMES: Partial<Record<Family, readonly string[]>> = {
  Quad: ['quadratic', 'power1'],
  Cubic: ['power2'],
  Quart: ['quartic', 'power3'],
  Quint: ['quintic', 'power4', 'strong'],
  Sine: ['sinusoidal'],
  Expo: ['exponential'],
  Circ: ['circular'],
};

const squash = (name: string): string => name.toLowerCase().replace(/[-_.\s]/g, '');

let spellings: Map<string, NamedType> | undefined;

function listSpellings(): Map<string, NamedType> {
  const all = new Map<string, NamedType>();
  const add = (named: NamedType, ...names: string[]): void => {
    for (const name of names) all.set(squash(name), named);
  };
  const addDirected = (named: NamedType, word: string, direction: string): void => {
    add(named, direction + word, `ease${direction}${word}`, word + direction, `${word}ease${direction}`);
    // GSAP and Phaser take a family with no direction as out.
    if (direction === 'out') add(named, word);
  };
  for (const type of Object.keys(OTHERS)) add({ type }, type);
  add({ type: 'linear' }, 'none', 'linearNone', 'linearEaseNone', 'power0EaseNone');
  for (const direction of DIRECTIONS) {
    for (const family of Object.keys(FAMILIES) as Family[]) {
      const named = { type: direction + family, direction, family };
      for (const word of [family, ...(OTHER_NAMES[family] ?? [])]) addDirected(named, word, direction);
    }
    for (const word of ['linear', 'power0']) addDirected({ type: 'linear' }, word, direction);
  }
  return all;
}

/** The type of a name such as `outQuad`, spelt as the manual has it. Most are, and the other ways would hold up a first tween. */
export function findDirectedType(name: string): NamedType | undefined {
  for (const direction of DIRECTIONS) {
    const family = name.slice(direction.length) as Family;
    if (name === direction + family && Object.hasOwn(FAMILIES, family)) return { type: name, direction, family };
  }
  return undefined;
}

/** The type that `name` spells. `alsoKnown` are further names that an error may suggest. */
export function findType(name: string, where: string, alsoKnown: readonly string[] = []): NamedType {
  return Object.hasOwn(OTHERS, name)
    ? { type: name }
    : (findDirectedType(name) ?? findSpelling(name, where, alsoKnown));
}

function findSpelling(name: string, where: string, alsoKnown: readonly string[]): NamedType {
  spellings ??= listSpellings();
  const squashed = squash(name);
  const found = spellings.get(squashed);
  if (found) return found;
  const closest = closestWord(squashed, [...alsoKnown.map(squash), ...spellings.keys()]) ?? '';
  const meant = spellings.get(closest);
  const guess = meant?.type ?? alsoKnown.find((known) => squash(known) === closest);
  const fix = guess ? `Did you mean ${show(guess)}?` : "Give a direction and a family, as in 'outQuad'.";
  throw new RangeError(`${where}: unknown easing ${show(name)}. ${fix}`);
}
