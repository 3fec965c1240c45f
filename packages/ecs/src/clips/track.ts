import type { EasingInput } from '../../../easing/src/index.js';
import { targetField } from '../columns/field.js';
import type { Shape } from '../columns/shape.js';
import type { Values } from '../columns/types.js';
import { FieldList } from '../columns/values.js';
import { checkEntityId } from '../host/connect.js';
import { checkChoice, checkFlag, checkNonNegative, checkOptions, checkPositive, conflict } from '../support/input.js';
import { type Clip, toClip } from './clip.js';
import { readEase } from './ease.js';
import { type Keyframe, readKeyframes } from './keyframes.js';
import { NUMBER, readKind, type ValueKind } from './kinds.js';
import type { FieldValues, Kind, Mixer } from './mixing.js';
import type { Pace, TrackNode } from './node.js';
import { readSpring, type Spring } from './spring.js';
import { readTiming, TIMING_KEYS, type Timing, type TimingOptions } from './timing.js';

/** What a track changes, and how. */
export interface TrackSpec<Target> extends TimingOptions {
  /** End values. */
  readonly to?: Values<Target>;
  /** Changes from the start values, in place of `to`. */
  readonly by?: Values<Target>;
  /** Start values, by default those that the columns hold when the track begins. Alone, it ends on those instead. */
  readonly from?: Values<Target>;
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
  /** With `'add'` the values are offsets from 0, which go on top of other tweens and of the game's own writes. */
  readonly blend?: 'replace' | 'add';
  /** Each pass carries on from where the last one ended. */
  readonly incremental?: boolean;
  /** What the numbers mean. The default is `'number'`. */
  readonly as?: ValueKind;
  /** Writes only at each multiple of this many ms, and at the end. */
  readonly interval?: number;
  /** The entity to change, in place of the one that the clip is played on. */
  readonly entity?: number;
}

export const TRACK_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['to', 'by', 'from', 'keyframes', 'duration', 'speed', 'ease', 'as', 'interval', 'entity'],
  ...['spring', 'blend', 'incremental'],
  ...TIMING_KEYS,
]);

export const DEFAULT_DURATION = 250;
const NO_VALUES: FieldValues = [];

