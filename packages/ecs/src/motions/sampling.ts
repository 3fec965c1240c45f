/**
 * The three ways in which glTF goes between samples. A key is a time, a number for each field, and then as many again for
 * a slerp's constants, or twice as many for a spline's tangents.
 */

import { sinTurns, TAU } from '../../../math/src/elementary.js';
import { atan2 } from '../../../math/src/trig.js';
import { rowAt } from '../kernel/kernel.js';
import { ANGLE, FROM_FACTOR, TO_FACTOR, VALUES } from '../kernel/key-layout.js';
import { keysBinary } from '../kernel/keys-binary.js';
import { FIELD, SLACK } from '../kernel/layout.js';
import { ENDS, type Kind, type Motion, type Span, wrapperOf } from '../rows/motion.js';
import { findKeys, holdKeys } from './key-table.js';
import { NUMBER } from './number.js';
import { QUATERNION } from './quaternion.js';

export type Interpolation = 'LINEAR' | 'STEP' | 'CUBICSPLINE';

/** Turns the times in the kernel's `overall` into how far each row is from its key to the next. */
function measureShares({ cells, kernel, count }: Span, keySize: number): void {
  const { overall, listed } = kernel;
  const simd = kernel.extension(keysBinary);
  if (simd) simd.measureShares(count, keySize);
  else {
    for (let i = 0; i < count; i++) {
      const gone = overall[i] - SLACK - cells[listed[i]];
      overall[i] = gone > SLACK ? gone / (cells[listed[i] + keySize] - cells[listed[i]]) : 0;
    }
  }
}

/** Gives the value that starts at `field`, once each row has its key and its share. */
type Way = (span: Span, field: number, keySize: number, kind: Kind, at: number) => void;

const hold: Way = (span, field, _keySize, { width }) => {
  for (let lane = 0; lane < width; lane++) holdKeys(span, VALUES + field + lane, lane);
};

const lerp: Way = ({ cells, kernel, count }, field, keySize) => {
  const { overall, listed, values } = kernel;
  const simd = kernel.extension(keysBinary);
  if (simd) simd.lerpKeys(VALUES + field, count, keySize);
  else {
    for (let i = 0; i < count; i++) {
      const from = listed[i] + VALUES + field;
      values[0][i] = cells[from] + (cells[from + keySize] - cells[from]) * overall[i];
    }
  }
};

/** Below this angle a sine is as good as straight, and the factors would overflow. */
const LEAST_ANGLE = 1e-9;

/** Works out the constants of the rotation at `from`, for a slerp to the one in the next key. */
export function measureSlerp(table: Float64Array, from: number, keySize: number): void {
  const to = from + keySize;
  const dot = (a: number, b: number): number =>
    table[a] * table[b] + table[a + 1] * table[b + 1] + table[a + 2] * table[b + 2] + table[a + 3] * table[b + 3];
  const fromScale = 1 / Math.sqrt(dot(from, from));
  const toScale = (dot(from, to) < 0 ? -1 : 1) / Math.sqrt(dot(to, to));
  let squares = 0;
  for (let i = 0; i < 4; i++) {
    const gap = table[from + i] * fromScale - table[to + i] * toScale;
    squares += gap * gap;
  }
  const angle = Math.max(2 * atan2(Math.sqrt(squares), Math.sqrt(4 - squares)), LEAST_ANGLE) / TAU;
  const constants = from + (keySize >> 1);
  table[constants + ANGLE] = angle;
  table[constants + FROM_FACTOR] = fromScale / sinTurns(angle);
  table[constants + TO_FACTOR] = toScale / sinTurns(angle);
}

function slerpRows({ cells, kernel, count }: Span, value: number, keySize: number): void {
  const { overall, listed, waves, values } = kernel;
  const constants = value + (keySize >> 1);
  for (let i = 0; i < count; i++) {
    const angle = cells[listed[i] + constants + ANGLE];
    waves[count + i] = angle * overall[i];
    waves[i] = angle - waves[count + i];
  }
  kernel.sines(2 * count);
  for (let i = 0; i < count; i++) {
    const from = listed[i] + value;
    const fromWeight = overall[i] > 0 ? waves[i] * cells[listed[i] + constants + FROM_FACTOR] : 1;
    const toWeight = waves[count + i] * cells[listed[i] + constants + TO_FACTOR];
    for (let lane = 0; lane < 4; lane++)
      values[lane][i] = fromWeight * cells[from + lane] + toWeight * cells[from + keySize + lane];
  }
}

