/** Cubic Béziers, Bézier splines and TCB splines, which all become the second. */
import type { SpecReader } from '../input/spec-reader.js';
import type { TcbKey } from '../types.js';
import type { SpanCurve } from './formula.js';
import { findStretch } from './search.js';
import { followSegment } from './segment.js';

const SEGMENT = 6;

/** The checked points of any spline spec: six a segment (two controls, then the end), from (0, 0). */
export function splinePoints(spec: SpecReader): readonly number[] {
  if (spec.type === 'tcbSpline') return fromTcbKeys(spec);
  const isSingle = spec.type === 'cubicBezier';
  const given = spec.points(isSingle ? 4 : SEGMENT);
  if (isSingle && given.length !== 4) throw spec.refuse('points', '[x1, y1, x2, y2]', given);
  for (let i = 0; i < given.length; i += 2) {
    if (given[i] < 0 || given[i] > 1) throw spec.refuse(`points[${i}]`, 'an x from 0 to 1', given[i]);
  }
  const points = isSingle ? [...given, 1, 1] : given;
  for (const i of [points.length - 2, points.length - 1]) {
    if (points[i] !== 1) throw spec.refuse(`points[${i}]`, '1, since a spline ends at (1, 1)', points[i]);
  }
  for (let i = 4; i < points.length; i += SEGMENT) {
    const start = points[i - SEGMENT] ?? 0;
    if (points[i] < start) throw spec.refuse(`points[${i}]`, `at least its segment's first x, ${start}`, points[i]);
  }
  return points;
}

function fromTcbKeys(spec: SpecReader): number[] {
  const keys = spec.keys();
  const last = keys.length - 1;
  for (const axis of [0, 1]) {
    if (keys[0][axis] !== 0) throw spec.refuse(`keys[0][${axis}]`, '0, since a spline starts at (0, 0)', keys[0][axis]);
    if (keys[last][axis] !== 1) {
      throw spec.refuse(`keys[${last}][${axis}]`, '1, since a spline ends at (1, 1)', keys[last][axis]);
    }
  }
  const points: number[] = [];
  for (let i = 0; i < last; i++) {
    const [x, y] = keys[i];
    const [nextX, nextY] = keys[i + 1];
    if (nextX <= x) throw spec.refuse(`keys[${i + 1}][0]`, `above the x before it, ${x}`, nextX);
    points.push(x + tangent(keys, i, 0, 1) / 3, y + tangent(keys, i, 1, 1) / 3);
    points.push(nextX - tangent(keys, i + 1, 0, -1) / 3, nextY - tangent(keys, i + 1, 1, -1) / 3);
    points.push(nextX, nextY);
  }
  return points;
}

/** One axis of the tangent that leaves key `i` (`side` 1) or arrives at it (`side` −1). */
function tangent(keys: readonly TcbKey[], i: number, axis: number, side: number): number {
  const [, , tension, continuity, ownBias] = keys[i];
  const isFirst = i === 0;
  const isLast = i === keys.length - 1;
  // An end key has one neighbour, so all its weight goes there.
  const bias = isFirst ? -1 : isLast ? 1 : ownBias;
  const behind = isFirst ? 0 : keys[i][axis] - keys[i - 1][axis];
  const ahead = isLast ? 0 : keys[i + 1][axis] - keys[i][axis];
  const corner = side * continuity;
  return ((1 - tension) * ((1 + bias) * (1 + corner) * behind + (1 - bias) * (1 - corner) * ahead)) / 2;
}

export function bezierSpline(points: readonly number[]): SpanCurve {
  const path = Float64Array.from([0, 0, ...points]);
  return (values, first, end) => {
    for (let i = first; i < end; i++) {
      if (values[i] === 0 || values[i] === 1) continue;
      followSegment(path, SEGMENT * findStretch(path, SEGMENT, points.length / SEGMENT, values[i]), values, i);
    }
  };
}
