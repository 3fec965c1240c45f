import type { SpecReader } from '../input/spec-reader.js';
import type { SpanCurve } from './formula.js';
import { findStretch } from './search.js';

/** Stretches narrower than this are jumps. Extending one would overflow. */
const NARROWEST = 1e-200;

/** CSS `linear()`: straight lines through x, y pairs. The first and last lines carry on outwards. */
export function piecewiseLinear(spec: SpecReader): SpanCurve {
  const points = spec.points(2);
  if (points.length < 4) throw spec.refuse('points', 'at least two x, y pairs', points);
  for (let i = 2; i < points.length; i += 2) {
    if (points[i] < points[i - 2]) {
      throw spec.refuse(`points[${i}]`, `at least the x before it, ${points[i - 2]}`, points[i]);
    }
  }
  const table = Float64Array.from(points);
  return (values, first, end) => {
    for (let i = first; i < end; i++) {
      const t = values[i];
      const at = 2 * findStretch(table, 2, table.length / 2 - 1, t);
      const width = table[at + 2] - table[at];
      if (width < NARROWEST || t === table[at + 2]) values[i] = table[at + 3];
      else values[i] = table[at + 1] + ((t - table[at]) / width) * (table[at + 3] - table[at + 1]);
    }
  };
}
