/**
 * The SIMD kernel, in AssemblyScript. `kernel.ts` says what each stage does, and
 * `js-kernel.ts` is its twin: the two must give the same bits.
 *
 * With an odd count, the last pair's second lane computes on whatever lies there, and nothing reads the result.
 *
 * Every loop tests at its end. V8 then builds the loop's constants once before it, and not again in each turn.
 */
import { BEZIER, CURVE_MASK } from '../../../../easing/src/curves/ids';
import * as Layout from '../layout';
import { followBeziers } from './bezier';
import { mixColors } from './colors';
import { easeClassic } from './curves';
import { add, all, atLeast, atMost, below, bytes, field, mul, pick, same, sub } from './lanes';
import { springSpan } from './spring';

/** Rows lie after the scratch, and count their cells from there. */
function address(cell: i32): usize {
  return Layout.SCRATCH_BYTES + bytes(cell);
}

export function tick(chunk: i32, count: i32, pairCells: i32, traits: i32): i32 {
  // A loop of its own for each usual case, with the branches on its traits compiled away.
  const timing = traits & (Layout.QUIET | Layout.YOYO | Layout.BACKWARD | Layout.UNBOUNDED);
  if (timing & Layout.QUIET) return tickRows(address(chunk), count, bytes(pairCells), Layout.QUIET);
  if (timing === 0) return tickRows(address(chunk), count, bytes(pairCells), 0);
  if (timing === Layout.YOYO) return tickRows(address(chunk), count, bytes(pairCells), Layout.YOYO);
  return tickRows(address(chunk), count, bytes(pairCells), timing);
}

function tickRows(pair: usize, count: i32, stride: usize, traits: i32): i32 {
  const delta = v128.load64_splat(Layout.DELTA_AT);
  const slack = all(Layout.SLACK);
  let dueCount = 0;
  let i = 0;
  do {
    const moved = add(field(pair, Layout.CLOCK), mul(delta, field(pair, Layout.RATE)));
    const whole = f64x2.floor(add(moved, all(0.5)));
    const clock = pick(below(f64x2.abs(sub(moved, whole)), slack), whole, moved);
    v128.store(pair, clock, Layout.CLOCK << 3);

    if (!(traits & Layout.QUIET)) {
      v128.store(i << 3, progressAt(pair, clock, traits), Layout.PROGRESS_AT);
      const ids = field(pair, Layout.IDS);
      v128.store64_lane(i << 2, i32x4.shuffle(ids, ids, 0, 2, 0, 2), 0, Layout.INDICES_AT);
    }

    const due = i64x2.bitmask(f64x2.ge(add(clock, slack), field(pair, Layout.UNTIL)));
    if (due !== 0) {
      const slots = pair + bytes(Layout.IDS) + 4;
      if (due & 1) store<i32>(dueCount++ << 2, load<i32>(slots), Layout.DUE_AT);
      if (due & 2 && i + 1 < count) store<i32>(dueCount++ << 2, load<i32>(slots, 8), Layout.DUE_AT);
    }
    pair += stride;
    i += 2;
  } while (i < count);
  return dueCount;
}

function progressAt(pair: usize, clock: v128, traits: i32): v128 {
  const zero = all(0);
  const one = all(1);
  const origin = field(pair, Layout.ORIGIN);
  const period = field(pair, Layout.PERIOD);
  const time = traits & Layout.BACKWARD ? sub(origin, clock) : sub(clock, origin);
  const periods = f64x2.div(time, period);
  const reached = traits & Layout.BACKWARD ? sub(f64x2.ceil(periods), one) : f64x2.floor(periods);
  const firstLoop = traits & Layout.UNBOUNDED ? all(-Infinity) : zero;
  const loop = atMost(atLeast(reached, firstLoop), field(pair, Layout.LAST_LOOP));
  const ahead = atLeast(atMost(f64x2.div(sub(time, mul(loop, period)), field(pair, Layout.DURATION)), one), zero);
  if (!(traits & Layout.YOYO)) return ahead;
  const roundTrips = f64x2.floor(mul(loop, all(0.5)));
  return atLeast(f64x2.abs(sub(sub(loop, add(roundTrips, roundTrips)), ahead)), zero);
}

export function ease(chunk: i32, count: i32, pairCells: i32, traits: i32): void {
  const curve = traits & CURVE_MASK;
  if (curve === BEZIER) followBeziers(address(chunk), bytes(count), bytes(pairCells));
  else easeClassic(curve, address(chunk), bytes(count), bytes(pairCells));
}

export function blend(starts: i32, count: i32, pairCells: i32): void {
  const one = all(1);
  let pair = address(starts);
  let lane: usize = 0;
  do {
    const share = v128.load(lane, Layout.PROGRESS_AT);
    const from = field(pair, 0);
    const to = field(pair, Layout.FIELD);
    const mixed = add(mul(from, sub(one, share)), mul(to, share));
    const moving = v128.and(v128.and(f64x2.ne(from, to), f64x2.ne(share, all(0))), same(mixed, mixed));
    v128.store(lane, pick(same(share, one), to, pick(moving, mixed, from)), Layout.VALUES_AT);
    pair += bytes(pairCells);
    lane += 16;
  } while (lane < bytes(count));
}

export function blendColors(starts: i32, count: i32, pairCells: i32): void {
  let pair = address(starts);
  let lane: usize = 0;
  do {
    const share = v128.load(lane, Layout.PROGRESS_AT);
    v128.store(lane, mixColors(field(pair, 0), field(pair, Layout.FIELD), share), Layout.VALUES_AT);
    pair += bytes(pairCells);
    lane += 16;
  } while (lane < bytes(count));
}

export function spring(chunk: i32, count: i32, pairCells: i32, traits: i32): void {
  springSpan(address(chunk), bytes(count), bytes(pairCells), (traits & CURVE_MASK) === Layout.CREEPING);
}

export function carry(velocities: i32, count: i32, pairCells: i32): void {
  let pair = address(velocities);
  let lane: usize = 0;
  do {
    const value = v128.load(lane, Layout.VALUES_AT);
    const push = mul(field(pair, 0), v128.load(lane, Layout.REACH_AT));
    const sum = add(value, push);
    v128.store(lane, pick(v128.and(f64x2.ne(push, all(0)), same(sum, sum)), sum, value), Layout.VALUES_AT);
    pair += bytes(pairCells);
    lane += 16;
  } while (lane < bytes(count));
}
