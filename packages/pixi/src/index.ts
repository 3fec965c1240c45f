export { type BindOptions, createPixiAdapter, type PixiAdapter } from './adapter.js';
export type { PairRef, PixiMapping } from './mapping.js';
