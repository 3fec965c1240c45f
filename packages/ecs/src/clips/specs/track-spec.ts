/** Reads the spec of `track` and `tween`, and chooses its motion. */

import type { EasingInput } from '../../../../easing/src/index.js';
import type { Formula } from '../../../../easing/src/internal.js';
import type { World } from '../../bind/bitecs/host.js';
import { type Container, isPair } from '../../bind/targets/field.js';
import type { Shape } from '../../bind/targets/shape.js';
import type { AnyTarget, ByField, Given, Values } from '../../bind/targets/types.js';
import { SETS, ValueReader } from '../../bind/targets/values.js';
import { ADDS } from '../../kernel/layout.js';
import { checkChoice, checkFlag, checkNonNegative, checkPositive, conflict } from '../../support/input.js';
import { type KeyGroups, OptionKeys } from '../../support/options.js';
import { type Clip, toClip } from '../clip.js';
import { readEase } from '../ease.js';
import { ANGLE, DEGREES } from '../motions/angle.js';
import { incremental } from '../motions/incremental.js';
import { type Keyframe, readKeyframes } from '../motions/keyframes.js';
import { checkValues, everyKind, kindAt, readKinds, type ValueKind } from '../motions/kinds.js';
import { NUMBER } from '../motions/number.js';
import { readSpring, type Spring } from '../motions/spring.js';
import { DEFAULT_DURATION, TIMING_KEYS, Timing, type TimingOptions } from '../timing.js';
import { setEnds, Track } from '../track.js';
import { borrowPlan, makePlan } from './plans.js';
import { trackClip } from './track-clip.js';
import { readLater } from './value-functions.js';

/** Gives values as a track begins, once for each play. It may read the world, but not control animations. */
export type ValueFunction<Target, W extends World = World> = (world: W, eid: number) => Values<Target>;

/** What a track changes, and how. */
export interface TrackSpec<Target, W extends World = World> extends TimingOptions {
  /** End values. */
  readonly to?: Values<Target> | ValueFunction<Target, W>;
  /** Changes from the start values, in place of `to`. */
  readonly by?: Values<Target> | ValueFunction<Target, W>;
  /** Start values, by default those that the columns hold when the track begins. Alone, it ends on those instead. */
  readonly from?: Values<Target> | ValueFunction<Target, W>;
  /** Values to pass through, in place of the three above. With no key at 0, it starts from the column's value. */
  readonly keyframes?: readonly Keyframe<Target>[];
  /** One pass, in ms. The default is 250. */
  readonly duration?: number;
  /** Units a second, along the straight line through all the fields, in place of `duration`. */
  readonly speed?: number;
  /** The default is `'linear'`. With keyframes it shapes the overall progress. */
  readonly ease?: EasingInput;
  /** Moves as a spring does, in place of `duration` and `ease`. */
  readonly spring?: Spring;
  /** A spring's starting velocities, in units a second, in place of those of the tween that it takes over from. */
  readonly velocity?: Values<Target>;
  /** With `'add'` the values are offsets from 0, which go on top of other tweens and of the game's own writes. */
  readonly blend?: 'replace' | 'add';
  /** Each pass carries on from where the last one ended. */
  readonly incremental?: boolean;
  /** What the numbers mean: all of them, or by field. The default is `'number'`. */
  readonly as?: ByField<Target, ValueKind>;
  /** Writes only at each multiple of this many ms, and at the end. */
  readonly interval?: number;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
}

// The groups of a spec's keys.
const HAS_TO = 1;
const HAS_FROM_OR_BY = 2;
const HAS_DURATION = 4;
const HAS_EASE = 8;
const HAS_TIMING = 16;
const HAS_KIND = 32;
const HAS_MORE = 64;
/** This bit and those above it are left for the options of `tween`. */
const FIRST_OTHER_GROUP = 256;

export const TRACK_KEY_GROUPS: KeyGroups = [
  [HAS_TO, ['to']],
  [HAS_DURATION, ['duration']],
  [HAS_EASE, ['ease']],
  [HAS_FROM_OR_BY, ['by', 'from']],
  [HAS_TIMING, TIMING_KEYS],
  [HAS_KIND, ['as']],
  [HAS_MORE, ['keyframes', 'speed', 'interval', 'entity', 'spring', 'velocity', 'blend', 'incremental']],
];
const TRACK_KEYS = /* @__PURE__ */ new OptionKeys(TRACK_KEY_GROUPS);
const SPEC_KEYS = /* @__PURE__ */ TRACK_KEY_GROUPS.flatMap(([, keys]) => keys);

