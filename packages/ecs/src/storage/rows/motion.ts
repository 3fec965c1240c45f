/** What a row asks of its motion: the way in which its values get from their starts to their ends. */

import type { Formula } from '../../../../easing/src/internal.js';
import type { Bindings, ColumnList } from '../../bind/targets/binding.js';
import { type Kernel, rowAt } from '../../kernel/kernel.js';
import { CHUNK_ROWS, FIELD, IDS } from '../../kernel/layout.js';
import type { ErrorSink } from '../../support/errors.js';

/** In place of a start or end value: it is to be read from the column when the track begins. */
export const UNREAD = NaN;
/** In place of a start value: it is unread, and the end value holds a change from it. */
export const RELATIVE = Infinity;

/** Cells for one field's start and end values. */
export const ENDS = 2 * FIELD;

/** What a track has that does not fit in its row. All plays of a clip share it. */
export interface MotionData {
  readonly curve: Formula;
  /** Only its motion knows what this is. */
  readonly table: unknown;
  /** The same for the kind of value in each field. */
  readonly kindTable: readonly unknown[] | undefined;
  /** Numbers that steps read often. A world keeps a copy in its heap while any row plays them. */
  readonly numbers: Float64Array | undefined;
}

/**
 * A row has a run of cells for each value that it moves. The run starts with the start and end values of the value's
 * fields, and the rest of it is the motion's own. Below, `at` is the first cell of that run, and `field` its first field.
 */
export interface Motion {
  /** For hashing. */
  readonly id: number;
  /** How many fields make one value. */
  readonly width: number;
  /** The length of the run. */
  readonly cells: number;
  /**
   * For a track whose fields are of several kinds: the motion of each field. Only those are evaluated, and this one's
   * flags are copied from the first.
   */
  readonly parts?: readonly Motion[];
  /** What its numbers mean, if they are blended at all. */
  readonly kind?: Kind;
  /** For a motion that has no kind, but whose fields can be mixed with others: the kind of each. */
  readonly mixesAs?: readonly Kind[];
  /** Whether it goes straight from its start to its end, and so can be given another end. */
  readonly isStraight?: boolean;
  /** Whether it plays back a recording, and so shows the same in every pass, whatever its columns held. */
  readonly isSampled?: boolean;
  /** Whether each value follows from the last, and not from the clock. The step's pass leaves such rows to their feature. */
  readonly isIterative?: boolean;
  /** Whether `evaluate` needs the progress from before the easing. */
  readonly needsLinear?: boolean;
  /** For a spring, where in the run its starting velocities lie. */
  readonly velocity?: number;
  /** For a motion with its own `write`: the fields from this one on never change, so steps leave them alone. */
  readonly stillFrom?: number;
  /** For a motion of very many fields: evaluates a span and writes it, in place of doing so a value at a time. */
  write?(span: Span, layout: RowLayout, bindings: Bindings): void;
  /** Fills its cells in a new row. `numbers` is where the copy of those lies among the cells, and `eid` whose row it is. */
  fill?(cells: Float64Array, at: number, field: number, data: MotionData, numbers: number, eid: number): void;
  /** Works out what is constant, once the start and end values are known and whenever they change. */
  prepare?(cells: Float64Array, at: number, field: number, data: MotionData | undefined): void;
  /** Sets the first `width` lanes of the kernel's `values`, for all rows of the span. It may overwrite `progress`. */
  evaluate(span: Span, at: number, field: number): void;
}

/**
 * A kind of value is also the motion that blends two of them. Each does that along a straight line in some coordinates,
 * such as a colour's three channels, which is what lets keyframes, springs and retargeting serve every kind alike.
 */
