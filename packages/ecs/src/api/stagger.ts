import { type Clip, nodeOf } from '../clips/clip.js';
import type { World } from '../host/host.js';
import { liveEngineOf } from '../playback/engines.js';
import type { Handle } from '../playback/slots.js';
import { checkRoom, startStaggered } from '../playback/start.js';
import { checkChoice, checkNonNegative, checkOptions, isList, refusal } from '../support/input.js';
import { PLAY_KEYS, type PlayOptions, readManner } from './play.js';

/** How a clip spreads over entities. The rest is as for `play`, and holds for each. */
export interface StaggerOptions<W extends World = World> extends PlayOptions<W> {
  /** The ms from one entity's start to its neighbour's. */
  readonly each: number;
  /** Which starts first. The default is `'first'`. */
  readonly from?: 'first' | 'last' | 'center' | 'centre';
}

const STAGGER_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['each', 'from', ...PLAY_KEYS]);

/** Plays a clip on each entity, one after another. Returns the handles in the order of `eids`. If any is refused, none starts. */
export function stagger<W extends World>(
  world: W,
  eids: ArrayLike<number>,
  clip: Clip,
  options: StaggerOptions<W>,
): Handle[] {
  const call = 'stagger';
  const engine = liveEngineOf(call, world);
  if (!isList(eids)) throw refusal('stagger: eids', 'an array of entities, such as a query returns', eids, false);
  checkRoom(engine, call, eids.length);
  const node = nodeOf(call, 'clip', clip);
  checkOptions(call, 'options', options, STAGGER_KEYS);
  const { each, from = 'first' } = options;
  checkNonNegative(call, 'each', each, "To start from the other end, give from: 'last'.");
  checkChoice('stagger: from', from, ['first', 'last', 'center', 'centre']);
  const last = eids.length - 1;
  checkNonNegative(call, 'the longest delay', node.timing.delay + each * Math.max(last, 0));
  // Bad options are refused even when the query is empty.
  readManner(engine, call, options);

  const origin = from === 'first' ? 0 : from === 'last' ? last : last / 2;
  const delayOf = (place: number): number => each * Math.floor(Math.abs(place - origin));
  return startStaggered(engine, call, Array.from(eids), node, delayOf, () => readManner(engine, call, options));
}
