import { BY_FUNCTION } from './curves/ids.js';
import { splinePoints } from './curves/spline.js';
import { refusal } from './input/refusals.js';
import { SpecReader } from './input/spec-reader.js';
import { type Curve, resolveCurve } from './resolve.js';
import type { EasingInput, EasingSpec } from './types.js';

const SPLINE_TYPES = ['cubicBezier', 'bezierSpline', 'tcbSpline'];

function pointsOf(spec: EasingSpec | undefined): readonly number[] | undefined {
  if (!spec || !SPLINE_TYPES.includes(spec.type)) return undefined;
  return splinePoints(new SpecReader(spec.type, spec, 'toCubicSpline'));
}

/** A Bézier or TCB curve as the `points` of a `bezierSpline`: six numbers a segment, from (0, 0). */
export function toCubicSpline(curve: EasingInput): number[] {
  const { spec } = resolveCurve(curve, 'toCubicSpline: curve').easing;
  const points = pointsOf(spec);
  if (points) return [...points];
  throw refusal('toCubicSpline: curve', 'a cubicBezier, a bezierSpline or a tcbSpline', spec?.type ?? curve, true);
}

/** What settles a curve's shape, however it was written. */
function fingerprint({ id, params, easing, at }: Curve): unknown {
  if (id !== BY_FUNCTION) return `${id}: ${params.join()}`;
  return easing.spec ? JSON.stringify(pointsOf(easing.spec) ?? easing.spec) : at;
}

/**
 * Whether two inputs stand for one curve. Spelling and defaults do not matter, nor does the
 * form in which a spline is given. A function of your own equals only itself.
 */
export function easingEquals(a: EasingInput, b: EasingInput): boolean {
  return fingerprint(resolveCurve(a, 'easingEquals: a')) === fingerprint(resolveCurve(b, 'easingEquals: b'));
}
