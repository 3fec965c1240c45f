/** Reads a track from flat arrays, as glTF loaders hand them over. */
import { type Clip, toClip } from '../clips/clip.js';
import { readEase } from '../clips/ease.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from '../clips/timing.js';
import { Track } from '../clips/track.js';
import type { Motion } from '../rows/motion.js';
import { checkChoice, checkFinite, checkOptions, conflict, isList, numberRefusal, refusal } from '../support/input.js';
import type { Given } from '../support/types.js';
import { arrayOf, descend, type Field, isObject } from '../targets/field.js';
import { numberKeysOf } from '../targets/object-fields.js';
import type { AnyTarget, ByField } from '../targets/types.js';
import { ValueReader } from '../targets/values.js';
import { createKeyTable, FIRST_KEY } from './key-table.js';
import { checkValues, everyKind, kindAt, readKinds, type ValueKind } from './kinds.js';
import { QUATERNION } from './quaternion.js';
import { CUBIC_SAMPLES, LINEAR_SAMPLES, measureSlerp, STEPPED_SAMPLES, VALUES } from './sampling.js';

const MOTIONS = { LINEAR: LINEAR_SAMPLES, STEP: STEPPED_SAMPLES, CUBICSPLINE: CUBIC_SAMPLES };
type Interpolation = 'LINEAR' | 'STEP' | 'CUBICSPLINE';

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

/** Where each entity has a list or an object, the numbers in the first of those. Otherwise the column itself. */
function numbersIn(field: Field): Field[] {
  const array = arrayOf(field);
  const element = Array.isArray(array) && field.inner.length === 0 ? array.find(isObject) : undefined;
  if (!element) return [field];
  const keys = isList(element) ? Array.from(element, (_, i) => i) : numberKeysOf(element);
  return keys.length > 0 ? keys.map((key) => descend('samples', field, key)) : [field];
}

/** A reader that has all of the target's fields, in order. */
function readAllFields(target: unknown, as: unknown): ValueReader {
  const [columns, reader] = [0, 1].map(() => new ValueReader().open('samples', target, as));
  columns.read('values', 0, 0);
  reader.aim(0);
  for (const field of columns.fields.flatMap(numbersIn)) reader.add(field);
  return reader;
}

/** `values` has been found to be of the right length. */
function fillTable(
  times: readonly number[],
  values: ArrayLike<number>,
  kinds: Motion,
  fieldCount: number,
  interpolation: Interpolation,
): Float64Array {
  const isCubic = interpolation === 'CUBICSPLINE';
  const hasSlerp = interpolation === 'LINEAR' && !everyKind(kinds, (kind) => kind !== QUATERNION);
  const hasChecks = !everyKind(kinds, (kind) => !kind.check);
  const size = VALUES + fieldCount * (isCubic ? 3 : hasSlerp ? 2 : 1);
  const end = times[times.length - 1];
  const table = createKeyTable(times, end, size, end);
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
      if (kindAt(kinds, field) === QUATERNION) measureSlerp(table, key - size + field, key + field, fieldCount);
  }
  return table;
}

/** A clip that goes through sampled values. It holds the first until its time, and lasts until the last. The arrays are copied. */
export function samples<Target extends AnyTarget>(target: Target, spec: Given<SamplesSpec<Target>>): Clip {
  const call = 'samples';
  checkOptions(call, 'spec', spec, SAMPLES_KEYS);
  const { values, as, interpolation: given = 'LINEAR' } = spec;
  const names = Object.keys(MOTIONS) as Interpolation[];
  const interpolation =
    names.find((name) => typeof given === 'string' && name === given.toUpperCase()) ??
    checkChoice('samples: interpolation', given, names);
  if (!isList(values) || values.length > MOST_NUMBERS)
    throw refusal('samples: values', `a flat array of at most ${MOST_NUMBERS} numbers`, values, isList(values));
  const times = readSampleTimes(spec as SamplesSpec<never>);
  const reader = readAllFields(target, as);
  const { motion: kinds, kindTable } = readKinds(call, as, reader);
  const isCubic = interpolation === 'CUBICSPLINE';
  if (isCubic && !everyKind(kinds, (kind) => !kind.colorName)) throw conflict(call, "'CUBICSPLINE'", 'a colour');

  const { count } = reader;
  const wanted = times.length * count * (isCubic ? 3 : 1);
  if (values.length !== wanted) {
    const sum = `${times.length} times × ${count} columns${isCubic ? ' × 3, with the tangents' : ''}`;
    throw refusal('samples: the length of values', `${wanted}, which is ${sum}`, values.length, true);
  }
  const table = fillTable(times, values, kinds, count, interpolation);
  const [first, last] = isCubic ? [count, wanted - 2 * count] : [0, wanted - count];
  const ends = reader.fields.flatMap((_, field) => [values[first + field], values[last + field]]);
  const timing = readTiming(call, spec, times[times.length - 1]);
  const track = Track.of(reader, MOTIONS[interpolation](kinds), ends, timing, readEase(call, 'ease', 'linear'));
  track.table = track.numbers = table;
  track.kindTable = kindTable;
  return toClip(track.setEntity(call, spec.entity));
}
