/** Clips as the engine sees them: checked, immutable and of no world. */
import type { Curve } from '../../../easing/src/internal.js';
import type { Field } from '../columns/field.js';
import type { Timing } from './timing.js';

export interface TrackNode {
  readonly kind: 'track';
  readonly timing: Timing;
  readonly curve: Curve;
  readonly fields: readonly Field[];
  /** By field. With only `from`, the end is the column's value; without `from`, the start is. */
  readonly from: FieldValues;
  readonly to: FieldValues;
  readonly by: FieldValues;
}

/** A number for some of a track's fields, and holes for the rest. */
export type FieldValues = readonly (number | undefined)[];

export type ClipNode = TrackNode;
