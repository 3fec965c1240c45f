/**
 * The classic families and the cubic Bézier, evaluated a span of values at a time. A loop per family
 * keeps every number unboxed, which a call per value does not.
 *
 * The SIMD kernel's `curves.ts` repeats this arithmetic operation for operation.
 * Change both or neither: the two must give the same bits.
 */
import { exp2, sinTurns } from '../../../math/src/elementary.js';
import * as Id from './ids.js';
import { followSegment } from './segment.js';

/** The most values that one call of `easeSpan` takes. */
export const SPAN = 256;

/** The most parameters that a curve has. */
export const MOST_PARAMS = 4;

/** Each value's distance along its family's in curve, and then that curve's height there. */
export const along: Float64Array = /* @__PURE__ */ new Float64Array(SPAN);
/** 1 where the value lies on an out curve, which is the in curve turned about its centre. */
const turned = /* @__PURE__ */ new Uint8Array(SPAN);
const wave = /* @__PURE__ */ new Float64Array(SPAN);
const segment = /* @__PURE__ */ new Float64Array([0, 0, 0, 0, 0, 0, 1, 1]);

/** How many parameters the curve `id` reads for each value. */
export function paramCount(id: number): number {
  const family = id & ~Id.DIRECTION_MASK;
  if (family === Id.BEZIER) return 4;
  return family === Id.ELASTIC ? 3 : family === Id.BACK || family === Id.BOUNCE ? 1 : 0;
}

/**
 * Replaces `count` values in 0..1 by their eased values. The parameters of value
 * `i` start at `params[i * paramStep]`.
 */
export function easeSpan(
  id: number,
  values: Float64Array,
  count: number,
  params: Float64Array,
  paramStep: number,
): void {
  if (id === Id.BEZIER) beziers(values, count, params, paramStep);
  else if (id !== Id.LINEAR) classic(id, values, count, params, paramStep);
}

function beziers(values: Float64Array, count: number, params: Float64Array, paramStep: number): void {
  for (let i = 0; i < count; i++) {
    for (let param = 0; param < 4; param++) segment[2 + param] = params[i * paramStep + param];
    if (values[i] !== 0 && values[i] !== 1) followSegment(segment, 0, values, i);
  }
}

function classic(id: number, values: Float64Array, count: number, params: Float64Array, paramStep: number): void {
  const direction = id & Id.DIRECTION_MASK;
  toInCurve(direction, values, 0, count);
  const family = id - direction;
  if (family <= Id.QUINT) wholePower(family, count);
  else if (family === Id.SINE) sine(count);
  else if (family === Id.EXPO) expo(direction, count);
  else if (family === Id.CIRC) circ(count);
  else if (family === Id.BACK) back(count, params, paramStep);
  else if (family === Id.ELASTIC) elastic(count, params, paramStep);
  else bounce(count, params, paramStep);
  fromInCurve(direction, values, 0, count);
}

/** Sets `along` for each value. Once that holds the heights of the in curve, `fromInCurve` gives the eased values. */
export function toInCurve(direction: number, values: Float64Array, first: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const t = values[first + i];
    if (direction === Id.IN) along[i] = t;
    else if (direction === Id.OUT) along[i] = 1 - t;
    else if (direction === Id.IN_OUT) along[i] = 1 - Math.abs(2 * t - 1);
    else along[i] = Math.abs(2 * t - 1);
    turned[i] = direction < Id.IN_OUT ? direction : +(t < 0.5) ^ +(direction === Id.IN_OUT);
  }
}

export function fromInCurve(direction: number, values: Float64Array, first: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const t = values[first + i];
    // The formulas come near their ends; a tween has to land on them.
    if (t === 0 || t === 1 || (t === 0.5 && direction === Id.OUT_IN)) continue;
    const height = along[i];
    const sign = 1 - 2 * turned[i];
    if (direction < Id.IN_OUT) values[first + i] = turned[i] + sign * height;
    else values[first + i] = (direction === Id.IN_OUT ? turned[i] : 0.5) + sign * 0.5 * height;
  }
}

function wholePower(family: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const u = along[i];
    const square = u * u;
    if (family === Id.QUAD) along[i] = square;
    else if (family === Id.CUBIC) along[i] = square * u;
    else if (family === Id.QUART) along[i] = square * square;
    else along[i] = square * square * u;
  }
}

function sine(count: number): void {
  for (let i = 0; i < count; i++) along[i] = 1 - sinTurns((1 - along[i]) * 0.25);
}

function expo(direction: number, count: number): void {
  const outScale = direction === Id.IN_OUT ? 1.0005 : 1.001;
  for (let i = 0; i < count; i++) along[i] = exp2(10 * (along[i] - 1)) * (turned[i] ? outScale : 1) - 0.001;
}

function circ(count: number): void {
  for (let i = 0; i < count; i++) along[i] = 1 - Math.sqrt(1 - along[i] * along[i]);
}

function back(count: number, params: Float64Array, paramStep: number): void {
  for (let i = 0; i < count; i++) {
    const u = along[i];
    const overshoot = params[i * paramStep];
    along[i] = u * u * (u + overshoot * (u - 1));
  }
}

function elastic(count: number, params: Float64Array, paramStep: number): void {
  for (let i = 0; i < count; i++) {
    const frequency = params[i * paramStep + 1];
    const phase = params[i * paramStep + 2];
    // The out curve's wave runs the other way, so it is not quite the in curve turned.
    wave[i] = sinTurns(phase - (1 - 2 * turned[i]) * (along[i] - 1) * frequency);
  }
  swell(count, params, paramStep);
}

/** Apart from `elastic`, since one function with both series in it is too large to have them inlined. */
function swell(count: number, params: Float64Array, paramStep: number): void {
  for (let i = 0; i < count; i++) along[i] = params[i * paramStep] * exp2(10 * (along[i] - 1)) * wave[i];
}

/** A fall, then three hops. Each is a parabola with a centre and a height. */
function bounce(count: number, params: Float64Array, paramStep: number): void {
  for (let i = 0; i < count; i++) {
    const t = 1 - along[i];
    const falling = t < 4 / 11;
    const centre = falling ? 0 : t < 8 / 11 ? 6 / 11 : t < 10 / 11 ? 9 / 11 : 21 / 22;
    const height = falling ? 1 : t < 8 / 11 ? 1 / 4 : t < 10 / 11 ? 1 / 16 : 1 / 64;
    const offset = t - centre;
    along[i] = (falling ? 1 : params[i * paramStep]) * (height - 7.5625 * offset * offset);
  }
}
