import { liveEngineOf } from '../animations/engines.js';
import type { Handle } from '../animations/handles.js';
import { PLAY_KEY_GROUPS, Playback, type PlayOptions } from '../animations/playback.js';
import { playerOf } from '../animations/players.js';
import { type Clip, nodeOf } from '../clips/clip.js';
import type { World } from '../host/host.js';
import { checkChoice, checkNonNegative, isList, refusal } from '../support/input.js';
import { OptionKeys } from '../support/options.js';

/** How a clip spreads over entities. The rest is as for `play`, and holds for each. */
export interface StaggerOptions<W extends World = World> extends PlayOptions<W> {
  /** The ms from one entity's start to its neighbour's. */
  readonly each: number;
  /** Which starts first. The default is `'first'`. */
  readonly from?: 'first' | 'last' | 'center' | 'centre';
}

const STAGGER_KEYS = /* @__PURE__ */ new OptionKeys([[0, ['each', 'from']]], PLAY_KEY_GROUPS);

/**
 * Plays a clip on each entity, one after another. Returns the handles in the
 * order of `eids`. If any is refused, none starts.
 */
export function stagger<W extends World>(
  world: W,
  eids: ArrayLike<number>,
  clip: Clip,
  options: StaggerOptions<W>,
): Handle[] {
  const call = 'stagger';
  const engine = liveEngineOf(call, world);
  if (!isList(eids)) throw refusal('stagger: eids', 'an array of entities, such as a query returns', eids, false);
  engine.handles.checkRoom(call, eids.length);
  const node = nodeOf(call, 'clip', clip);
  const given = STAGGER_KEYS.check(call, 'options', options);
  const { each, from = 'first' } = options;
  checkNonNegative(call, 'each', each, "To start from the other end, give from: 'last'.");
  checkChoice('stagger: from', from, ['first', 'last', 'center', 'centre']);
  const last = eids.length - 1;
  checkNonNegative(call, 'the longest delay', node.timing.delay + each * Math.max(last, 0));
  const playback = Playback.borrow().read(call, options, given, engine.rows.channels);

  const player = playerOf(node);
  const entities = Array.from(eids);
  const nodes = entities.map((eid) => {
    engine.entities.check(call, eid);
    return player.prepare(engine, call, eid, node);
  });
  const origin = from === 'first' ? 0 : from === 'last' ? last : last / 2;
  const handles = nodes.map((prepared, place) => {
    playback.wait = each * Math.floor(Math.abs(place - origin));
    return engine.handles.of(player.start(engine, entities[place], prepared, playback));
  });
  playback.giveBack();
  engine.entities.tagNew();
  return handles;
}
