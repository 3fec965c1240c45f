/** A sprite's frames, each shown for its own time. */

import type { World } from '../../bind/bitecs/host.js';
import { readColumn } from '../../bind/targets/object-fields.js';
import { Shape } from '../../bind/targets/shape.js';
import type { ColumnRef } from '../../bind/targets/types.js';
import { type Clip, toClip } from '../../clips/clip.js';
import { readEase } from '../../clips/ease.js';
import { createKeyTable, findKeys, holdKeys, tableOf } from '../../clips/motions/key-table.js';
import { readTiming, TIMING_KEYS, type Timing, type TimingOptions } from '../../clips/timing.js';
import { type FrameCallback, type FrameOrder, Track } from '../../clips/track.js';
import { snap } from '../../kernel/fold.js';
import { FIRST_KEY, LAST_KEY, OWN, PASS, VALUES } from '../../kernel/key-layout.js';
import { keysBinary } from '../../kernel/keys-binary.js';
import { BACKWARD, FIELD, SLACK, UNBOUNDED } from '../../kernel/layout.js';
import { ENDS, type Motion, newMotionId, type Span } from '../../storage/rows/motion.js';
import { checkOptions, checkPositive, conflict, isList, refusal } from '../../support/input.js';
import { FramesDriver } from './driver.js';
import { checkFrame, readFrames } from './frames.js';

/** Which frames a flipbook shows, and for how long. */
export interface FlipbookSpec<W extends World = World> extends TimingOptions {
  /** The numbers to put in the column, in order. */
  readonly frames: ArrayLike<number>;
  /** Frames a second. The default is 12. */
  readonly fps?: number;
  /** The ms for each frame, in place of `fps`. */
  readonly durations?: ArrayLike<number>;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
  /** Runs in each step, or seek, that ends on another frame than it last reported. */
  readonly onFrame?: FrameCallback<W>;
  /** Runs for every frame that play enters, in order, however long the step. */
  readonly onFrameStart?: FrameCallback<W>;
}

export const MOST_FRAMES = 100_000;
export const DEFAULT_FPS = 12;

const FLIPBOOK_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'frames',
  'fps',
  'durations',
  'entity',
  'onFrame',
  'onFrameStart',
  ...TIMING_KEYS,
]);

/** In a row: the address of its table, and then the length of that one's pass. */
const TABLE = ENDS;
/** A key is a time and a frame. */
const KEY = 2;

// In the table's head.
const LAST_PASS = OWN;
const LOOP_DELAY = OWN + 1;
/** For a yoyo, whose table goes there and back: the length of one of its own passes, and the progress in its far frame. */
const ONE_WAY = OWN + 2;
const FAR_END = OWN + 3;

/** On the boundary between two frames, a row shows the one that it is coming to. */
const wayOf = ({ traits }: Span): number => (traits & BACKWARD ? -1 : 1);

function findUneven(span: Span, address: number): void {
  if (findKeys(span, address, KEY, wayOf(span)) !== 0) wrapRound(span, address);
}

/** Where all frames last equally long, the table counts time in frames. */
function findEven(span: Span, address: number): void {
  const { kernel, count, stride } = span;
  const simd = kernel.extension(keysBinary);
  if (!simd) findUneven(span, address);
  else if (simd.countKeys(address, count, stride, KEY, wayOf(span)) !== 0) wrapRound(span, address);
}

/** Rounding can leave a row a hair short of a pass that it has as good as reached. */
function wrapRound(span: Span, address: number): void {
  const { cells, kernel, count, traits } = span;
  const { progress, passes, overall, listed } = kernel;
  for (let i = 0; i < count; i++) {
    const table = tableOf(span, address, i);
    const goesOn = progress[i] < 1 && passes[i] < cells[table + LAST_PASS] && cells[table + LOOP_DELAY] === 0;
    if (overall[i] >= cells[table + PASS] && goesOn) listed[i] = table + FIRST_KEY;
    if (overall[i] < 0 && (passes[i] > 0 || traits & UNBOUNDED))
      listed[i] = table + FIRST_KEY + KEY * cells[table + LAST_KEY];
  }
}

