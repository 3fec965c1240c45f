/** A bitECS world of either version. */
export type World = object;

/** Where a world keeps the bit that says whether an entity has a component. */
export interface Registration {
  readonly generationId: number;
  readonly bitflag: number;
}

/** Hears that an entity has been removed or, if `isRemoved` is false, has only lost the tag. */
export type LossListener = (eid: number, isRemoved: boolean) => void;

/** Puts a tag on entities, and reports those that lose it. It may also report some that never had it. */
export interface Watch {
  add(eid: number): void;
  /** The loss may be reported too, so forget the entity first. */
  remove(eid: number): void;
  /** Reports the losses that bitECS 0.3 cannot report as they happen. Call it before `add`. */
  poll(): void;
  dispose(): void;
}

/** One world, with the differences between bitECS versions hidden. */
export interface Host {
  /** The components that the world has met. A new map after `resetWorld`, and undefined after `deleteWorld`. */
  components(): ReadonlyMap<object, Registration> | undefined;
  /** Each entity's component bits, by generation and then by id. */
  masks(): readonly ArrayLike<number>[];
  exists(eid: number): boolean;
  /** Where the entity's data lies in a column: its id without the version. */
  indexOf(eid: number): number;
  /** The same, but for a plain array that the game indexes by the whole of a versioned id. */
  placeIn(array: unknown, eid: number): number;
  isVersioned(): boolean;
  /** `onGained` hears of an entity that has got the tag, perhaps from the watch itself. */
  watch(tag: object, onLost: LossListener, onGained: (eid: number) => void): Watch;
}

let places = /* @__PURE__ */ new Int32Array(0);

/** Where each of `count` entities lies in `array`, in a world whose ids have versions. It lasts until the next call. */
export function placesIn(
  host: Host,
  array: unknown,
  eids: ArrayLike<number>,
  count: number,
  wanted?: Uint8Array,
): Int32Array {
  if (places.length < count) places = new Int32Array(2 * count);
  for (let i = 0; i < count; i++) places[i] = !wanted || wanted[i] ? host.placeIn(array, eids[i]) : 0;
  return places;
}

/** Stands where there is no entity, or none any more. An animation that is played on it belongs to the world. */
export const NO_ENTITY = -1;
