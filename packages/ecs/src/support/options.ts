/** Checks the keys of an options object, and finds out which of its parts need reading. */
import { checkOptions, isRecord } from './input.js';

export type KeyGroups = readonly (readonly [bit: number, keys: readonly string[]])[];

/** The keys that an options object may have. Each belongs to a group, which is a bit. */
export class OptionKeys {
  private readonly groups = new Map<string, number>();
  private readonly known: ReadonlySet<string>;

  /** Lists, and not a spread of them, which a bundler would have to keep. */
  constructor(...lists: KeyGroups[]) {
    for (const [bit, keys] of lists.flat()) for (const key of keys) this.groups.set(key, bit);
    this.known = new Set(this.groups.keys());
  }

  /**
   * Refuses an unknown key, and returns the groups that `options` may have values for. Games give a few of thirty
   * options in objects of many shapes, where looking for each that is absent would cost more than starting the tween.
   */
  check(call: string, argument: string, options: object): number {
    if (!isRecord(options)) checkOptions(call, argument, options, this.known);
    let given = 0;
    for (const key in options) {
      const group = this.groups.get(key);
      if (group === undefined) checkOptions(call, argument, options, this.known);
      else given |= group;
    }
    // A class can have getters, which no loop finds.
    return Object.getPrototypeOf(options) === Object.prototype ? given : ~0;
  }
}
