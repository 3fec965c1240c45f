/** Translation, rotation and scale. A call that takes `m` applies its own transform first, and then `m`. */
import { setAxisAngle } from '../quat/angles.js';
import { fromAxes, fromDirection, getAxes, toMat3 } from '../quat/axes.js';
import type { Numbers, ReadonlyNumbers } from '../types.js';
import * as vec3 from '../vec3.js';
import { multiply } from './algebra.js';
import { copy } from './elements.js';

const NO_TURN = /* @__PURE__ */ new Float64Array([0, 0, 0, 1]);
const NO_MOVE = /* @__PURE__ */ new Float64Array(3);
const NO_SCALE = /* @__PURE__ */ new Float64Array([1, 1, 1]);

const turn = /* @__PURE__ */ new Float64Array(4);
const basis = /* @__PURE__ */ new Float64Array(9);
const built = /* @__PURE__ */ new Float64Array(16);
const sizes = /* @__PURE__ */ new Float64Array(3);
const spare = /* @__PURE__ */ new Float64Array(3);
const axes = [
  /* @__PURE__ */ new Float64Array(3),
  /* @__PURE__ */ new Float64Array(3),
  /* @__PURE__ */ new Float64Array(3),
];

/** Scales, then rotates by the unit quaternion, then translates. `decompose` undoes it. */
export function fromRotationTranslationScale<Out extends Numbers>(
  out: Out,
  rotation: ReadonlyNumbers,
  translation: ReadonlyNumbers,
  scaling: ReadonlyNumbers,
): Out {
  toMat3(basis, rotation);
  for (let i = 0; i < 3; i++) {
    for (let row = 0; row < 3; row++) built[4 * i + row] = basis[3 * i + row] * scaling[i];
    built[4 * i + 3] = 0;
    built[12 + i] = translation[i];
  }
  built[15] = 1;
  return copy(out, built);
}

/** A matrix that only translates. */
export function fromTranslation<Out extends Numbers>(out: Out, translation: ReadonlyNumbers): Out {
  return fromRotationTranslationScale(out, NO_TURN, translation, NO_SCALE);
}

/** A matrix that only scales, by a factor for each axis. */
export function fromScaling<Out extends Numbers>(out: Out, scaling: ReadonlyNumbers): Out {
  return fromRotationTranslationScale(out, NO_TURN, NO_MOVE, scaling);
}

/** The rotation of a unit quaternion. */
export function fromQuat<Out extends Numbers>(out: Out, rotation: ReadonlyNumbers): Out {
  return fromRotationTranslationScale(out, rotation, NO_MOVE, NO_SCALE);
}

/** A turn about `axis`, which may have any length. A zero axis gives the identity. */
export function fromRotation<Out extends Numbers>(out: Out, radians: number, axis: ReadonlyNumbers): Out {
  return fromQuat(out, setAxisAngle(turn, axis, radians));
}

/** Translates, and then applies `m`. */
export function translate<Out extends Numbers>(out: Out, m: ReadonlyNumbers, translation: ReadonlyNumbers): Out {
  const x = translation[0];
  const y = translation[1];
  const z = translation[2];
  for (let i = 0; i < 12; i++) out[i] = m[i];
  for (let row = 0; row < 4; row++) out[12 + row] = m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row];
  return out;
}

/** Scales by a factor for each axis, and then applies `m`. */
export function scale<Out extends Numbers>(out: Out, m: ReadonlyNumbers, scaling: ReadonlyNumbers): Out {
  vec3.copy(sizes, scaling);
  for (let i = 0; i < 16; i++) out[i] = i < 12 ? m[i] * sizes[i >> 2] : m[i];
  return out;
}

/** Turns about `axis`, and then applies `m`. A zero axis turns nothing. */
export function rotate<Out extends Numbers>(out: Out, m: ReadonlyNumbers, radians: number, axis: ReadonlyNumbers): Out {
  return multiply(out, m, fromRotation(built, radians, axis));
}

/** Where the origin goes, for a matrix with no projection. */
export function getTranslation<Out extends Numbers>(out: Out, m: ReadonlyNumbers): Out {
  for (let i = 0; i < 3; i++) out[i] = m[12 + i];
  return out;
}

/**
 * Splits a matrix that has no shear or projection, and returns `outRotation`. A mirror
 * becomes a negative x scale. With a scale of 0, any rotation that rebuilds the matrix is given.
 */
export function decompose<Out extends Numbers>(
  outRotation: Out,
  outTranslation: Numbers,
  outScaling: Numbers,
  m: ReadonlyNumbers,
): Out {
  copy(built, m);
  for (let i = 0; i < 3; i++) {
    const axis = axes[i];
    for (let row = 0; row < 3; row++) axis[row] = built[4 * i + row];
    sizes[i] = Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
    vec3.normalize(axis, axis);
  }
  const x = axes[0];
  vec3.cross(spare, axes[1], axes[2]);
  if (x[0] * spare[0] + x[1] * spare[1] + x[2] * spare[2] < 0) {
    sizes[0] = -sizes[0];
    vec3.negate(x, x);
  }
  if (sizes[0] === 0 || sizes[1] === 0 || sizes[2] === 0) restoreFlatAxes();
  getTranslation(outTranslation, built);
  vec3.copy(outScaling, sizes);
  return fromAxes(outRotation, x, axes[1], axes[2]);
}

/** Gives the axes of length 0 directions that make a right-handed frame with the others. */
function restoreFlatAxes(): void {
  const known = sizes[2] !== 0 ? 2 : sizes[1] !== 0 ? 1 : sizes[0] !== 0 ? 0 : 2;
  const next = axes[(known + 1) % 3];
  const last = axes[(known + 2) % 3];
  if (vec3.isZero(last)) vec3.cross(last, axes[known], next);
  getAxes(next, last, axes[known], fromDirection(turn, axes[known], last));
}
