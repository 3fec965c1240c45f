/** 4×4 matrices, column by column, that multiply column vectors. Angles are radians. `out` may be any input. */
export * from './algebra.js';
export * from './cameras.js';
export * from './elements.js';
export * from './flat.js';
export * from './transforms.js';