/** A yoyo's passes only count its time. They share out the whole evenly, though the first has one frame more. */
function findThereAndBack(span: Span, address: number): void {
  const { cells, kernel, count, traits, isAtEnd } = span;
  const { progress, passes } = kernel;
  for (let i = 0; i < count; i++) {
    const table = tableOf(span, address, i);
    const gone = (passes[i] + progress[i]) * cells[table + ONE_WAY] + wayOf(span) * SLACK;
    const trips = ((traits & UNBOUNDED ? gone : Math.max(gone, 0)) + cells[table + LOOP_DELAY]) / cells[table + PASS];
    const isOver = progress[i] === 1 && (isAtEnd || passes[i] === cells[table + LAST_PASS]);
    progress[i] = isOver ? (passes[i] % 2 === 0 ? cells[table + FAR_END] : 0) : trips - Math.floor(trips);
  }
  findKeys(span, address, KEY, 0);
}

const flipbookMotion = (find: (span: Span, address: number) => void): Motion => ({
  id: newMotionId(),
  width: 1,
  cells: TABLE + 2 * FIELD,
  fill(cells, at, _field, _data, numbers) {
    cells[at + TABLE] = numbers;
    cells[at + TABLE + FIELD] = cells[numbers + PASS];
  },
  evaluate(span, at) {
    find(span, at + TABLE);
    holdKeys(span, VALUES, 0);
  },
});

const EVEN_FLIPBOOK = /* @__PURE__ */ flipbookMotion(findEven);
const UNEVEN_FLIPBOOK = /* @__PURE__ */ flipbookMotion(findUneven);
const YOYO_FLIPBOOK = /* @__PURE__ */ flipbookMotion(findThereAndBack);

/** When each starts, and then when the last ends. The sum is compensated, so that twelve twelfths make a whole. */
function addUp(durations: readonly number[]): number[] {
  let sum = 0;
  let lost = 0;
  const ends = durations.map((duration) => {
    const next = sum + duration;
    lost += sum >= duration ? sum - next + duration : duration - next + sum;
    sum = next;
    return snap(sum + lost);
  });
  return [0, ...ends];
}

function createTable(
  frames: readonly number[],
  starts: readonly number[],
  timing: Timing,
  loopDelay: number,
): Float64Array {
  const table = createKeyTable(starts.slice(0, -1), starts[frames.length], KEY);
  for (const [key, frame] of frames.entries()) table[FIRST_KEY + key * KEY + VALUES] = frame;
  table[LAST_PASS] = timing.loops - 1;
  table[LOOP_DELAY] = loopDelay;
  return table;
}

/** The frames come round every `period` ms. */
function orderOf(
  frames: readonly number[],
  starts: readonly number[],
  period: number,
  lastOrdinal: number,
): FrameOrder {
  const count = frames.length;
  const placeOf = (ordinal: number): number => ordinal - count * Math.floor(ordinal / count);
  return {
    ordinalAt(time, way) {
      const round = Math.floor((time + way * SLACK - starts[0]) / period);
      const within = time + way * SLACK - round * period;
      let place = 0;
      for (let step = 1 << (31 - Math.clz32(count)); step > 0; step >>= 1)
        if (place + step < count && starts[place + step] <= within) place += step;
      return Math.min(round * count + place, lastOrdinal);
    },
    frameOf: (ordinal) => frames[placeOf(ordinal)],
    startOf: (ordinal) => Math.floor(ordinal / count) * period + starts[placeOf(ordinal)],
  };
}

