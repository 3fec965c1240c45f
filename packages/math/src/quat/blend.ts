import { SINE_TERMS, twelveTerms } from '../elementary.js';
import { anglesToSinCos, trig } from '../trig.js';
import type { Numbers, ReadonlyNumbers } from '../types.js';
import { normalize } from '../vec4.js';

/** Taylor terms of φ² / 2y in y = 1 − cos φ. Good to the last digit up to φ = π/8. */
const SQUARED_ANGLE_TERMS = [
  1,
  1 / 6,
  2 / 45,
  1 / 70,
  8 / 1575,
  4 / 2079,
  16 / 21021,
  2 / 6435,
  128 / 984555,
  64 / 1154725,
  256 / 10669659,
  64 / 6084351,
];

/** The sine series holds for angles whose square is below this. */
const SERIES_REACH = 4;

/**
 * Given in `trig` the dot product of two unit quaternions and then how far to go from the first to the second, leaves
 * there the share of each in a slerp.
 */
export function findSlerpShares(): void {
  const cosine = trig[0];
  const t = trig[1];
  const halfCosine = Math.sqrt((1 + Math.min(Math.abs(cosine), 1)) / 2);
  const quarterAngleDrop = 1 - Math.sqrt((1 + halfCosine) / 2);
  const squared = 32 * quarterAngleDrop * twelveTerms(SQUARED_ANGLE_TERMS, quarterAngleDrop);

  // Each share is sin(tθ) / sin θ. Written with sin(x) / x, θ cancels: equal rotations are no special case.
  const squaredForA = (1 - t) * (1 - t) * squared;
  const squaredForB = t * t * squared;
  if (squaredForA < SERIES_REACH && squaredForB < SERIES_REACH) {
    const whole = twelveTerms(SINE_TERMS, squared);
    trig[0] = ((1 - t) * twelveTerms(SINE_TERMS, squaredForA)) / whole;
    trig[1] = (t * twelveTerms(SINE_TERMS, squaredForB)) / whole;
  } else {
    trig[4] = Math.sqrt(squared);
    trig[0] = (1 - t) * trig[4];
    trig[2] = t * trig[4];
    anglesToSinCos(3);
    trig[0] /= trig[4];
    trig[1] = trig[2] / trig[4];
  }
  trig[1] *= 1 - 2 * +(cosine < 0);
}

/** Turns from `a` to `b` the short way, at a steady rate, and on beyond either. Both should have length 1. */
export function slerp<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out {
  trig[0] = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  trig[1] = t;
  findSlerpShares();
  const ofA = trig[0];
  const ofB = trig[1];
  out[0] = ofA * a[0] + ofB * b[0];
  out[1] = ofA * a[1] + ofB * b[1];
  out[2] = ofA * a[2] + ofB * b[2];
  out[3] = ofA * a[3] + ofB * b[3];
  return out;
}

/** The same path as `slerp` and cheaper, but quickest in the middle. */
export function nlerp<Out extends Numbers>(out: Out, a: ReadonlyNumbers, b: ReadonlyNumbers, t: number): Out {
  const ofB = a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] < 0 ? -t : +t;
  for (let i = 0; i < 4; i++) out[i] = (1 - t) * a[i] + ofB * b[i];
  return normalize(out, out);
}