export interface Kind extends Motion {
  /** For a colour, its name in `as`. */
  readonly colorName?: string;
  /** How many coordinates a value has. */
  readonly size: number;
  /** Where in the run a start and a change lie for each coordinate. Absent if the ends are the coordinates. */
  readonly line?: number;
  /** The first half of `evaluate`: sets a lane for each coordinate. */
  locate(span: Span, at: number, field: number): void;
  /** The second half: turns those into the value's fields. */
  finish(span: Span, at: number): void;
  /** How far one field goes. Absent for values that cannot be added up: colours and quaternions. */
  change?(from: number, to: number, field: number, data: MotionData | undefined): number;
  /** How far a value goes, for a kind that has no `change` but can have a speed. */
  distance?(from: readonly number[], to: readonly number[]): number;
  /** Refuses values that it cannot hold. NaN is a field left out. `where` names the call and the argument. */
  check?(where: string, values: readonly number[]): void;
  /** After `prepare`, for a kind that rounds: puts the start (side 0) or the end (side 1) at exactly these coordinates. */
  refine?(cells: Float64Array, at: number, side: number, coordinates: Float64Array): void;
}

/** What a batch says of its rows' fields. */
export interface RowLayout {
  readonly motion: Motion;
  readonly columns: ColumnList;
  /** The motion of each field. */
  readonly motions: readonly Motion[];
  /** By field: how many fields from there on are the axes of one object, and can be written together. Otherwise 0. */
  readonly vectors: readonly number[];
  /** For each field, where its start value lies in a row. Its end value comes next. */
  readonly starts: readonly number[];
}

let motionCount = 0;

export const newMotionId = (): number => ++motionCount;

/** The motion that moves one field of a track. */
export const partOf = (motion: Motion, field: number): Motion => motion.parts?.[field] ?? motion;

const composites = /* @__PURE__ */ new Map<string, Motion>();

/** The motion of a track, given that of each field. There is one for each list, so that alike rows share a batch. */
export function combine(parts: readonly Motion[]): Motion {
  if (parts.every((part) => part === parts[0])) return parts[0];
  const key = parts.map(({ id }) => id).join();
  if (!composites.has(key)) composites.set(key, { ...parts[0], id: newMotionId(), parts });
  return composites.get(key) as Motion;
}

/** Makes a function that wraps a motion in another, once for each, so that rows with the same motion share a batch. */
export function wrapperOf<Base extends Motion>(wrap: (base: Base) => Omit<Motion, 'id'>): (base: Motion) => Motion {
  const wrapped = new Map<Motion, Motion>();
  return function wrapper(base) {
    if (!wrapped.has(base))
      wrapped.set(base, base.parts ? combine(base.parts.map(wrapper)) : { id: newMotionId(), ...wrap(base as Base) });
    return wrapped.get(base) as Motion;
  };
}

const linear = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);

/** Some rows of one batch, on their way through a motion. The kernel's `progress` holds their eased progress. */
export class Span {
  /** The first cell of the first row. */
  first = 0;
  count = 0;
  stride = 0;
  traits = 0;
  /** Whether the rows are to show their very ends. */
  isAtEnd = false;
  readonly linear: Float64Array = linear;

  constructor(
    public kernel: Kernel,
    public cells: Float64Array,
    public ints: Int32Array,
    private readonly data: readonly (MotionData | undefined)[],
    readonly errors: ErrorSink,
  ) {}

  idOf(i: number): number {
    return this.ints[2 * rowAt(this.first + IDS, i, this.stride) + 1];
  }

  /** Undefined for a row that needs nothing of its track. */
  dataOf(i: number): MotionData | undefined {
    const id = this.idOf(i);
    return id < this.data.length ? this.data[id] : undefined;
  }

  /**
   * The eased progress of the whole track, for a motion that overwrites `progress` for each value. The call for field 0
   * saves it.
   */
  overallProgress(field: number): Float64Array {
    const { progress, overall } = this.kernel;
    if (field === 0 && this.count === 1) overall[0] = progress[0];
    else if (field === 0) overall.set(progress);
    return overall;
  }
}
