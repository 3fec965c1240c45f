/** The math package's `sinTurns` and `exp2`, operation for operation. The host copies in their terms. */
import { EXP_TERMS_AT, SINE_TERMS_AT, WAVES_AT } from '../layout';
import { add, all, atLeast, atMost, bytes, mul, sub } from './lanes';

/** Adding this to a whole number leaves it, biased as an exponent, in the low bits. */
const EXPONENT_SHIFTER: f64 = 4503599627370496 + 1023;

/** Terms `i` to `i + 3`. */
function fourTerms(terms: i32, i: i32, x: v128, square: v128): v128 {
  const at = terms + (i << 3);
  const low = add(v128.load64_splat(at), mul(v128.load64_splat(at, 8), x));
  const high = add(v128.load64_splat(at, 16), mul(v128.load64_splat(at, 24), x));
  return add(low, mul(high, square));
}

function twelveTerms(terms: i32, x: v128): v128 {
  const square = mul(x, x);
  const fourth = mul(square, square);
  const upper = add(fourTerms(terms, 4, x, square), mul(fourTerms(terms, 8, x, square), fourth));
  return add(fourTerms(terms, 0, x, square), mul(upper, fourth));
}

export function sinTurns(turns: v128): v128 {
  const rest = sub(turns, f64x2.floor(add(turns, all(0.5))));
  const near = atLeast(atMost(rest, sub(all(0.5), rest)), sub(all(-0.5), rest));
  const angle = mul(near, all(2 * Math.PI));
  const sine = mul(angle, twelveTerms(SINE_TERMS_AT, mul(angle, angle)));
  return atMost(atLeast(sine, all(-1)), all(1));
}

/** For |x| below 1022. */
export function exp2(x: v128): v128 {
  const whole = f64x2.floor(add(x, all(0.5)));
  const power = i64x2.shl(add(whole, all(EXPONENT_SHIFTER)), 52);
  return mul(twelveTerms(EXP_TERMS_AT, mul(sub(x, whole), all(Math.LN2))), power);
}

export function sines(count: i32): void {
  let at: usize = 0;
  do {
    v128.store(at, sinTurns(v128.load(at, WAVES_AT)), WAVES_AT);
    at += 16;
  } while (at < bytes(count));
}
