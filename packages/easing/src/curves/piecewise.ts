import type { SpecReader } from '../input/spec-reader.js';
import type { EasingFunction } from '../types.js';
import { findStretch } from './search.js';

/** Stretches narrower than this are jumps. Extending one would overflow. */
const NARROWEST = 1e-200;

/** CSS `linear()`: straight lines through x, y pairs. The first and last lines carry on outwards. */
export function piecewiseLinear(spec: SpecReader): EasingFunction {
  const points = spec.points(2);
  if (points.length < 4) throw spec.refuse('points', 'at least two x, y pairs', points);
  for (let i = 2; i < points.length; i += 2) {
    if (points[i] < points[i - 2]) {
      throw spec.refuse(`points[${i}]`, `at least the x before it, ${points[i - 2]}`, points[i]);
    }
  }
  return (t) => {
    const at = 2 * findStretch(points, 2, points.length / 2 - 1, t);
    const width = points[at + 2] - points[at];
    if (width < NARROWEST || t === points[at + 2]) return points[at + 3];
    return points[at + 1] + ((t - points[at]) / width) * (points[at + 3] - points[at + 1]);
  };
}
