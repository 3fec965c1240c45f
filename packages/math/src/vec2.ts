/** Vectors `[x, y]`. `out` may be any input. */
import { areNear, areSame } from './compare.js';
import { anglesToSinCos, trig } from './trig.js';
import type { Numbers, ReadonlyNumbers } from './types.js';

/** A new vector of zeros. */
export function create(): Float32Array {
  return new Float32Array(2);
}

/** A new vector. */
export function fromValues(x: number, y: number): Float32Array {
  return set(create(), x, y);
}

/** A new vector with the values of `a`. */
export function clone(a: ReadonlyNumbers): Float32Array {
  return copy(create(), a);
}

/** Sets every component. */
export function set<Out extends Numbers>(out: Out, x: number, y: number): Out {
  out[0] = x;
  out[1] = y;
  return out;
}

/** Takes the first two numbers of `a`, which may be longer. */
export function copy<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = a[0];
  out[1] = a[1];
  return out;
}

/** a + b. */
export function add<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] + b[0];
  out[1] = a[1] + b[1];
  return out;
}

/** a − b. */
export function subtract<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] - b[0];
  out[1] = a[1] - b[1];
  return out;
}

/** a × b, component by component. */
export function multiply<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] * b[0];
  out[1] = a[1] * b[1];
  return out;
}

/** a ÷ b, component by component. */
export function divide<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = a[0] / b[0];
  out[1] = a[1] / b[1];
  return out;
}

/** The lesser of each component. */
export function min<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = Math.min(a[0], b[0]);
  out[1] = Math.min(a[1], b[1]);
  return out;
}

/** The greater of each component. */
export function max<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  out[0] = Math.max(a[0], b[0]);
  out[1] = Math.max(a[1], b[1]);
  return out;
}

/** −a. */
export function negate<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = -a[0];
  out[1] = -a[1];
  return out;
}

/** a × factor. */
export function scale<Out extends Numbers>(out: Out, a: ReadonlyNumbers, factor: number): Out {
  out[0] = a[0] * factor;
  out[1] = a[1] * factor;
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
  return out;
}

/** Rounds each component. Halves go away from zero. */
export function round<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  out[0] = Math.sign(a[0]) * Math.round(Math.abs(a[0]));
  out[1] = Math.sign(a[1]) * Math.round(Math.abs(a[1]));
  return out;
}

/** From `a` at 0 to exactly `b` at 1, and on beyond either. */
export function lerp<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out {
  out[0] = a[0] * (1 - t) + b[0] * t;
  out[1] = a[1] * (1 - t) + b[1] * t;
  return out;
}

/** `a` at length 1. Zero stays zero. */
export function normalize<Out extends Numbers>(out: Out, a: ReadonlyNumbers): Out {
  const size = Math.sqrt(a[0] * a[0] + a[1] * a[1]) || 1;
  out[0] = a[0] / size;
  out[1] = a[1] / size;
  return out;
}

/** a · b. */
export function dot(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return a[0] * b[0] + a[1] * b[1];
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
  return x * x + y * y;
}

/** The distance between two points. */
export function distance(a: ReadonlyNumbers, b: ReadonlyNumbers): number {
  return Math.sqrt(squaredDistance(a, b));
}

/** Whether every component is exactly 0. */
export function isZero(a: ReadonlyNumbers): boolean {
  return a[0] === 0 && a[1] === 0;
}

/** Whether every component is the same. */
export function exactEquals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areSame(a, b, 2);
}

/** Whether every component is within 1e-5 × max(1, |a|, |b|). */
export function equals(a: ReadonlyNumbers, b: ReadonlyNumbers): boolean {
  return areNear(a, b, 2);
}

/** Turns `point` about `pivot`, from +x towards +y: clockwise on a Pixi stage. */
export function rotate<Out extends Numbers>(
  out: Out,
  point: ReadonlyNumbers,
  pivot: ReadonlyNumbers,
  radians: number,
): Out {
  const x = point[0] - pivot[0];
  const y = point[1] - pivot[1];
  trig[0] = radians;
  anglesToSinCos(1);
  out[0] = pivot[0] + x * trig[1] - y * trig[0];
  out[1] = pivot[1] + x * trig[0] + y * trig[1];
  return out;
}

/** Transforms the point (x, y, 0) and divides by w, unless w is 0. */
export function transformMat4<Out extends Numbers>(out: Out, point: ReadonlyNumbers, m: ReadonlyNumbers): Out {
  const x = point[0];
  const y = point[1];
  const w = m[3] * x + m[7] * y + m[15] || 1;
  out[0] = (m[0] * x + m[4] * y + m[12]) / w;
  out[1] = (m[1] * x + m[5] * y + m[13]) / w;
  return out;
}
