/** The curves that come in four directions. */
import { exp, exp2, pow, sinTurns, TAU } from '../../../math/src/elementary.js';
import { asin } from '../../../math/src/trig.js';
import type { SpecReader } from '../input/spec-reader.js';
import type { Direction, EasingFunction, Family } from '../types.js';
import * as Id from './ids.js';
import { orient, pinEnds, type Shape, shapeOf } from './shape.js';
import { easeSpan } from './span.js';

/** In the order of their ids. */
export const DIRECTIONS: readonly Direction[] = ['in', 'out', 'inOut', 'outIn'];

const single = /* @__PURE__ */ new Float64Array(1);

/** A family that the kernels know. Its function is the JavaScript kernel, on a span of one. */
export function kernelShape(family: number, direction: Direction, ...values: number[]): Shape {
  const id = family | DIRECTIONS.indexOf(direction);
  const params = Float64Array.from(values);
  const at = (t: number): number => {
    single[0] = t;
    easeSpan(id, single, 1, params, 0);
    return single[0];
  };
  return { id, params, at };
}

function fromInCurve(direction: Direction, easeIn: EasingFunction): Shape {
  return shapeOf(orient(direction, pinEnds(easeIn)));
}

/** Each half of outIn is half as high but swings as far, so beside its own height it swings double. */
function swing(direction: Direction, spec: SpecReader): number {
  return spec.parameter('amplitude') * (direction === 'outIn' ? 2 : 1);
}

function elastic(direction: Direction, spec: SpecReader): Shape {
  const amplitude = Math.max(swing(direction, spec), 1);
  return kernelShape(Id.ELASTIC, direction, amplitude, 1 / spec.parameter('period'), asin(1 / amplitude) / TAU);
}

function power(direction: Direction, spec: SpecReader): Shape {
  const exponent = spec.parameter('power');
  if (exponent === 1) return kernelShape(Id.LINEAR, 'in');
  const whole = [Id.QUAD, Id.CUBIC, Id.QUART, Id.QUINT][exponent - 2];
  return whole ? kernelShape(whole, direction) : fromInCurve(direction, (t) => pow(t, exponent));
}

function rebound(direction: Direction, spec: SpecReader): Shape {
  const halfTurns = spec.parameter('bounces') + 1;
  return fromInCurve(direction, (t) => {
    const turns = (halfTurns * (1 - t) * Math.sqrt(1 - t)) / 2;
    return Math.abs(sinTurns(turns) / (turns * TAU));
  });
}

export const FAMILIES: Readonly<Record<Family, (direction: Direction, spec: SpecReader) => Shape>> = {
  Quad: (direction) => kernelShape(Id.QUAD, direction),
  Cubic: (direction) => kernelShape(Id.CUBIC, direction),
  Quart: (direction) => kernelShape(Id.QUART, direction),
  Quint: (direction) => kernelShape(Id.QUINT, direction),
  Sine: (direction) => kernelShape(Id.SINE, direction),
  Expo: (direction) => kernelShape(Id.EXPO, direction),
  Circ: (direction) => kernelShape(Id.CIRC, direction),
  Back: (direction, spec) =>
    kernelShape(Id.BACK, direction, spec.parameter('overshoot') * (direction === 'inOut' ? 1.525 : 1)),
  Elastic: elastic,
  Bounce: (direction, spec) => kernelShape(Id.BOUNCE, direction, swing(direction, spec)),
  Power: power,
  Root: (direction) => fromInCurve(direction, (t) => 1 - Math.sqrt(1 - t)),
  SoftExpo: (direction) => fromInCurve(direction, (t) => (exp(t) - 1) / (Math.E - 1)),
  Wobble: (direction) => fromInCurve(direction, (t) => exp2(10 * (t - 1)) * sinTurns(3.25 * t)),
  WindUp: (direction) => fromInCurve(direction, (t) => t * t * t - t * sinTurns(t / 2)),
  Rebound: rebound,
};
