/** `shakeRows` of `clips/specs/shake.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { sines } from './elementary';
import { add, address, all, bytes, field, mul, same, sub } from './lanes';

const PER_UNIT: f64 = 1.0 / 0x40000000;
/** Adding this to a whole number from 0 leaves it in the low bits. */
const SHIFTER: f64 = 4503599627370496;

function lowBits(whole: v128): v128 {
  return add(whole, all(SHIFTER));
}

function times(bits: v128, factor: u32): v128 {
  return i32x4.mul(bits, i32x4.splat(<i32>factor));
}

function folded(bits: v128, shift: i32): v128 {
  return v128.xor(bits, i32x4.shr_u(bits, shift));
}

function scramble(a: v128, b: v128): v128 {
  const mixed = v128.xor(times(a, 0x9e3779b1), times(i32x4.add(b, i32x4.splat(1)), 0x85ebca6b));
  const bits = folded(times(folded(times(folded(mixed, 16), 0x7feb352d), 15), 0x846ca68b), 16);
  return sub(v128.or(v128.and(bits, i64x2.splat(0x3fffffff)), all(SHIFTER)), all(SHIFTER));
}

/** `pair` has the strengths, then the swings, then the streams. */
function measureSwings(pair: usize, end: usize, stride: usize): void {
  let at: usize = 0;
  do {
    const progress = v128.load(at, Layout.PROGRESS_AT);
    const stream = field(pair, 2 * Layout.FIELD);
    const rate = add(all(0.85), mul(mul(all(0.3), stream), all(PER_UNIT)));
    const halfSwings = mul(mul(add(progress, progress), field(pair, Layout.FIELD)), rate);
    const drawn = scramble(lowBits(stream), lowBits(f64x2.floor(halfSwings)));
    const height = add(all(0.4), mul(mul(all(0.6), drawn), all(PER_UNIT)));
    v128.store(at, mul(mul(field(pair, 0), height), sub(all(1), progress)), Layout.VALUES_AT);
    v128.store(at, mul(halfSwings, all(0.5)), Layout.WAVES_AT);
    pair += stride;
    at += 16;
  } while (at < end);
}

/** Once the waves are sines. */
function swing(end: usize): void {
  let at: usize = 0;
  do {
    const offset = add(mul(v128.load(at, Layout.VALUES_AT), v128.load(at, Layout.WAVES_AT)), all(0));
    v128.store(at, v128.and(offset, same(offset, offset)), Layout.VALUES_AT);
    at += 16;
  } while (at < end);
}

export function shake(strength: i32, count: i32, stride: i32): void {
  measureSwings(address(strength), bytes(count), bytes(stride));
  sines(count);
  swing(bytes(count));
}
