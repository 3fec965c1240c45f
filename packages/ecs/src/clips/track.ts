import { BY_FUNCTION } from '../../../easing/src/curves/ids.js';
import type { EasingInput } from '../../../easing/src/index.js';
import { type Curve, resolveCurve } from '../../../easing/src/internal.js';
import { targetField } from '../columns/field.js';
import type { Values } from '../columns/types.js';
import { FieldList } from '../columns/values.js';
import { checkNonNegative, checkOptions, refusal } from '../support/input.js';
import { type Clip, toClip } from './clip.js';
import type { FieldValues, TrackNode } from './node.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from './timing.js';

/** What a track changes, and how. */
export interface TrackSpec<Target> extends TimingOptions {
  /** End values. */
  readonly to?: Values<Target>;
  /** Changes from the start values, in place of `to`. */
  readonly by?: Values<Target>;
  /** Start values, by default those that the columns hold when the track begins. Alone, it ends on those instead. */
  readonly from?: Values<Target>;
  /** One pass, in ms. The default is 250. */
  readonly duration?: number;
  /** The default is `'linear'`. */
  readonly ease?: EasingInput;
}

export const TRACK_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'to',
  'by',
  'from',
  'duration',
  'ease',
  ...TIMING_KEYS,
]);

const DEFAULT_DURATION = 250;
const NO_VALUES: FieldValues = [];

/** A clip that changes columns of `target` over time. The values are copied, so `spec` can be reused. */
export function track<const Target extends object>(target: Target, spec: NoInfer<TrackSpec<Target>>): Clip {
  checkOptions('track', 'spec', spec, TRACK_KEYS);
  return toClip(readTrack('track', target, spec));
}

/** Checks all but the names of the spec's keys. */
export function readTrack<Target>(call: string, target: Target, spec: TrackSpec<Target>): TrackNode {
  const list = new FieldList(call, targetField(call, 'target', target));
  const to = spec.to === undefined ? NO_VALUES : list.read('to', spec.to);
  const by = spec.by === undefined ? NO_VALUES : list.read('by', spec.by);
  const from = spec.from === undefined ? NO_VALUES : list.read('from', spec.from);
  const { fields } = list;
  if (fields.length === 0) throw new TypeError(`${call}: the spec has nothing to animate. Give to, by or from.`);
  for (let i = 0; i < to.length; i++) {
    if (to[i] === undefined || by[i] === undefined) continue;
    const name = list.name(fields[i]);
    throw new TypeError(
      `${call}: to${name} is ${to[i]} and by${name} is ${by[i]}, but there is one end. Give one of them.`,
    );
  }

  const { duration = DEFAULT_DURATION, ease = 'linear' } = spec;
  const fix = "To play forever, give one pass's duration and set loops: Infinity.";
  const timing = readTiming(call, spec, checkNonNegative(call, 'duration', duration, fix));
  return { kind: 'track', timing, curve: readEase(call, 'ease', ease), fields, from, to, by };
}

export function readEase(call: string, argument: string, ease: unknown): Curve {
  const curve = resolveCurve(ease, `${call}: ${argument}`);
  if (curve.id !== BY_FUNCTION) return curve;
  const first: unknown = curve.at(0);
  if (typeof first === 'number') return curve;
  throw refusal(`${call}: the result of ${argument}(0)`, 'a number', first, false, 'Return the eased progress.');
}
