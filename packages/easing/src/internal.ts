/** What the other packages use of this one, beyond its public API. Not published as an entry. */

export { clampUnit, type Formula } from './curves/formula.js';
export { easeAll, easeSafely } from './curves/many.js';
export { findStretch } from './curves/search.js';
export { easeSpan, MOST_PARAMS, paramCount, SPAN } from './curves/span.js';
export {
  checkChoice,
  checkOptions,
  closestWord,
  isList,
  isRecord,
  numberRefusal,
  refusal,
  show,
  suggestion,
} from './input/refusals.js';
export { type Curve, knownCurve, resolveCurve } from './resolve.js';
