/** Quaternions `[x, y, z, w]`. Angles are radians. `out` may be any input. */
export {
  add,
  clone,
  copy,
  dot,
  equals,
  exactEquals,
  fromValues,
  isZero,
  length,
  lerp,
  negate,
  normalize,
  scale,
  set,
  squaredLength,
  subtract,
} from '../vec4.js';
export * from './algebra.js';
export * from './angles.js';
export * from './axes.js';
export { nlerp, slerp } from './blend.js';
