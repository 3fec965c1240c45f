import type { Numbers, ReadonlyNumbers } from '../../math/src/types.js';
import { clampUnit } from './curves/formula.js';
import { BY_FUNCTION } from './curves/ids.js';
import { easeSpan, SPAN } from './curves/span.js';
import { isList, refusal } from './input/refusals.js';
import { resolveCurve } from './resolve.js';
import type { EasingInput } from './types.js';

const span = /* @__PURE__ */ new Float64Array(SPAN);

function checkArray(argument: string, value: unknown): void {
  if (isList(value)) return;
  throw refusal(`sampleEasing: ${argument}`, 'an array or a typed array', value, false);
}

/** Sets `out[i]` to the curve at `inputs[i]`, and returns `out`, which may be `inputs`. A plain `out` grows to fit. */
export function sampleEasing<Out extends Numbers>(out: Out, curve: EasingInput, inputs: ReadonlyNumbers): Out {
  const { id, params, easing } = resolveCurve(curve, 'sampleEasing: curve');
  checkArray('out', out);
  checkArray('inputs', inputs);
  if (!Array.isArray(out) && out.length < inputs.length) {
    throw refusal('sampleEasing: the length of out', `at least that of inputs, ${inputs.length}`, out.length, true);
  }
  if (id === BY_FUNCTION) {
    for (let i = 0; i < inputs.length; i++) out[i] = easing(inputs[i]);
    return out;
  }
  for (let start = 0; start < inputs.length; start += SPAN) {
    const count = Math.min(SPAN, inputs.length - start);
    for (let i = 0; i < count; i++) span[i] = clampUnit(inputs[start + i]);
    easeSpan(id, span, count, params, 0);
    for (let i = 0; i < count; i++) out[start + i] = span[i];
  }
  return out;
}
