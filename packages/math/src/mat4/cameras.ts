/**
 * Views and projections in OpenGL's convention: the eye looks down −z, and depth runs from
 * −1 to 1. A volume with no width, height or depth gives the identity.
 */
import { fromDirection, getAxes } from '../quat/axes.js';
import { anglesToSinCos, trig } from '../trig.js';
import type { Numbers, ReadonlyNumbers } from '../types.js';
import * as vec3 from '../vec3.js';
import { identity } from './elements.js';

const turn = /* @__PURE__ */ new Float64Array(4);
const origin = /* @__PURE__ */ new Float64Array(3);
const axes = [
  /* @__PURE__ */ new Float64Array(3),
  /* @__PURE__ */ new Float64Array(3),
  /* @__PURE__ */ new Float64Array(3),
];

/** A parallel projection of a box. */
export function ortho<Out extends Numbers>(
  out: Out,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): Out {
  identity(out);
  if (left === right || bottom === top || near === far) return out;
  out[0] = 2 / (right - left);
  out[5] = 2 / (top - bottom);
  out[10] = 2 / (near - far);
  out[12] = (left + right) / (left - right);
  out[13] = (bottom + top) / (bottom - top);
  out[14] = (near + far) / (near - far);
  return out;
}

/** A parallel projection of `[x, y, width, height]` with y running down, as on a screen. */
export function orthoRect<Out extends Numbers>(out: Out, rect: ReadonlyNumbers): Out {
  return ortho(out, rect[0], rect[0] + rect[2], rect[1] + rect[3], rect[1], -1, 1);
}

/** The depth rows of a perspective projection. */
function addPerspective<Out extends Numbers>(out: Out, near: number, far: number): Out {
  const reach = far === Infinity ? -1 : far / (near - far);
  out[10] = 2 * reach + 1;
  out[11] = -1;
  out[14] = 2 * reach * near;
  out[15] = 0;
  return out;
}

/** A perspective projection, given the edges of the near plane. `far` may be Infinity. */
export function frustum<Out extends Numbers>(
  out: Out,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): Out {
  identity(out);
  if (left === right || bottom === top || near === far) return out;
  out[0] = (2 * near) / (right - left);
  out[5] = (2 * near) / (top - bottom);
  out[8] = (left + right) / (right - left);
  out[9] = (bottom + top) / (top - bottom);
  return addPerspective(out, near, far);
}

/** A perspective projection, given the vertical field of view and width ÷ height. `far` may be Infinity or left out. */
export function perspective<Out extends Numbers>(
  out: Out,
  fieldOfView: number,
  aspect: number,
  near: number,
  far?: number | null,
): Out {
  identity(out);
  trig[0] = fieldOfView / 2;
  anglesToSinCos(1);
  if (trig[0] === 0 || aspect === 0 || near === far) return out;
  out[0] = trig[1] / trig[0] / aspect;
  out[5] = trig[1] / trig[0];
  return addPerspective(out, near, far ?? Infinity);
}

/** The view from `eye` towards `center`. If `up` is along the line of sight, another is chosen. */
export function lookAt<Out extends Numbers>(
  out: Out,
  eye: ReadonlyNumbers,
  center: ReadonlyNumbers,
  up: ReadonlyNumbers,
): Out {
  const back = vec3.subtract(axes[2], eye, center);
  if (vec3.isZero(back)) return identity(out);
  vec3.copy(origin, eye);
  getAxes(axes[0], axes[1], back, fromDirection(turn, back, up));
  identity(out);
  for (let row = 0; row < 3; row++) {
    const axis = axes[row];
    for (let column = 0; column < 3; column++) out[4 * column + row] = axis[column];
    out[12 + row] = -(axis[0] * origin[0] + axis[1] * origin[1] + axis[2] * origin[2]);
  }
  return out;
}

/** From the −1..1 cube to the window rectangle `[x, y, width, height]`, and to depths from `near` to `far`. */
export function viewport<Out extends Numbers>(out: Out, rect: ReadonlyNumbers, near = 0, far = 1): Out {
  const x = rect[0];
  const y = rect[1];
  const halfWidth = rect[2] / 2;
  const halfHeight = rect[3] / 2;
  identity(out);
  out[0] = halfWidth;
  out[5] = halfHeight;
  out[10] = (far - near) / 2;
  out[12] = x + halfWidth;
  out[13] = y + halfHeight;
  out[14] = (near + far) / 2;
  return out;
}
