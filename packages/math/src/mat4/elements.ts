/** Making, reading and comparing matrices. */
import { areNear, areSame } from '../compare.js';
import type { Numbers, ReadonlyNumbers } from '../types.js';

type Four = [number, number, number, number];

/** Sixteen numbers, column by column. */
type Elements = [...Four, ...Four, ...Four, ...Four];

const IDENTITY = /* @__PURE__ */ new Float64Array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
const line = /* @__PURE__ */ new Float64Array(4);

/** A new identity matrix. */
export function create(): Float32Array {
  return identity(new Float32Array(16));
}

/** A new matrix, given column by column. */
export function fromValues(...elements: Elements): Float32Array {
  return copy(new Float32Array(16), elements);
}

/** A new matrix with the values of `m`. */
export function clone(m: ReadonlyNumbers): Float32Array {
  return copy(new Float32Array(16), m);
}

// biome-ignore format: a line for each column
/** Sets every element. `m12` is column 1, row 2. */
export function set<Out extends Numbers>(
  out: Out,
  m00: number, m01: number, m02: number, m03: number,
  m10: number, m11: number, m12: number, m13: number,
  m20: number, m21: number, m22: number, m23: number,
  m30: number, m31: number, m32: number, m33: number,
): Out {
  out[0] = m00; out[1] = m01; out[2] = m02; out[3] = m03;
  out[4] = m10; out[5] = m11; out[6] = m12; out[7] = m13;
  out[8] = m20; out[9] = m21; out[10] = m22; out[11] = m23;
  out[12] = m30; out[13] = m31; out[14] = m32; out[15] = m33;
  return out;
}

/** Takes the values of `m`. */
export function copy<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out {
  for (let i = 0; i < 16; i++) out[i] = m[i];
  return out;
}

/** The matrix that changes nothing. */
export function identity<Out extends Numbers>(out: Out): Out {
  return copy(out, IDENTITY);
}

function checkIndex(call: string, index: number): void {
  if (index >>> 0 === index && index < 4) return;
  throw new RangeError(`mat4.${call}: index must be 0, 1, 2 or 3, got ${index}.`);
}

function getLine<Out extends Numbers>(out: Out, m: ReadonlyNumbers, start: number, step: number): Out {
  for (let i = 0; i < 4; i++) out[i] = m[start + i * step];
  return out;
}

function setLine<Out extends Numbers>(
  out: Out,
  m: ReadonlyNumbers,
  start: number,
  step: number,
  values: ReadonlyNumbers,
): Out {
  getLine(line, values, 0, 1);
  copy(out, m);
  for (let i = 0; i < 4; i++) out[start + i * step] = line[i];
  return out;
}

/** Row `index`, 0 to 3, as a vec4. */
export function getRow<Out extends Numbers>(out: Out, m: ReadonlyNumbers, index: number): Out {
  checkIndex('getRow', index);
  return getLine(out, m, index, 4);
}

/** Column `index`, 0 to 3, as a vec4. */
export function getColumn<Out extends Numbers>(out: Out, m: ReadonlyNumbers, index: number): Out {
  checkIndex('getColumn', index);
  return getLine(out, m, 4 * index, 1);
}

/** `m` with row `index`, 0 to 3, replaced. */
export function setRow<Out extends Numbers>(out: Out, m: ReadonlyNumbers, index: number, row: ReadonlyNumbers): Out {
  checkIndex('setRow', index);
  return setLine(out, m, index, 4, row);
}

/** `m` with column `index`, 0 to 3, replaced. */
export function setColumn<Out extends Numbers>(
  out: Out,
  m: ReadonlyNumbers,
  index: number,
  column: ReadonlyNumbers,
): Out {
  checkIndex('setColumn', index);
  return setLine(out, m, 4 * index, 1, column);
}

/** Whether it is exactly the identity. */
export function isIdentity(m: ReadonlyNumbers): boolean {
  return areSame(m, IDENTITY, 16);
}

/** Whether the last row is exactly 0, 0, 0, 1, so that there is no projection. */
export function isAffine(m: ReadonlyNumbers): boolean {
  return m[3] === 0 && m[7] === 0 && m[11] === 0 && m[15] === 1;
}

/** Whether every element is the same. */
export function exactEquals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areSame(a, b, 16);
}

/** Whether every element is within 1e-5 × max(1, |a|, |b|). */
export function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areNear(a, b, 16);
}
