import type { Field } from '../../bind/targets/field.js';
import type { ClipNode } from '../../clips/clip.js';
import { readTiming } from '../../clips/timing.js';
import { Track } from '../../clips/track.js';
import { layOut } from '../sequences/layout.js';
import type { GroupNode } from '../sequences/nodes.js';

/** One number that a blend goes by: a column, or a property of an object or of those in a Map. */
export interface Parameter {
  readonly field: Field;
  readonly object?: object;
}

/** A blend as the engine sees it: checked, immutable and of no world. */
export interface BlendNode extends ClipNode {
  readonly type: 'blend';
  readonly clips: readonly ClipNode[];
  /** For each clip, a coordinate for each parameter. */
  readonly points: Float64Array;
  readonly by: readonly Parameter[];
}

/** The length of a clip's pass, or 0 for a pose. */
export const passOf = ({ timing, horizon }: ClipNode): number =>
  timing.duration === Infinity && horizon === 0 ? 0 : timing.duration;

const loops = /* @__PURE__ */ new WeakMap<ClipNode, ClipNode>();

/** The clip's one pass, over and over. A pose stays as it is. */
export function looping(call: string, node: ClipNode): ClipNode {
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
