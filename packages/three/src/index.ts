export { type Model, type ModelOptions, readModel } from './model.js';
export type { ModelNode, ModelSource } from './source.js';
