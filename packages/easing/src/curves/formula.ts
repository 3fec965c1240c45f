import type { EaseDirection, EasingFunction } from '../types.js';
import { BY_FUNCTION } from './ids.js';

/** Eases `values` in place, from `first` up to `end`. A loop keeps numbers unboxed, which a call for each does not. */
export type SpanCurve = (values: Float64Array, first: number, end: number) => void;

/** How to evaluate a curve for inputs in 0..1: by `id` and `params` in a kernel, by `span`, or one at a time by `at`. */
export interface Formula {
  readonly id: number;
  readonly params: Float64Array;
  /** Present for a built-in curve that the kernels do not know. */
  readonly span: SpanCurve | undefined;
  readonly at: EasingFunction;
}

const NO_PARAMS = /* @__PURE__ */ new Float64Array(0);
const single = /* @__PURE__ */ new Float64Array(1);

/** For a user's own function. */
export function formulaOf(at: EasingFunction): Formula {
  return { id: BY_FUNCTION, params: NO_PARAMS, span: undefined, at };
}

export function oneAtATime(span: SpanCurve): EasingFunction {
  return (t) => {
    single[0] = t;
    span(single, 0, 1);
    return single[0];
  };
}

export function spanFormula(span: SpanCurve): Formula {
  return { id: BY_FUNCTION, params: NO_PARAMS, span, at: oneAtATime(span) };
}

/** NaN counts as 0, so that a curve never passes it on. */
export function clampUnit(t: number): number {
  return t > 0 ? (t < 1 ? t : 1) : 0;
}

/** Builds any direction from the in curve. */
export function orient(direction: EaseDirection, easeIn: EasingFunction): EasingFunction {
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
