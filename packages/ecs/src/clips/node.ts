/** Clips as the engine sees them: checked, immutable and of no world. */
import type { Shape as CurveShape } from '../../../easing/src/curves/shape.js';
import type { Field } from '../columns/field.js';
import type { Shape } from '../columns/shape.js';
import type { World } from '../host/host.js';
import type { FieldValues, Kind, Mixer } from './mixing.js';
import type { Timing } from './timing.js';

/** Is told when a `frames` clip shows another frame. */
export type FrameCallback<W extends World = World> = (world: W, eid: number, handle: number, frame: number) => void;

/** A track whose duration depends on how far it has to go. */
export interface Pace {
  /** Units a second. */
  readonly speed: number;
  distance(from: readonly number[], to: readonly number[]): number;
}

export interface TrackNode {
  readonly kind: 'track';
  readonly timing: Timing;
  readonly curve: CurveShape;
  readonly shape: Shape;
  /** The shape's. */
  readonly fields: readonly Field[];
  /** By field. With only `from`, the end is the column's value; without `from`, the start is. */
  readonly from: FieldValues;
  readonly to: FieldValues;
  readonly by: FieldValues;
  /** Undefined for plain numbers, which the kernel blends. */
  readonly mixer: Mixer | undefined;
  /** Present if it goes straight from its start values to its end values, and so can be given others. */
  readonly valueKind: Kind | undefined;
  /** Whether its mixer needs the pass or the direction, as well as the progress. */
  readonly readsClock: boolean;
  /** Its values are offsets, and all are given. */
  readonly adds: boolean;
  /** Each pass carries on from where the last one ended. */
  readonly isIncremental: boolean;
  readonly interval: number;
  readonly pace: Pace | undefined;
  /** The entity that it changes, if not the one that it is played on. */
  readonly entity: number | undefined;
  /** Present for a `frames` clip. */
  readonly frames: { readonly onFrame: FrameCallback | undefined } | undefined;
}

export interface CallNode {
  readonly kind: 'call';
  readonly timing: Timing;
  readonly run: (world: World, eid: number) => void;
}

export interface CustomNode {
  readonly kind: 'custom';
  readonly timing: Timing;
  readonly update: (world: World, eid: number, ms: number) => void;
}

/** Marks take no time. They only guide the layout of the sequence that holds them. */
export type Mark =
  { readonly kind: 'label'; readonly name: string } | { readonly kind: 'overlap'; readonly ms: number };

/** Where a child lies in one pass of its group, and in the numbering and memory of an animation. */
export interface Placement {
  readonly node: ClipNode;
  /** After the child's delay. */
  readonly begin: number;
  readonly end: number;
  readonly firstOrder: number;
  readonly memoryOffset: number;
}

/** A sequence, a parallel or a wait: children at fixed times. */
export interface GroupNode {
  readonly kind: 'group';
  readonly timing: Timing;
  /** As it was written, to lay it out again when speeds give it other durations. */
  readonly steps: readonly (ClipNode | Mark)[];
  readonly isParallel: boolean;
  /** It only carries one track for another entity, and ends as a tween does if that loses its columns. */
  readonly isLoneTrack: boolean;

  /** The children that do something, in the order in which play meets them going forward, and going backward. */
  readonly forward: readonly Placement[];
  readonly backward: readonly Placement[];
  readonly labels: ReadonlyMap<string, number>;
  /** The duration or, if that is endless, the time by which everything has played once. */
  readonly horizon: number;

  /** How many clips it holds, itself included, counting a shared one at each use. */
  readonly size: number;
  readonly depth: number;
  /** Cells that each animation of it needs, for what must outlast its rows. */
  readonly memoryCells: number;
  readonly hasCall: boolean;
  /** Whether a pass adds an offset that stays, so that none can be skipped. */
  readonly accumulates: boolean;
  readonly hasPace: boolean;
  /** Whether any two clips in it play at once. */
  readonly hasOverlap: boolean;
}

export type ClipNode = TrackNode | GroupNode | CallNode | CustomNode;

/** What a slot keeps of its clip. Once a plain tween has begun, its row says the rest. */
export type SlotNode = ClipNode | Shape | undefined;
