/** What the inspector shows, as plain data. It is not published as an entry, so it may change. */

import { fieldNamesOf, isListed, leadingPartOf, summaryOf, wholeOf } from './api/summary.js';
import { NO_ENTITY, type World } from './bind/bitecs/host.js';
import { type Namer, namerFor } from './bind/targets/names.js';
import { objectFor, WHOLE_OBJECT } from './bind/targets/object-fields.js';
import type { Track } from './clips/track.js';
import { Visibility } from './components/visibility.js';
import type { Engine } from './core/engine/engine.js';
import { type AnimationStatus, statusOf } from './core/events/status.js';
import { engineOf } from './core/worlds.js';
import type { BlendNode } from './features/blends/node.js';
import type { FadeController } from './features/fades/controller.js';
import { FadeRegistry } from './features/fades/registry.js';
import { isFollow } from './features/follow/motion.js';
import { Mixer } from './features/mixing/mixer.js';
import type { Child, GroupNode } from './features/sequences/nodes.js';
import { outlineOf } from './features/sequences/outline.js';
import { ORIGIN, PERIOD, PLAIN } from './kernel/layout.js';
import { ALIVE, PAUSED, REVERSED, STOPPED, UNCOUNTED } from './storage/records/flags.js';
import type { Handle } from './storage/records/handles.js';
import { DELAY, ENTITY } from './storage/records/records.js';
import { rateOf } from './storage/rows/clock.js';

export { checkOptions, isRecord, refusal } from './support/input.js';
export type { World };

/** One thing that is animating. */
export interface Entry {
  readonly eid: number;
  readonly source: 'tween' | 'wait' | 'sequence' | 'parallel' | 'blend' | 'follow' | 'timeline' | 'fade';
  /** A timeline's move has none, and a fade has no status either. */
  readonly handle: Handle | undefined;
  readonly status: AnimationStatus | undefined;
  /** The first few of the things that it changes. */
  readonly columns: string;
  readonly channel: string;
  readonly timeScale: number;
  readonly layer: number;
  /** What it counts for just now, with its fades. */
  readonly weight: number;
  /** For a blend: each clip's place, and its share. */
  readonly shares: readonly { readonly at: string; readonly share: number }[];
}

/** The same without the names, which take a walk through the components. */
export type Standing = Omit<Entry, 'columns'>;

/** A clip within a group. Times are ms in one pass of the whole. */
export interface Bar {
  readonly type: string;
  readonly name: string;
  readonly depth: number;
  readonly begin: number;
  readonly end: number;
}

export interface Chart {
  readonly bars: readonly Bar[];
  /** How many clips have no bar, for want of room. */
  readonly leftOut: number;
  /** One pass or, if that is endless, until all has played once. */
  readonly length: number;
  /** The animation's time at which its first pass starts, and from each pass to the next. */
  readonly delay: number;
  readonly period: number;
  readonly isYoyo: boolean;
}

const MOST_NAMES = 3;
const LONGEST_NAME = 80;

/** Reads one world. Its work goes by what is asked for, apart from one quick look at each animation to count it. */
export class Inspection {
  constructor(
    private readonly call: string,
    private readonly world: World,
    private readonly components: object,
  ) {
    engineOf(call, world);
  }

  /** False once the world has been deleted. */
  get isAlive(): boolean {
    return this.engine.host.components() !== undefined;
  }

  channels(): readonly { readonly name: string }[] {
    return this.engine.rows.channels.all;
  }

  /** How many there are, on one entity or all, and up to `most` of them from `first` on. */
  list(eid: number | undefined, first: number, most: number): { count: number; entries: Entry[] } {
    const { engine } = this;
    const nameOf = this.namer();
    const entries: Entry[] = [];
    let count = 0;
    const isWanted = (): boolean => count++ >= first && entries.length < most;
    if (!this.isAlive) return { count, entries };
    const visit = (id: number): void => {
      if (isListed(engine, id) && isWanted()) entries.push(entryOf(engine, id, nameOf));
    };
    if (eid === undefined) for (let id = 1; id < engine.records.end; id++) visit(id);
    else for (const id of new Set(engine.entities.recordsOf(eid).map((each) => wholeOf(engine, each)))) visit(id);

    const registry = engine.find(FadeRegistry);
    for (const items of registry ? [registry.entities, registry.objects] : []) {
      items.forEach(({ groups, places }, item: number | object) => {
        if (eid !== undefined && eid !== (typeof item === 'number' ? item : NO_ENTITY)) return;
        for (let i = 0; i < groups.length; i++) {
          const group = groups[i] as FadeController;
          if (group.fades.isMoving(group.fadeOf(places[i])) && isWanted())
            entries.push(fadeEntryOf(group, item, nameOf));
        }
      });
    }
    return { count, entries };
  }

  /** Undefined once it is over. */
  standing(handle: Handle): Standing | undefined {
    const id = this.engine.handles.find(this.call, handle);
    return id === 0 ? undefined : standingOf(this.engine, id);
  }

  /** `pace` is how far an animation's time moves in one ms of the channel's. */
  runningOn(channel: string): { handle: Handle; pace: number }[] {
    const { records, rows, handles } = this.engine;
    const found = [];
    for (let id = 1; id < records.end; id++) {
      if (!records.has(id, ALIVE) || records.has(id, UNCOUNTED | PAUSED | STOPPED)) continue;
      if (rows.batchOf(id).channel.name === channel)
        found.push({ handle: handles.of(id), pace: rateOf(rows, id) * (records.has(id, REVERSED) ? -1 : 1) });
    }
    return found;
  }

