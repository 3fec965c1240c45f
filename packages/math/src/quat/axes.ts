/** Quaternions to and from axes, matrices and directions. */
import type { Numbers, ReadonlyNumbers } from '../types.js';
import { add, cross, isZero, normalize } from '../vec3.js';
import { normalize as normalizeQuat } from '../vec4.js';
import { identity } from './algebra.js';

/** When the sum or the cross product of two unit vectors is tiny, they lie on one line. */
const isTiny = (v: Float64Array): boolean => v[0] * v[0] + v[1] * v[1] + v[2] * v[2] < 1e-12;

const X_AXIS = /* @__PURE__ */ new Float64Array([1, 0, 0]);
const Y_AXIS = /* @__PURE__ */ new Float64Array([0, 1, 0]);
const Z_AXIS = /* @__PURE__ */ new Float64Array([0, 0, 1]);
const matrix = /* @__PURE__ */ new Float64Array(9);
const first = /* @__PURE__ */ new Float64Array(3);
const second = /* @__PURE__ */ new Float64Array(3);
const third = /* @__PURE__ */ new Float64Array(3);

/** The 3×3 matrix, column by column, of a unit quaternion. */
export function toMat3<Out extends Numbers>(out: Out, q: ReadonlyNumbers): Out {
  const x = q[0];
  const y = q[1];
  const z = q[2];
  const w = q[3];
  out[0] = 1 - 2 * (y * y + z * z);
  out[1] = 2 * (x * y + z * w);
  out[2] = 2 * (x * z - y * w);
  out[3] = 2 * (x * y - z * w);
  out[4] = 1 - 2 * (x * x + z * z);
  out[5] = 2 * (y * z + x * w);
  out[6] = 2 * (x * z + y * w);
  out[7] = 2 * (y * z - x * w);
  out[8] = 1 - 2 * (x * x + y * y);
  return out;
}

/** From a 3×3 rotation matrix, column by column. */
export function fromMat3<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out {
  const trace = m[0] + m[4] + m[8];
  // Each branch gives q times one of its own components. Taking a large one keeps the precision.
  if (trace > 0) {
    const x = m[5] - m[7];
    const y = m[6] - m[2];
    const z = m[1] - m[3];
    out[0] = x;
    out[1] = y;
    out[2] = z;
    out[3] = 1 + trace;
  } else {
    const i = m[0] >= m[4] && m[0] >= m[8] ? 0 : m[4] >= m[8] ? 1 : 2;
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const ofI = 1 + 2 * m[4 * i] - trace;
    const ofJ = m[3 * i + j] + m[3 * j + i];
    const ofK = m[3 * i + k] + m[3 * k + i];
    out[3] = m[3 * j + k] - m[3 * k + j];
    out[i] = ofI;
    out[j] = ofJ;
    out[k] = ofK;
  }
  return normalizeQuat(out, out);
}

/** Writes where a unit quaternion takes the x, y and z axes. */
export function getAxes(outX: Numbers, outY: Numbers, outZ: Numbers, q: ReadonlyNumbers): void {
  toMat3(matrix, q);
  for (let i = 0; i < 3; i++) {
    outX[i] = matrix[i];
    outY[i] = matrix[3 + i];
    outZ[i] = matrix[6 + i];
  }
}

/** The rotation that takes the x, y and z axes to these, which are unit vectors at right angles. */
export function fromAxes<Out extends Numbers>(
  out: Out,
  x: ReadonlyNumbers,
  y: ReadonlyNumbers,
  z: ReadonlyNumbers,
): Out {
  for (let i = 0; i < 3; i++) {
    matrix[i] = x[i];
    matrix[3 + i] = y[i];
    matrix[6 + i] = z[i];
  }
  return fromMat3(out, matrix);
}

/** The shortest turn from one direction to another. They may have any length; zero gives no rotation. */
export function rotationTo<Out extends Numbers>(out: Out, from: ReadonlyNumbers, to: ReadonlyNumbers): Out {
  if (isZero(from) || isZero(to)) return identity(out);
  const start = normalize(first, from);
  const halfway = add(second, start, normalize(second, to));
  if (isTiny(halfway)) {
    // Opposite directions: half a turn about any axis across them.
    if (isTiny(cross(third, X_AXIS, start))) cross(third, Y_AXIS, start);
    normalize(out, third);
    out[3] = 0;
  } else {
    cross(out, start, normalize(halfway, halfway));
    out[3] = start[0] * halfway[0] + start[1] * halfway[1] + start[2] * halfway[2];
  }
  return out;
}

/** Points +z along `direction`, with +y as near to `up` as it can be. If `up` is no help, it takes the shortest turn. */
export function fromDirection<Out extends Numbers>(out: Out, direction: ReadonlyNumbers, up: ReadonlyNumbers): Out {
  const z = normalize(third, direction);
  const x = cross(first, normalize(first, up), z);
  if (isTiny(x)) return rotationTo(out, Z_AXIS, direction);
  normalize(x, x);
  return fromAxes(out, x, cross(second, z, x), z);
}
