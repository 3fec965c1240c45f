import { resolveCurve } from './resolve.js';
import type { BuiltInEasing, Easing, EasingInput, EasingName, EasingSpec } from './types.js';

/**
 * The curve for a name, a CSS string, a spec or a function of your own. An
 * unknown name or a bad parameter throws; nothing falls back to linear.
 */
export function easing(curve: EasingName | EasingSpec): BuiltInEasing;
/** Text that is known only at run time is checked then. A misspelt literal is still a type error. */
export function easing<Text extends string>(curve: string extends Text ? Text : EasingName): BuiltInEasing;
/** A function of your own is wrapped, so that its input is clamped too. It has no `spec`. */
export function easing(curve: EasingInput): Easing;
export function easing(curve: unknown): Easing {
  return resolveCurve(curve, 'easing').easing;
}
