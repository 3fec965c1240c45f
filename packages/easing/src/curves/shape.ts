import type { Direction, EasingFunction } from '../types.js';
import { BY_FUNCTION } from './ids.js';

/** How to evaluate a curve: by `id` and `params` in a kernel, or by `at`, for an input in 0..1. */
export interface Shape {
  readonly id: number;
  readonly params: Float64Array;
  readonly at: EasingFunction;
}

const NO_PARAMS = /* @__PURE__ */ new Float64Array(0);

export function shapeOf(at: EasingFunction): Shape {
  return { id: BY_FUNCTION, params: NO_PARAMS, at };
}

/** NaN counts as 0, so that a curve never passes it on. */
export function clampUnit(t: number): number {
  return t > 0 ? (t < 1 ? t : 1) : 0;
}

/** Gives `curve` exact ends, which its formula may miss by a rounding. */
export function pinEnds(curve: EasingFunction): EasingFunction {
  return (t) => (t === 0 || t === 1 ? t : curve(t));
}

/** Builds any direction from the in curve. */
export function orient(direction: Direction, easeIn: EasingFunction): EasingFunction {
  switch (direction) {
    case 'in':
      return easeIn;
    case 'out':
      return (t) => 1 - easeIn(1 - t);
    case 'inOut':
      return (t) => (t < 0.5 ? easeIn(2 * t) / 2 : 1 - easeIn(2 - 2 * t) / 2);
    case 'outIn':
      return (t) => (t < 0.5 ? (1 - easeIn(1 - 2 * t)) / 2 : (1 + easeIn(2 * t - 1)) / 2);
  }
}
