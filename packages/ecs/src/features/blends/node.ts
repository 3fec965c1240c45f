import type { Field } from '../../bind/targets/field.js';
import type { ClipNode } from '../../clips/clip.js';
import type { PlayableNode } from '../frames/clip-starter.js';

/** One number that a blend goes by: a column, or a property of an object or of those in a Map. */
export interface Parameter {
  readonly field: Field;
  readonly object?: object;
}

/** A blend as the engine sees it: checked, immutable and of no world. */
export interface BlendNode extends PlayableNode {
  readonly type: 'blend';
  readonly clips: readonly ClipNode[];
  /** For each clip, a coordinate for each parameter. */
  readonly points: Float64Array;
  readonly by: readonly Parameter[];
}

/** The length of a clip's pass, or 0 for a pose. */
export const passOf = ({ timing, horizon }: ClipNode): number =>
  timing.duration === Infinity && horizon === 0 ? 0 : timing.duration;
