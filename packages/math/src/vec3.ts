/** Vectors `[x, y, z]`. `out` may be any input. */
import { areNear, areSame } from './compare.js';
import type { Numbers, ReadonlyNumbers } from './types.js';

export { project, unproject } from './projection.js';

const first = /* @__PURE__ */ new Float64Array(3);
const second = /* @__PURE__ */ new Float64Array(3);

/** A new vector of zeros. */
export function create(): Float32Array {
  return new Float32Array(3);
}

/** A new vector. */
export function fromValues(x: number, y: number, z: number): Float32Array {
  return set(create(), x, y, z);
}

/** A new vector with the values of `a`. */
export function clone(a: ReadonlyNumbers): Float32Array {
  return copy(create(), a);
}

/** Sets every component. */
export function set<Out extends Numbers>(out: Out, x: number, y: number, z: number): Out {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** Takes the first three numbers of `a`, which may be longer. */
export function copy<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = a[0];
  out[1] = a[1];
  out[2] = a[2];
  return out;
}

/** a + b. */
export function add<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  out[2] = a[2] + b[2];
  return out;
}

/** a − b. */
export function subtract<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  out[2] = a[2] - b[2];
  return out;
}

/** a × b, component by component. */
export function multiply<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  out[2] = a[2] * b[2];
  return out;
}

/** a ÷ b, component by component. */
export function divide<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  out[2] = a[2] / b[2];
  return out;
}

/** The lesser of each component. */
export function min<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  out[2] = Math.min(a[2], b[2]);
  return out;
}

/** The greater of each component. */
export function max<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  out[2] = Math.max(a[2], b[2]);
  return out;
}

/** −a. */
export function negate<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = -a[0];
  out[1] = -a[1];
  out[2] = -a[2];
  return out;
}

/** a × factor. */
export function scale<Out extends Numbers>(out: Out, a: ReadonlyNumbers, factor: number): Out {
  out[0] = a[0] * factor;
  out[1] = a[1] * factor;
  out[2] = a[2] * factor;
  return out;
}

/** a + b × factor. */
export function scaleAndAdd<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  factor: number,
): Out {
  out[0] = a[0] + b[0] * factor;
  out[1] = a[1] + b[1] * factor;
  out[2] = a[2] + b[2] * factor;
  return out;
}

/** Rounds each component. Halves go away from zero. */
export function round<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = Math.sign(a[0]) * Math.round(Math.abs(a[0]));
  out[1] = Math.sign(a[1]) * Math.round(Math.abs(a[1]));
  out[2] = Math.sign(a[2]) * Math.round(Math.abs(a[2]));
  return out;
}

/** From `a` at 0 to exactly `b` at 1, and on beyond either. */
export function lerp<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out {
  out[0] = a[0] * (1 - t) + b[0] * t;
  out[1] = a[1] * (1 - t) + b[1] * t;
  out[2] = a[2] * (1 - t) + b[2] * t;
  return out;
}

/** `a` at length 1. Zero stays zero. */
export function normalize<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  const size = Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]) || 1;
  out[0] = a[0] / size;
  out[1] = a[1] / size;
  out[2] = a[2] / size;
  return out;
}

/** a · b. */
export function dot(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** Cheaper than `length`, for comparing. */
export function squaredLength(a: ReadonlyNumbers): number {
  return dot(a, a);
}

/** The distance from the origin. */
export function length(a: ReadonlyNumbers): number {
  return Math.sqrt(dot(a, a));
}

/** Cheaper than `distance`, for comparing. */
export function squaredDistance(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return x * x + y * y + z * z;
}

/** The distance between two points. */
export function distance(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return Math.sqrt(squaredDistance(a, b));
}

/** Whether every component is exactly 0. */
export function isZero(a: ReadonlyNumbers): boolean {
  return a[0] === 0 && a[1] === 0 && a[2] === 0;
}

/** Whether every component is the same. */
export function exactEquals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areSame(a, b, 3);
}

/** Whether every component is within 1e-5 × max(1, |a|, |b|). */
export function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areNear(a, b, 3);
}

/** a × b, by the right-hand rule. */
export function cross<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  const x = a[1] * b[2] - a[2] * b[1];
  const y = a[2] * b[0] - a[0] * b[2];
  const z = a[0] * b[1] - a[1] * b[0];
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** The cross product at length 1, or zero if `a` and `b` are parallel. */
export function normal<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  return normalize(out, cross(first, a, b));
}

/** The unit normal on the side from which the corners run anticlockwise, or zero if they are in line. */
export function triangleNormal<Out extends Numbers>(
  out: Out,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
): Out {
  return normal(out, subtract(first, b, a), subtract(second, c, a));
}

/** `direction` may have any length. If it is zero, this is the distance to `origin`. */
export function distanceToLine(point: ReadonlyNumbers, origin: ReadonlyNumbers, direction: ReadonlyNumbers): number {
  subtract(first, point, origin);
  return length(isZero(direction) ? first : cross(first, first, normalize(second, direction)));
}

/** Positive on the side that `planeNormal` points to. The normal may have any length; zero gives 0. */
export function distanceToPlane(point: ReadonlyNumbers, origin: ReadonlyNumbers, planeNormal: ReadonlyNumbers): number {
  return dot(normalize(second, planeNormal), subtract(first, point, origin));
}

/** The same for the plane through three points, whose normal is their `triangleNormal`. */
export function distanceToPlaneThrough(
  point: ReadonlyNumbers,
  a: ReadonlyNumbers,
  b: ReadonlyNumbers,
  c: ReadonlyNumbers,
): number {
  return distanceToPlane(point, a, triangleNormal(second, a, b, c));
}

/** Transforms a point and divides by w, unless w is 0. */
export function transformMat4<Out extends Numbers>(out: Out, point: ReadonlyNumbers, m: ReadonlyNumbers): Out {
  const x = point[0];
  const y = point[1];
  const z = point[2];
  const w = m[3] * x + m[7] * y + m[11] * z + m[15] || 1;
  out[0] = (m[0] * x + m[4] * y + m[8] * z + m[12]) / w;
  out[1] = (m[1] * x + m[5] * y + m[9] * z + m[13]) / w;
  out[2] = (m[2] * x + m[6] * y + m[10] * z + m[14]) / w;
  return out;
}

/** Transforms a direction: no translation, and no projection. It is not normalised. */
export function transformDirection<Out extends Numbers>(out: Out, direction: ReadonlyNumbers, m: ReadonlyNumbers): Out {
  const x = direction[0];
  const y = direction[1];
  const z = direction[2];
  out[0] = m[0] * x + m[4] * y + m[8] * z;
  out[1] = m[1] * x + m[5] * y + m[9] * z;
  out[2] = m[2] * x + m[6] * y + m[10] * z;
  return out;
}

/** The full product q·a·q*: a rotation, scaled by the squared length of `q`. */
export function transformQuat<Out extends Numbers>(out: Out, a: ReadonlyNumbers, q: ReadonlyNumbers): Out {
  const x = a[0];
  const y = a[1];
  const z = a[2];
  const qx = q[0];
  const qy = q[1];
  const qz = q[2];
  const qw = q[3];
  const kept = qw * qw - qx * qx - qy * qy - qz * qz;
  const alongAxis = 2 * (qx * x + qy * y + qz * z);
  out[0] = kept * x + alongAxis * qx + 2 * qw * (qy * z - qz * y);
  out[1] = kept * y + alongAxis * qy + 2 * qw * (qz * x - qx * z);
  out[2] = kept * z + alongAxis * qz + 2 * qw * (qx * y - qy * x);
  return out;
}
