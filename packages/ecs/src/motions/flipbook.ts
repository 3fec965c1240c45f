/** A sprite's frames, each shown for its own time. */
import { type Clip, toClip } from '../clips/clip.js';
import { readEase } from '../clips/ease.js';
import { readTiming, TIMING_KEYS, type Timing, type TimingOptions } from '../clips/timing.js';
import { type FrameCallback, Track } from '../clips/track.js';
import type { World } from '../host/host.js';
import { snap } from '../kernel/fold.js';
import { BACKWARD, FIELD, SLACK, UNBOUNDED } from '../kernel/layout.js';
import { ENDS, type Motion, newMotionId, type Span } from '../rows/motion.js';
import { checkOptions, checkPositive, conflict, isList, refusal } from '../support/input.js';
import { readColumn } from '../targets/object-fields.js';
import { Shape } from '../targets/shape.js';
import type { ColumnRef } from '../targets/types.js';
import { checkFrame, readOnFrame } from './frames.js';
import { createKeyTable, FIRST_KEY, findKeys, keys, keyTimes, OWN, PASS, readTimes, tables } from './key-table.js';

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
}

export const MOST_FRAMES = 100_000;
export const DEFAULT_FPS = 12;

const FLIPBOOK_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'frames',
  'fps',
  'durations',
  'entity',
  'onFrame',
  ...TIMING_KEYS,
]);

/** In a row: the address of its table. */
const TABLE = ENDS;
/** A key is a time and a frame. */
const FRAME = 1;
const KEY = 2;

// In the table's head.
const LAST_PASS = OWN;
const LOOP_DELAY = OWN + 1;
/** For a yoyo, whose keys go there and back: how long that takes, and when it comes to its far end. */
const ROUND_TRIP = OWN + 2;
const FAR_END = OWN + 3;

/** Rounding can leave a row a hair short of a pass that it has as good as reached. */
function wrapRound({ cells, kernel, count, traits }: Span): void {
  const { progress, passes } = kernel;
  for (let i = 0; i < count; i++) {
    const table = tables[i];
    if (keyTimes[i] >= cells[table + PASS]) {
      if (progress[i] < 1 && passes[i] < cells[table + LAST_PASS] && cells[table + LOOP_DELAY] === 0) keyTimes[i] = 0;
    } else if (keyTimes[i] < 0 && (passes[i] > 0 || traits & UNBOUNDED)) keyTimes[i] = cells[table + PASS];
  }
}

/** A yoyo's passes only count its time. They share out the whole evenly, though the first has one frame more. */
function goThereAndBack({ cells, kernel, count, traits, isAtEnd }: Span): void {
  const { progress, passes } = kernel;
  for (let i = 0; i < count; i++) {
    const table = tables[i];
    const gone = passes[i] * cells[table + PASS] + keyTimes[i];
    const time = (traits & UNBOUNDED ? gone : Math.max(gone, 0)) + cells[table + LOOP_DELAY];
    const trip = cells[table + ROUND_TRIP];
    const isOver = progress[i] === 1 && (isAtEnd || passes[i] === cells[table + LAST_PASS]);
    keyTimes[i] = isOver ? (passes[i] % 2 === 0 ? cells[table + FAR_END] : 0) : time - trip * Math.floor(time / trip);
  }
}

const flipbookMotion = (adjustTimes: (span: Span) => void): Motion => ({
  id: newMotionId(),
  width: 1,
  cells: TABLE + FIELD,
  fill(cells, at, _field, _data, numbers) {
    cells[at + TABLE] = numbers;
  },
  evaluate(span, at) {
    const { cells, count } = span;
    const out = span.kernel.values[0];
    // On the boundary between two frames, a row shows the one that it is coming to.
    readTimes(span, at + TABLE, span.traits & BACKWARD ? -SLACK : SLACK);
    adjustTimes(span);
    findKeys(span);
    for (let i = 0; i < count; i++) out[i] = cells[keys[i] + FRAME];
  },
});

const ONE_WAY = /* @__PURE__ */ flipbookMotion(wrapRound);
const THERE_AND_BACK = /* @__PURE__ */ flipbookMotion(goThereAndBack);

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

