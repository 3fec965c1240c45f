/** `ramp` of `features/fades/moving.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { all, atLeast, atMost, below, bytes, mul, sub } from './lanes';

export function ramp(count: i32): i32 {
  const now = v128.load64_splat(Layout.NOW_AT);
  const length = v128.load64_splat(Layout.REACH_AT);
  const latest = sub(length, all(Layout.SLACK));
  let listedCount = 0;
  let i = 0;
  do {
    const elapsed = mul(v128.load(bytes(i), Layout.OVERALL_AT), sub(now, v128.load(bytes(i), Layout.PROGRESS_AT)));
    v128.store(bytes(i), f64x2.div(elapsed, length), Layout.PROGRESS_AT);
    const between = i64x2.bitmask(v128.and(below(all(Layout.SLACK), elapsed), below(elapsed, latest)));
    if (between !== 3) {
      if (!(between & 1)) store<i32>(listedCount++ << 2, i, Layout.LISTED_AT);
      if (!(between & 2) && i + 1 < count) store<i32>(listedCount++ << 2, i + 1, Layout.LISTED_AT);
    }
    i += 2;
  } while (i < count);
  return listedCount;
}

export function clamp(count: i32): void {
  let at: usize = 0;
  do {
    v128.store(at, atMost(atLeast(v128.load(at, Layout.PROGRESS_AT), all(0)), all(1)), Layout.PROGRESS_AT);
    at += 16;
  } while (at < bytes(count));
}