  /** For a live animation. A lone track has no bars. */
  chart(handle: Handle, mostBars: number): Chart {
    const { engine } = this;
    const id = engine.handles.find(this.call, handle);
    const { totalDuration, duration } = statusOf(engine.rows, id);
    const clip = engine.rows.clipOf(id) as Child | undefined;
    const group = clip?.type === 'group' ? clip : undefined;
    const bars: Bar[] = [];
    if (group && mostBars > 0) addBars(bars, group, 0, 0, mostBars, this.namer(), engine.records.get(id, ENTITY));
    const isPlain = engine.rows.traitsOf(id) & PLAIN;
    return {
      bars,
      leftOut: (group?.size ?? 1) - 1 - bars.filter(({ type }) => type !== 'label').length,
      length: duration < Infinity ? duration : (group?.horizon ?? totalDuration),
      delay: isPlain ? engine.records.getFloat(id, DELAY) : Math.abs(engine.rows.get(id, ORIGIN)),
      period: isPlain ? duration : engine.rows.get(id, PERIOD),
      isYoyo: group?.timing.yoyo ?? false,
    };
  }

  private get engine(): Engine {
    return engineOf(this.call, this.world);
  }

  /** A game may replace its arrays at any time. */
  private namer(): Namer {
    return namerFor({ Visibility, ...this.components });
  }
}

const typeOf = ({ steps, isParallel }: GroupNode): Entry['source'] =>
  isParallel ? 'parallel' : steps.length > 0 ? 'sequence' : 'wait';

/** The first few different ones. It looks no further than it must. */
function summarize(names: Iterable<string>): string {
  const seen = new Set<string>();
  let tries = 0;
  for (const name of names) {
    if (seen.add(name.slice(0, LONGEST_NAME)).size > MOST_NAMES || ++tries > 100)
      return `${[...seen].slice(0, MOST_NAMES).join(', ')}, …`;
  }
  return [...seen].join(', ');
}

function* namesOf(tracks: readonly Track[], nameOf: Namer, eid: number): Iterable<string> {
  for (const { shape, objects } of tracks)
    for (const [i, field] of shape.fields.entries()) yield nameOf(field, objects && objectFor(objects[i], eid));
}

function standingOf(engine: Engine, id: number): Standing {
  const summary = summaryOf(engine, id);
  const clip = engine.rows.clipOf(id) as GroupNode | BlendNode;
  const ofLoneTrack = isFollow(engine.rows.batchOf(id).motion) ? 'follow' : summary.source;
  const source = ofLoneTrack !== 'group' ? ofLoneTrack : clip.type === 'blend' ? clip.type : typeOf(clip);
  const mixer = engine.use(Mixer);
  const { layer, parts = [] } = mixer.settingsOf(id);
  const shares = parts.map(({ share }, i) => {
    const { points, by } = clip as BlendNode;
    return { at: points.subarray(i * by.length, (i + 1) * by.length).join(', '), share };
  });
  return { ...summary, source, eid: engine.records.get(id, ENTITY), layer, weight: mixer.weightOf(id), shares };
}

function entryOf(engine: Engine, id: number, nameOf: Namer): Entry {
  const standing = standingOf(engine, id);
  const shown = leadingPartOf(engine, id);
  const clip = engine.rows.clipOf(shown) as Child | undefined;
  const names =
    clip?.type === 'group'
      ? namesOf(outlineOf(clip).tracks, nameOf, standing.eid)
      : fieldNamesOf(engine, shown, nameOf);
  return { ...standing, columns: summarize(names) };
}

function fadeEntryOf({ output, settings }: FadeController, item: number | object, nameOf: Namer): Entry {
  const isEntity = typeof item === 'number';
  return {
    eid: isEntity ? item : NO_ENTITY,
    source: 'fade',
    handle: undefined,
    status: undefined,
    columns: isEntity ? nameOf(output.opacity.field) : nameOf(WHOLE_OBJECT, item),
    channel: settings.channel.name,
    timeScale: 1,
    layer: 0,
    weight: 1,
    shares: [],
  };
}

function addBars(
  bars: Bar[],
  group: GroupNode,
  start: number,
  depth: number,
  most: number,
  nameOf: Namer,
  eid: number,
): void {
  for (const [name, time] of group.labels) {
    if (bars.length >= most) return;
    if (time < Infinity)
      bars.push({ type: 'label', name: name.slice(0, LONGEST_NAME), depth, begin: start + time, end: start + time });
  }
  for (const { node, begin, end } of group.forward) {
    if (bars.length >= most) return;
    const entity = node.type === 'track' ? node.entity : undefined;
    const role =
      entity === undefined ? '' : `${typeof entity === 'number' ? `#${entity}` : entity.slice(0, LONGEST_NAME)} `;
    const name =
      node.type === 'track'
        ? role + summarize(namesOf([node], nameOf, eid))
        : node.type === 'group'
          ? typeOf(node)
          : node.type;
    bars.push({ type: node.type, name, depth, begin: start + begin, end: start + end });
    if (node.type === 'group') addBars(bars, node, start + begin, depth + 1, most, nameOf, eid);
  }
}