/** Each end frame shows once at a turn, and the wait between passes makes it last longer. */
function layOutYoyo(
  frames: readonly number[],
  durations: readonly number[],
  given: Timing,
): [Timing, Float64Array, FrameOrder] {
  const { loops, loopDelay } = given;
  const last = frames.length - 1;
  const held = durations.map((duration, i) => (i === 0 || i === last ? duration + loopDelay : duration));
  const [thereAndBack, times] = [frames, held].map((list) => [...list, ...list.slice(1, -1).reverse()]);
  const starts = addUp(times);
  const trip = starts[times.length];
  const lastPass = loops % 2 === 0 ? held[0] : starts[last + 1];
  const total = Math.floor(loops / 2) * trip + lastPass - 2 * loopDelay;
  const timing = given.with({ yoyo: false, loopDelay: 0, duration: loops === Infinity ? trip / 2 : total / loops });
  const table = createTable(thereAndBack, starts, timing, loopDelay);
  table[ONE_WAY] = timing.duration;
  table[FAR_END] = (starts[last] + starts[last + 1]) / 2 / trip;
  const lastOrdinal = Math.floor(loops / 2) * times.length + (loops % 2 === 1 ? last : 0);
  return [
    timing,
    table,
    orderOf(
      thereAndBack,
      starts.map((start) => start - loopDelay),
      trip,
      lastOrdinal,
    ),
  ];
}

function readDurations(call: string, { fps, durations }: FlipbookSpec<never>, count: number): number[] {
  if (durations === undefined)
    return new Array(count).fill(1000 / checkPositive(call, 'fps', fps === undefined ? DEFAULT_FPS : fps));
  if (fps !== undefined) throw conflict(call, 'fps', 'durations');
  if (!isList(durations) || durations.length !== count)
    throw refusal(`${call}: durations`, `an array of ${count}, one for each frame`, durations, isList(durations));
  return Array.from(durations, (duration, i) => checkPositive(call, 'durations', duration, i));
}

/** `flipbook`, for a caller that has a name of its own in errors. */
export function readFlipbook(call: string, column: ColumnRef, spec: FlipbookSpec<never>): Clip {
  checkOptions(call, 'spec', spec, FLIPBOOK_KEYS);
  const { field, object } = readColumn(call, 'column', column);
  if (!isList(spec.frames) || spec.frames.length < 1 || spec.frames.length > MOST_FRAMES)
    throw refusal(`${call}: frames`, `an array of 1 to ${MOST_FRAMES} numbers`, spec.frames, isList(spec.frames));
  const frames = Array.from(spec.frames, (frame, i) => checkFrame(call, 'frames', frame, i));
  const durations = readDurations(call, spec, frames.length);
  const starts = addUp(durations);
  const given = readTiming(call, spec, starts[frames.length]);
  const turns = given.yoyo && given.loops > 1 && frames.length > 1;
  const isEven = durations.every((duration) => duration === durations[0]);
  const [timing, table, order] = turns
    ? layOutYoyo(frames, durations, given)
    : [
        given,
        createTable(frames, isEven ? starts.map((_, i) => i) : starts, given, given.loopDelay),
        orderOf(frames, starts, given.period, given.loops * frames.length - 1),
      ];
  checkPositive(call, 'the length of a pass', timing.duration);

  const motion = turns ? YOYO_FLIPBOOK : isEven ? EVEN_FLIPBOOK : UNEVEN_FLIPBOOK;
  const ends = [frames[0], frames[turns && given.loops % 2 === 0 ? 0 : frames.length - 1]];
  const track = new Track(Shape.of(field, [field]), motion, ends, timing, readEase(call, 'ease', 'linear'));
  track.objects = object && [object];
  track.table = track.numbers = table;
  track.frames = readFrames(call, order, spec);
  track.driver = FramesDriver;
  return toClip(track.setEntity(call, spec.entity));
}

/**
 * A clip that shows a list of frames in a column, each for its whole time, as a sprite's cycle does.
 * @example const run = flipbook([Cycle, 'frame'], { frames: [0, 1, 2, 3], fps: 12, loops: Infinity });
 */
export function flipbook<W extends World>(column: ColumnRef, spec: FlipbookSpec<W>): Clip {
  return readFlipbook('flipbook', column, spec);
}
