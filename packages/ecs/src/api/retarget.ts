import type { TrackNode } from '../clips/node.js';
import { readNewEnds } from '../columns/ends.js';
import type { Shape } from '../columns/shape.js';
import type { World } from '../host/host.js';
import { engineToChange } from '../playback/engines.js';
import { retargetRow } from '../playback/retarget.js';
import type { Handle } from '../playback/slots.js';
import { kindOf } from '../playback/velocity.js';
import { findAnimation } from './handles.js';

/**
 * Gives a tween new end values for some of its fields, in its target's shape, with no jump. It finishes when it
 * would have. A spring keeps its velocity and settles anew, and a kept one that has come to rest sets off again.
 */
export function retarget(world: World, handle: Handle, to: number | object): void {
  const engine = engineToChange('retarget', world);
  const root = findAnimation('retarget', engine, handle);
  if (root === 0) return;
  const kind = kindOf(engine, root);
  if (!kind) {
    throw new TypeError(
      'retarget: handle must name one track from a start to an end, on the entity that it is played on. A group, ' +
        'keyframes, frames, a path, a shake or an incremental loop has no one end. Start a new tween instead.',
    );
  }
  const node = engine.slots.nodes[root] as TrackNode | Shape;
  const shape = node.kind === 'shape' ? node : node.shape;
  const ends = readNewEnds('retarget', shape, to);
  kind.check?.('retarget: to', withHoles(ends, shape.fields.length), shape.fields.length);
  engine.outbox.open();
  try {
    retargetRow(engine, root, ends);
  } finally {
    engine.outbox.close();
  }
}

function withHoles(ends: Float64Array, count: number): (number | undefined)[] {
  return Array.from(ends.subarray(0, count), (end) => (Number.isNaN(end) ? undefined : end));
}
