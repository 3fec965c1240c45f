/** The curves that have no direction. */
import { sinTurns } from '../../../math/src/elementary.js';
import type { SpecReader } from '../input/spec-reader.js';
import type { StepPosition } from '../types.js';
import { kernelFormula } from './families.js';
import { clampUnit, type Formula, type SpanCurve, spanFormula } from './formula.js';
import { BEZIER, LINEAR } from './ids.js';
import { piecewiseLinear } from './piecewise.js';
import { bezierSpline, splinePoints } from './spline.js';

const STEP_POSITIONS: readonly StepPosition[] = ['jump-end', 'jump-start', 'jump-none', 'jump-both'];

const cosTurns = (turns: number): number => sinTurns(0.25 - turns);

/** Half a cosine near the soft end, 0 or 1, blending into a straight line. */
function soften(softEnd: number): SpanCurve {
  return (values, first, end) => {
    for (let i = first; i < end; i++) {
      const t = values[i];
      const weight = clampUnit(1.3 - 2 * Math.abs(softEnd - t));
      values[i] = (weight * (1 - cosTurns(t / 2))) / 2 + (1 - weight) * t;
    }
  };
}

const sineCurve: SpanCurve = (values, first, end) => {
  for (let i = first; i < end; i++) values[i] = (1 - cosTurns(values[i])) / 2;
};

const cosineCurve: SpanCurve = (values, first, end) => {
  for (let i = first; i < end; i++) values[i] = (1 + sinTurns(values[i])) / 2;
};

function jump(spec: SpecReader): SpanCurve {
  const count = spec.parameter('steps');
  return (values, first, end) => {
    for (let i = first; i < end; i++) values[i] = Math.round(count * values[i]) / count;
  };
}

function steps(spec: SpecReader): SpanCurve {
  const count = spec.parameter('steps');
  const position = spec.choice('position', STEP_POSITIONS);
  const head = position === 'jump-start' || position === 'jump-both' ? 1 : 0;
  const jumps = count + (position === 'jump-both' ? 1 : position === 'jump-none' ? -1 : 0);
  if (jumps === 0) throw spec.refuse('steps', "at least 2 with 'jump-none'", count);
  return (values, first, end) => {
    for (let i = first; i < end; i++) values[i] = Math.min(Math.floor(values[i] * count) + head, jumps) / jumps;
  };
}

function spline(spec: SpecReader): Formula {
  const points = splinePoints(spec);
  if (points.length > 6) return spanFormula(bezierSpline(points));
  return kernelFormula(BEZIER, 'in', ...points.slice(0, 4));
}

export const OTHERS: Readonly<Record<string, (spec: SpecReader) => Formula>> = {
  linear: () => kernelFormula(LINEAR, 'in'),
  inCurve: () => spanFormula(soften(0)),
  outCurve: () => spanFormula(soften(1)),
  sineCurve: () => spanFormula(sineCurve),
  cosineCurve: () => spanFormula(cosineCurve),
  jump: (spec) => spanFormula(jump(spec)),
  steps: (spec) => spanFormula(steps(spec)),
  piecewiseLinear: (spec) => spanFormula(piecewiseLinear(spec)),
  cubicBezier: spline,
  bezierSpline: spline,
  tcbSpline: spline,
};