/** A clip that changes columns of `target` over time. The values are copied, so `spec` can be reused. */
export function track<const Target extends object>(target: Target, spec: NoInfer<TrackSpec<Target>>): Clip {
  checkOptions('track', 'spec', spec, TRACK_KEYS);
  return toClip(readTrack('track', target, spec));
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A track with no values yet and nothing special about it. All are made here, so that all have one layout in memory. */
export function blankTrack(
  call: string,
  shape: Shape,
  timing: Timing,
  curve: TrackNode['curve'],
  entity: number | undefined,
): Writable<TrackNode> {
  return {
    kind: 'track',
    timing,
    curve,
    shape,
    fields: shape.fields,
    from: NO_VALUES,
    to: NO_VALUES,
    by: NO_VALUES,
    mixer: undefined,
    valueKind: undefined,
    readsClock: false,
    adds: false,
    isIncremental: false,
    interval: 0,
    pace: undefined,
    entity: entity === undefined ? undefined : checkEntityId(call, entity, 'entity'),
    frames: undefined,
  };
}

/** Checks all but the names of the spec's keys. */
export function readTrack<Target>(call: string, target: Target, spec: TrackSpec<Target>): TrackNode {
  const list = new FieldList(call, targetField(call, 'target', target));
  const { as = 'number', interval = 0, keyframes, blend } = spec;
  const ends = readEnds(call, spec, list);
  const kind = readKind(call, as, ends.by);
  const { from, to, mixer } =
    keyframes === undefined
      ? checkEnds(call, ends, list, kind)
      : readKeyframes(call, keyframes as readonly Keyframe<never>[], list, kind);

  const node = (spec.spring === undefined ? easedTrack : springTrack)(call, list.toShape(), spec);
  node.from = from;
  node.to = to;
  node.by = ends.by;
  node.mixer = mixer;
  node.interval = checkNonNegative(call, 'interval', interval);
  if (keyframes === undefined) node.valueKind = kind;
  if (spec.speed !== undefined) node.pace = readPace(call, spec, kind);
  if (blend !== undefined && checkChoice(`${call}: blend`, blend, ['replace', 'add']) === 'add')
    makeAdditive(call, node, kind);
  if (checkFlag(call, 'incremental', spec.incremental, false)) makeIncremental(call, node, kind);
  return node;
}

function easedTrack<Target>(call: string, shape: Shape, spec: TrackSpec<Target>): Writable<TrackNode> {
  const { duration = DEFAULT_DURATION, ease = 'linear' } = spec;
  const fix = "To play forever, give one pass's duration and set loops: Infinity.";
  const timing = readTiming(call, spec, checkNonNegative(call, 'duration', duration, fix));
  return blankTrack(call, shape, timing, readEase(call, 'ease', ease), spec.entity);
}

function springTrack<Target>(call: string, shape: Shape, spec: TrackSpec<Target>): Writable<TrackNode> {
  const rival = (['duration', 'speed', 'ease', 'keyframes'] as const).find((key) => spec[key] !== undefined);
  if (rival) throw conflict(call, 'spring', rival);
  const { curve, duration, isUndamped } = readSpring(call, spec.spring as Spring);
  const timing = readTiming(call, spec, duration);
  if (!isUndamped || timing.loops === 0) return blankTrack(call, shape, timing, curve, spec.entity);
  if (spec.incremental) throw conflict(call, 'incremental', 'an undamped spring');
  return blankTrack(
    call,
    shape,
    readTiming(call, { delay: timing.delay, loops: Infinity }, duration),
    curve,
    spec.entity,
  );
}

/** An offset starts at 0 and, with only `from`, ends there. So nothing is left to read from the columns. */
function makeAdditive(call: string, node: Writable<TrackNode>, kind: Kind): void {
  if (!kind.change) throw conflict(call, "blend: 'add'", 'a colour or a quaternion');
  const { fields, from, to, by } = node;
  node.from = fields.map((_, i) => from[i] ?? 0);
  node.to = fields.map((_, i) => to[i] ?? (by[i] === undefined ? 0 : (from[i] ?? 0) + by[i]));
  node.adds = true;
}

function makeIncremental(call: string, node: Writable<TrackNode>, { change }: Kind): void {
  if (!change) throw conflict(call, 'incremental', 'a colour or a quaternion');
  if (node.timing.yoyo) throw conflict(call, 'incremental', 'yoyo');
  const onePass: Mixer = node.mixer ?? NUMBER.mixer;
  const gained = new Float64Array(node.fields.length);
  node.mixer = (mix, first, end) => {
    for (let i = first; i < end; i++) gained[i] = mix.loop * change(mix.from[i], mix.to[i], i);
    onePass(mix, first, end);
    if (mix.loop !== 0) for (let i = first; i < end; i++) mix.out[i] += gained[i];
  };
  node.valueKind = undefined;
  node.readsClock = node.isIncremental = true;
}

type Ends = Pick<TrackNode, 'from' | 'to' | 'by'>;

function readEnds<Target>(call: string, spec: TrackSpec<Target>, list: FieldList): Ends {
  const ends = {
    to: spec.to === undefined ? NO_VALUES : list.read('to', spec.to),
    by: spec.by === undefined ? NO_VALUES : list.read('by', spec.by),
    from: spec.from === undefined ? NO_VALUES : list.read('from', spec.from),
  };
  if (list.fields.length > 0 && spec.keyframes !== undefined) throw conflict(call, 'keyframes', 'to, by or from');
  return ends;
}

function checkEnds(
  call: string,
  { from, to, by }: Ends,
  list: FieldList,
  kind: Kind,
): Pick<TrackNode, 'from' | 'to' | 'mixer'> {
  const { fields } = list;
  if (fields.length === 0)
    throw new TypeError(`${call}: the spec has nothing to animate. Give to, by, from or keyframes.`);
  for (let i = 0; i < to.length; i++) {
    if (to[i] === undefined || by[i] === undefined) continue;
    const name = list.name(fields[i]);
    throw new TypeError(
      `${call}: to${name} is ${to[i]} and by${name} is ${by[i]}, but there is one end. Give one of them.`,
    );
  }
  if (by.length > 0 && !kind.change) throw conflict(call, 'by', 'a colour or a quaternion');
  if (to.length > 0) kind.check?.(`${call}: to`, to, fields.length);
  if (from.length > 0) kind.check?.(`${call}: from`, from, fields.length);
  return { from, to, mixer: kind === NUMBER ? undefined : kind.mixer };
}

function readPace<Target>(call: string, spec: TrackSpec<Target>, { distance }: Kind): Pace {
  if (spec.duration !== undefined) throw conflict(call, 'speed', 'duration');
  if (spec.keyframes !== undefined) throw conflict(call, 'speed', 'keyframes');
  if (!distance) throw conflict(call, 'speed', 'a colour');
  return { speed: checkPositive(call, 'speed', spec.speed), distance };
}
