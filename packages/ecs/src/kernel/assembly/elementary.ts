/** The math package's `sinTurns` and `exp2`, operation for operation. The host copies in their terms. */
import { EXP_TERMS_AT, SINE_TERMS_AT } from '../layout';
import { add, all, atLeast, atMost, mul, sub } from './lanes';

const SINE_TERM_COUNT = 11;
const EXP_TERM_COUNT = 13;

/** Adding this to a whole number leaves it, biased as an exponent, in the low bits. */
const EXPONENT_SHIFTER: f64 = 4503599627370496 + 1023;

function polynomial(terms: i32, count: i32, x: v128): v128 {
  let sum = v128.load64_splat(terms + ((count - 1) << 3));
  for (let i = count - 2; i >= 0; i--) sum = add(mul(sum, x), v128.load64_splat(terms + (i << 3)));
  return sum;
}

export function sinTurns(turns: v128): v128 {
  const rest = sub(turns, f64x2.floor(add(turns, all(0.5))));
  const near = atLeast(atMost(rest, sub(all(0.5), rest)), sub(all(-0.5), rest));
  const angle = mul(near, all(2 * Math.PI));
  const sine = mul(angle, polynomial(SINE_TERMS_AT, SINE_TERM_COUNT, mul(angle, angle)));
  return atMost(atLeast(sine, all(-1)), all(1));
}

/** For |x| below 1022. */
export function exp2(x: v128): v128 {
  const whole = f64x2.floor(add(x, all(0.5)));
  const power = i64x2.shl(add(whole, all(EXPONENT_SHIFTER)), 52);
  return mul(polynomial(EXP_TERMS_AT, EXP_TERM_COUNT, mul(sub(x, whole), all(Math.LN2))), power);
}
