/** Answers "why is this moving?". */

import { checkEntityId } from '../bind/bitecs/connect.js';
import type { World } from '../bind/bitecs/host.js';
import { numberAt } from '../bind/targets/access.js';
import type { Column } from '../bind/targets/column.js';
import { type Namer, namerFor } from '../bind/targets/names.js';
import type { Track } from '../clips/track.js';
import { Visibility } from '../components/visibility.js';
import type { Engine } from '../core/engine/engine.js';
import { engineOf } from '../core/worlds.js';
import type { FadeController } from '../features/fades/controller.js';
import { FadeRegistry } from '../features/fades/registry.js';
import { realPlaceOf } from '../features/mixing/diversions.js';
import { entityOfField } from '../features/sequences/merging.js';
import { FIELD, MIXES, WAITING } from '../kernel/layout.js';
import { ALIVE } from '../storage/records/flags.js';
import type { Handle } from '../storage/records/handles.js';
import { ENTITY, SERIAL } from '../storage/records/records.js';
import { RELATIVE } from '../storage/rows/motion.js';
import { isRecord, refusal } from '../support/input.js';
import { fieldNamesOf, isListed, leadingPartOf, summaryOf, wholeOf } from './summary.js';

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

function describeRow(engine: Engine, root: number, id: number): AnimationRow {
  const { source, handle, status, timeScale } = summaryOf(engine, root);
  const { state, time, totalDuration } = status;
  const { traits, channel, binding } = engine.rows.batchOf(id);
  return {
    eid: engine.members.entityOf(id),
    source,
    handle,
    state: state === 'running' && traits & WAITING && binding.shape ? 'delayed' : state,
    column: '',
    value: undefined,
    to: undefined,
    time,
    totalDuration,
    channel: channel.name,
    rate: timeScale * channel.scale * (channel.warp?.factor ?? 1),
  };
}

function describeColumns(engine: Engine, root: number, id: number, nameOf: Namer): AnimationRow[] {
  const { rows } = engine;
  const { traits, motion, binding, columns, starts } = rows.batchOf(id);
  if (!binding.shape) return [];
  const shared = describeRow(engine, root, id);
  const real = realPlaceOf(rows, id);
  return fieldNamesOf(engine, id, nameOf).flatMap((name, i) => {
    const column = columns[i];
    if (!column) return [];
    const hasEnd =
      motion.isStraight &&
      !(rows.clipOf(id) as Track | undefined)?.resolve &&
      !(traits & MIXES) &&
      rows.get(id, starts[i]) !== RELATIVE;
    const end = hasEnd ? rows.get(id, starts[i] + FIELD) : NaN;
    return {
      ...shared,
      eid: entityOfField(engine, id, real.index, i),
      column: name,
      value: numberAt(real.columns[i] as Column, real.index),
      to: Number.isNaN(end) ? undefined : end,
    };
  });
}

/** An animation that is at no track of its own entity has a line with no column. */
function describeAnimation(engine: Engine, root: number, nameOf: Namer): AnimationRow[] {
  const eid = engine.records.get(root, ENTITY);
  const lines: AnimationRow[] = [];
  const shown = leadingPartOf(engine, root);
  for (let id = shown; id !== 0; id = engine.members.nextRow(shown, id))
    lines.push(...describeColumns(engine, root, id, nameOf));
  return lines.some((line) => line.eid === eid) ? lines : [{ ...describeRow(engine, root, root), eid }, ...lines];
}

function describeFades(registry: FadeRegistry, eid: number, nameOf: Namer): AnimationRow[] {
  const { groups = [], places = [] } = registry.entities.get(eid) ?? {};
  return (groups as readonly FadeController[]).flatMap((group, i) => {
    const { fades, output, settings } = group;
    const fade = group.fadeOf(places[i]);
    if (!fades.isMoving(fade)) return [];
    return {
      eid,
      source: 'fade',
      handle: undefined,
      state: 'running',
      column: nameOf(output.opacity.field),
      value: output.read(output.opacity, eid),
      to: +fades.goalOf(fade),
      time: undefined,
      totalDuration: undefined,
      channel: settings.channel.name,
      rate: settings.channel.scale * (settings.channel.fadeWarp?.factor ?? 1),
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
  const { records, entities } = engine;

  const ids =
    eid === undefined
      ? Array.from({ length: records.end }, (_, id) => id).filter((id) => records.has(id, ALIVE))
      : entities.recordsOf(eid);
  const lines = [...new Set(ids.map((id) => wholeOf(engine, id)))]
    .filter((root) => isListed(engine, root))
    .sort((a, b) => records.getFloat(a, SERIAL) - records.getFloat(b, SERIAL))
    .flatMap((root) => describeAnimation(engine, root, nameOf));

  const registry = engine.find(FadeRegistry);
  const faded = registry ? (eid === undefined ? [...registry.entities.keys()] : [eid]) : [];
  return [...lines, ...faded.flatMap((item) => describeFades(registry as FadeRegistry, item, nameOf))]
    .filter((line) => eid === undefined || line.eid === eid)
    .sort((a, b) => a.eid - b.eid);
}
