/** In this file the columns of a matrix are called a, b, c and d, and its rows 0 to 3. */
import type { Numbers, ReadonlyNumbers } from '../types.js';
import { identity } from './elements.js';

const linear = /* @__PURE__ */ new Float64Array(16);

/** left + right. */
export function add<Out extends Numbers>(out: Out, left: ReadonlyNumbers, right: ReadonlyNumbers): Out {
  for (let i = 0; i < 16; i++) out[i] = left[i] + right[i];
  return out;
}

/** left − right. */
export function subtract<Out extends Numbers>(out: Out, left: ReadonlyNumbers, right: ReadonlyNumbers): Out {
  for (let i = 0; i < 16; i++) out[i] = left[i] - right[i];
  return out;
}

/** Every element times `factor`. */
export function multiplyScalar<Out extends Numbers>(out: Out, m: ReadonlyNumbers, factor: number): Out {
  for (let i = 0; i < 16; i++) out[i] = m[i] * factor;
  return out;
}

/** Element by element. To blend rotations, `decompose` and use `quat.slerp`. */
export function lerp<Out extends Numbers>(out: Out, from: ReadonlyNumbers, to: ReadonlyNumbers, t: number): Out {
  for (let i = 0; i < 16; i++) out[i] = from[i] * (1 - t) + to[i] * t;
  return out;
}

/** Swaps rows and columns, and so converts to and from row-major order. */
export function transpose<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out {
  for (let column = 0; column < 4; column++) {
    for (let row = column; row < 4; row++) {
      const below = m[4 * column + row];
      out[4 * column + row] = m[4 * row + column];
      out[4 * row + column] = below;
    }
  }
  return out;
}

// biome-ignore format: a line for each column
/** The transform `right`, and then `left`. */
export function multiply<Out extends Numbers>(out: Out, left: ReadonlyNumbers, right: ReadonlyNumbers): Out {
  const a0 = left[0], a1 = left[1], a2 = left[2], a3 = left[3];
  const b0 = left[4], b1 = left[5], b2 = left[6], b3 = left[7];
  const c0 = left[8], c1 = left[9], c2 = left[10], c3 = left[11];
  const d0 = left[12], d1 = left[13], d2 = left[14], d3 = left[15];
  for (let i = 0; i < 16; i += 4) {
    const x = right[i], y = right[i + 1], z = right[i + 2], w = right[i + 3];
    out[i] = a0 * x + b0 * y + c0 * z + d0 * w;
    out[i + 1] = a1 * x + b1 * y + c1 * z + d1 * w;
    out[i + 2] = a2 * x + b2 * y + c2 * z + d2 * w;
    out[i + 3] = a3 * x + b3 * y + c3 * z + d3 * w;
  }
  return out;
}

/** Negative for a mirror, and 0 for a matrix that cannot be inverted. */
export function determinant(m: ReadonlyNumbers): number {
  return (
    (m[0] * m[5] - m[1] * m[4]) * (m[10] * m[15] - m[11] * m[14]) +
    (m[0] * m[6] - m[2] * m[4]) * (m[11] * m[13] - m[9] * m[15]) +
    (m[0] * m[7] - m[3] * m[4]) * (m[9] * m[14] - m[10] * m[13]) +
    (m[1] * m[6] - m[2] * m[5]) * (m[8] * m[15] - m[11] * m[12]) +
    (m[3] * m[5] - m[1] * m[7]) * (m[8] * m[14] - m[10] * m[12]) +
    (m[2] * m[7] - m[3] * m[6]) * (m[8] * m[13] - m[9] * m[12])
  );
}

// biome-ignore format: a line for each column or vector
/** Returns null, and leaves `out` alone, if the determinant is 0 or NaN. */
export function invert<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out | null {
  const a0 = m[0], a1 = m[1], a2 = m[2], a3 = m[3];
  const b0 = m[4], b1 = m[5], b2 = m[6], b3 = m[7];
  const c0 = m[8], c1 = m[9], c2 = m[10], c3 = m[11];
  const d0 = m[12], d1 = m[13], d2 = m[14], d3 = m[15];

  // The twelve 2×2 minors, as four vectors: s = a × b, t = c × d, u = b₃a − a₃b and v = d₃c − c₃d.
  const s0 = a1 * b2 - a2 * b1, s1 = a2 * b0 - a0 * b2, s2 = a0 * b1 - a1 * b0;
  const t0 = c1 * d2 - c2 * d1, t1 = c2 * d0 - c0 * d2, t2 = c0 * d1 - c1 * d0;
  const u0 = a0 * b3 - b0 * a3, u1 = a1 * b3 - b1 * a3, u2 = a2 * b3 - b2 * a3;
  const v0 = c0 * d3 - d0 * c3, v1 = c1 * d3 - d1 * c3, v2 = c2 * d3 - d2 * c3;
  const volume = s0 * v0 + s1 * v1 + s2 * v2 + (t0 * u0 + t1 * u1 + t2 * u2);
  if (!volume) return null;

  // The inverse's rows are b × v + b₃t, v × a − a₃t, d × u + d₃s and u × c − c₃s, each with a dot product last.
  const k = 1 / volume;
  out[0] = k * (b1 * v2 - b2 * v1 + t0 * b3);
  out[4] = k * (b2 * v0 - b0 * v2 + t1 * b3);
  out[8] = k * (b0 * v1 - b1 * v0 + t2 * b3);
  out[12] = -k * (b0 * t0 + b1 * t1 + b2 * t2);
  out[1] = k * (v1 * a2 - v2 * a1 - t0 * a3);
  out[5] = k * (v2 * a0 - v0 * a2 - t1 * a3);
  out[9] = k * (v0 * a1 - v1 * a0 - t2 * a3);
  out[13] = k * (a0 * t0 + a1 * t1 + a2 * t2);
  out[2] = k * (d1 * u2 - d2 * u1 + s0 * d3);
  out[6] = k * (d2 * u0 - d0 * u2 + s1 * d3);
  out[10] = k * (d0 * u1 - d1 * u0 + s2 * d3);
  out[14] = -k * (d0 * s0 + d1 * s1 + d2 * s2);
  out[3] = k * (u1 * c2 - u2 * c1 - s0 * c3);
  out[7] = k * (u2 * c0 - u0 * c2 - s1 * c3);
  out[11] = k * (u0 * c1 - u1 * c0 - s2 * c3);
  out[15] = k * (c0 * s0 + c1 * s1 + c2 * s2);
  return out;
}

/** The 3×3 matrix, column by column, that transforms normals. The identity if there is none. */
export function normalMatrix<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out {
  identity(linear);
  for (let column = 0; column < 3; column++) {
    for (let row = 0; row < 3; row++) linear[4 * row + column] = m[4 * column + row];
  }
  if (!invert(linear, linear)) identity(linear);
  for (let column = 0; column < 3; column++) {
    for (let row = 0; row < 3; row++) out[3 * column + row] = linear[4 * column + row];
  }
  return out;
}
