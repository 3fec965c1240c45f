/**
 * The SIMD kernel, in AssemblyScript. `kernel.ts` says what each stage does, and
 * `js-kernel.ts` is its twin: the two must give the same bits.
 *
 * With an odd count, the last pair's second lane computes on whatever lies there, and nothing reads the result.
 */
import { CURVE_MASK, DIRECTION_MASK } from '../../../../easing/src/curves/ids';
import * as Layout from '../layout';
import { eased } from './curves';
import { add, all, atLeast, atMost, below, field, mul, pick, same, sub } from './lanes';
import { springPair } from './spring';

function bytes(cells: i32): usize {
  return (<usize>cells) << 3;
}

/** Rows lie after the scratch, and count their cells from there. */
function address(cell: i32): usize {
  return Layout.SCRATCH_BYTES + bytes(cell);
}

export function tick(chunk: i32, count: i32, pairCells: i32): i32 {
  const delta = v128.load64_splat(Layout.DELTA_AT);
  const slack = all(Layout.SLACK);
  let dueCount = 0;
  for (let i = 0, pair = address(chunk); i < count; i += 2, pair += bytes(pairCells)) {
    const moved = add(field(pair, Layout.CLOCK), mul(delta, field(pair, Layout.RATE)));
    const whole = f64x2.floor(add(moved, all(0.5)));
    const clock = pick(below(f64x2.abs(sub(moved, whole)), slack), whole, moved);
    v128.store(pair + bytes(Layout.CLOCK), clock);

    const due = i64x2.bitmask(f64x2.ge(add(clock, slack), field(pair, Layout.UNTIL)));
    if (due === 0) continue;
    const slots = pair + bytes(Layout.IDS) + 4;
    if (due & 1) store<i32>(dueCount++ << 2, load<i32>(slots), Layout.DUE_AT);
    if (due & 2 && i + 1 < count) store<i32>(dueCount++ << 2, load<i32>(slots, 8), Layout.DUE_AT);
  }
  return dueCount;
}

export function fold(chunk: i32, count: i32, pairCells: i32, traits: i32): void {
  const zero = all(0);
  const one = all(1);
  const half = all(0.5);
  const firstLoop = all(traits & Layout.UNBOUNDED ? -Infinity : 0);
  for (let i = 0, pair = address(chunk); i < count; i += 2, pair += bytes(pairCells)) {
    const clock = field(pair, Layout.CLOCK);
    const origin = field(pair, Layout.ORIGIN);
    const duration = field(pair, Layout.DURATION);
    const period = field(pair, Layout.PERIOD);

    const time = traits & Layout.BACKWARD ? sub(origin, clock) : sub(clock, origin);
    const periods = f64x2.div(time, period);
    const reached = traits & Layout.BACKWARD ? sub(f64x2.ceil(periods), one) : f64x2.floor(periods);
    const loop = atMost(atLeast(reached, firstLoop), field(pair, Layout.LAST_LOOP));
    let progress = atLeast(atMost(f64x2.div(sub(time, mul(loop, period)), duration), one), zero);
    if (traits & Layout.YOYO) {
      const roundTrips = f64x2.floor(mul(loop, half));
      progress = atLeast(f64x2.abs(sub(sub(loop, add(roundTrips, roundTrips)), progress)), zero);
    }
    v128.store(i << 3, progress, Layout.PROGRESS_AT);

    const ids = field(pair, Layout.IDS);
    v128.store64_lane(i << 2, i32x4.shuffle(ids, ids, 0, 2, 0, 2), 0, Layout.INDICES_AT);
  }
}

export function ease(chunk: i32, count: i32, pairCells: i32, traits: i32): void {
  const direction = traits & DIRECTION_MASK;
  const family = (traits & CURVE_MASK) - direction;
  for (let i = 0, pair = address(chunk); i < count; i += 2, pair += bytes(pairCells)) {
    v128.store(i << 3, eased(family, direction, v128.load(i << 3, Layout.PROGRESS_AT), pair), Layout.PROGRESS_AT);
  }
}

export function blend(starts: i32, count: i32, pairCells: i32): void {
  const one = all(1);
  for (let i = 0, pair = address(starts); i < count; i += 2, pair += bytes(pairCells)) {
    const share = v128.load(i << 3, Layout.PROGRESS_AT);
    const from = field(pair, 0);
    const to = field(pair, Layout.FIELD);
    const mixed = add(mul(from, sub(one, share)), mul(to, share));
    const moving = v128.and(v128.and(f64x2.ne(from, to), f64x2.ne(share, all(0))), same(mixed, mixed));
    v128.store(i << 3, pick(same(share, one), to, pick(moving, mixed, from)), Layout.VALUES_AT);
  }
}

export function spring(chunk: i32, count: i32, pairCells: i32, traits: i32): void {
  const creeps = (traits & CURVE_MASK) === Layout.CREEPING;
  for (let i = 0, pair = address(chunk); i < count; i += 2, pair += bytes(pairCells)) springPair(pair, i << 3, creeps);
}

export function carry(velocities: i32, count: i32, pairCells: i32): void {
  for (let i = 0, pair = address(velocities); i < count; i += 2, pair += bytes(pairCells)) {
    const value = v128.load(i << 3, Layout.VALUES_AT);
    const push = mul(field(pair, 0), v128.load(i << 3, Layout.REACH_AT));
    const sum = add(value, push);
    v128.store(i << 3, pick(v128.and(f64x2.ne(push, all(0)), same(sum, sum)), sum, value), Layout.VALUES_AT);
  }
}
