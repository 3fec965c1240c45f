/** The curves that come in four directions. */

import { exp, exp2, log2, sinTurns, TAU } from '../../../math/src/elementary.js';
import { asin } from '../../../math/src/trig.js';
import type { SpecReader } from '../input/spec-reader.js';
import type { EaseDirection, Family } from '../types.js';
import { type Formula, oneAtATime, spanFormula } from './formula.js';
import * as Id from './ids.js';
import { easeSpan, fromInCurve, along as heights, SPAN, toInCurve } from './span.js';

/** In the order of their ids. */
export const DIRECTIONS: readonly EaseDirection[] = ['in', 'out', 'inOut', 'outIn'];

/** A family that the kernels know. Its function is the JavaScript kernel, on a span of one. */
export function kernelFormula(family: number, direction: EaseDirection, ...values: number[]): Formula {
  const id = family | DIRECTIONS.indexOf(direction);
  const params = Float64Array.from(values);
  return { id, params, span: undefined, at: oneAtATime((single) => easeSpan(id, single, 1, params, 0)) };
}

const places = /* @__PURE__ */ new Float64Array(SPAN);

/** Builds any direction from the in curve, which sets `count` heights. Each starts as its place. */
function directed(direction: EaseDirection, easeIn: (count: number) => void): Formula {
  const way = DIRECTIONS.indexOf(direction);
  return spanFormula((values, first, end) => {
    const count = end - first;
    toInCurve(way, values, first, count);
    for (let i = 0; i < count; i++) {
      // Folding at the middle loses the low bits of a time near 0, and a curve that is steep there would show it.
      if (way === Id.IN_OUT && values[first + i] < 0.5) heights[i] = 2 * values[first + i];
      places[i] = heights[i];
    }
    easeIn(count);
    for (let i = 0; i < count; i++) if (places[i] === 0 || places[i] === 1) heights[i] = places[i];
    fromInCurve(way, values, first, count);
  });
}

/** Each half of outIn is half as high but swings as far, so beside its own height it swings double. */
function swing(direction: EaseDirection, spec: SpecReader): number {
  return spec.parameter('amplitude') * (direction === 'outIn' ? 2 : 1);
}

function elastic(direction: EaseDirection, spec: SpecReader): Formula {
  const amplitude = Math.max(swing(direction, spec), 1);
  const frequency = 1 / spec.parameter('period');
  const phase = asin(1 / amplitude) / TAU;
  if (!spec.flag('mirrored')) return kernelFormula(Id.ELASTIC, direction, amplitude, frequency, phase);
  // Penner's in curve is not quite his out curve turned round. GSAP's is.
  return directed(direction, (count) => {
    for (let i = 0; i < count; i++) heights[i] = 10 * (places[i] - 1);
    toPowersOfTwo(count);
    for (let i = 0; i < count; i++) heights[i] *= amplitude * sinTurns(phase + (places[i] - 1) * frequency);
  });
}

function power(direction: EaseDirection, spec: SpecReader): Formula {
  const exponent = spec.parameter('power');
  if (exponent === 1) return kernelFormula(Id.LINEAR, 'in');
  const whole = [Id.QUAD, Id.CUBIC, Id.QUART, Id.QUINT][exponent - 2];
  if (whole) return kernelFormula(whole, direction);
  return directed(direction, (count) => {
    toLogarithms(count);
    for (let i = 0; i < count; i++) heights[i] *= exponent;
    toPowersOfTwo(count);
  });
}

function rebound(direction: EaseDirection, spec: SpecReader): Formula {
  const halfTurns = spec.parameter('bounces') + 1;
  return directed(direction, (count) => {
    for (let i = 0; i < count; i++) {
      const turns = (halfTurns * (1 - places[i]) * Math.sqrt(1 - places[i])) / 2;
      heights[i] = Math.abs(sinTurns(turns) / (turns * TAU));
    }
  });
}

// Each series has a loop of its own, since a function with two in it is too large to have them inlined.

function toLogarithms(count: number): void {
  for (let i = 0; i < count; i++) heights[i] = log2(heights[i]);
}

function toPowersOfTwo(count: number): void {
  for (let i = 0; i < count; i++) heights[i] = exp2(heights[i]);
}

function root(count: number): void {
  for (let i = 0; i < count; i++) heights[i] = 1 - Math.sqrt(1 - places[i]);
}

function softExpo(count: number): void {
  for (let i = 0; i < count; i++) heights[i] = (exp(places[i]) - 1) / (Math.E - 1);
}

function wobble(count: number): void {
  for (let i = 0; i < count; i++) heights[i] = 10 * (places[i] - 1);
  toPowersOfTwo(count);
  for (let i = 0; i < count; i++) heights[i] *= sinTurns(3.25 * places[i]);
}

function windUp(count: number): void {
  for (let i = 0; i < count; i++) {
    const t = places[i];
    heights[i] = t * t * t - t * sinTurns(t / 2);
  }
}

export const FAMILIES: Readonly<Record<Family, (direction: EaseDirection, spec: SpecReader) => Formula>> = {
  Quad: (direction) => kernelFormula(Id.QUAD, direction),
  Cubic: (direction) => kernelFormula(Id.CUBIC, direction),
  Quart: (direction) => kernelFormula(Id.QUART, direction),
  Quint: (direction) => kernelFormula(Id.QUINT, direction),
  Sine: (direction) => kernelFormula(Id.SINE, direction),
  Expo: (direction) => kernelFormula(Id.EXPO, direction),
  Circ: (direction) => kernelFormula(Id.CIRC, direction),
  Back: (direction, spec) =>
    kernelFormula(Id.BACK, direction, spec.parameter('overshoot') * (direction === 'inOut' ? 1.525 : 1)),
  Elastic: elastic,
  Bounce: (direction, spec) => kernelFormula(Id.BOUNCE, direction, swing(direction, spec)),
  Power: power,
  Root: (direction) => directed(direction, root),
  SoftExpo: (direction) => directed(direction, softExpo),
  Wobble: (direction) => directed(direction, wobble),
  WindUp: (direction) => directed(direction, windUp),
  Rebound: rebound,
};
