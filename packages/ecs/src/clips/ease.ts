import { BY_FUNCTION } from '../../../easing/src/curves/ids.js';
import { type Curve, knownCurve, resolveCurve } from '../../../easing/src/internal.js';
import { refusal } from '../support/input.js';

export function readEase(call: string, argument: string, ease: unknown): Curve {
  const curve = knownCurve(ease) ?? resolveCurve(ease, `${call}: ${argument}`);
  if (curve.id !== BY_FUNCTION) return curve;
  const first: unknown = curve.at(0);
  if (typeof first === 'number') return curve;
  throw refusal(`${call}: the result of ${argument}(0)`, 'a number', first, false, 'Return the eased progress.');
}
