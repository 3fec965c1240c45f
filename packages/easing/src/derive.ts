/** New curves from old ones. */
import { orient } from './curves/formula.js';
import { show } from './input/refusals.js';
import { resolveCurve } from './resolve.js';
import type { EaseDirection, Easing, EasingFunction, EasingInput } from './types.js';

const publish = (fn: EasingFunction): Easing => resolveCurve(fn, '').easing;

/** Shifts and scales `fn` to give exactly 0 at 0 and 1 at 1. Its two ends must be finite and differ. */
export function normalizeEasing(fn: EasingInput): Easing {
  const { at } = resolveCurve(fn, 'normalizeEasing: fn');
  const start = at(0);
  const end = at(1);
  if (!Number.isFinite(start) || !Number.isFinite(end) || start === end) {
    throw new RangeError(
      `normalizeEasing: fn(0) is ${show(start)} and fn(1) is ${show(end)}. Give a function whose ends are finite and differ.`,
    );
  }
  // Adding 0 turns the −0 of a falling function into 0.
  return publish((t) => (at(t) - start) / (end - start) + 0);
}

function derive(call: string, direction: EaseDirection, easeIn: EasingInput): Easing {
  return publish(orient(direction, resolveCurve(easeIn, `${call}: easeIn`).at));
}

/** The out curve of an in curve: 1 − in(1 − t). It turns an out curve back, too. */
export function toOut(easeIn: EasingInput): Easing {
  return derive('toOut', 'out', easeIn);
}

/** The in curve and then its out curve, each at half size. */
export function toInOut(easeIn: EasingInput): Easing {
  return derive('toInOut', 'inOut', easeIn);
}

/** The out curve and then the in curve, each at half size. */
export function toOutIn(easeIn: EasingInput): Easing {
  return derive('toOutIn', 'outIn', easeIn);
}