function tableOf(
  frames: readonly number[],
  starts: readonly number[],
  timing: Timing,
  loopDelay: number,
): Float64Array {
  const table = createKeyTable(starts.slice(0, -1), starts[frames.length], KEY, timing.duration);
  for (const [key, frame] of frames.entries()) table[FIRST_KEY + key * KEY + FRAME] = frame;
  table[LAST_PASS] = timing.loops - 1;
  table[LOOP_DELAY] = loopDelay;
  return table;
}

/** Each end frame shows once at a turn, and the wait between passes makes it last longer. */
function layOutYoyo(frames: readonly number[], durations: readonly number[], given: Timing): [Timing, Float64Array] {
  const { loops, loopDelay } = given;
  const last = frames.length - 1;
  const held = durations.map((duration, i) => (i === 0 || i === last ? duration + loopDelay : duration));
  const [thereAndBack, times] = [frames, held].map((list) => [...list, ...list.slice(1, -1).reverse()]);
  const starts = addUp(times);
  const trip = starts[times.length];
  const lastPass = loops % 2 === 0 ? held[0] : starts[last + 1];
  const total = Math.floor(loops / 2) * trip + lastPass - 2 * loopDelay;
  const timing = given.with({ yoyo: false, loopDelay: 0, duration: loops === Infinity ? trip / 2 : total / loops });
  const table = tableOf(thereAndBack, starts, timing, loopDelay);
  table[ROUND_TRIP] = trip;
  table[FAR_END] = starts[last];
  return [timing, table];
}

function readDurations(call: string, { fps, durations }: FlipbookSpec<never>, count: number): number[] {
  if (durations === undefined)
    return new Array(count).fill(1000 / checkPositive(call, 'fps', fps === undefined ? DEFAULT_FPS : fps));
  if (fps !== undefined) throw conflict(call, 'fps', 'durations');
  if (!isList(durations) || durations.length !== count)
    throw refusal(`${call}: durations`, `an array of ${count}, one for each frame`, durations, isList(durations));
  return Array.from(durations, (duration, i) => checkPositive(call, `durations[${i}]`, duration));
}

/** `flipbook`, for a caller that has a name of its own in errors. */
export function readFlipbook(call: string, column: ColumnRef, spec: FlipbookSpec<never>): Clip {
  checkOptions(call, 'spec', spec, FLIPBOOK_KEYS);
  const { field, object } = readColumn(call, 'column', column);
  if (!isList(spec.frames) || spec.frames.length < 1 || spec.frames.length > MOST_FRAMES)
    throw refusal(`${call}: frames`, `an array of 1 to ${MOST_FRAMES} numbers`, spec.frames, isList(spec.frames));
  const frames = Array.from(spec.frames, (frame, i) => checkFrame(call, `frames[${i}]`, frame));
  const durations = readDurations(call, spec, frames.length);
  const starts = addUp(durations);
  const given = readTiming(call, spec, starts[frames.length]);
  const turns = given.yoyo && given.loops > 1 && frames.length > 1;
  const [timing, table] = turns
    ? layOutYoyo(frames, durations, given)
    : [given, tableOf(frames, starts, given, given.loopDelay)];
  checkPositive(call, 'the length of a pass', timing.duration);

  const motion = turns ? THERE_AND_BACK : ONE_WAY;
  const ends = [frames[0], frames[turns && given.loops % 2 === 0 ? 0 : frames.length - 1]];
  const track = new Track(Shape.of(field, [field]), motion, ends, timing, readEase(call, 'ease', 'linear'));
  track.objects = object && [object];
  track.table = track.numbers = table;
  track.frames = readOnFrame(call, spec.onFrame);
  return toClip(track.setEntity(call, spec.entity));
}

/** A clip that shows a list of frames in a column, each for its whole time, as a sprite's cycle does. */
export function flipbook<W extends World>(column: ColumnRef, spec: FlipbookSpec<W>): Clip {
  return readFlipbook('flipbook', column, spec);
}
