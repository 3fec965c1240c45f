/** `locateRows` of `clips/motions/keyframes.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { below, bytes, field, sub } from './lanes';

export function locateSpan(pair: usize, count: i32, stride: usize): i32 {
  let strayCount = 0;
  let i = 0;
  do {
    const overall = v128.load(bytes(i), Layout.OVERALL_AT);
    const low = field(pair, 0);
    const high = field(pair, Layout.FIELD);
    v128.store(bytes(i), f64x2.div(sub(overall, low), sub(high, low)), Layout.PROGRESS_AT);
    // Each row is listed, and stays so only if it has strayed. A branch here would often be mispredicted.
    const strays = ~i64x2.bitmask(v128.and(f64x2.ge(overall, low), below(overall, high)));
    store<i32>(strayCount << 2, i, Layout.LISTED_AT);
    strayCount += strays & 1;
    store<i32>(strayCount << 2, i + 1, Layout.LISTED_AT);
    strayCount += (strays >> 1) & <i32>(i + 1 < count);
    pair += stride;
    i += 2;
  } while (i < count);
  return strayCount;
}
