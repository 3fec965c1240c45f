import type { EasingInput } from '../../../easing/src/index.js';
import { targetField } from '../columns/field.js';
import type { Values } from '../columns/types.js';
import { FieldList } from '../columns/values.js';
import { checkEntityId } from '../host/connect.js';
import { checkNonNegative, checkOptions, checkPositive } from '../support/input.js';
import { type Clip, toClip } from './clip.js';
import { readEase } from './ease.js';
import { type Keyframe, readKeyframes } from './keyframes.js';
import { type Kind, NUMBER, readKind, type ValueKind } from './kinds.js';
import type { FieldValues, Pace, TrackNode } from './node.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from './timing.js';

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
  /** What the numbers mean. The default is `'number'`. */
  readonly as?: ValueKind;
  /** Writes only at each multiple of this many ms, and at the end. */
  readonly interval?: number;
  /** The entity to change, in place of the one that the clip is played on. */
  readonly entity?: number;
}

export const TRACK_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['to', 'by', 'from', 'keyframes', 'duration', 'speed', 'ease', 'as', 'interval', 'entity'],
  ...TIMING_KEYS,
]);

const DEFAULT_DURATION = 250;
export const NO_VALUES: FieldValues = [];

/** A clip that changes columns of `target` over time. The values are copied, so `spec` can be reused. */
export function track<const Target extends object>(target: Target, spec: NoInfer<TrackSpec<Target>>): Clip {
  checkOptions('track', 'spec', spec, TRACK_KEYS);
  return toClip(readTrack('track', target, spec));
}

/** Checks all but the names of the spec's keys. */
export function readTrack<Target>(call: string, target: Target, spec: TrackSpec<Target>): TrackNode {
  const list = new FieldList(call, targetField(call, 'target', target));
  const { duration = DEFAULT_DURATION, ease = 'linear', as = 'number', interval = 0, entity } = spec;
  const ends = readEnds(call, spec, list);
  const kind = readKind(call, as, ends.by);
  const { from, to, mixer } =
    spec.keyframes === undefined
      ? checkEnds(call, ends, list, kind)
      : readKeyframes(call, spec.keyframes as readonly Keyframe<never>[], list, kind);
  const fix = "To play forever, give one pass's duration and set loops: Infinity.";
  return {
    kind: 'track',
    timing: readTiming(call, spec, checkNonNegative(call, 'duration', duration, fix)),
    curve: readEase(call, 'ease', ease),
    fields: list.fields,
    from,
    to,
    by: ends.by,
    mixer,
    interval: checkNonNegative(call, 'interval', interval),
    pace: spec.speed === undefined ? undefined : readPace(call, spec, kind),
    entity: entity === undefined ? undefined : checkEntityId(call, entity, 'entity'),
    frames: undefined,
  };
}

type Ends = Pick<TrackNode, 'from' | 'to' | 'by'>;

function conflict(call: string, first: string, second: string): Error {
  return new TypeError(`${call}: ${first} and ${second} cannot go together. Give one of them.`);
}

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
  if (by.length > 0 && !kind.allowsBy) throw conflict(call, 'by', 'a colour or a quaternion');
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
