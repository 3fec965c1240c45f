import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { arrayOf, checkFieldAt } from '../../bind/targets/field.js';
import { checkProperty } from '../../bind/targets/object-fields.js';
import type { ClipNode } from '../../clips/clip.js';
import { readTiming } from '../../clips/timing.js';
import { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import { FRAME, hears } from '../../core/events/callbacks.js';
import type { Playback } from '../../core/runs/playback.js';
import type { ClipStarter } from '../frames/clip-starter.js';
import { starterOf } from '../frames/clip-starter.js';
import { layOut } from '../sequences/layout.js';
import type { GroupNode } from '../sequences/nodes.js';
import { BlendDriver } from './driver.js';
import type { BlendNode } from './node.js';
import { passOf } from './node.js';

const loops = /* @__PURE__ */ new WeakMap<ClipNode, ClipNode>();

/** The clip's one pass, over and over. A pose stays as it is. */
function looping(call: string, node: ClipNode): ClipNode {
  const known = loops.get(node);
  if (known || passOf(node) === 0) return known ?? node;
  const options = { loops: Infinity, yoyo: node.timing.yoyo };
  const { steps, isParallel } = node as GroupNode;
  const loop =
    node instanceof Track
      ? node.copy(readTiming(call, options, passOf(node)))
      : layOut(call, steps, isParallel, options, passOf(node));
  loops.set(node, loop);
  return loop;
}

function prepareClip(engine: Engine, call: string, eid: number, node: ClipNode, playback: Playback): ClipNode {
  const prepared = starterOf(node).prepare(engine, call, eid, node, playback);
  if (prepared instanceof Track && prepared.speed > 0)
    throw new RangeError(`${call}: a blend's clip has a speed, and so no one length. Give it a duration.`);
  return looping(call, prepared);
}

export const BLEND_STARTER: ClipStarter<BlendNode> = {
  prepare(engine, call, eid, node, playback) {
    for (const { field, object } of node.by) {
      if (object) checkProperty(`${call}: the blend's by`, object, field, eid);
      else if (eid === NO_ENTITY)
        throw new RangeError(`${call}: the blend goes by a column, which needs an entity, but eid is NO_ENTITY.`);
      else checkFieldAt(`${call}: the blend's by`, field, engine.host.placeIn(arrayOf(field), eid));
    }
    // A warning of an idle `onFrame` would be wrong while any other clip has frames.
    const { flags } = playback;
    playback.flags &= ~hears(FRAME);
    const clips = node.clips.map((clip) => prepareClip(engine, call, eid, clip, playback));
    playback.flags = flags;
    return { ...node, clips };
  },
  start: (engine, eid, node, playback) => engine.use(BlendDriver).start(eid, node, playback),
};
