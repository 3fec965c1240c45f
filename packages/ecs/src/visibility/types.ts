import type { EasingInput } from '../../../easing/src/index.js';
import type { Clip } from '../clips/clip.js';
import type { World } from '../host/host.js';
import type { ColumnRef } from '../targets/types.js';

/** Where a group, or one of its items, stands. */
export type FadeState = 'hidden' | 'fadingIn' | 'visible' | 'fadingOut';

/** For any call that fades. */
export interface FadeOptions {
  /** Goes to the end within the call. */
  readonly immediate?: boolean;
}

/** How a fade group looks, and whom it tells. Callbacks run after the writes of the step or call that causes them. */
export interface FadeGroupOptions<W extends World = World> {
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
  readonly transition?: Clip | ((eid: number) => Clip);
  readonly onStateChange?: (world: W, state: FadeState) => void;
  readonly onItemStateChange?: (world: W, eid: number, state: FadeState) => void;
  /** When `hideAndRemoveItem` is done. It may remove the entity. */
  readonly onHiddenAndRemoved?: (world: W, eid: number) => void;
}

/** Items that fade in and out together. They show while the group both `isVisible` and `shallBeShown`. */
export interface FadeGroup {
  /** The entity gets `Visibility`, and the group's present opacity at once. */
  add(eid: number): void;
  /** Lets go of an item, and leaves it as it looks. Does nothing if it is not in the group. */
  remove(eid: number): void;
  /** Lets go of all items. */
  clear(): void;
  /** In the order in which they were added. */
  items(): number[];
  /** Lets go of all items. The group then takes no more. */
  destroy(): void;

  /** Like every call on the whole group, it takes back the items that were moved by themselves. */
  show(options?: FadeOptions): void;
  hide(options?: FadeOptions): void;
  setVisible(visible: boolean, options?: FadeOptions): void;
  /** The second condition for showing, true at first. It ends `setItemThatShallBeShown`. */
  setShallBeShown(shallBeShown: boolean, options?: FadeOptions): void;
  /** From now on only this item shows with the group, whatever `shallBeShown` says. Undefined goes back to that. */
  setItemThatShallBeShown(eid: number | undefined, options?: FadeOptions): void;

  /** Moves one item by itself, until the next call on the whole group. */
  showItem(eid: number, options?: FadeOptions): void;
  hideItem(eid: number, options?: FadeOptions): void;
  setItemVisible(eid: number, visible: boolean, options?: FadeOptions): void;
  /**
   * Fades an item out, takes it out of the group and calls
   * `onHiddenAndRemoved`. Only `showItem` or `add` calls that off.
   */
  hideAndRemoveItem(eid: number, options?: FadeOptions): void;

  /** What `setVisible` last set, false at first. */
  isVisible(): boolean;
  shallBeShown(): boolean;
  /** The group's own fade, which lasts until its last staggered item is done. */
  state(): FadeState;
  itemState(eid: number): FadeState;
  /** Counts items that are visible or fading in and, unless told not to, those fading out. */
  hasVisibleItems(options?: { readonly includeFadingOut?: boolean }): boolean;
  visibleItems(options?: { readonly includeFadingOut?: boolean }): number[];
  /**
   * Resolves to true when the group's fade, or an item's, reaches its end,
   * and to false if it is turned round or let go.
   */
  finished(eid?: number): Promise<boolean>;

  /** Neither makes a jump in a fade that is under way. */
  setDuration(ms: number): void;
  setEase(ease: EasingInput): void;
}
