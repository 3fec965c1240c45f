export { easing } from './easing.js';
export type { BuiltInEasing, Easing, EasingFunction, EasingInput, EasingName, EasingSpec } from './types.js';
