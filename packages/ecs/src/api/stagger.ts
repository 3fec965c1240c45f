import { NO_ENTITY, type World } from '../bind/bitecs/host.js';
import { isObject } from '../bind/targets/field.js';
import { type Clip, nodeOf } from '../clips/clip.js';
import { CLIP_KEY_GROUPS, PLAY_KEY_GROUPS, Playback, readWait, WAIT_KEY_GROUPS } from '../core/runs/playback.js';
import { driverFor } from '../core/tracks/track-driver.js';
import { liveEngineOf } from '../core/worlds.js';
import type { Handle } from '../storage/records/handles.js';
import { checkNonNegative, isList, refusal } from '../support/input.js';
import { OptionKeys } from '../support/options.js';
import { type PlayOptions, readClipOptions } from './play-options.js';
import { readWaits, type StaggerOrder } from './stagger-order.js';
import { findHandleInSlot, startClip } from './start-clip.js';

/** How a clip spreads over entities. The rest is as for `play`, and holds for each. */
export interface StaggerOptions<W extends World = World> extends PlayOptions<W>, StaggerOrder {
  /** The ms from one entity's start to its neighbour's. */
  readonly each: number;
}

type ClipFor<Item> = (item: Item, place: number) => Clip;

const STAGGER_KEYS = /* @__PURE__ */ new OptionKeys(
  [[0, ['each', 'from', 'grid', 'ease', 'seed']]],
  PLAY_KEY_GROUPS,
  WAIT_KEY_GROUPS,
  CLIP_KEY_GROUPS,
);

/**
 * Plays a clip, or the one that a function gives, on each entity, one after another. Returns the handles in the
 * order of `eids`. If any is refused, none starts.
 * @example stagger(world, cards, deal, { each: 60 });
 */
export function stagger<W extends World>(
  world: W,
  eids: ArrayLike<number>,
  clip: Clip | ClipFor<number>,
  options: StaggerOptions<W>,
): Handle[];
/** The same for objects, whose animations belong to `NO_ENTITY`. */
export function stagger<W extends World, Item extends object>(
  world: W,
  objects: ArrayLike<Item>,
  clip: ClipFor<Item>,
  options: StaggerOptions<W>,
): Handle[];
export function stagger<W extends World>(
  world: W,
  eids: ArrayLike<number | object>,
  clip: Clip | ClipFor<never>,
  options: StaggerOptions<W>,
): Handle[] {
  const call = 'stagger';
  const engine = liveEngineOf(call, world);
  if (!isList(eids))
    throw refusal('stagger: eids', 'an array of entities, such as a query returns, or of objects', eids, false);
  engine.handles.checkRoom(call, eids.length);
  const given = STAGGER_KEYS.check(call, 'options', options);
  const each = checkNonNegative(call, 'each', options.each, "To start from the other end, give from: 'last'.");
  const waits = readWaits(options, eids.length);
  const items = Array.from(eids);
  const entities = items.map((item) => (isObject(item) ? NO_ENTITY : (item as number)));
  if (typeof clip !== 'function' && items.some(isObject))
    throw refusal('stagger: clip', 'a function, for objects', clip, false, 'Give (object) => track(object, …).');
  const shared = typeof clip === 'function' ? undefined : nodeOf(call, 'clip', clip);
  const nodes = items.map((item, place) => {
    if (shared) return shared;
    const name = isObject(item) ? `object ${place}` : `entity ${item}`;
    return nodeOf(call, `the clip for ${name}`, (clip as ClipFor<unknown>)(item, place));
  });
  // The game's function may have removed entities, or started animations.
  liveEngineOf(call, world).handles.checkRoom(call, entities.length);

  const playback = Playback.borrow().read(call, options, given, engine.rows.channels);
  const delay = readWait(call, options, given);
  const clipOptions = readClipOptions(call, options, given);
  if (playback.slot !== undefined && items.some(isObject))
    throw new TypeError(
      'stagger: objects share the slots of NO_ENTITY, so each would cancel the last. Leave out slot.',
    );
  const prepared = nodes.map((node, place) => {
    checkNonNegative(call, 'the longest delay', node.timing.delay + delay + each * waits[place]);
    engine.entities.check(call, entities[place]);
    return driverFor(engine, node).prepare(call, entities[place], node, playback);
  });
  const handles = prepared.map((node, place) => {
    playback.wait = delay + each * waits[place];
    return (
      findHandleInSlot(engine, entities[place], nodes[place], playback.slot, clipOptions) ||
      startClip(engine, entities[place], nodes[place], node, playback, clipOptions)
    );
  });
  playback.giveBack();
  engine.entities.tagNew();
  return handles;
}
