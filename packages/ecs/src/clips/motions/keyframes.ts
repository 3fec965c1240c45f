/**
 * Values to pass through. A row keeps the stretch between two keys that it is in, laid out as a blend of two values,
 * so a step reads the table of keys only when a row leaves its stretch.
 */

import { BY_FUNCTION, LINEAR } from '../../../../easing/src/curves/ids.js';
import type { EasingInput } from '../../../../easing/src/index.js';
import { easeSafely, easeSpan, type Formula, findStretch, MOST_PARAMS } from '../../../../easing/src/internal.js';
import type { Values } from '../../bind/targets/types.js';
import type { ValueReader } from '../../bind/targets/values.js';
import { rowAt } from '../../kernel/kernel.js';
import { CHUNK_ROWS, FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, type Motion, partOf, type Span, UNREAD, wrapperOf } from '../../storage/rows/motion.js';
import { checkOptions, numberRefusal, refusal } from '../../support/input.js';
import { readEase } from '../ease.js';
import type { Track } from '../track.js';
import { checkValues, readKinds } from './kinds.js';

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

// The track's `table` lists the keys' curves. Its `numbers` start with where each field's keys lie in them. There comes
// the number of stretches, and then the keys: each its `at`, the number of its curve or −1, and its fields.
// A value's keys run from 0 to 1, and the first stands for the row's start value.
const CURVE_IN_KEY = 1;
const FIELDS_IN_KEY = 2;

/** Sets the track's ends, table and motion. */
export function readKeyframes(
  call: string,
  keyframes: readonly Keyframe<never>[],
  as: unknown,
  mayInfer: boolean,
  reader: ValueReader,
  track: Track,
): void {
  if (!Array.isArray(keyframes) || keyframes.length < 1 || keyframes.length > MOST_KEYFRAMES) {
    throw refusal(`${call}: keyframes`, `an array of 1 to ${MOST_KEYFRAMES} keys`, keyframes, Array.isArray(keyframes));
  }
  const curves: Formula[] = [];
  let latest = 0;
  const given = Array.from(keyframes, (keyframe, i) => {
    const name = `keyframes[${i}]`;
    checkOptions(call, name, keyframe, KEYFRAME_KEYS);
    const { at, value, ease } = keyframe;
    if (typeof at !== 'number' || !(at >= latest && at <= 1)) {
      throw numberRefusal(`${call}: ${name}.at`, `from ${latest} to 1`, at, 'Keys go in order, within 0..1.');
    }
    latest = at;
    const values = reader.readList(`${name}.value`, value);
    return { at, values, curve: ease === undefined ? -1 : curves.push(readEase(call, `${name}.ease`, ease)) - 1 };
  });
  const { motion, kindTable } = readKinds(call, as, reader, mayInfer);
  for (const [i, { values }] of given.entries()) checkValues(`${call}: keyframes[${i}].value`, motion, values);

  const ends = new Array<number>(2 * reader.count).fill(UNREAD);
  const numbers = new Array<number>(reader.count).fill(0);
  for (let first = 0; first < reader.count; first += partOf(motion, first).width) {
    const { width } = partOf(motion, first);
    const start = numbers.push(0);
    let last: number[] = [];
    for (const { at, values, curve } of given) {
      if (Number.isNaN(values[first] ?? NaN)) continue;
      last = values.slice(first, first + width);
      for (const [part, number] of last.entries())
        ends.fill(number, 2 * (first + part) + +(at > 0), 2 * (first + part + 1));
      if (numbers.length === start) numbers.push(0, -1, ...last);
      if (at > 0) numbers.push(at, curve, ...last);
    }
    // The last key holds to the end.
    if (numbers.at(-FIELDS_IN_KEY - width) !== 1) numbers.push(1, -1, ...last);
    numbers[first] = start - 1;
    numbers[start - 1] = (numbers.length - start) / (FIELDS_IN_KEY + width) - 1;
  }
  track.ends = ends;
  track.numbers = Float64Array.from(numbers);
  track.table = curves;
  track.kindTable = kindTable;
  track.motion = (curves.length > 0 ? easedKeyframes : straightKeyframes)(motion);
}

// What a row keeps of its stretch. These come after its ends, and are followed by the blend.
const LOW = 0;
const HIGH = FIELD;
/** Where its value's keys lie in the heap. */
const KEYS = 2 * FIELD;
/** With eased keys, after the blend: the curve's number in the table, its id and its parameters. */
const CURVE = 0;
const CURVE_ID = FIELD;
const CURVE_PARAMS = 2 * FIELD;

const stretchOf = (kind: Kind): number => kind.width * ENDS;
const blendOf = (kind: Kind): number => stretchOf(kind) + 3 * FIELD;
const easeOf = (kind: Kind): number => blendOf(kind) + kind.cells;

const stretchCounts = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);

const curvesOf = (span: Span, i: number): readonly Formula[] => span.dataOf(i)?.table as readonly Formula[];

