import type { World } from '../bind/bitecs/host.js';
import { type Container, isObject, isProperty, type Key } from '../bind/targets/field.js';
import { EACH_OBJECT } from '../bind/targets/object-fields.js';
import { convertColor } from '../bind/targets/object-values.js';
import { HOLDER } from '../bind/targets/objects.js';
import { keysWithin, type Shape } from '../bind/targets/shape.js';
import { readSomeFields } from '../bind/targets/some-fields.js';
import { checkValues } from '../clips/motions/kinds.js';
import type { Track } from '../clips/track.js';
import { retargetRow } from '../core/controls/retarget.js';
import type { Engine } from '../core/engine/engine.js';
import { engineToChange } from '../core/worlds.js';
import { realPlaceOf } from '../features/mixing/diversions.js';
import { MIXES } from '../kernel/layout.js';
import type { Handle } from '../storage/records/handles.js';
import { ENTITY } from '../storage/records/records.js';

/**
 * Gives a tween new end values for some of its fields, in its target's shape, with no jump. It finishes when it
 * would have. A spring keeps its velocity and settles anew, and a kept one that has come to rest sets off again.
 * @example retarget(world, drawer, { x: 0 });
 */
export function retarget(world: World, handle: Handle, to: number | string | object): void {
  const engine = engineToChange('retarget', world);
  const { rows, records, events } = engine;
  const root = engine.handles.find('retarget', handle);
  if (root === 0) return;
  const { traits, motion, motions, binding, columns } = rows.batchOf(root);
  if (!motion.isStraight || traits & MIXES || engine.members.entityOf(root) !== records.get(root, ENTITY)) {
    throw new TypeError(
      'retarget: handle must name one track from a start to an end, on the entity that it is played on. A group, ' +
        'keyframes, frames, a path, a shake, a flash or an incremental loop has no one end. Start a new tween instead.',
    );
  }
  if ((rows.clipOf(root) as Track | undefined)?.resolve)
    throw new TypeError('retarget: the tween has a value function, and has not begun, so it has no fields yet.');
  const ends = readSomeFields('retarget', 'to', binding.shape as Shape, inShapeOf(engine, root, to), motions);
  if (motion.parts || motion.kind?.check) checkValues('retarget: to', motion, [...ends.subarray(0, columns.length)]);
  events.open();
  try {
    retargetRow(engine, root, ends);
  } finally {
    events.close();
  }
}

/** Values as the tween has its fields: once for each object of a list, and with a three.js colour as its levels. */
function inShapeOf({ rows, objects }: Engine, root: number, to: unknown): unknown {
  const { target, fields } = rows.batchOf(root).binding.shape as Shape;
  let values = to;
  if (target === EACH_OBJECT) values = new Array((fields[fields.length - 1].inner[0] as number) + 1).fill(to);
  for (let i = 0; isProperty(target) && i < fields.length; i++) {
    if (fields[i].key !== 'r') continue;
    const color = objects.objectAt(realPlaceOf(rows, root).index, i, HOLDER) as Container;
    values = withLevels(values, keysWithin(target, fields[i]).slice(0, -1), color);
  }
  return values;
}

function withLevels(values: unknown, [key, ...rest]: readonly Key[], color: Container): unknown {
  if (key === undefined)
    return typeof values === 'string' || typeof values === 'number'
      ? (convertColor('retarget: to', color, values) ?? values)
      : values;
  return isObject(values) && key in values ? { ...values, [key]: withLevels(values[key], rest, color) } : values;
}
