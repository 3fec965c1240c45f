/** Reads a track from flat arrays, as glTF loaders hand them over. */

import { descend } from '../../bind/targets/field.js';
import { numbersIn } from '../../bind/targets/object-fields.js';
import type { AnyTarget, ByField, Given } from '../../bind/targets/types.js';
import { ValueReader } from '../../bind/targets/values.js';
import { FIRST_KEY, VALUES } from '../../kernel/key-layout.js';
import type { Motion } from '../../storage/rows/motion.js';
import {
  checkChoice,
  checkFinite,
  checkOptions,
  conflict,
  isList,
  numberRefusal,
  refusal,
} from '../../support/input.js';
import type { Clip } from '../clip.js';
import { readEase } from '../ease.js';
import { createKeyTable } from '../motions/key-table.js';
import { checkValues, everyKind, kindAt, readKinds, type ValueKind } from '../motions/kinds.js';
import { mergeSamples } from '../motions/merged-samples.js';
import { NUMBER } from '../motions/number.js';
import { QUATERNION } from '../motions/quaternion.js';
import { type Interpolation, measureSlerp, type SampledTable, samplesOf } from '../motions/sampling.js';
import { heldTiming, isHeldForEver, readTiming, TIMING_KEYS, type TimingOptions } from '../timing.js';
import { type Track, trackOf } from '../track.js';
import { trackClip } from './track-clip.js';

/** Values at given times. */
export interface SamplesSpec<Target> extends TimingOptions {
  /** When each sample is, in order. */
  readonly seconds?: ArrayLike<number>;
  /** The same in ms, in place of `seconds`. */
  readonly times?: ArrayLike<number>;
  /**
   * For each sample, a number for each of the target's columns, in their order. A cubic spline has three such sets:
   * the tangent in, the value, and the tangent out. Tangents are in units a second.
   */
  readonly values: ArrayLike<number>;
  /** In any letter case. The default is `'LINEAR'`. */
  readonly interpolation?: Interpolation | Lowercase<Interpolation> | (string & {});
  /** What the numbers mean: all of them, or by field. Rotations need `'quat'`. The default is `'number'`. */
  readonly as?: ByField<Target, ValueKind>;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
}

const INTERPOLATIONS: readonly Interpolation[] = ['LINEAR', 'STEP', 'CUBICSPLINE'];
const MOST_STAND_INS = 1000;
const MOST_SAMPLES = 1_000_000;
const MOST_NUMBERS = 16_000_000;
/** Far below where a difference or a square would overflow. */
const LARGEST = 1e100;

const SAMPLES_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'seconds',
  'times',
  'values',
  'interpolation',
  'as',
  'entity',
  ...TIMING_KEYS,
]);

/** In ms. */
function readSampleTimes({ seconds, times }: SamplesSpec<never>): number[] {
  if (seconds !== undefined && times !== undefined) throw conflict('samples', 'seconds', 'times');
  const [name, given, scale] = times === undefined ? ['seconds', seconds, 1000] : ['times', times, 1];
  if (!isList(given) || given.length < 1 || given.length > MOST_SAMPLES)
    throw refusal(`samples: ${name}`, `an array of 1 to ${MOST_SAMPLES} numbers`, given, isList(given));
  return Array.from(given, (time, i) => {
    const least = given[i - 1] ?? 0;
    if (typeof time === 'number' && time >= least && time < LARGEST) return time * scale + 0;
    throw numberRefusal(`samples: ${name}[${i}]`, `finite and at least ${least}`, time, 'Times go in order, from 0.');
  });
}

/** A reader that has all of the target's fields, in order. `count` is how many the values have. */
function readAllFields(target: unknown, as: unknown, count: number): ValueReader {
  const [columns, reader] = [0, 1].map(() => new ValueReader().open('samples', target, as));
  columns.splitsPairs = false;
  columns.read('values', 0, 0);
  if (columns.object && !(isEmptyMap(columns.object) && columns.count !== count && count >= 1)) return columns;
  reader.aim(0);
  // An empty Map cannot tell its fields yet. These stand in for them until the clip is played.
  const fields = columns.object
    ? Array.from({ length: count }, (_, i) => descend('samples', reader.target, i))
    : columns.fields.flatMap(numbersIn);
  for (const field of fields) reader.add(field);
  return reader;
}

const isEmptyMap = (object: object): boolean => object instanceof Map && object.size === 0;

