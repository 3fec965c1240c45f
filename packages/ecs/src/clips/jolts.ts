/** Shakes and punches: offsets that die down to nothing. */
import { sinTurns } from '../../../math/src/elementary.js';
import { arrayOf, descend, type Field, follow, isEntityArray, targetField } from '../columns/field.js';
import type { Values } from '../columns/types.js';
import { FieldList } from '../columns/values.js';
import {
  checkFinite,
  checkNonNegative,
  checkOptions,
  checkPositive,
  isRecord,
  numberRefusal,
  refusal,
} from '../support/input.js';
import { type Clip, toClip } from './clip.js';
import { readEase } from './ease.js';
import type { Mixer } from './mixing.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from './timing.js';
import { blankTrack } from './track.js';

/** How a punch goes. */
export interface PunchSpec<Target> extends TimingOptions {
  /** The largest offset: for some of the target's fields, or one number for all its columns. */
  readonly strength: Values<Target> | number;
  /** One pass, in ms. The default is 500. */
  readonly duration?: number;
  /** Swings out and back in a second. The default is 5 for a punch, and 15 for a shake. */
  readonly frequency?: number;
  /** The entity to change, in place of the one that the clip is played on. */
  readonly entity?: number;
}

/** How a shake goes. */
export interface ShakeSpec<Target> extends PunchSpec<Target> {
  /** A whole number. The same seed gives the same shake, everywhere. The default is 0. */
  readonly seed?: number;
}

const PUNCH_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['strength', 'duration', 'frequency', 'entity'],
  ...TIMING_KEYS,
]);
const SHAKE_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([...PUNCH_KEYS, 'seed']);

/** Adds every column in `field` to the list. */
function addColumns(call: string, list: FieldList, field: Field, seen: Set<unknown>): void {
  const part = follow(field.root, field.outer) as object;
  if (seen.has(part)) return;
  seen.add(part);
  if (arrayOf(field)) list.add(field);
  else {
    for (const [key, value] of Object.entries(part))
      if (isEntityArray(value) || isRecord(value)) addColumns(call, list, descend(call, field, key), seen);
  }
}

function readStrengths(call: string, list: FieldList, strength: unknown): number[] {
  if (typeof strength === 'object') return list.read('strength', strength) as number[];
  const each = checkFinite(call, 'strength', strength);
  addColumns(call, list, list.target, new Set());
  if (list.fields.length > 0) return list.fields.map(() => each);
  throw refusal(`${call}: target`, 'a component with at least one column', list.target.root, false);
}

/** `wave` gets the strengths, and the number of swings in a pass. */
function jolt<Target>(
  call: string,
  target: Target,
  spec: PunchSpec<Target>,
  usualFrequency: number,
  wave: (strengths: readonly number[], swings: number) => Mixer,
): Clip {
  const { duration = 500, frequency = usualFrequency } = spec;
  const list = new FieldList(call, targetField(call, 'target', target));
  const strengths = readStrengths(call, list, spec.strength);
  const timing = readTiming(call, spec, checkNonNegative(call, 'duration', duration, 'To go on, set loops.'));
  const swings = (checkPositive(call, 'frequency', frequency) * duration) / 1000;
  const rest = strengths.map(() => 0);
  return toClip({
    ...blankTrack(call, list.toShape(), timing, readEase(call, 'ease', 'linear'), spec.entity),
    from: rest,
    to: rest,
    adds: true,
    mixer: wave(strengths, swings),
  });
}

/** Scrambles two integers into one of 30 bits. */
function scramble(a: number, b: number): number {
  let bits = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) & 0x3fffffff;
}

const PER_UNIT = 1 / 0x40000000;

/** A clip that rattles columns round wherever they are, less and less, and leaves no trace. */
export function shake<const Target extends object>(target: Target, spec: NoInfer<ShakeSpec<Target>>): Clip {
  checkOptions('shake', 'spec', spec, SHAKE_KEYS);
  const { seed = 0 } = spec;
  if (!Number.isSafeInteger(seed)) throw numberRefusal('shake: seed', 'a whole number', seed);
  const mixedSeed = scramble(seed | 0, (seed / 0x100000000) | 0);
  return jolt('shake', target, spec, 15, (strengths, swings) => ({ out, share }, first, end) => {
    for (let i = first; i < end; i++) {
      const stream = scramble(mixedSeed, i);
      // Each field has its own rate, or a shake of x and y would run along one diagonal.
      const halfSwings = 2 * share * swings * (0.85 + 0.3 * stream * PER_UNIT);
      const swing = Math.floor(halfSwings);
      const height = 0.4 + 0.6 * scramble(stream, swing | 0) * PER_UNIT;
      const side = 1 - 2 * (stream & 1);
      out[i] = strengths[i] * side * height * (1 - share) * sinTurns(halfSwings / 2) + 0;
    }
  });
}

/** A clip that knocks columns out by `strength`, lets them wobble back, and leaves no trace. */
export function punch<const Target extends object>(target: Target, spec: NoInfer<PunchSpec<Target>>): Clip {
  checkOptions('punch', 'spec', spec, PUNCH_KEYS);
  return jolt('punch', target, spec, 5, (strengths, given) => {
    // However short it is, it goes out and back.
    const swings = Math.max(given, 0.5);
    const afterPeak = 1 - 0.25 / swings;
    return ({ out, share }, first, end) => {
      const left = Math.min((1 - share) / afterPeak, 1);
      for (let i = first; i < end; i++) out[i] = strengths[i] * left * left * sinTurns(share * swings) + 0;
    };
  });
}
