/** The public face of a fade group: it checks what it is given, and hands on to `FadeController`. */

import { checkEntity, checkEntityId } from '../../bind/bitecs/connect.js';
import type { World } from '../../bind/bitecs/host.js';
import { isObject } from '../../bind/targets/field.js';
import { readEase } from '../../clips/ease.js';
import { engineToChange, liveEngineOf } from '../../core/worlds.js';
import {
  checkFlag,
  checkFunction,
  checkNonNegative,
  checkOptions,
  isRecord,
  numberRefusal,
  refusal,
} from '../../support/input.js';
import { FadeController } from './controller.js';
import { OWN } from './fades.js';
import { checkObjectItem, type Item, warnOfOwnOpacity } from './objects.js';
import { Output } from './output.js';
import { FadeRegistry } from './registry.js';
import type { FadeSettings } from './settings.js';
import { Transitions } from './transitions.js';
import type { FadeGroup, FadeGroupOptions, FadeItemOptions, FadeOptions } from './types.js';

const GROUP_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['duration', 'ease', 'stagger', 'channel', 'into', 'transition'],
  ...['onStateChange', 'onItemStateChange', 'onHiddenAndRemoved'],
]);

function readSettings<W extends World>({ engine }: FadeRegistry, options: FadeGroupOptions<W, Item>): FadeSettings {
  const call = 'createFadeGroup';
  checkOptions(call, 'options', options, GROUP_KEYS);
  const { duration = 250, ease = 'inOutQuad', stagger = 0, into = {}, transition } = options;
  const withWorld = <Args extends unknown[]>(
    name: string,
    callback: ((world: W, ...args: Args) => void) | undefined,
  ) => {
    if (callback === undefined) return undefined;
    checkFunction(call, name, callback);
    return (...args: Args): void => callback(engine.world as W, ...args);
  };
  return {
    duration: checkNonNegative(call, 'duration', duration),
    curve: readEase(call, 'ease', ease),
    stagger: checkNonNegative(call, 'stagger', stagger),
    output: new Output(into, engine.host, engine.events),
    transitions: transition === undefined ? undefined : new Transitions(engine, transition),
    onStateChange: withWorld('onStateChange', options.onStateChange),
    onItemStateChange: withWorld('onItemStateChange', options.onItemStateChange),
    onHiddenAndRemoved: withWorld('onHiddenAndRemoved', options.onHiddenAndRemoved),
    channel: engine.rows.channels.hold(call, options.channel),
  };
}

function readOneFlag(call: string, options: object | undefined, name: string, fallback: boolean): boolean {
  if (options === undefined) return fallback;
  checkOptions(call, 'options', options, new Set([name]));
  return checkFlag(call, name, (options as Record<string, unknown>)[name], fallback);
}

const ITEM_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['opacity']);

function readOpacity(call: string, options: FadeItemOptions | undefined): number | undefined {
  // `list.forEach(group.add)` gives an index here.
  if (options === undefined || typeof options === 'number') return undefined;
  if (!isRecord(options)) checkOptions(call, 'options', options, ITEM_KEYS);
  // A game may give the same options to all of a group's methods, and `immediate` means nothing to this one.
  const { immediate: _, ...rest } = options as FadeOptions;
  checkOptions(call, 'options', rest, ITEM_KEYS);
  const { opacity } = options;
  if (opacity === undefined || (typeof opacity === 'number' && opacity >= 0 && opacity <= 1)) return opacity;
  throw numberRefusal(`${call}: opacity`, 'from 0 to 1', opacity);
}

const checkItem = (call: string, item: Item): Item => (isObject(item) ? item : checkEntityId(call, item));

function checkBoolean(call: string, argument: string, value: boolean): boolean {
  return checkFlag(call, argument, value ?? null, false);
}

/**
 * Makes a group of items that fade together, which `visibilitySystem` advances. It starts hidden.
 * @example const hud = createFadeGroup(world, { duration: 200 }); hud.add(minimap); hud.show();
 */
