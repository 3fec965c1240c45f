/** Whole-numbered frames, and asking about a clip without playing it. */
import type { EasingInput } from '../../../easing/src/index.js';
import { columnField } from '../columns/field.js';
import { Shape } from '../columns/shape.js';
import type { ColumnRef } from '../columns/types.js';
import type { World } from '../host/host.js';
import { isFalling, landedProgressAt } from '../kernel/fold.js';
import { snap } from '../kernel/js-kernel.js';
import { BACKWARD, PARAMS, YOYO } from '../kernel/layout.js';
import { checkFunction, checkNonNegative, checkOptions, numberRefusal, refusal } from '../support/input.js';
import { type Clip, nodeOf, toClip } from './clip.js';
import { readEase } from './ease.js';
import { Mix, type Mixer } from './mixing.js';
import type { FrameCallback, TrackNode } from './node.js';
import { type Direction, readDirection, readTiming, TIMING_KEYS, type TimingOptions, writeTiming } from './timing.js';
import { blankTrack } from './track.js';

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
  /** The entity to change, in place of the one that the clip is played on. */
  readonly entity?: number;
  /** Runs in each step, or seek, that ends on another frame than it last reported. */
  readonly onFrame?: FrameCallback<W>;
}

const FRAMES_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'start',
  'end',
  'duration',
  'ease',
  'entity',
  'onFrame',
  ...TIMING_KEYS,
]);

const mixFrames: Mixer = (mix) => {
  // 100 × 0.29 falls just short of 29, and is meant to be 29.
  const gone = snap((mix.to[0] - mix.from[0]) * mix.share);
  mix.out[0] = mix.from[0] + (mix.isFalling ? Math.ceil(gone) : Math.trunc(gone));
};

function checkFrame(argument: string, frame: number): number {
  if (Number.isSafeInteger(frame)) return frame + 0;
  throw numberRefusal(`frames: ${argument}`, 'a whole number', frame);
}

/** A clip that counts a column through whole numbers, as for a sprite cycle. */
export function frames<W extends World>(column: ColumnRef, spec: FramesSpec<W>): Clip {
  checkOptions('frames', 'spec', spec, FRAMES_KEYS);
  const { start = 0, end, duration = 1000, ease = 'inOutSine', entity, onFrame } = spec;
  const field = columnField('frames', 'column', column);
  const timing = readTiming('frames', spec, checkNonNegative('frames', 'duration', duration));
  return toClip({
    ...blankTrack('frames', Shape.of(field, [field]), timing, readEase('frames', 'ease', ease), entity),
    from: [checkFrame('start', start)],
    to: [checkFrame('end', end)],
    mixer: mixFrames,
    readsClock: true,
    frames: {
      onFrame: onFrame === undefined ? undefined : (checkFunction('frames', 'onFrame', onFrame) as FrameCallback),
    },
  });
}

const row = /* @__PURE__ */ new Float64Array(PARAMS);
const sampled = /* @__PURE__ */ new Mix();

/** Sets `sampled` to what a seek to `ms` would give the track. */
function sample(call: string, { timing, curve }: TrackNode, ms: number, traits: number): void {
  if (typeof ms !== 'number' || Number.isNaN(ms)) throw numberRefusal(`${call}: ms`, 'a number', ms);
  writeTiming(row, 0, timing);
  const all = traits | (timing.yoyo ? YOYO : 0);
  sampled.share = curve.at(landedProgressAt(row, 0, all, ms - timing.delay));
  sampled.isFalling = isFalling(row, 0, all, ms - timing.delay);
}

/** The eased progress of a `frames` clip or a track at `ms`: 0 at its start value, and 1 at its end value. */
export function valueAt(clip: Clip, ms: number): number {
  const node = nodeOf('valueAt', 'clip', clip);
  if (node.kind !== 'track' || node.pace)
    throw refusal('valueAt: clip', 'from frames(), or from track() with no speed', clip, false);
  sample('valueAt', node, ms, 0);
  return sampled.share;
}

/** The frame that a `frames` clip shows at `ms`. Going forward it is cut towards `start`, and going backward rounded up. */
export function frameAt(clip: Clip, ms: number, direction: Direction = 'forward'): number {
  const node = nodeOf('frameAt', 'clip', clip);
  if (node.kind !== 'track' || !node.frames) throw refusal('frameAt: clip', 'from frames()', clip, false);
  sample('frameAt', node, ms, readDirection('frameAt', direction) === 'backward' ? BACKWARD : 0);
  sampled.from[0] = node.from[0] as number;
  sampled.to[0] = node.to[0] as number;
  mixFrames(sampled, 0, 1);
  return sampled.out[0];
}
