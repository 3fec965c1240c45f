/**
 * Elementary functions made of + − × ÷ and square root, which IEEE 754 rounds
 * the same way everywhere. Engines round `Math.sin` and its kin differently, so
 * nothing that a lockstep game depends on may call those.
 */

export const TAU: number = 2 * Math.PI;

/** Taylor terms of sin(x)/x in x², lowest first. Enough for |x| ≤ π/2. */
export const SINE_TERMS: readonly number[] = [
  1,
  -1 / 6,
  1 / 120,
  -1 / 5040,
  1 / 362880,
  -1 / 39916800,
  1 / 6227020800,
  -1 / 1307674368000,
  1 / 355687428096000,
  -1 / 121645100408832000,
  1 / 51090942171709440000,
  -1 / 2.585201673888498e22,
];

/** Taylor terms of eˣ, lowest first. Good to 14 digits for |x| ≤ ln(2)/2. */
export const EXP_TERMS: readonly number[] = [
  1,
  1,
  1 / 2,
  1 / 6,
  1 / 24,
  1 / 120,
  1 / 720,
  1 / 5040,
  1 / 40320,
  1 / 362880,
  1 / 3628800,
  1 / 39916800,
];

/** Terms of atanh(x)/x in x², and so of atan(x)/x in −x². Enough for |x| ≤ 0.18. */
export const ODD_RECIPROCALS: readonly number[] = [
  1,
  1 / 3,
  1 / 5,
  1 / 7,
  1 / 9,
  1 / 11,
  1 / 13,
  1 / 15,
  1 / 17,
  1 / 19,
  1 / 21,
  1 / 23,
];

const EXPONENT_BIAS = 1023;
const SMALLEST_NORMAL = 2.2250738585072014e-308;
const TWO_TO_THE_54 = 18014398509481984;
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Grouped in fours, so that the processor need not wait for each product in turn. */
export function twelveTerms(terms: readonly number[], x: number): number {
  const square = x * x;
  const fourth = square * square;
  const low = terms[0] + terms[1] * x + (terms[2] + terms[3] * x) * square;
  const middle = terms[4] + terms[5] * x + (terms[6] + terms[7] * x) * square;
  const high = terms[8] + terms[9] * x + (terms[10] + terms[11] * x) * square;
  return low + (middle + high * fourth) * fourth;
}

/** sin(2π·turns). Whole, half and quarter turns are exact. */
export function sinTurns(turns: number): number {
  let near = turns - Math.floor(turns + 0.5);
  if (near > 0.25) near = 0.5 - near;
  else if (near < -0.25) near = -0.5 - near;
  const angle = near * TAU;
  const sine = angle * twelveTerms(SINE_TERMS, angle * angle);
  return Math.min(Math.max(sine, -1), 1);
}

/** 2ˣ. Results below 2⁻¹⁰²² are 0, and those from 2¹⁰²³·⁵ up are Infinity. */
export function exp2(x: number): number {
  // At these bounds the exponent's bits spell 0 and Infinity. Early returns would box the result.
  const bounded = Math.min(Math.max(x, -EXPONENT_BIAS), EXPONENT_BIAS + 1);
  const whole = Math.floor(bounded + 0.5);
  bits.setUint32(0, (whole + EXPONENT_BIAS) << 20);
  bits.setUint32(4, 0);
  return twelveTerms(EXP_TERMS, (bounded - whole) * Math.LN2) * bits.getFloat64(0);
}

export function exp(x: number): number {
  return exp2(x * Math.LOG2E);
}

export function log2(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x === Infinity ? x : NaN;
  if (x < SMALLEST_NORMAL) return log2(x * TWO_TO_THE_54) - 54;
  bits.setFloat64(0, x);
  const high = bits.getUint32(0);
  let exponent = (high >>> 20) - EXPONENT_BIAS;
  bits.setUint32(0, (high & 0xfffff) | (EXPONENT_BIAS << 20));
  let mantissa = bits.getFloat64(0);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  const ratio = (mantissa - 1) / (mantissa + 1);
  return exponent + 2 * Math.LOG2E * ratio * twelveTerms(ODD_RECIPROCALS, ratio * ratio);
}

/** `base` to the power `exponent`, for a base of 0 or more. */
export function pow(base: number, exponent: number): number {
  return exponent === 0 ? 1 : exp2(exponent * log2(base));
}
