export {
  assertBoundedEasing,
  assertEasing,
  type BoundedEasing,
  type CheckedEasing,
  checkEasing,
  type EasingFault,
  type EasingReport,
} from './check.js';
export { easingEquals, toCubicSpline } from './compare.js';
export { normalizeEasing, toInOut, toOut, toOutIn } from './derive.js';
export { easing } from './easing.js';
export { type LabelledEasing, type PlotOptions, plotEasing } from './plot.js';
export { sampleEasing } from './sample.js';
export type { BuiltInEasing, Easing, EasingFunction, EasingInput, EasingName, EasingSpec } from './types.js';
