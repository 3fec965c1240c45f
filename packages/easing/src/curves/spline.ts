/** Cubic Béziers, Bézier splines and TCB splines, which all become the second. */
import type { SpecReader } from '../input/spec-reader.js';
import type { EasingFunction, TcbKey } from '../types.js';
import { findStretch } from './search.js';

const SEGMENT = 6;
const PRECISION = 1e-14;
const MOST_ITERATIONS = 100;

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

export function bezierSpline(points: readonly number[]): EasingFunction {
  const path = Float64Array.from([0, 0, ...points]);
  return (t) => {
    const at = SEGMENT * findStretch(path, SEGMENT, points.length / SEGMENT, t);
    return bezier(path, at + 1, solveForX(path, at, t));
  };
}

/** One axis of the segment whose first coordinate is `path[at]`. */
function bezier(path: Float64Array, at: number, s: number): number {
  const rest = 1 - s;
  return rest * rest * (rest * path[at] + 3 * s * path[at + 2]) + s * s * (3 * rest * path[at + 4] + s * path[at + 6]);
}

/** The parameter at which a segment reaches `x`: Newton's method, kept inside a shrinking bracket. */
function solveForX(path: Float64Array, at: number, x: number): number {
  // A segment can stand vertical only at its ends and its middle. Measuring from the
  // nearest of those keeps the tiny differences there from being rounded away.
  const anchor = x < bezier(path, at, 0.25) ? 0 : x > bezier(path, at, 0.75) ? 1 : 0.5;
  const rest = 1 - anchor;
  const first = path[at + 2] - path[at];
  const second = path[at + 4] - path[at + 2];
  const third = path[at + 6] - path[at + 4];
  const constant = bezier(path, at, anchor) - x;
  const linear = 3 * (rest * rest * first + 2 * rest * anchor * second + anchor * anchor * third);
  const square = 3 * (rest * (second - first) + anchor * (third - second));
  const cube = first - 2 * second + third;

  let low = -anchor;
  let high = rest;
  let offset = 0;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const miss = constant + offset * (linear + offset * (square + offset * cube));
    if (miss === 0) break;
    if (miss < 0) low = offset;
    else high = offset;
    const newton = offset - miss / (linear + offset * (2 * square + offset * 3 * cube));
    if (Math.abs(newton - offset) < PRECISION || high - low < PRECISION) break;
    offset = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return anchor + offset;
}
