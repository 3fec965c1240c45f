/** A game can end up with two copies of bitween, each of which knows only its own animations and clips. */

export const ONE_COPY = 'Check `npm ls bitween`, and load it in one way: only with import, or only with require.';

/** Call it when this copy first meets a world. */
export function warnIfShared(world: object): void {
  const key = Symbol.for('bitween.worlds');
  const shared = globalThis as { [key: symbol]: WeakSet<object> | undefined };
  const worlds = shared[key] ?? new WeakSet();
  if (worlds.has(world))
    console.warn(`bitween: two copies are animating one world, and neither steps the other's tweens. ${ONE_COPY}`);
  Reflect.set(shared, key, worlds.add(world));
}
