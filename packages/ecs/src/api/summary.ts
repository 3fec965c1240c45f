/** What `describeAnimations` and the inspector both say of an animation. */

import { isProperty } from '../bind/targets/field.js';
import type { Namer } from '../bind/targets/names.js';
import { NAMED } from '../bind/targets/objects.js';
import type { Engine } from '../core/engine/engine.js';
import { type AnimationStatus, statusOf } from '../core/events/status.js';
import { BlendDriver } from '../features/blends/driver.js';
import { realPlaceOf } from '../features/mixing/diversions.js';
import { Mixer } from '../features/mixing/mixer.js';
import { GroupDriver } from '../features/sequences/driver.js';
import { ActionDriver } from '../features/timelines/actions.js';
import { ALIVE, UNCOUNTED } from '../storage/records/flags.js';
import type { Handle } from '../storage/records/handles.js';
import { rateOf } from '../storage/rows/clock.js';

/** Whether it is an animation that the game knows of. A fade's transition is not: the fade stands for it. */
export function isListed({ records, drivers }: Engine, id: number): boolean {
  return records.has(id, ALIVE) && (!records.has(id, UNCOUNTED) || drivers.of(id) instanceof ActionDriver);
}

export interface Summary {
  readonly source: 'tween' | 'group' | 'timeline';
  /** A timeline's move has none. */
  readonly handle: Handle | undefined;
  readonly status: AnimationStatus;
  readonly channel: string;
  readonly timeScale: number;
}

export function summaryOf({ records, rows, handles, drivers }: Engine, root: number): Summary {
  const driver = drivers.of(root);
  return {
    source:
      driver instanceof ActionDriver
        ? 'timeline'
        : driver instanceof GroupDriver || driver instanceof BlendDriver
          ? 'group'
          : 'tween',
    handle: records.has(root, UNCOUNTED) ? undefined : handles.of(root),
    status: statusOf(rows, root),
    channel: rows.batchOf(root).channel.name,
    timeScale: rateOf(rows, root),
  };
}

/** The name of each of the fields of a row. */
export function fieldNamesOf({ rows, objects }: Engine, id: number, nameOf: Namer): string[] {
  const fields = rows.batchOf(id).binding.shape?.fields ?? [];
  return fields.map((field, i) =>
    nameOf(field, isProperty(field) ? objects.objectAt(realPlaceOf(rows, id).index, i, NAMED) : undefined),
  );
}

/** The animation that the game knows a record by. */
export function wholeOf(engine: Engine, id: number): number {
  const root = engine.members.rootOf(id);
  return engine.records.has(root, UNCOUNTED) ? engine.use(Mixer).wholeOf(root) : root;
}

/** For a blend, the animation of its heaviest clip. Otherwise the animation itself. */
export function leadingPartOf(engine: Engine, root: number): number {
  if (!(engine.drivers.of(root) instanceof BlendDriver)) return root;
  return (
    engine
      .use(Mixer)
      .settingsOf(root)
      .parts?.find(({ isLeading }) => isLeading)?.root || root
  );
}
