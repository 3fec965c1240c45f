/**
 * The three ways in which glTF goes between samples. A key is a time, a number for each field, and then as many again for
 * a slerp's constants, or twice as many for a spline's tangents. Tracks that share their times can share their keys too:
 * each then has such a run of numbers after the one time.
 */

import { sinTurns, TAU } from '../../../../math/src/elementary.js';
import { atan2 } from '../../../../math/src/trig.js';
import { rowAt } from '../../kernel/kernel.js';
import { ANGLE, FROM_FACTOR, TO_FACTOR } from '../../kernel/key-layout.js';
import { keysBinary } from '../../kernel/keys-binary.js';
import { FIELD, SLACK } from '../../kernel/layout.js';
import { ENDS, type Kind, type Motion, type Span, wrapperOf } from '../../storage/rows/motion.js';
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

/** A sampled track's `table`. */
export interface SampledTable {
  readonly interpolation: Interpolation;
  readonly kinds: Motion;
  /** By each field that finds keys: where those lie in the track's `numbers`. */
  readonly starts: Readonly<Record<number, number>>;
}

/** Where one track's numbers lie in a key. */
export interface KeyLayout {
  readonly keySize: number;
  /** The cell of the key that has a field's number, less the number of that field. */
  readonly shift: number;
  /** How many fields the track has, and so how far each number is from its constant or its first tangent. */
  readonly fieldCount: number;
  /** The field that finds the keys, for all that share them. */
  readonly leader: number;
}

/** Gives the value that starts at the cell `value` of a key, once each row has its key and its share. */
type Way = (span: Span, value: number, layout: KeyLayout, kind: Kind, at: number) => void;

const hold: Way = (span, value, _layout, { width }) => {
  for (let lane = 0; lane < width; lane++) holdKeys(span, value + lane, lane);
};

const lerp: Way = ({ cells, kernel, count }, value, { keySize }) => {
  const { overall, listed, values } = kernel;
  const simd = kernel.extension(keysBinary);
  if (simd) simd.lerpKeys(value, count, keySize);
  else {
    for (let i = 0; i < count; i++) {
      const from = listed[i] + value;
      values[0][i] = cells[from] + (cells[from + keySize] - cells[from]) * overall[i];
    }
  }
};

/** Below this angle a sine is as good as straight, and the factors would overflow. */
const LEAST_ANGLE = 1e-9;

/** Works out the constants of the rotation at `from`, for a slerp to the one in the next key. */
export function measureSlerp(table: Float64Array, from: number, keySize: number, fieldCount: number): void {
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
  const constants = from + fieldCount;
  table[constants + ANGLE] = angle;
  table[constants + FROM_FACTOR] = fromScale / sinTurns(angle);
  table[constants + TO_FACTOR] = toScale / sinTurns(angle);
}

function slerpRows({ cells, kernel, count }: Span, value: number, { keySize, fieldCount }: KeyLayout): void {
  const { overall, listed, waves, values } = kernel;
  const constants = value + fieldCount;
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

const slerp: Way = (span, value, layout) => {
  const simd = span.kernel.extension(keysBinary);
  if (simd) simd.slerpKeys(value, value + layout.fieldCount, span.count, layout.keySize);
  else slerpRows(span, value, layout);
};

const blendOf = (kind: Kind): number => kind.width * ENDS + FIELD;

/** For any other kind: the row has room to lay out a blend of two values. */
const blend: Way = (span, value, { keySize, shift }, kind, at) => {
  const { cells, kernel, count, stride } = span;
  for (let i = 0; i < count; i++) {
    const ends = rowAt(at + blendOf(kind), i, stride);
    cells[ends] = cells[kernel.listed[i] + value];
    cells[ends + FIELD] = cells[kernel.listed[i] + keySize + value];
    kind.prepare?.(cells, ends, value - shift, undefined);
    kernel.progress[i] = kernel.overall[i];
  }
  kind.evaluate(span, at + blendOf(kind), value - shift);
};

/** A key has its tangents on the way in, and then those on the way out, in units a ms. */
const followSpline: Way = (span, value, { keySize, fieldCount }, kind) => {
  const { cells, kernel, count } = span;
  const { overall, listed } = kernel;
  for (let lane = 0; lane < kind.width; lane++) {
    const out = kernel.values[lane];
    for (let i = 0; i < count; i++) {
      const from = listed[i] + value + lane;
      const to = from + keySize;
      const share = overall[i];
      const rest = 1 - share;
      const length = share > 0 ? cells[listed[i] + keySize] - cells[listed[i]] : 0;
      const bend = length * (cells[from + 2 * fieldCount] * rest - cells[to + fieldCount] * share);
      out[i] = cells[from] + (cells[to] - cells[from]) * share * share * (3 - 2 * share) + bend * share * rest;
    }
  }
  if (kind === QUATERNION) normalize(span, value);
};

/** A spline that passes through zero shows the key before. */
function normalize({ cells, kernel: { values, overall, listed }, count }: Span, value: number): void {
  for (let i = 0; i < count; i++) {
    let squares = 0;
    for (let lane = 0; lane < 4; lane++) squares += values[lane][i] * values[lane][i];
    const scale = overall[i] > 0 ? 1 / Math.sqrt(squares) : 1;
    for (let lane = 0; lane < 4; lane++)
      values[lane][i] = scale < Infinity ? values[lane][i] * scale : cells[listed[i] + value + lane];
  }
}

function wayFor(interpolation: Interpolation, kind: Kind): Way {
  if (interpolation !== 'LINEAR') return interpolation === 'STEP' ? hold : followSpline;
  return kind === NUMBER ? lerp : kind === QUATERNION ? slerp : blend;
}

function sampled(kind: Kind, way: Way, layout: KeyLayout): Omit<Motion, 'id'> {
  const { keySize, shift, leader } = layout;
  const address = kind.width * ENDS;
  return {
    width: kind.width,
    cells: blendOf(kind) + (way === blend ? kind.cells : 0),
    kind,
    isSampled: true,
    fill(cells, at, field, { table }, numbers) {
      if (field === leader) cells[at + address] = numbers + (table as SampledTable).starts[field];
    },
    evaluate(span, at, field) {
      if (field === leader) findKeys(span, at + address, keySize, 1);
      if (field === leader && way !== hold) measureShares(span, keySize);
      way(span, shift + field, layout, kind, at);
    },
  };
}

const wrappers = /* @__PURE__ */ new Map<string, (kinds: Motion) => Motion>();

export function samplesOf(kinds: Motion, interpolation: Interpolation, layout: KeyLayout): Motion {
  const name = `${interpolation} ${Object.values(layout).join()}`;
  const wrap = wrappers.get(name) ?? wrapperOf((kind: Kind) => sampled(kind, wayFor(interpolation, kind), layout));
  wrappers.set(name, wrap);
  return wrap(kinds);
}
