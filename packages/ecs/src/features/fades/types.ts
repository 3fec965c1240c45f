import type { EasingInput } from '../../../../easing/src/index.js';
import type { World } from '../../bind/bitecs/host.js';
import type { ColumnRef } from '../../bind/targets/types.js';
import type { Clip } from '../../clips/clip.js';

/** Where a group, or one of its items, stands. */
export type FadeState = 'hidden' | 'fadingIn' | 'visible' | 'fadingOut';

/** An object that can be an item. It gets `visible` too, if it has that. */
export type FadeObject = { alpha: number } | { opacity: number };

/** For any call that fades. */
export interface FadeOptions {
  /** Goes to the end within the call. */
  readonly immediate?: boolean;
}

/** How one item of a fade group looks. */
export interface FadeItemOptions {
  /** What it shows when its groups are visible, from 0 to 1. The default is 1. */
  readonly opacity?: number;
}

/** A group takes objects even if no type was given for its items. */
// biome-ignore lint/suspicious/noExplicitAny: no other type is both an entity and every object.
type EitherUnlessGiven<Item> = [Item] extends [number] ? any : unknown;

/** How a fade group looks, and whom it tells. Callbacks run after the writes of the step or call that causes them. */
export interface FadeGroupOptions<W extends World = World, Item = number> {
  /** A whole fade, in ms. The default is 250. */
  readonly duration?: number;
  /** The default is `'inOutQuad'`. */
  readonly ease?: EasingInput;
  /** A delay from one item to the next, in the order in which they were added. */
  readonly stagger?: number;
  /** A named clock, which `setChannelScale` slows or stops. */
  readonly channel?: string;
  /** The game's own columns, in place of those of `Visibility`. */
  readonly into?: { readonly opacity?: ColumnRef; readonly visible?: ColumnRef };
  /** A clip that each item's progress scrubs, from its start when hidden to its end when visible. */
  readonly transition?: Clip | ((item: Item & EitherUnlessGiven<Item>) => Clip);
  readonly onStateChange?: (world: W, state: FadeState) => void;
  readonly onItemStateChange?: (world: W, item: Item, state: FadeState) => void;
  /** When `hideAndRemoveItem` is done. It may remove the entity. */
  readonly onHiddenAndRemoved?: (world: W, item: Item) => void;
}

/**
 * Items that fade in and out together. They show while the group both `isVisible` and `shallBeShown`. An item is an entity or an
 * object. `Item` is the type of those that the group gives back.
 */
export interface FadeGroup<Item = number> {
  /** An entity gets `Visibility`. Any item gets the group's present opacity at once. */
  add(item: number | FadeObject): void;
  /** The same, with a look of its own. Adding an item again changes that. */
  add(item: number | FadeObject, options?: FadeItemOptions): void;
  /** Lets go of an item, and leaves it as it looks. Does nothing if it is not in the group. */
  remove(item: number | FadeObject): void;
  /** Lets go of all items. */
  clear(): void;
  /** In the order in which they were added. */
  items(): Item[];
  /** Lets go of all items. The group then takes no more. */
  destroy(): void;

  /** Like every call on the whole group, it takes back the items that were moved by themselves. */
  show(options?: FadeOptions): void;
  hide(options?: FadeOptions): void;
  setVisible(visible: boolean, options?: FadeOptions): void;
  /** The second condition for showing, true at first. It ends `setItemThatShallBeShown`. */
  setShallBeShown(shallBeShown: boolean, options?: FadeOptions): void;
  /** From now on only this item shows with the group, whatever `shallBeShown` says. Undefined goes back to that. */
  setItemThatShallBeShown(item: number | FadeObject | undefined, options?: FadeOptions): void;

  /** Moves one item by itself, until the next call on the whole group. */
  showItem(item: number | FadeObject, options?: FadeOptions): void;
  hideItem(item: number | FadeObject, options?: FadeOptions): void;
  setItemVisible(item: number | FadeObject, visible: boolean, options?: FadeOptions): void;
  /**
   * Fades an item out, takes it out of the group and calls
   * `onHiddenAndRemoved`. Only `showItem` or `add` calls that off.
   */
  hideAndRemoveItem(item: number | FadeObject, options?: FadeOptions): void;

  /** What `setVisible` last set, false at first. */
  isVisible(): boolean;
  shallBeShown(): boolean;
  /** The group's own fade, which lasts until its last staggered item is done. */
  state(): FadeState;
  itemState(item: number | FadeObject): FadeState;
  /** Counts items that are visible or fading in and, unless told not to, those fading out. */
  hasVisibleItems(options?: { readonly includeFadingOut?: boolean }): boolean;
  visibleItems(options?: { readonly includeFadingOut?: boolean }): Item[];
  /**
   * Resolves to true when the group's fade, or an item's, reaches its end,
   * and to false if it is turned round or let go.
   */
  finished(item?: number | FadeObject): Promise<boolean>;

  /** Neither makes a jump in a fade that is under way. */
  setDuration(ms: number): void;
  setEase(ease: EasingInput): void;
}
