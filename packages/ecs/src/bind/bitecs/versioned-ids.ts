/**
 * A game whose ids have versions may index a plain array by the whole id, or by
 * `getId`. A typed array has no room for the first.
 */
import { warn } from '../../support/warnings.js';
import type { World } from './host.js';

/** How a game with versioned ids indexes its plain arrays. */
export type Indexing = 'wholeId' | 'getId';

const settings = /* @__PURE__ */ new WeakMap<World, Indexing>();

export function setIndexing(world: World, indexing: Indexing): void {
  settings.set(world, indexing);
}

/** For an id that has a version. `mask` has the bits of an id that has none. */
export function isByWholeId(world: World, array: readonly unknown[], eid: number, mask: number): boolean {
  const setting = settings.get(world);
  if (setting) return setting === 'wholeId';
  if (eid in array || array.length > mask + 1) return true;
  warn(
    world,
    `entity ${eid} has a versioned id, and a plain array has nothing there, so its place is taken to be ${eid & mask}. ` +
      "Say which you use, with configure(world, { indexing: 'getId' }) or configure(world, { indexing: 'wholeId' }).",
    'indexing',
  );
  return false;
}
