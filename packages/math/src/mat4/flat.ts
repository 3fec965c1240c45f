/** Between 4×4 matrices and the plane z = 0. */
import type { Numbers, PixiMatrix, ReadonlyNumbers } from '../types.js';
import { transformMat4 } from '../vec2.js';
import { multiply } from './algebra.js';
import { identity } from './elements.js';
import { fromRotation } from './transforms.js';

/** The rows and columns that a 3×3 transform keeps: x, y and w. */
const KEPT = [0, 1, 3];

const flat = /* @__PURE__ */ new Float64Array(9);
const turned = /* @__PURE__ */ new Float64Array(16);
const corner = /* @__PURE__ */ new Float64Array(2);

function flatten(m: ReadonlyNumbers, distance: number): void {
  for (let column = 0; column < 3; column++) {
    const start = 4 * KEPT[column];
    for (let row = 0; row < 3; row++) flat[3 * column + row] = m[start + KEPT[row]];
    if (distance !== 0) flat[3 * column + 2] -= m[start + 2] / distance;
  }
}

/** The 3×3 transform, column by column, that is left without z. With a `distance`, z first becomes perspective, seen from that far. */
export function toTransform2d<Out extends Numbers>(out: Out, m: ReadonlyNumbers, distance = 0): Out {
  flatten(m, distance);
  for (let i = 0; i < 9; i++) out[i] = flat[i];
  return out;
}

/** From a 3×3 transform, column by column. z passes through. */
export function fromTransform2d<Out extends Numbers>(out: Out, transform: ReadonlyNumbers): Out {
  for (let i = 0; i < 9; i++) flat[i] = transform[i];
  identity(out);
  for (let column = 0; column < 3; column++) {
    for (let row = 0; row < 3; row++) out[4 * KEPT[column] + KEPT[row]] = flat[3 * column + row];
  }
  return out;
}

/** Like `rotate`, but the turn is flattened onto the plane as seen from `distance`: a card flip in a 2D scene. */
export function projectedRotate<Out extends Numbers>(
  out: Out,
  m: ReadonlyNumbers,
  radians: number,
  axis: ReadonlyNumbers,
  distance = 1024,
): Out {
  flatten(fromRotation(turned, radians, axis), distance);
  return multiply(out, m, fromTransform2d(turned, flat));
}

/** The bounds, `[x, y, width, height]`, of a transformed rectangle. */
export function mapRect<Out extends Numbers>(out: Out, m: ReadonlyNumbers, rect: ReadonlyNumbers): Out {
  let left = Number.MAX_VALUE;
  let top = Number.MAX_VALUE;
  let right = -Number.MAX_VALUE;
  let bottom = -Number.MAX_VALUE;
  for (let i = 0; i < 4; i++) {
    corner[0] = rect[0] + (i & 1) * rect[2];
    corner[1] = rect[1] + (i >> 1) * rect[3];
    transformMat4(corner, corner, m);
    left = Math.min(left, corner[0]);
    top = Math.min(top, corner[1]);
    right = Math.max(right, corner[0]);
    bottom = Math.max(bottom, corner[1]);
  }
  out[0] = left;
  out[1] = top;
  out[2] = right - left;
  out[3] = bottom - top;
  return out;
}

/** From Pixi's `Matrix`, or any object with its six numbers. z passes through. */
export function fromPixi<Out extends Numbers>(out: Out, matrix: Readonly<PixiMatrix>): Out {
  identity(out);
  out[0] = matrix.a;
  out[1] = matrix.b;
  out[4] = matrix.c;
  out[5] = matrix.d;
  out[12] = matrix.tx;
  out[13] = matrix.ty;
  return out;
}

/** To Pixi's `Matrix`, which can hold neither z nor perspective. */
export function toPixi<Out extends PixiMatrix>(out: Out, m: ReadonlyNumbers): Out {
  out.a = m[0];
  out.b = m[1];
  out.c = m[4];
  out.d = m[5];
  out.tx = m[12];
  out.ty = m[13];
  return out;
}
