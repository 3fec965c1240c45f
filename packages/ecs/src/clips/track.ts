import type { Formula } from '../../../easing/src/internal.js';
import { checkEntityId } from '../bind/bitecs/connect.js';
import type { World } from '../bind/bitecs/host.js';
import type { Shape } from '../bind/targets/shape.js';
import type { ValueReader } from '../bind/targets/values.js';
import { type Kind, type Motion, type MotionData, partOf, RELATIVE } from '../storage/rows/motion.js';
import type { Timing } from './timing.js';

/** Is told when a flipbook or a `frames` clip shows another frame. */
export type FrameCallback<W extends World = World> = (world: W, eid: number, handle: number, frame: number) => void;

/** Numbers a track's frames in the order in which they show, from 0 and on through its passes. Such a number is an ordinal. */
export interface FrameOrder {
  /** `time` is from the start of the first pass, and `way` is −1 for backward play. */
  ordinalAt(time: number, way: number): number;
  frameOf(ordinal: number): number;
  /** The time at which it begins to show, going forward. Absent where a curve decides that. */
  startOf?(ordinal: number): number;
}

/** What a `frames` clip or a flipbook has beyond any track. */
export interface Frames {
  readonly order: FrameOrder;
  readonly onFrame: FrameCallback | undefined;
  readonly onFrameStart: FrameCallback | undefined;
}

/**
 * Joins tracks into one, and gives the order in which their fields lie in it. Setting its `shape` is left to the
 * caller.
 */
export type Merge = (tracks: readonly Track[]) => { track: Track; order: readonly Track[] };

/** A checked change of some columns. It belongs to no world, and once it is in a clip nothing changes it. */
export class Track implements MotionData {
  readonly type = 'track';
  driver: unknown = undefined;
  table: unknown = undefined;
  kindTable: readonly unknown[] | undefined = undefined;
  numbers: Float64Array | undefined = undefined;
  /** `ADDS` for a track whose values are offsets, `MIXES` for a flash, and 0 for a track that takes its columns. */
  overlay = 0;
  /** Each pass carries on from where the last one ended. */
  isIncremental = false;
  interval = 0;
  /** Units a second, if the duration depends on how far it has to go, and otherwise 0. */
  speed = 0;
  /** The entity that it changes, or its role, if not the one that it is played on. */
  entity: number | string | undefined = undefined;
  /** For a track of objects: for each field the object, or a Map from entities to objects. */
  objects: readonly object[] | undefined = undefined;
  /** For a plan's track: this very call has looked up its arrays or checked its objects, and so need not again. */
  isFresh = false;
  /**
   * For a track that has a value function: calls that, and gives the track that is to play in its place.
   * Until then it has only the fields of its other values or, with none, one field for its whole target.
   */
  resolve: ((world: World, eid: number) => Track) | undefined = undefined;
  /** If this track is the result of a value function: the track that has the function. */
  source?: Track;
  /**
   * For a track whose target could not be made out when it was read: an empty Map, an array that may be a list of
   * objects, or a model's bones. Gives the track that is to be played for an entity, which may be this one.
   */
  adapt: ((eid: number, world: World) => Track) | undefined = undefined;
  /** Joins tracks of this sort into one, so that they share a row. Only samples have it. */
  merge: Merge | undefined = undefined;
  /** A cache for starting it: the number and the serial of the batch in which it last began as a plain tween. */
  batchNumber = 0;
  batchSerial = 0;
  /** Present for a `frames` clip or a flipbook. */
  frames: Frames | undefined = undefined;

  constructor(
    public shape: Shape,
    public motion: Motion,
    /** A start and an end value for each field. Either may be `UNREAD`, and the start `RELATIVE`. */
    public ends: number[],
    public timing: Timing,
    public curve: Formula,
  ) {}

  setEntity(call: string, entity: number | string | undefined): this {
    this.entity = entity === undefined || typeof entity === 'string' ? entity : checkEntityId(call, entity, 'entity');
    return this;
  }

  /** Whether the field was given a start value. */
  hasStart(field: number): boolean {
    return Number.isFinite(this.ends[2 * field]);
  }

  /** The field's start and end values, if it were to begin with `present` in its column. */
  endsFrom(field: number, present: number): [from: number, to: number] {
    const [from, to] = this.ends.slice(2 * field, 2 * field + 2);
    return [this.hasStart(field) ? from : present, from === RELATIVE ? present + to : Number.isNaN(to) ? present : to];
  }

  /** Its timing at its speed, between these ends. */
  timingBetween(ends: readonly (readonly number[])[]): Timing {
    const [from, to] = [0, 1].map((side) => ends.map((pair) => pair[side]));
    let squares = 0;
    for (let field = 0, kind: Kind; field < from.length; field += kind.width) {
      kind = partOf(this.motion, field).kind as Kind;
      const [start, end] = [from, to].map((values) => values.slice(field, field + kind.width));
      const distance = kind.distance?.(start, end) ?? kind.change?.(start[0], end[0], field, this) ?? 0;
      squares += distance * distance;
    }
    return this.timing.over(Math.sqrt(squares), this.speed);
  }

  /** A copy to keep. The reader of specs reuses its one track, and would overwrite the ends and the timing. */
  copy(timing: Timing = this.timing.copy()): Track {
    const ends = this.ends.slice(0, 2 * this.shape.fields.length);
    const copy = Object.assign(new Track(this.shape, this.motion, ends, timing, this.curve), this);
    copy.ends = ends;
    copy.timing = timing;
    copy.batchSerial = 0;
    if (this.isFresh) copy.objects = this.objects?.slice();
    copy.isFresh = false;
    return copy;
  }
}

/** Sets a field's two ends from a spec's three numbers, of which NaN is one that it leaves out. */
export function setEnds(ends: number[], field: number, from: number, to: number, by: number): void {
  const isRelative = !Number.isNaN(by);
  ends[2 * field] = isRelative && Number.isNaN(from) ? RELATIVE : from;
  ends[2 * field + 1] = !isRelative ? to : Number.isNaN(from) ? by : from + by;
}

/** A track of the fields that `reader` has read. */
export function trackOf(reader: ValueReader, motion: Motion, ends: number[], timing: Timing, curve: Formula): Track {
  const track = new Track(reader.close(), motion, ends, timing, curve);
  track.objects = reader.objects;
  return track;
}