/** `values` has been found to be of the right length. */
function fillTable(
  times: readonly number[],
  values: ArrayLike<number>,
  kinds: Motion,
  fieldCount: number,
  interpolation: Interpolation,
): [table: Float64Array, keySize: number] {
  const isCubic = interpolation === 'CUBICSPLINE';
  const hasSlerp = interpolation === 'LINEAR' && !everyKind(kinds, (kind) => kind !== QUATERNION);
  const hasChecks = !everyKind(kinds, (kind) => !kind.check);
  const size = VALUES + fieldCount * (isCubic ? 3 : hasSlerp ? 2 : 1);
  const table = createKeyTable(times, times[times.length - 1], size);
  const read = (i: number): number => {
    if (typeof values[i] === 'number' && Math.abs(values[i]) <= LARGEST) return values[i];
    throw numberRefusal(
      `samples: values[${i}]`,
      `within ±${LARGEST}`,
      checkFinite('samples', `values[${i}]`, values[i]),
    );
  };

  for (let sample = 0; sample < times.length; sample++) {
    const key = FIRST_KEY + sample * size + VALUES;
    const first = (isCubic ? 3 * sample + 1 : sample) * fieldCount;
    for (let field = 0; field < fieldCount; field++) {
      table[key + field] = read(first + field);
      if (!isCubic) continue;
      table[key + fieldCount + field] = read(first - fieldCount + field) / 1000;
      table[key + 2 * fieldCount + field] = read(first + fieldCount + field) / 1000;
    }
    if (hasChecks) checkValues(`samples: values, from [${first}]`, kinds, [...table.subarray(key, key + fieldCount)]);
    for (let field = 0; hasSlerp && sample > 0 && field < fieldCount; field += kindAt(kinds, field).width)
      if (kindAt(kinds, field) === QUATERNION) measureSlerp(table, key - size + field, size, fieldCount);
  }
  return [table, size];
}

/** A clip that goes through sampled values. It holds the first until its time, and lasts until the last. The arrays are copied. */
export function samples<Target extends AnyTarget>(target: Target, spec: Given<SamplesSpec<Target>>): Clip {
  return trackClip('samples', target, spec as SamplesSpec<Target>, readSamples);
}

export function readSamples<Target>(call: string, target: Target, spec: SamplesSpec<Target>): Track {
  checkOptions(call, 'spec', spec, SAMPLES_KEYS);
  const { values, as, interpolation: given = 'LINEAR' } = spec;
  const interpolation =
    INTERPOLATIONS.find((name) => typeof given === 'string' && name === given.toUpperCase()) ??
    checkChoice('samples: interpolation', given, INTERPOLATIONS);
  if (!isList(values) || values.length > MOST_NUMBERS)
    throw refusal('samples: values', `a flat array of at most ${MOST_NUMBERS} numbers`, values, isList(values));
  const times = readSampleTimes(spec as SamplesSpec<never>);
  const isCubic = interpolation === 'CUBICSPLINE';
  const reader = readAllFields(
    target,
    as,
    Math.min(Math.floor(values.length / times.length / (isCubic ? 3 : 1)), MOST_STAND_INS),
  );
  // A spline blends a packed colour as one number, so it does not take a field for a colour by its name.
  const { motion: kinds, kindTable } = readKinds(call, as, reader, !(isCubic && reader.hasColorName));
  if (isCubic && !everyKind(kinds, (kind) => !kind.colorName)) throw conflict(call, "'CUBICSPLINE'", 'a colour');

  const { count } = reader;
  const wanted = times.length * count * (isCubic ? 3 : 1);
  if (values.length !== wanted) {
    const sum = `${times.length} times × ${count} columns${isCubic ? ' × 3, with the tangents' : ''}`;
    throw refusal('samples: the length of values', `${wanted}, which is ${sum}`, values.length, true);
  }
  const [table, keySize] = fillTable(times, values, kinds, count, interpolation);
  const [first, last] = isCubic ? [count, wanted - 2 * count] : [0, wanted - count];
  const ends = reader.fields.flatMap((_, field) => [values[first + field], values[last + field]]);
  const duration = times[times.length - 1];
  const timing = duration === 0 && isHeldForEver(spec) ? heldTiming(call, spec) : readTiming(call, spec, duration);
  const track = trackOf(
    reader,
    samplesOf(kinds, interpolation, { keySize, shift: VALUES, fieldCount: count, leader: 0 }),
    ends,
    timing,
    readEase(call, 'ease', 'linear'),
  );
  track.numbers = table;
  track.table = { interpolation, kinds, starts: [0] } satisfies SampledTable;
  track.kindTable = kindTable;
  // The other kinds use up the progress, by which the next track would find its keys.
  if (!track.objects && everyKind(kinds, (kind) => kind === NUMBER || kind === QUATERNION)) track.merge = mergeSamples;
  return track.setEntity(call, spec.entity);
}