export function createFadeGroup<W extends World, Given = number>(
  world: W,
  options: FadeGroupOptions<W, Given> = {},
): FadeGroup<Given> {
  const registry = liveEngineOf('createFadeGroup', world).use(FadeRegistry);
  const group = new FadeController(registry, readSettings(registry, options as FadeGroupOptions<W, Item>));
  registry.onTouch?.(group, true);

  /** The group, once removed entities have left it. */
  function current(): FadeController {
    registry.engine.removals.sync();
    return group;
  }

  /** Runs `act`, and then the callbacks that it causes. */
  function change(method: string, act: (call: string) => void): void {
    const call = `fadeGroup.${method}`;
    engineToChange(call, world);
    current();
    registry.onTouch?.(group, false);
    registry.change(act, call);
  }

  function fade(
    method: string,
    fadeOptions: FadeOptions | undefined,
    act: (call: string, isImmediate: boolean) => void,
  ): void {
    change(method, (call) => {
      checkNotDestroyed(call);
      act(call, readOneFlag(call, fadeOptions, 'immediate', false));
    });
  }

  function checkNotDestroyed(call: string): void {
    if (group.isDestroyed)
      throw new Error(`${call}: this group has been destroyed. Make another with createFadeGroup.`);
  }

  function placeOf(call: string, item: Item): number {
    const place = current().items.places.get(checkItem(call, item));
    if (place !== undefined) return place;
    throw refusal(
      `${call}: ${isObject(item) ? 'item' : 'eid'}`,
      'an item of this group',
      item,
      true,
      'It was never added, or it or its entity has been removed.',
    );
  }

  function fadeAll(method: string, fadeOptions: FadeOptions | undefined, set: (call: string) => void): void {
    fade(method, fadeOptions, (call, isImmediate) => {
      set(call);
      group.aimAll(isImmediate);
    });
  }

  const setVisible = (method: string, visible: boolean, fadeOptions?: FadeOptions): void =>
    fadeAll(method, fadeOptions, (call) => {
      group.isVisible = checkBoolean(call, 'visible', visible);
    });

  const setItemVisible = (method: string, item: Item, visible: boolean, fadeOptions?: FadeOptions): void =>
    fade(method, fadeOptions, (call, isImmediate) =>
      group.aimOne(placeOf(call, item), checkBoolean(call, 'visible', visible), isImmediate, false),
    );

  function removeAll(items: Iterable<Item>): void {
    for (const item of items) group.remove(item);
    if (!group.isDestroyed) group.noteState();
  }

  function* visibleItems(method: string, countOptions: object | undefined): Generator<Item> {
    const includeFadingOut = readOneFlag(`fadeGroup.${method}`, countOptions, 'includeFadingOut', true);
    for (const [item, place] of current().items.places) {
      if (includeFadingOut ? group.fades.isVisible(group.fadeOf(place)) : group.fades.goalOf(group.fadeOf(place)))
        yield item;
    }
  }

  return {
    add: (item, itemOptions?: FadeItemOptions) =>
      change('add', (call) => {
        const { host } = liveEngineOf(call, world);
        checkNotDestroyed(call);
        const opacity = readOpacity(call, itemOptions);
        if (isObject(item)) checkObjectItem(call, item);
        else {
          checkEntity(call, host, item as number);
          group.output.prepareFor(call, item as number);
        }
        if (isObject(item) && opacity === undefined && !registry.objects.has(item)) warnOfOwnOpacity(world, item);
        group.add(item, opacity);
      }),
    remove: (item) => change('remove', (call) => removeAll([checkItem(call, item)])),
    clear: () => change('clear', () => removeAll(group.items.places.keys())),
    items: () => [...current().items.places.keys()] as Given[],
    destroy: () =>
      change('destroy', () => {
        group.isDestroyed = true;
        removeAll(group.items.places.keys());
        group.halt();
      }),

    show: (fadeOptions) => setVisible('show', true, fadeOptions),
    hide: (fadeOptions) => setVisible('hide', false, fadeOptions),
    setVisible: (visible, fadeOptions) => setVisible('setVisible', visible, fadeOptions),
    setShallBeShown: (shallBeShown, fadeOptions) =>
      fadeAll('setShallBeShown', fadeOptions, (call) => {
        group.shallBeShown = checkBoolean(call, 'shallBeShown', shallBeShown);
        group.chosen = undefined;
      }),
    setItemThatShallBeShown: (item, fadeOptions) =>
      fadeAll('setItemThatShallBeShown', fadeOptions, (call) => {
        group.chosen = item === undefined ? undefined : placeOf(call, item);
      }),

    showItem: (item, fadeOptions) => setItemVisible('showItem', item, true, fadeOptions),
    hideItem: (item, fadeOptions) => setItemVisible('hideItem', item, false, fadeOptions),
    setItemVisible: (item, visible, fadeOptions) => setItemVisible('setItemVisible', item, visible, fadeOptions),
    hideAndRemoveItem: (item, fadeOptions) =>
      fade('hideAndRemoveItem', fadeOptions, (call, isImmediate) =>
        group.aimOne(placeOf(call, item), false, isImmediate, true),
      ),

    isVisible: () => group.isVisible,
    shallBeShown: () => group.shallBeShown,
    state: () => current().state(),
    itemState: (item) => group.fades.stateOf(group.fadeOf(placeOf('fadeGroup.itemState', item))),
    hasVisibleItems: (countOptions) => !visibleItems('hasVisibleItems', countOptions).next().done,
    visibleItems: (countOptions) => [...visibleItems('visibleItems', countOptions)] as Given[],
    finished: (item) => current().finished(item === undefined ? OWN : placeOf('fadeGroup.finished', item)),

    setDuration: (ms) => change('setDuration', (call) => group.fades.setDuration(checkNonNegative(call, 'ms', ms))),
    setEase: (ease) => change('setEase', (call) => group.fades.setCurve(readEase(call, 'ease', ease))),
  };
}
