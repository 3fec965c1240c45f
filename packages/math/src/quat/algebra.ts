import type { Numbers, ReadonlyNumbers } from '../types.js';

/** A new quaternion that does not rotate. */
export function create(): Float32Array {
  return identity(new Float32Array(4));
}

/** No rotation. */
export function identity<Out extends Numbers>(out: Out): Out {
  out[0] = 0;
  out[1] = 0;
  out[2] = 0;
  out[3] = 1;
  return out;
}

/** Whether it is exactly `[0, 0, 0, 1]`. */
export function isIdentity(q: ReadonlyNumbers): boolean {
  return q[0] === 0 && q[1] === 0 && q[2] === 0 && q[3] === 1;
}

/** For a unit quaternion, the opposite rotation. */
export function conjugate<Out extends Numbers>(out: Out, q: ReadonlyNumbers): Out {
  out[0] = -q[0];
  out[1] = -q[1];
  out[2] = -q[2];
  out[3] = q[3];
  return out;
}

/** The inverse, for any length. Zero stays zero. */
export function invert<Out extends Numbers>(out: Out, q: ReadonlyNumbers): Out {
  const squared = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3] || 1;
  out[0] = -q[0] / squared;
  out[1] = -q[1] / squared;
  out[2] = -q[2] / squared;
  out[3] = q[3] / squared;
  return out;
}

/** The rotation `b`, and then `a`. */
export function multiply<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers): Out {
  const x = a[3] * b[0] + b[3] * a[0] + (a[1] * b[2] - a[2] * b[1]);
  const y = a[3] * b[1] + b[3] * a[1] + (a[2] * b[0] - a[0] * b[2]);
  const z = a[3] * b[2] + b[3] * a[2] + (a[0] * b[1] - a[1] * b[0]);
  const w = a[3] * b[3] - (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
  out[0] = x;
  out[1] = y;
  out[2] = z;
  out[3] = w;
  return out;
}
