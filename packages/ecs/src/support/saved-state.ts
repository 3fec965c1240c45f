import type { IntList } from './int-list.js';

export type Numbers = Float64Array | Int32Array | Uint8Array;

/**
 * A snapshot that is being taken. Each object names the state that it needs back, and a restore puts that into the same
 * object. Other objects within that state are referred to, and not copied.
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
