import type { Track } from '../clips/track.js';
import { retargetRow } from '../control/retarget.js';
import { engineToChange } from '../engine/worlds.js';
import type { World } from '../host/host.js';
import { MIXES } from '../kernel/layout.js';
import { checkValues } from '../motions/kinds.js';
import type { Handle } from '../records/handles.js';
import { findAnimation } from '../records/handles.js';
import { ENTITY } from '../records/records.js';
import type { Shape } from '../targets/shape.js';
import { readSomeFields } from '../targets/some-fields.js';

/**
 * Gives a tween new end values for some of its fields, in its target's shape, with no jump. It finishes when it
 * would have. A spring keeps its velocity and settles anew, and a kept one that has come to rest sets off again.
 */
export function retarget(world: World, handle: Handle, to: number | string | object): void {
  const engine = engineToChange('retarget', world);
  const { rows, records, events } = engine;
  const root = findAnimation(engine, 'retarget', handle);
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
  const ends = readSomeFields('retarget', 'to', binding.shape as Shape, to, motions);
  if (motion.parts || motion.kind?.check) checkValues('retarget: to', motion, [...ends.subarray(0, columns.length)]);
  events.open();
  try {
    retargetRow(engine, root, ends);
  } finally {
    events.close();
  }
}
