/** An object of the game's, as far as a profile needs to know. */
export type Thing = Record<string | number, unknown>;

/** Another name for a property: how to reach the object that has it under that name, and its key there. */
export type Alias = readonly [reach: (object: Thing) => unknown, key: string];

export const itself = (object: Thing): Thing => object;

/** What is known of one class of a renderer's objects, beyond that its properties can be read and set. */
export interface Profile {
  /** Undefined for a class that cannot be destroyed. */
  readonly isDestroyed: ((object: Thing) => boolean) | undefined;
  /** By key, the part that really holds the property, under the same key. */
  readonly homes?: ReadonlyMap<string | number, string>;
  /** By key, the properties that a write to it changes too. */
  readonly aliases?: ReadonlyMap<string | number, readonly Alias[]>;
  /** Keys that stand for two: `scale` for `scaleX` and `scaleY`. */
  readonly pairs?: readonly string[];
  /** By key, how to write a property whose setter alone is not enough. */
  readonly stores?: ReadonlyMap<string | number, (object: Thing, value: number) => void>;
  /** True if the arrays in such an object are its own data, and never columns that entities index. */
  readonly ownsLists?: boolean;

  /** For a value type, such as a colour: its numbers. */
  readonly keys?: readonly string[];
  /** Whether `set` takes all of those, and is cheaper than a setter for each. */
  readonly setsWhole?: boolean;
  readonly isQuaternion?: boolean;
  /** Gives the object that a number or a text stands for, or undefined for a number that is meant for each of `keys`. */
  readonly convert?: (object: Thing, value: number | string) => Thing | undefined;
  /** Is called with the object that holds one of this class, so that the profile can find its siblings later. */
  readonly noteParent?: (parent: Thing) => void;
}

/** Gives the profile of an object's class, if it is one of a renderer's. */
export type Recognizer = (object: Thing) => Partial<Profile> | undefined;
