/** Answers "why is this moving?". */
import { arrayOf, type Field, isEntityArray, isObject, pathText, readField } from '../columns/field.js';
import { checkEntityId } from '../host/connect.js';
import type { World } from '../host/host.js';
import { FIELD } from '../kernel/layout.js';
import type { Engine } from '../playback/engine.js';
import { engineOf } from '../playback/engines.js';
import { rateOf, rootOf } from '../playback/geometry.js';
import { slotsOfEntity } from '../playback/lifecycle.js';
import { nextRow } from '../playback/members.js';
import { ALIVE, FOREIGN, type Handle, QUEUED, UNCOUNTED, WAITING } from '../playback/slots.js';
import { statusOf } from '../playback/status.js';
import { kindOf } from '../playback/velocity.js';
import { isRecord, refusal } from '../support/input.js';
import { Visibility } from '../visibility/component.js';
import type { Group } from '../visibility/group.js';
import { Stage } from '../visibility/stage.js';

/** One line of `describeAnimations`: one column of one entity, and what is driving it. */
export interface AnimationRow {
  readonly eid: number;
  /** `'tween'` is a lone track, and `'group'` any other clip. */
  readonly source: 'tween' | 'group' | 'timeline' | 'fade';
  /** For `stop`, `inspect` and the rest. Timelines and fades have none. */
  readonly handle: Handle | undefined;
  readonly state: 'running' | 'delayed' | 'paused' | 'stopped';
  /** Such as `'Position.x'`. Empty for an animation that is at no track just now. */
  readonly column: string;
  /** What the column holds. */
  readonly value: number | undefined;
  /** The end value, for a track that has one and knows it yet. */
  readonly to: number | undefined;
  /** The animation's time and total duration, in ms. */
  readonly time: number | undefined;
  readonly totalDuration: number | undefined;
  readonly channel: string;
  /** Its time scale times its channel's. At 0 it stands still. */
  readonly rate: number;
}

type Namer = (field: Field) => string;

function namerFor(components: object): Namer {
  const names = new Map<unknown, string>();
  const visit = (part: unknown, name: string): void => {
    if (!isObject(part) || names.has(part)) return;
    names.set(part, name);
    if (!isEntityArray(part)) for (const [key, inner] of Object.entries(part)) visit(inner, `${name}.${key}`);
  };
  for (const [name, component] of Object.entries(components)) visit(component, name);
  return (field) => (names.get(arrayOf(field)) ?? `?${pathText(field.outer)}`) + pathText(field.inner);
}

/** The fields that a slot writes or is about to, by their number in its row. One that it has lost is a hole. */
function fieldsOf({ slots, rows }: Engine, slot: number): readonly (Field | undefined)[] {
  const node = slots.nodes[slot];
  if (node?.kind !== 'track' && node?.kind !== 'shape') return [];
  const { columns } = rows.batchOf[slot];
  return node.fields.map((field, i) => (columns[i] || slots.flags[slot] & WAITING ? field : undefined));
}

function describeSlot(engine: Engine, slot: number, nameOf: Namer): AnimationRow[] {
  const fields = fieldsOf(engine, slot);
  const { slots, rows } = engine;
  const root = rootOf(engine, slot);
  const flags = slots.flags[root];
  const { state, time, totalDuration } = statusOf(rows, root, flags);
  const batch = rows.batchOf[slot];
  const shared: AnimationRow = {
    eid: slots.entity[slot],
    source: flags & QUEUED ? 'timeline' : slots.nodes[root]?.kind === 'group' ? 'group' : 'tween',
    handle: flags & UNCOUNTED ? undefined : slots.handleOf(root),
    state: state === 'running' && slots.flags[slot] & WAITING ? 'delayed' : state,
    column: '',
    value: undefined,
    to: undefined,
    time,
    totalDuration,
    channel: rows.channels.nameOf(batch.traits),
    rate: rateOf(engine, slot),
  };
  if (fields.length === 0) return slot === root ? [shared] : [];
  return fields.flatMap((field, i) => {
    if (!field) return [];
    const end = kindOf(engine, slot) ? rows.get(slot, batch.startOf(i) + FIELD) : NaN;
    const value = readField(field, rows.indexOf(slot));
    return { ...shared, column: nameOf(field), value, to: Number.isNaN(end) ? undefined : end };
  });
}

function describeAnimation(engine: Engine, root: number, nameOf: Namer): AnimationRow[] {
  const members: number[] = [];
  for (let slot = nextRow(engine, root, root); slot !== 0; slot = nextRow(engine, root, slot)) members.push(slot);
  const lines = members.flatMap((member) => describeSlot(engine, member, nameOf));
  const hasOwnLine = lines.some(({ eid }) => eid === engine.slots.entity[root]);
  return hasOwnLine ? lines : [...describeSlot(engine, root, nameOf), ...lines];
}

function describeFades({ rows: { channels } }: Engine, stage: Stage, eid: number, nameOf: Namer): AnimationRow[] {
  const actor = stage.actors.get(eid);
  return ((actor?.layers ?? []) as readonly Group[]).flatMap((group) => {
    const { fades, items, output, settings } = group;
    const fade = group.fadeOf(items.places.get(eid) as number);
    if (!actor || !fades.isMoving(fade)) return [];
    return {
      eid,
      source: 'fade',
      handle: undefined,
      state: 'running',
      column: nameOf(output.opacity.field),
      value: readField(output.opacity.field, actor.index),
      to: +fades.goalOf(fade),
      time: undefined,
      totalDuration: undefined,
      channel: channels.nameOf(settings.channel),
      rate: channels.scaleOf(settings.channel),
    };
  });
}

/**
 * What is animating what, on one entity or all, for `console.table`. Components have no names of
 * their own, so give them in `components`, as in `{ Position, Scale }`. It changes nothing.
 */
export function describeAnimations(world: World, eid?: number, components: object = {}): AnimationRow[] {
  const call = 'describeAnimations';
  const engine = engineOf(call, world);
  if (eid !== undefined) checkEntityId(call, eid);
  if (!isRecord(components)) throw refusal(`${call}: components`, 'an object, as in { Position }', components, false);
  if (!engine.host.components()) return [];
  const nameOf = namerFor({ Visibility, ...components });
  const { flags, serial, end } = engine.slots;

  const slots = eid === undefined ? Array.from({ length: end }, (_, slot) => slot) : slotsOfEntity(engine, eid);
  const roots = new Set(slots.flatMap((slot) => (flags[slot] & (ALIVE | FOREIGN) ? rootOf(engine, slot) : [])));
  // A fade's transition is an animation too, but the fade's own line stands for it.
  const lines = [...roots]
    .filter((root) => (flags[root] & (UNCOUNTED | QUEUED)) !== UNCOUNTED)
    .sort((a, b) => serial[a] - serial[b])
    .flatMap((root) => describeAnimation(engine, root, nameOf));

  const stage = Stage.find(world);
  const faded = stage?.watch.sync() ? (eid === undefined ? [...stage.actors.keys()] : [eid]) : [];
  return [...lines, ...faded.flatMap((item) => describeFades(engine, stage as Stage, item, nameOf))]
    .filter((line) => eid === undefined || line.eid === eid)
    .sort((a, b) => a.eid - b.eid);
}
