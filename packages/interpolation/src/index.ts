export { createNetInterpolation, type NetInterpolation, type NetOptions, type Packet } from './net.js';
export type { InterpolationKind, InterpolationOptions } from './options.js';
export { createTickInterpolation, type TickInterpolation } from './ticks.js';