// The reader's sets of values.
const FROM = 0;
const TO = 1;
const BY = 2;

const NO_TIMING: TimingOptions = {};

/** The frame of a page's first tweens has enough code to compile without that of plans. */
let readsBeforePlans = 16;

/** Reads specs into one track, over and over, so that starting a tween makes no garbage. */
export class TrackReader {
  private static spare: TrackReader | undefined;

  private readonly values = new ValueReader();
  private track = blankTrack([NaN]);

  /** A getter in a spec may start a tween too, so a reader is lent out. One that meets an error is not returned. */
  static borrow(): TrackReader {
    const reader = TrackReader.spare ?? new TrackReader();
    TrackReader.spare = undefined;
    return reader;
  }

  /**
   * Lets the caller keep a track that `read` gave, and makes a new one to reuse. A track with a value function is new
   * already.
   */
  take(track: Track): Track {
    if (track !== this.track) return track;
    this.track = blankTrack(track.ends);
    track.ends = track.ends.slice(0, 2 * track.shape.fields.length);
    return track;
  }

  /** The track that it read is no longer valid, unless it was taken. */
  giveBack(): void {
    const { track } = this;
    track.shape = track.curve = track.table = track.kindTable = track.numbers = track.entity = undefined as never;
    track.objects = track.resolve = this.values.objects = undefined;
    track.overlay = track.interval = track.speed = 0;
    track.isIncremental = false;
    track.batchSerial = 0;
    TrackReader.spare = this;
  }

  /** Checks all but the names of the spec's keys. `given` is the groups of those that it has. */
  read<Target>(call: string, target: Target, spec: TrackSpec<Target, never>, given: number): Track {
    const { track } = this;
    const to = given & HAS_TO ? spec.to : undefined;
    const by = given & HAS_FROM_OR_BY ? spec.by : undefined;
    const from = given & HAS_FROM_OR_BY ? spec.from : undefined;
    if (typeof to === 'function' || typeof by === 'function' || typeof from === 'function')
      return readLater(call, target, spec, SPEC_KEYS, readCopy);

    const as = given & HAS_KIND ? spec.as : undefined;
    const keyframes = given & HAS_MORE ? spec.keyframes : undefined;
    const values = this.values.open(call, target, as);
    if (to !== undefined) values.read('to', to, TO);
    if (by !== undefined) values.read('by', by, BY);
    if (from !== undefined) values.read('from', from, FROM);
    if (values.count > 0 && keyframes !== undefined) throw conflict(call, 'keyframes', 'to, by or from');
    const hasKinds = as !== undefined || values.meanings !== undefined || values.hasColorName;
    const mayInfer = !(given & HAS_MORE && (spec.blend === 'add' || spec.incremental || spec.velocity !== undefined));
    if (keyframes !== undefined)
      readKeyframes(call, keyframes as readonly Keyframe<never>[], as, mayInfer, values, track);
    else {
      this.takeEnds(call, values.count);
      if (hasKinds) takeKinds(call, as, mayInfer, values, track);
    }
    track.shape = values.close();
    track.objects = values.objects;
    if (given & HAS_MORE && spec.spring !== undefined) readSpring(call, spec, track);
    else this.readTiming(call, spec, given);
    if (given & HAS_MORE) readMore(call, spec, track);
    else if (readsBeforePlans > 0) readsBeforePlans--;
    else if (!hasKinds && !(given & HAS_KIND)) makePlan(target, spec as Container, given, track);
    return track;
  }

  private takeEnds(call: string, count: number): void {
    const { values: reader, track } = this;
    const { values } = reader;
    if (count === 0) throw new TypeError(`${call}: the spec has nothing to animate. Give to, by, from or keyframes.`);
    for (let field = 0; field < count; field++) {
      const from = values[SETS * field + FROM];
      const to = values[SETS * field + TO];
      const by = values[SETS * field + BY];
      if (!Number.isNaN(by) && !Number.isNaN(to)) throw twoEnds(call, reader, field);
      setEnds(track.ends, field, from, to, by);
    }
    track.motion = NUMBER;
  }

  private readTiming<Target>(call: string, spec: TrackSpec<Target, never>, given: number): void {
    const { track } = this;
    track.timing.duration = DEFAULT_DURATION;
    if (given & HAS_DURATION) {
      const { duration = DEFAULT_DURATION } = spec;
      if (!(Number.isFinite(duration) && duration >= 0))
        checkNonNegative(call, 'duration', duration, 'To play forever, give loops: Infinity.');
      track.timing.duration = duration;
    }
    track.timing.read(call, given & HAS_TIMING ? spec : NO_TIMING);
    const ease = given & HAS_EASE ? spec.ease : undefined;
    track.curve = readEase(call, 'ease', ease === undefined ? 'linear' : ease);
  }
}

