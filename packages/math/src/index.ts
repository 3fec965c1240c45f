export * as mat4 from './mat4/index.js';
export * as quat from './quat/index.js';
export type { Numbers, PixiMatrix, ReadonlyNumbers } from './types.js';
export * as vec2 from './vec2.js';
export * as vec3 from './vec3.js';
export * as vec4 from './vec4.js';
