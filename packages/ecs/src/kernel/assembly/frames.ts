/** `countRows` of `features/frames/frames.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { add, address, all, bytes, field, mul, pick, sub } from './lanes';
import { maskOf, snap } from './tick';

function countSpan(pair: usize, end: usize, stride: usize, traits: i32): void {
  const yoyo = maskOf(traits, Layout.YOYO);
  const backward = maskOf(traits, Layout.BACKWARD);
  let at: usize = 0;
  do {
    const roundTrips = mul(v128.load(at, Layout.PASSES_AT), all(0.5));
    const returning = v128.and(yoyo, f64x2.eq(sub(roundTrips, f64x2.floor(roundTrips)), all(0.5)));
    const start = field(pair, 0);
    const gone = snap(mul(sub(field(pair, Layout.FIELD), start), v128.load(at, Layout.PROGRESS_AT)));
    v128.store(
      at,
      add(start, pick(v128.xor(backward, returning), f64x2.ceil(gone), f64x2.trunc(gone))),
      Layout.VALUES_AT,
    );
    pair += stride;
    at += 16;
  } while (at < end);
}

export function countFrames(ends: i32, count: i32, stride: i32, traits: i32): void {
  countSpan(address(ends), bytes(count), bytes(stride), traits);
}
