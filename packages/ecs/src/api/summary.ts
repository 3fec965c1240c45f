/** What `describeAnimations` and the inspector both say of an animation. */

import { BlendDriver } from '../blends/driver.js';
import type { Engine } from '../engine/engine.js';
import type { AnimationStatus } from '../events/status.js';
import { statusOf } from '../events/status.js';
import { GroupDriver } from '../groups/driver.js';
import { realPlaceOf } from '../mixer/diversions.js';
import { Mixer } from '../mixer/mixer.js';
import { ALIVE, UNCOUNTED } from '../records/flags.js';
import type { Handle } from '../records/handles.js';
import { rateOf } from '../rows/clock.js';
import { isProperty } from '../targets/field.js';
import type { Namer } from '../targets/names.js';
import { NAMED, objectAt } from '../targets/objects.js';
import { ActionDriver } from '../timeline/actions.js';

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
    nameOf(field, isProperty(field) ? objectAt(objects, realPlaceOf(rows, id).index, i, NAMED) : undefined),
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
