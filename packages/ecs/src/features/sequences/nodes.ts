/** The clips that only a group can play, as the engine sees them: checked, immutable and of no world. */

import type { World } from '../../bind/bitecs/host.js';
import type { Timing } from '../../clips/timing.js';
import type { Track } from '../../clips/track.js';
import type { UpdatingClip } from '../../core/tracks/reports.js';

export interface CallNode {
  readonly type: 'call';
  readonly timing: Timing;
  readonly run: (world: World, eid: number) => void;
}

export interface CustomNode extends UpdatingClip {
  readonly type: 'custom';
}

/** A track that does what several of a group's do. It has a row's one index for them all, and so goes by a reference, as for objects. */
export interface MergedTrack extends Track {
  /** By field, the `entity` of the track that had it. */
  readonly roles: readonly Track['entity'][];
}

export const rolesOf = (track: Track): MergedTrack['roles'] | undefined => (track as Partial<MergedTrack>).roles;

/** Marks take no turn. They only guide the layout of the sequence that holds them. */
export type GroupMark =
  | { readonly type: 'label'; readonly name: string }
  | { readonly type: 'overlap'; readonly ms: number }
  | { readonly type: 'at'; readonly place: string | number; readonly child: Child };

/** Where a child lies in one pass of its group, and in the numbering and memory of an animation. */
export interface Placement {
  readonly node: Child;
  /** After the child's delay. */
  readonly begin: number;
  readonly end: number;
  readonly firstOrder: number;
  readonly memoryOffset: number;
}

/** What a whole clip holds. */
export interface Outline {
  /** Each once, however often it is used. */
  readonly tracks: Track[];
  /** The entities and roles that its tracks name, and its tracks whose rows need a reference, each numbered from 0. */
  others: ReadonlyMap<number | string, number>;
  referring: ReadonlyMap<Track, number>;
  /** The time at which each label first comes, after the clip's delay. */
  labels: ReadonlyMap<string, number>;
  hasFrames: boolean;
  adapts: boolean;
  mistakes: number;
}

/** A sequence, a parallel or a wait: children at fixed times. */
export interface GroupNode {
  readonly type: 'group';
  readonly timing: Timing;
  /** As it was written, to lay it out again when speeds give it other durations. */
  readonly steps: readonly (Child | GroupMark)[];
  readonly isParallel: boolean;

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
  /** Whether it has a track that takes no time. */
  readonly hasJump: boolean;
  /** Whether a pass adds an offset that stays, so that none can be skipped. */
  readonly accumulates: boolean;
  readonly hasSpeed: boolean;
  /** Whether any two clips in it play at once. */
  readonly hasOverlap: boolean;
  /** For `outlineOf` to fill in. */
  outline: Outline | undefined;
  /** Set once it is made into a clip. */
  driver: unknown;
}

export type Child = Track | GroupNode | CallNode | CustomNode;