/** Its shape and curve are set by each read. */
function blankTrack(ends: number[]): Track {
  return new Track(undefined as never as Shape, NUMBER, ends, new Timing(), undefined as never as Formula);
}

function twoEnds(call: string, reader: ValueReader, field: number): Error {
  const name = reader.name(reader.fields[field]);
  const [to, by] = [TO, BY].map((set) => reader.values[SETS * field + set]);
  return new TypeError(`${call}: to${name} is ${to} and by${name} is ${by}, but there is one end. Give one of them.`);
}

function takeKinds(call: string, as: unknown, mayInfer: boolean, reader: ValueReader, track: Track): void {
  const { motion, kindTable } = readKinds(call, as, reader, mayInfer);
  track.motion = motion;
  track.kindTable = kindTable;
  for (const [field, by] of reader.listOf(BY).entries()) {
    const kind = kindAt(motion, field);
    if (Number.isNaN(by)) continue;
    if (!kind.change) throw conflict(call, 'by', 'a colour or a quaternion');
    // An angle that is given as a change turns in full.
    if (kind === ANGLE || kind === DEGREES) track.kindTable = Object.assign(track.kindTable ?? [], { [field]: true });
  }
  checkValues(`${call}: to`, motion, reader.listOf(TO));
  checkValues(`${call}: from`, motion, reader.listOf(FROM));
}

/** The options that most tweens do without. */
function readMore<Target>(call: string, spec: TrackSpec<Target, never>, track: Track): void {
  const { interval = 0, speed, blend } = spec;
  const addsUp = everyKind(track.motion, (kind) => kind.change);
  track.setEntity(call, spec.entity).interval = checkNonNegative(call, 'interval', interval);
  if (spec.velocity !== undefined && spec.spring === undefined)
    throw new TypeError(`${call}: velocity needs a spring to carry it. Give spring: {} too.`);
  if (speed !== undefined) {
    if (spec.duration !== undefined) throw conflict(call, 'speed', 'duration');
    if (spec.keyframes !== undefined) throw conflict(call, 'speed', 'keyframes');
    if (!everyKind(track.motion, (kind) => kind.change ?? kind.distance)) throw conflict(call, 'speed', 'a colour');
    track.speed = checkPositive(call, 'speed', speed);
  }
  if (blend !== undefined && checkChoice(`${call}: blend`, blend, ['replace', 'add']) === 'add') {
    if (!addsUp) throw conflict(call, "blend: 'add'", 'a colour or a quaternion');
    // An offset starts at 0 and, with only `from`, ends there. So nothing is left to read from the columns.
    track.ends = track.shape.fields.flatMap((_, field) => track.endsFrom(field, 0));
    track.overlay = ADDS;
  }
  if (checkFlag(call, 'incremental', spec.incremental, false)) {
    if (!addsUp) throw conflict(call, 'incremental', 'a colour or a quaternion');
    if (track.timing.yoyo) throw conflict(call, 'incremental', 'yoyo');
    track.motion = incremental(track.motion);
    track.isIncremental = true;
  }
}

/** A track of its own, for a caller that keeps it. */
export function readTrack<Target>(call: string, target: Target, spec: TrackSpec<Target, never>): Track {
  return readCopy(call, target, spec, TRACK_KEYS.check(call, 'spec', spec));
}

function readCopy(call: string, target: unknown, spec: object, given = ~0): Track {
  const reader = TrackReader.borrow();
  const kept = reader.take(reader.read(call, target, spec, given));
  reader.giveBack();
  return kept;
}

/**
 * A clip that changes numbers of `target` over time. The values are copied, so `spec` can be reused.
 * @example const fadeOut = track(Look, { to: { alpha: 0 }, duration: 200 });
 */
export function track<Target extends AnyTarget, W extends World = World>(
  target: Target,
  spec: TrackSpec<Given<Target>, W>,
): Clip {
  // What an array is, columns or a list, may show only when the clip is played.
  const plan = Array.isArray(target) && !isPair(target) ? undefined : borrowPlan('track', target, spec);
  // A plan that `tween` has made may have options which a clip does not take.
  const planned = plan && plan.given < FIRST_OTHER_GROUP && plan.fitsColumns() ? plan.takeTrack() : undefined;
  plan?.giveBack();
  return planned ? toClip(planned) : trackClip('track', target, spec, readTrack);
}
