/** Whole-numbered frames, and asking about a clip without playing it. */

import type { EasingInput } from '../../../../easing/src/index.js';
import type { World } from '../../bind/bitecs/host.js';
import { readColumn } from '../../bind/targets/object-fields.js';
import { Shape } from '../../bind/targets/shape.js';
import type { ColumnRef } from '../../bind/targets/types.js';
import { type Clip, nodeOf, toClip } from '../../clips/clip.js';
import { readEase } from '../../clips/ease.js';
import { type Direction, readDirection, readTiming, TIMING_KEYS, type TimingOptions } from '../../clips/timing.js';
import { type FrameCallback, type FrameOrder, type Frames, Track } from '../../clips/track.js';
import { isFalling, loopAt, progressAt, snap } from '../../kernel/fold.js';
import { framesBinary } from '../../kernel/frames-binary.js';
import { rowAt } from '../../kernel/kernel.js';
import { BACKWARD, FIELD, FULL_TIMING, UNBOUNDED, YOYO } from '../../kernel/layout.js';
import { ENDS, type Motion, newMotionId, type Span } from '../../storage/rows/motion.js';
import {
  checkFunction,
  checkNonNegative,
  checkOptions,
  numberRefusal,
  placeOfArgument,
  refusal,
} from '../../support/input.js';
import { FramesDriver } from './driver.js';

/** Which frames a `frames` clip counts through. */
export interface FramesSpec<W extends World = World> extends TimingOptions {
  /** The default is 0. */
  readonly start?: number;
  /** Going forward, this frame is reached only at the very end. So a cycle of 8 frames ends at 8. */
  readonly end: number;
  /** One pass, in ms. The default is 1000. */
  readonly duration?: number;
  /** The default is `'inOutSine'`. Give `'linear'` for a steady rate. */
  readonly ease?: EasingInput;
  /** Writes only at each multiple of this many ms, and at the end. */
  readonly interval?: number;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
  /** Runs in each step, or seek, that ends on another frame than it last reported. */
  readonly onFrame?: FrameCallback<W>;
}

const FRAMES_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'start',
  'end',
  'duration',
  'ease',
  'interval',
  'entity',
  'onFrame',
  ...TIMING_KEYS,
]);

function frameBetween(start: number, end: number, share: number, roundsUp: boolean): number {
  // 100 × 0.29 falls just short of 29, and is meant to be 29.
  const gone = snap((end - start) * share);
  return start + (roundsUp ? Math.ceil(gone) : Math.trunc(gone));
}

function countRows({ cells, kernel, count, stride, traits }: Span, at: number): void {
  const { progress, passes } = kernel;
  const out = kernel.values[0];
  for (let i = 0; i < count; i++) {
    const ends = rowAt(at, i, stride);
    out[i] = frameBetween(cells[ends], cells[ends + FIELD], progress[i], isFalling(traits, passes[i]));
  }
}

const FRAMES: Motion = {
  id: /* @__PURE__ */ newMotionId(),
  width: 1,
  cells: ENDS,
  evaluate(span, at) {
    const simd = span.kernel.extension(framesBinary);
    if (simd) simd.countFrames(at, span.count, span.stride, span.traits);
    else countRows(span, at);
  },
};

/** `index` is its place in `argument`, if that is a list. */
export function checkFrame(call: string, argument: string, frame: number, index?: number): number {
  if (Number.isSafeInteger(frame)) return frame + 0;
  throw numberRefusal(placeOfArgument(call, argument, index), 'a whole number', frame);
}

export function readFrames(
  call: string,
  order: FrameOrder,
  spec: { readonly onFrame?: unknown; readonly onFrameStart?: unknown },
): Frames {
  const [onFrame, onFrameStart] = (['onFrame', 'onFrameStart'] as const).map((name) =>
    spec[name] === undefined ? undefined : (checkFunction(call, name, spec[name]) as FrameCallback),
  );
  return { order, onFrame, onFrameStart };
}

