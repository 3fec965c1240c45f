/** The curves that have no direction. */
import { sinTurns } from '../../../math/src/elementary.js';
import type { SpecReader } from '../input/spec-reader.js';
import type { EasingFunction, StepPosition } from '../types.js';
import { kernelShape } from './families.js';
import { BEZIER, LINEAR } from './ids.js';
import { piecewiseLinear } from './piecewise.js';
import { clampUnit, pinEnds, type Shape, shapeOf } from './shape.js';
import { bezierSpline, splinePoints } from './spline.js';

const STEP_POSITIONS: readonly StepPosition[] = ['jump-end', 'jump-start', 'jump-none', 'jump-both'];

const cosTurns = (turns: number): number => sinTurns(0.25 - turns);

/** Half a cosine where `fromSoftEnd` is small, blending into a straight line. */
function soften(t: number, fromSoftEnd: number): number {
  const weight = clampUnit(1.3 - 2 * fromSoftEnd);
  return (weight * (1 - cosTurns(t / 2))) / 2 + (1 - weight) * t;
}

function jump(spec: SpecReader): EasingFunction {
  const count = spec.parameter('steps');
  return (t) => Math.round(count * t) / count;
}

function steps(spec: SpecReader): EasingFunction {
  const count = spec.parameter('steps');
  const position = spec.choice('position', STEP_POSITIONS);
  const head = position === 'jump-start' || position === 'jump-both' ? 1 : 0;
  const jumps = count + (position === 'jump-both' ? 1 : position === 'jump-none' ? -1 : 0);
  if (jumps === 0) throw spec.refuse('steps', "at least 2 with 'jump-none'", count);
  return (t) => Math.min(Math.floor(t * count) + head, jumps) / jumps;
}

function spline(spec: SpecReader): Shape {
  const points = splinePoints(spec);
  if (points.length > 6) return shapeOf(pinEnds(bezierSpline(points)));
  return kernelShape(BEZIER, 'in', ...points.slice(0, 4));
}

export const OTHERS: Readonly<Record<string, (spec: SpecReader) => Shape>> = {
  linear: () => kernelShape(LINEAR, 'in'),
  inCurve: () => shapeOf((t) => soften(t, t)),
  outCurve: () => shapeOf((t) => soften(t, 1 - t)),
  sineCurve: () => shapeOf((t) => (1 - cosTurns(t)) / 2),
  cosineCurve: () => shapeOf((t) => (1 + sinTurns(t)) / 2),
  jump: (spec) => shapeOf(jump(spec)),
  steps: (spec) => shapeOf(steps(spec)),
  piecewiseLinear: (spec) => shapeOf(piecewiseLinear(spec)),
  cubicBezier: spline,
  bezierSpline: spline,
  tcbSpline: spline,
};