const slerp: Way = (span, field, keySize) => {
  const simd = span.kernel.extension(keysBinary);
  if (simd) simd.slerpKeys(VALUES + field, span.count, keySize);
  else slerpRows(span, VALUES + field, keySize);
};

const blendOf = (kind: Kind): number => kind.width * ENDS + FIELD;

/** For any other kind: the row has room to lay out a blend of two values. */
const blend: Way = (span, field, keySize, kind, at) => {
  const { cells, kernel, count, stride } = span;
  for (let i = 0; i < count; i++) {
    const ends = rowAt(at + blendOf(kind), i, stride);
    cells[ends] = cells[kernel.listed[i] + VALUES + field];
    cells[ends + FIELD] = cells[kernel.listed[i] + keySize + VALUES + field];
    kind.prepare?.(cells, ends, field, undefined);
    kernel.progress[i] = kernel.overall[i];
  }
  kind.evaluate(span, at + blendOf(kind), field);
};

/** A key has its tangents on the way in, and then those on the way out, in units a ms. */
const followSpline: Way = (span, field, keySize, kind) => {
  const { cells, kernel, count } = span;
  const { overall, listed } = kernel;
  const fieldCount = ((keySize - VALUES) / 3) | 0;
  for (let lane = 0; lane < kind.width; lane++) {
    const out = kernel.values[lane];
    for (let i = 0; i < count; i++) {
      const from = listed[i] + VALUES + field + lane;
      const to = from + keySize;
      const share = overall[i];
      const rest = 1 - share;
      const length = share > 0 ? cells[listed[i] + keySize] - cells[listed[i]] : 0;
      const bend = length * (cells[from + 2 * fieldCount] * rest - cells[to + fieldCount] * share);
      out[i] = cells[from] + (cells[to] - cells[from]) * share * share * (3 - 2 * share) + bend * share * rest;
    }
  }
  if (kind === QUATERNION) normalize(span, field);
};

/** A spline that passes through zero shows the key before. */
function normalize({ cells, kernel: { values, overall, listed }, count }: Span, field: number): void {
  for (let i = 0; i < count; i++) {
    let squares = 0;
    for (let lane = 0; lane < 4; lane++) squares += values[lane][i] * values[lane][i];
    const scale = overall[i] > 0 ? 1 / Math.sqrt(squares) : 1;
    for (let lane = 0; lane < 4; lane++)
      values[lane][i] = scale < Infinity ? values[lane][i] * scale : cells[listed[i] + VALUES + field + lane];
  }
}

function wayFor(interpolation: Interpolation, kind: Kind): Way {
  if (interpolation !== 'LINEAR') return interpolation === 'STEP' ? hold : followSpline;
  return kind === NUMBER ? lerp : kind === QUATERNION ? slerp : blend;
}

function sampled(kind: Kind, way: Way, keySize: number): Omit<Motion, 'id'> {
  const address = kind.width * ENDS;
  return {
    width: kind.width,
    cells: blendOf(kind) + (way === blend ? kind.cells : 0),
    kind,
    isSampled: true,
    fill(cells, at, _field, _data, numbers) {
      cells[at + address] = numbers;
    },
    evaluate(span, at, field) {
      // All of a track's fields have the same keys.
      if (field === 0) findKeys(span, at + address, keySize, 1);
      if (field === 0 && way !== hold) measureShares(span, keySize);
      way(span, field, keySize, kind, at);
    },
  };
}

const wrappers = /* @__PURE__ */ new Map<string, (kinds: Motion) => Motion>();

export function samplesOf(kinds: Motion, interpolation: Interpolation, keySize: number): Motion {
  const name = interpolation + keySize;
  const wrap = wrappers.get(name) ?? wrapperOf((kind: Kind) => sampled(kind, wayFor(interpolation, kind), keySize));
  wrappers.set(name, wrap);
  return wrap(kinds);
}
