/** What the other packages use of this one, beyond its public API. Not published as an entry. */

export { easeAll, easeSafely } from './curves/many.js';
export { findStretch } from './curves/search.js';
export { clampUnit } from './curves/shape.js';
export { easeSpan, MOST_PARAMS, paramCount, SPAN } from './curves/span.js';
export {
  checkChoice,
  checkOptions,
  isList,
  isRecord,
  nearest,
  numberRefusal,
  refusal,
  show,
  suggestion,
} from './input/refusals.js';
export { type Curve, knownCurve, resolveCurve } from './resolve.js';
