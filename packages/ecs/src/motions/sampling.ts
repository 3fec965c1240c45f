/**
 * The three ways in which glTF goes between samples. A key is a time, a number for each field, and
 * then as many again for a slerp's constants, or twice as many for a spline's tangents.
 */
import { sinTurns, TAU } from '../../../math/src/elementary.js';
import { atan2 } from '../../../math/src/trig.js';
import { rowAt } from '../kernel/kernel.js';
import { CHUNK_ROWS, FIELD, SLACK } from '../kernel/layout.js';
import { ENDS, type Kind, type Motion, type Span, wrapperOf } from '../rows/motion.js';
import { findKeys, KEY_SIZE, keys, keyTimes, readTimes, tables } from './key-table.js';
import { NUMBER } from './number.js';
import { QUATERNION } from './quaternion.js';

/** A key's values come after its time. */
export const VALUES = 1;

/** By row of the span: the key after its own, or that again if there is no way to go, and how far along it is. */
const nextKeys = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const shares = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);

/** All of a track's fields have the same keys, so this is done once, for the first. */
function findStretches(span: Span, address: number): void {
  const { cells, count } = span;
  readTimes(span, address, SLACK);
  findKeys(span);
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    const next = key + (cells[tables[i] + KEY_SIZE] | 0);
    const gone = keyTimes[i] - SLACK - cells[key];
    shares[i] = gone > SLACK ? gone / (cells[next] - cells[key]) : 0;
    nextKeys[i] = shares[i] > 0 ? next : key;
  }
}

type Way = (span: Span, kind: Kind, at: number, field: number) => void;

const hold: Way = ({ cells, kernel, count }, { width }, _at, field) => {
  for (let lane = 0; lane < width; lane++) {
    const out = kernel.values[lane];
    for (let i = 0; i < count; i++) out[i] = cells[keys[i] + VALUES + field + lane];
  }
};

const lerp: Way = ({ cells, kernel, count }, _kind, _at, field) => {
  const out = kernel.values[0];
  for (let i = 0; i < count; i++) {
    const from = cells[keys[i] + VALUES + field];
    out[i] = from + (cells[nextKeys[i] + VALUES + field] - from) * shares[i];
  }
};

// A rotation's constants: the angle to the next one on the sphere, in turns, and a factor for each of the two.
const ANGLE = 0;
const FROM_FACTOR = 1;
const TO_FACTOR = 2;
/** Below this angle a sine is as good as straight, and the factors would overflow. */
const LEAST_ANGLE = 1e-9;

/** Works out the constants of the rotation at `from`, for a slerp to the one at `to`. */
export function measureSlerp(table: Float64Array, from: number, to: number, fieldCount: number): void {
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
  table[from + fieldCount + ANGLE] = angle;
  table[from + fieldCount + FROM_FACTOR] = fromScale / sinTurns(angle);
  table[from + fieldCount + TO_FACTOR] = toScale / sinTurns(angle);
}

const slerp: Way = ({ cells, kernel, count }, _kind, _at, field) => {
  const { waves, values } = kernel;
  // Rows of one batch have the same fields.
  const beside = VALUES + field + (((cells[tables[0] + KEY_SIZE] | 0) - VALUES) >> 1);
  for (let i = 0; i < count; i++) {
    const angle = cells[keys[i] + beside + ANGLE];
    waves[count + i] = angle * shares[i];
    waves[i] = angle - angle * shares[i];
  }
  kernel.sines(2 * count);
  const xs = values[0];
  const ys = values[1];
  const zs = values[2];
  const ws = values[3];
  for (let i = 0; i < count; i++) {
    const from = keys[i] + VALUES + field;
    const to = nextKeys[i] + VALUES + field;
    const fromWeight = from === to ? 1 : waves[i] * cells[keys[i] + beside + FROM_FACTOR];
    const toWeight = waves[count + i] * cells[keys[i] + beside + TO_FACTOR];
    xs[i] = fromWeight * cells[from] + toWeight * cells[to];
    ys[i] = fromWeight * cells[from + 1] + toWeight * cells[to + 1];
    zs[i] = fromWeight * cells[from + 2] + toWeight * cells[to + 2];
    ws[i] = fromWeight * cells[from + 3] + toWeight * cells[to + 3];
  }
};

const blendOf = (kind: Kind): number => kind.width * ENDS + FIELD;

/** For any other kind: the row has room to lay out a blend of two values. */
const blend: Way = (span, kind, at, field) => {
  const { cells, kernel, count, stride } = span;
  for (let i = 0; i < count; i++) {
    const ends = rowAt(at + blendOf(kind), i, stride);
    cells[ends] = cells[keys[i] + VALUES + field];
    cells[ends + FIELD] = cells[nextKeys[i] + VALUES + field];
    kind.prepare?.(cells, ends, field, undefined);
    kernel.progress[i] = shares[i];
  }
  kind.evaluate(span, at + blendOf(kind), field);
};

/** A key has its tangents on the way in, and then those on the way out, in units a ms. */
const followSpline: Way = (span, kind, _at, field) => {
  const { cells, kernel, count } = span;
  const fieldCount = ((cells[tables[0] + KEY_SIZE] - VALUES) / 3) | 0;
  for (let lane = 0; lane < kind.width; lane++) {
    const out = kernel.values[lane];
    for (let i = 0; i < count; i++) {
      const from = keys[i] + VALUES + field + lane;
      const to = nextKeys[i] + VALUES + field + lane;
      const share = shares[i];
      const rest = 1 - share;
      const bend =
        (cells[nextKeys[i]] - cells[keys[i]]) * (cells[from + 2 * fieldCount] * rest - cells[to + fieldCount] * share);
      out[i] = cells[from] + (cells[to] - cells[from]) * share * share * (3 - 2 * share) + bend * share * rest;
    }
  }
  if (kind === QUATERNION) normalize(span, field);
};

/** A spline that passes through zero shows the key before. */
function normalize({ cells, kernel: { values }, count }: Span, field: number): void {
  for (let i = 0; i < count; i++) {
    let squares = 0;
    for (let lane = 0; lane < 4; lane++) squares += values[lane][i] * values[lane][i];
    const scale = shares[i] > 0 ? 1 / Math.sqrt(squares) : 1;
    for (let lane = 0; lane < 4; lane++)
      values[lane][i] = scale < Infinity ? values[lane][i] * scale : cells[keys[i] + VALUES + field + lane];
  }
}

function sampled(kind: Kind, way: Way): Omit<Motion, 'id'> {
  const address = kind.width * ENDS;
  return {
    width: kind.width,
    cells: blendOf(kind) + (way === blend ? kind.cells : 0),
    kind,
    fill(cells, at, _field, _data, numbers) {
      cells[at + address] = numbers;
    },
    evaluate(span, at, field) {
      if (field === 0) findStretches(span, at + address);
      way(span, kind, at, field);
    },
  };
}

export const STEPPED_SAMPLES: (kinds: Motion) => Motion = /* @__PURE__ */ wrapperOf((kind: Kind) =>
  sampled(kind, hold),
);
export const CUBIC_SAMPLES: (kinds: Motion) => Motion = /* @__PURE__ */ wrapperOf((kind: Kind) =>
  sampled(kind, followSpline),
);
export const LINEAR_SAMPLES: (kinds: Motion) => Motion = /* @__PURE__ */ wrapperOf((kind: Kind) =>
  sampled(kind, kind === NUMBER ? lerp : kind === QUATERNION ? slerp : blend),
);