/** Lays out the stretch that row `i` has come to, and sets its progress along that. Returns the key at which it ends. */
function enterStretch(
  { cells, kernel, stride }: Span,
  kind: Kind,
  first: number,
  field: number,
  i: number,
  stretches: number,
): number {
  const { overall, progress } = kernel;
  const { width } = kind;
  const at = rowAt(first, i, stride);
  const stretch = at + stretchOf(kind);
  const size = FIELDS_IN_KEY + width;
  const start = (cells[stretch + KEYS] | 0) + 1;
  const key = start + size * findStretch(cells, size, stretches, overall[i], start);
  const next = key + size;
  cells[stretch + LOW] = cells[key];
  cells[stretch + HIGH] = cells[next];
  progress[i] = cells[next] > cells[key] ? (overall[i] - cells[key]) / (cells[next] - cells[key]) : 1;
  const blend = at + blendOf(kind);
  for (let part = 0; part < width; part++) {
    cells[blend + part * ENDS] = cells[key === start ? at + part * ENDS : key + FIELDS_IN_KEY + part];
    cells[blend + part * ENDS + FIELD] = cells[next + FIELDS_IN_KEY + part];
  }
  kind.prepare?.(cells, blend, field, undefined);
  return next;
}

/** Gives row `i` the curve of a key. */
function takeCurve(span: Span, first: number, i: number, key: number): void {
  const { cells } = span;
  const curves = curvesOf(span, i);
  const ease = rowAt(first, i, span.stride);
  const number = cells[key + CURVE_IN_KEY] | 0;
  cells[ease + CURVE] = number;
  cells[ease + CURVE_ID] = number < 0 ? LINEAR : curves[number].id;
  if (number < 0) return;
  const { params } = curves[number];
  for (let param = 0; param < params.length; param++) cells[ease + CURVE_PARAMS + param * FIELD] = params[param];
}

/**
 * Sets each row's progress to how far it is along its stretch. Lists the
 * rows that have left theirs, and returns how many.
 */
function locateRows({ cells, kernel, count, stride }: Span, first: number): number {
  const { progress, overall, listed } = kernel;
  let strayCount = 0;
  for (let i = 0; i < count; i++) {
    const low = cells[rowAt(first + LOW, i, stride)];
    const high = cells[rowAt(first + HIGH, i, stride)];
    progress[i] = (overall[i] - low) / (high - low);
    if (!(overall[i] >= low && overall[i] < high)) listed[strayCount++] = i;
  }
  return strayCount;
}

function locateInStretches(span: Span, kind: Kind, at: number, field: number, areEased: boolean): void {
  const { cells, kernel, count, stride } = span;
  const first = at + stretchOf(kind);
  span.overallProgress(field);
  const strayCount = kernel.locate ? kernel.locate(first, count, stride) : locateRows(span, first);
  // The keys are seldom in the cache. In a loop of its own, the processor fetches those of several rows at once.
  for (let n = 0; n < strayCount; n++)
    stretchCounts[n] = cells[cells[rowAt(first + KEYS, kernel.listed[n], stride)] | 0];
  for (let n = 0; n < strayCount; n++) {
    const key = enterStretch(span, kind, at, field, kernel.listed[n], stretchCounts[n]);
    if (areEased) takeCurve(span, at + easeOf(kind), kernel.listed[n], key);
  }
}

const pending = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const alike = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const inputs = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const params = /* @__PURE__ */ new Float64Array(CHUNK_ROWS * MOST_PARAMS);

/** Eases each row's progress by its key's curve: all rows that have one family of curve together. */
function easeStretches(span: Span, first: number): void {
  const { cells, stride } = span;
  const { progress } = span.kernel;
  let left = 0;
  for (let i = 0; i < span.count; i++) {
    const ease = rowAt(first, i, stride);
    // A curve ends at 0 and 1. An overshoot past them carries straight on.
    if (cells[ease + CURVE_ID] === LINEAR || !(progress[i] >= 0 && progress[i] <= 1)) continue;
    if (cells[ease + CURVE_ID] !== BY_FUNCTION) pending[left++] = i;
    else easeSafely(curvesOf(span, i)[cells[ease + CURVE] | 0], progress, i, i + 1, span.errors);
  }
  while (left > 0) {
    const id = cells[rowAt(first + CURVE_ID, pending[0], stride)] | 0;
    let count = 0;
    for (let next = 0; next < left; next++) {
      const i = pending[next];
      const ease = rowAt(first, i, stride);
      pending[next - count] = i;
      if (cells[ease + CURVE_ID] !== id) continue;
      for (let param = 0; param < MOST_PARAMS; param++)
        params[count * MOST_PARAMS + param] = cells[ease + CURVE_PARAMS + param * FIELD];
      inputs[count] = progress[i];
      alike[count++] = i;
    }
    easeSpan(id, inputs, count, params, MOST_PARAMS);
    for (let n = 0; n < count; n++) progress[alike[n]] = inputs[n];
    left -= count;
  }
}

function keyframesOf(kind: Kind, areEased: boolean): Omit<Motion, 'id'> {
  return {
    width: kind.width,
    cells: easeOf(kind) + (areEased ? CURVE_PARAMS + MOST_PARAMS * FIELD : 0),
    kind,
    fill(cells, at, field, _, numbers) {
      cells[at + stretchOf(kind) + KEYS] = numbers + cells[numbers + field];
    },
    prepare(cells, at) {
      cells[at + stretchOf(kind) + LOW] = NaN;
    },
    evaluate(span, at, field) {
      locateInStretches(span, kind, at, field, areEased);
      if (areEased) easeStretches(span, at + easeOf(kind));
      kind.evaluate(span, at + blendOf(kind), field);
    },
  };
}

const straightKeyframes = /* @__PURE__ */ wrapperOf((kind: Kind) => keyframesOf(kind, false));
const easedKeyframes = /* @__PURE__ */ wrapperOf((kind: Kind) => keyframesOf(kind, true));
