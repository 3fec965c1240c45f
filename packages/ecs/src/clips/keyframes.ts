import type { EasingFunction, EasingInput } from '../../../easing/src/index.js';
import { findStretch } from '../../../easing/src/internal.js';
import type { Values } from '../columns/types.js';
import type { FieldList } from '../columns/values.js';
import { checkOptions, numberRefusal, refusal } from '../support/input.js';
import { readEase } from './ease.js';
import type { FieldValues, Kind, Mixer } from './mixing.js';

/** A value to pass through. A field that a key leaves out goes straight between the keys that have it. */
export interface Keyframe<Target> {
  /** The progress, 0..1, at which the value is reached. */
  readonly at: number;
  readonly value: Values<Target>;
  /** Shapes the stretch that ends at this key. */
  readonly ease?: EasingInput;
}

const MOST_KEYFRAMES = 100_000;
const KEYFRAME_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['at', 'value', 'ease']);

/** The keys of one value, from 0 to 1. Key 0 stands for the row's start value. */
interface Channel {
  readonly ats: number[];
  readonly eases: (EasingFunction | undefined)[];
  /** `width` numbers a key. */
  readonly values: number[];
}

export function readKeyframes(
  call: string,
  keyframes: readonly Keyframe<never>[],
  list: FieldList,
  kind: Kind,
): { from: FieldValues; to: FieldValues; mixer: Mixer } {
  if (!Array.isArray(keyframes) || keyframes.length < 1 || keyframes.length > MOST_KEYFRAMES) {
    throw refusal(`${call}: keyframes`, `an array of 1 to ${MOST_KEYFRAMES} keys`, keyframes, Array.isArray(keyframes));
  }
  const { width } = kind;
  const channels: Channel[] = [];
  const from: (number | undefined)[] = [];
  const to: (number | undefined)[] = [];
  let latest = 0;
  for (let i = 0; i < keyframes.length; i++) {
    const name = `keyframes[${i}]`;
    checkOptions(call, name, keyframes[i], KEYFRAME_KEYS);
    const { at, value, ease } = keyframes[i];
    if (typeof at !== 'number' || !(at >= latest && at <= 1)) {
      throw numberRefusal(`${call}: ${name}.at`, `from ${latest} to 1`, at, 'Keys go in order, within 0..1.');
    }
    latest = at;
    const values = list.read(`${name}.value`, value);
    kind.check?.(`${call}: ${name}.value`, values, list.fields.length);
    const shape = ease === undefined ? undefined : readEase(call, `${name}.ease`, ease).at;

    values.forEach((number, field) => {
      to[field] = number;
      if (at === 0) from[field] = number;
      channels[Math.floor(field / width)] ??= { ats: [0], eases: [undefined], values: new Array(width).fill(0) };
      const channel = channels[Math.floor(field / width)];
      if (at === 0) return;
      channel.values.push(number as number);
      if (field % width > 0) return;
      channel.ats.push(at);
      channel.eases.push(shape);
    });
  }
  for (const [i, { ats, eases, values }] of channels.entries()) {
    if (ats.at(-1) === 1) continue;
    // The last key holds to the end.
    ats.push(1);
    eases.push(undefined);
    values.push(...(to.slice(i * width, (i + 1) * width) as number[]));
  }
  return { from, to, mixer: throughKeys(channels, kind) };
}

function throughKeys(channels: readonly Channel[], { width, mixer }: Kind): Mixer {
  return (mix) => {
    const overall = mix.share;
    for (let i = 0; i < channels.length; i++) {
      const { ats, eases, values } = channels[i];
      const key = findStretch(ats, 1, ats.length - 1, overall);
      for (let part = 0; part < width; part++) {
        if (key > 0) mix.from[i * width + part] = values[key * width + part];
        mix.to[i * width + part] = values[(key + 1) * width + part];
      }
      const length = ats[key + 1] - ats[key];
      const along = length > 0 ? (overall - ats[key]) / length : 1;
      const ease = eases[key + 1];
      // A curve ends at 0 and 1. An overshoot past them carries straight on.
      mix.share = ease && along >= 0 && along <= 1 ? ease(along) : along;
      mixer(mix, i * width, (i + 1) * width);
    }
  };
}
