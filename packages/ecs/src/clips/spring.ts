/** Turns a spring's constants into a curve and a duration. */
import type { Shape as CurveShape } from '../../../easing/src/curves/shape.js';
import { log2, TAU } from '../../../math/src/elementary.js';
import { CREEPING, DURATION, FIELD, LAST_LOOP, PARAMS, SWINGING } from '../kernel/layout.js';
import { springSpan } from '../kernel/spring.js';
import { checkNonNegative, checkOptions, checkPositive } from '../support/input.js';

/** A mass on a spring. Rates are per second. */
export interface Spring {
  /** The pull for each unit of distance. The default is 100. */
  readonly stiffness?: number;
  /** The drag for each unit of velocity. The default is 10. With 0 it never completes. */
  readonly damping?: number;
  /** The default is 1. */
  readonly mass?: number;
}

export interface SpringMotion {
  readonly curve: CurveShape;
  /** Until it has settled or, if it is undamped, one swing. */
  readonly duration: number;
  readonly isUndamped: boolean;
}

const SPRING_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['stiffness', 'damping', 'mass']);

/** It has settled when it can no longer stray by this share of its first swing. */
const SETTLED = 1e-4;
/** Nearer to critical damping than this, the two rates of an over-damped spring would cancel to noise. */
const NEARLY_CRITICAL = 1e-5;
/** Bounds on rates per ms, within which nothing overflows. */
const SLOWEST = 1e-30;
const FASTEST = 1e30;

const bounded = (rate: number): number => Math.min(Math.max(rate, SLOWEST), FASTEST);

export function readSpring(call: string, spring: Spring): SpringMotion {
  checkOptions(call, 'spring', spring, SPRING_KEYS);
  const { stiffness = 100, damping = 10, mass = 1 } = spring;
  checkPositive(call, 'spring.stiffness', stiffness);
  checkPositive(call, 'spring.mass', mass);
  const natural = bounded(Math.sqrt(stiffness / mass) / 1000);
  if (checkNonNegative(call, 'spring.damping', damping) === 0) return motion(SWINGING, 0, natural, TAU / natural);

  const decay = bounded(damping / mass / 2000);
  const gap = Math.sqrt(Math.abs((natural - decay) * (natural + decay)));
  const push = decay + natural;
  if (decay > natural && gap > NEARLY_CRITICAL * decay) {
    const slow = (natural * natural) / (decay + gap);
    return motion(CREEPING, slow, decay + gap, settlingTime(slow, push, 0.5 / gap));
  }
  // Critical damping is a swing too slow to see.
  const frequency = Math.max(decay < natural ? gap : 0, 1e-9 * decay);
  return motion(SWINGING, decay, frequency, settlingTime(decay, push, 1 / frequency));
}

/**
 * Solves e^(−decay·t) × (1 + push × min(t, longest)) = SETTLED. That bounds the distance from the goal for
 * any start value and velocity, so the duration depends on neither, and a sequence can be laid out round it.
 */
function settlingTime(decay: number, push: number, longest: number): number {
  let time = 0;
  for (let i = 0; i < 5; i++) time = (Math.LN2 * log2((1 + push * Math.min(time, longest)) / SETTLED)) / decay;
  return Math.ceil(time);
}

const row = /* @__PURE__ */ new Float64Array(PARAMS + 2 * FIELD);
const progress = /* @__PURE__ */ new Float64Array(1);
const reach = /* @__PURE__ */ new Float64Array(1);

function motion(id: number, first: number, second: number, duration: number): SpringMotion {
  const at = (t: number): number => {
    row[DURATION] = duration;
    row[LAST_LOOP] = first > 0 ? 0 : Infinity;
    row[PARAMS] = first;
    row[PARAMS + FIELD] = second;
    progress[0] = t;
    springSpan(row, 0, 1, 0, id, progress, reach);
    return progress[0];
  };
  return { curve: { id, params: Float64Array.of(first, second), at }, duration, isUndamped: first === 0 };
}
