import type { IntList } from './int-list.js';

export type Numbers = Float64Array | Int32Array | Uint8Array;

/**
 * What a part saves its state into for a rollback. The part names each thing that it needs back, and a restore puts
 * those into the same objects. Objects that it finds in them are only referred to.
 */
export interface SavedState {
  fields<Holder extends object>(holder: Holder, ...keys: (keyof Holder)[]): void;
  /**
   * The first `length` numbers of a typed array, or with no length all of it, in which case whatever it has grown by
   * since is zeroed. They go into the array that the holder has at the restore, which must not have shrunk.
   */
  numbers<Key extends string>(holder: Readonly<Record<Key, Numbers>>, key: Key, length?: number): void;
  /** What these containers hold. */
  contents(...containers: (unknown[] | Map<unknown, unknown> | Set<unknown> | IntList)[]): void;
}