/** The frame at the end of one pass is that at the start of the next, unless there is a wait between them. */
function countingOrder(track: Track): FrameOrder {
  const { ends, timing } = track;
  const [start, end] = ends;
  const count = Math.abs(end - start);
  const size = Math.max(count + +(timing.loopDelay > 0 && !timing.yoyo), 1);
  const isReturning = (pass: number): boolean => timing.yoyo && pass % 2 !== 0;
  return {
    ordinalAt(time, way) {
      const traits = (way < 0 ? BACKWARD : 0) | (timing.yoyo ? YOYO : 0) | (time < 0 ? UNBOUNDED : 0);
      const share = Math.min(Math.max(shareAt('onFrameStart', track, time + timing.delay, traits), 0), 1);
      const pass = loopAt(row, 0, traits, time);
      const gone = Math.abs(frameBetween(start, end, share, isFalling(traits, pass)) - start);
      return pass * size + (isReturning(pass) ? count - gone : gone);
    },
    frameOf(ordinal) {
      const pass = Math.min(Math.floor(ordinal / size), timing.loops - 1);
      const gone = ordinal - pass * size;
      return start + Math.sign(end - start) * (isReturning(pass) ? count - gone : gone);
    },
  };
}

/** A clip that counts a column through whole numbers, along a curve. For a sprite's cycle, see `flipbook`. */
export function frames<W extends World>(column: ColumnRef, spec: FramesSpec<W>): Clip {
  checkOptions('frames', 'spec', spec, FRAMES_KEYS);
  const { start = 0, end, duration = 1000, ease = 'inOutSine', interval = 0, entity } = spec;
  const { field, object } = readColumn('frames', 'column', column);
  const timing = readTiming('frames', spec, checkNonNegative('frames', 'duration', duration));
  const curve = readEase('frames', 'ease', ease);
  const track = new Track(
    Shape.of(field, [field]),
    FRAMES,
    [checkFrame('frames', 'start', start), checkFrame('frames', 'end', end)],
    timing,
    curve,
  );
  track.objects = object && [object];
  track.interval = checkNonNegative('frames', 'interval', interval);
  track.frames = readFrames('frames', countingOrder(track), spec);
  track.driver = FramesDriver;
  return toClip(track.setEntity('frames', entity));
}

const row = /* @__PURE__ */ new Float64Array(FULL_TIMING);

/** The eased progress that a seek to `ms` would give the track. It leaves the track's timing in `row`. */
function shareAt(call: string, { timing, curve }: Track, ms: number, traits: number): number {
  if (typeof ms !== 'number' || Number.isNaN(ms)) throw numberRefusal(`${call}: ms`, 'a number', ms);
  timing.write(row, 0);
  return curve.at(progressAt(row, 0, traits, ms - timing.delay));
}

/** The eased progress of a `frames` clip or a track at `ms`: 0 at its start value, and 1 at its end value. */
export function valueAt(clip: Clip, ms: number): number {
  const node = nodeOf('valueAt', 'clip', clip);
  if (!(node instanceof Track) || node.speed > 0)
    throw refusal('valueAt: clip', 'from frames(), or from track() with no speed', clip, false);
  return shareAt('valueAt', node, ms, node.timing.yoyo ? YOYO : 0);
}

/** The frame that a `frames` clip shows at `ms`. Going forward it is cut towards `start`, and going backward rounded up. */
export function frameAt(clip: Clip, ms: number, direction: Direction = 'forward'): number {
  const node = nodeOf('frameAt', 'clip', clip);
  if (!(node instanceof Track) || node.motion !== FRAMES) throw refusal('frameAt: clip', 'from frames()', clip, false);
  const { timing, ends } = node;
  const traits = (readDirection('frameAt', direction) === 'backward' ? BACKWARD : 0) | (timing.yoyo ? YOYO : 0);
  const share = shareAt('frameAt', node, ms, traits);
  return frameBetween(ends[0], ends[1], share, isFalling(traits, loopAt(row, 0, traits, ms - timing.delay)));
}
