/** Checks the keys of an options object, and tells which groups of them it has, so that the rest need not be read. */
import { checkOptions, isRecord } from './input.js';

export type KeyGroups = readonly (readonly [bit: number, keys: readonly string[]])[];

/** The keys that an options object may have. Each belongs to a group, which is a bit. */
export class OptionKeys {
  private readonly keys: string[] = [];
  private readonly groups: number[] = [];
  private readonly known: ReadonlySet<string>;

  /**
   * It takes several lists, since a bundler cannot drop a spread of them. Keys are searched in order, so put common
   * ones first.
   */
  constructor(...lists: KeyGroups[]) {
    for (const [bit, keys] of lists.flat()) {
      this.keys.push(...keys);
      this.groups.push(...keys.map(() => bit));
    }
    this.known = new Set(this.keys);
  }

  /**
   * Refuses an unknown key, and returns the groups that `options` may have values for. Games give a few of thirty
   * options in objects of many shapes, where looking for each that is absent would cost more than starting the tween.
   */
  check(call: string, argument: string, options: object): number {
    if (!isRecord(options)) checkOptions(call, argument, options, this.known);
    const { keys, groups } = this;
    let given = 0;
    for (const key in options) {
      let i = 0;
      while (i < keys.length && keys[i] !== key) i++;
      if (i < keys.length) given |= groups[i];
      else checkOptions(call, argument, options, this.known);
    }
    // A class can have getters, which no loop finds.
    return Object.getPrototypeOf(options) === Object.prototype ? given : ~0;
  }
}
