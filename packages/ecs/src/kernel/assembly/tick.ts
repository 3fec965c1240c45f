/** From the channel's clock to each row's progress: `../fold.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { add, all, atLeast, atMost, below, bytes, field, mul, pick, sub } from './lanes';

export function snap(clock: v128): v128 {
  const whole = f64x2.floor(add(clock, all(0.5)));
  return pick(below(f64x2.abs(sub(clock, whole)), all(Layout.SLACK)), whole, clock);
}

/** All ones if the rows have the trait. Masks keep branches out of the loops. */
export function maskOf(traits: i32, trait: i32): v128 {
  return i64x2.splat(traits & trait ? -1 : 0);
}

function progressIn(yoyo: v128, loop: v128, time: v128, duration: v128): v128 {
  const ahead = atLeast(atMost(f64x2.div(time, duration), all(1)), all(0));
  const roundTrips = f64x2.floor(mul(loop, all(0.5)));
  return atLeast(f64x2.abs(sub(v128.and(yoyo, sub(loop, add(roundTrips, roundTrips))), ahead)), all(0));
}

function put(pair: usize, i: i32, progress: v128, loop: v128): void {
  const ids = field(pair, Layout.IDS);
  v128.store(i << 3, progress, Layout.PROGRESS_AT);
  v128.store(i << 3, loop, Layout.PASSES_AT);
  v128.store64_lane(i << 2, i32x4.shuffle(ids, ids, 0, 2, 0, 2), 0, Layout.INDICES_AT);
}

export function tickOnce(pair: usize, count: i32, stride: usize): i32 {
  const now = v128.load64_splat(Layout.NOW_AT);
  let endedCount = 0;
  let i = 0;
  do {
    const time = snap(sub(now, field(pair, Layout.ANCHOR)));
    const duration = field(pair, Layout.DURATION);
    const isOver = f64x2.ge(add(time, all(Layout.SLACK)), duration);
    put(pair, i, pick(isOver, all(1), atLeast(f64x2.div(time, duration), all(0))), all(0));
    const over = i64x2.bitmask(isOver);
    if (over !== 0) {
      const ids = pair + bytes(Layout.IDS) + 4;
      if (over & 1) store<i32>(endedCount++ << 2, load<i32>(ids), Layout.LISTED_AT);
      if (over & 2 && i + 1 < count) store<i32>(endedCount++ << 2, load<i32>(ids, 8), Layout.LISTED_AT);
    }
    pair += stride;
    i += 2;
  } while (i < count);
  return endedCount;
}

export function tickEndless(pair: usize, count: i32, stride: usize, traits: i32): void {
  const now = v128.load64_splat(Layout.NOW_AT);
  const yoyo = maskOf(traits, Layout.YOYO);
  let i = 0;
  do {
    const time = snap(sub(now, field(pair, Layout.ANCHOR)));
    const duration = field(pair, Layout.DURATION);
    const loop = atLeast(f64x2.floor(f64x2.div(time, duration)), all(0));
    put(pair, i, progressIn(yoyo, loop, sub(time, mul(loop, duration)), duration), loop);
    pair += stride;
    i += 2;
  } while (i < count);
}

export function tickFull(pair: usize, count: i32, stride: usize, traits: i32): void {
  const now = v128.load64_splat(Layout.NOW_AT);
  const yoyo = maskOf(traits, Layout.YOYO);
  const frozen = maskOf(traits, Layout.FROZEN);
  const firstLoop = all(traits & Layout.UNBOUNDED ? -Infinity : 0);
  let i = 0;
  do {
    const gone = mul(sub(now, field(pair, Layout.ANCHOR)), field(pair, Layout.RATE));
    const clock = snap(add(field(pair, Layout.CLOCK), v128.andnot(gone, frozen)));
    const origin = field(pair, Layout.ORIGIN);
    const period = field(pair, Layout.PERIOD);
    const time = traits & Layout.BACKWARD ? sub(origin, clock) : sub(clock, origin);
    const periods = f64x2.div(time, period);
    const reached = traits & Layout.BACKWARD ? sub(f64x2.ceil(periods), all(1)) : f64x2.floor(periods);
    const loop = atMost(atLeast(reached, firstLoop), field(pair, Layout.LAST_LOOP));
    put(pair, i, progressIn(yoyo, loop, sub(time, mul(loop, period)), field(pair, Layout.DURATION)), loop);
    pair += stride;
    i += 2;
  } while (i < count);
}
