/** A bitECS world of either version. */
export type World = object;

/** Where a world keeps the bit that says whether an entity has a component. */
export interface Registration {
  readonly generationId: number;
  readonly bitflag: number;
}

/** Puts one component on a world's entities, and takes it off. Either may be reported back, as the game's own changes are. */
export interface Tagger {
  set(eid: number, isOn: boolean): void;
  dispose(): void;
}

/** Reports what happens to a world's entities, until the world is reset. */
export interface Observer {
  /** `onLost` hears of a living entity that has lost the component, and `onGained` of one that has got it. */
  tagger(component: object, onLost: (eid: number) => void, onGained: (eid: number) => void): Tagger;
  /** bitECS 0.3 reports only the removals of entities that have a tagger's component, or have been given to this. */
  watch?(eid: number): void;
  /** Makes the reports that bitECS 0.3 cannot make as things happen. */
  poll?(): void;
}

/** One world, with the differences between bitECS versions hidden. */
export interface Host {
  /** The components that the world has met. A new map after `resetWorld`, and undefined after `deleteWorld`. */
  components(): ReadonlyMap<object, Registration> | undefined;
  /** Each entity's component bits, by generation and then by id. */
  masks(): readonly ArrayLike<number>[];
  exists(eid: number): boolean;
  /** Where the entity's data lies in a column: its id without the version. For `NO_ENTITY` it is −1. */
  indexOf(eid: number): number;
  /**
   * Where the entity lies in one array. That is `indexOf`, unless the game indexes this plain array by whole versioned
   * ids.
   */
  placeIn(array: unknown, eid: number): number;
  isVersioned(): boolean;
  /** `onRemoved` may also hear of entities that nobody has asked about. */
  observe(onRemoved: (eid: number) => void): Observer;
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
