/**
 * The SIMD kernel, in AssemblyScript. `kernel.ts` says what each stage does, and
 * `js-kernel.ts` is its twin: the two must give the same bits.
 *
 * With an odd count, the last pair's second half computes on whatever lies there, and nothing reads the result.
 *
 * Every loop tests at its end. V8 then builds the loop's constants once before it, and not again in each turn.
 */
import { BEZIER, CURVE_MASK } from '../../../../easing/src/curves/ids';
import * as Layout from '../layout';
import { followBeziers } from './bezier';
import { easeClassic } from './curves';
import { sines } from './elementary';
import { locateSpan } from './keyframes';
import { add, address, all, atLeast, atMost, bytes, field, mul, pick, same, sub } from './lanes';
import { measureHalfAngles, turnGoals } from './quaternion';
import { springSpan } from './spring';
import { tickEndless, tickFull, tickOnce } from './tick';

export { sines };

function paramsOf(traits: i32): i32 {
  return traits & Layout.PLAIN ? Layout.PLAIN_TIMING : Layout.FULL_TIMING;
}

export function tick(rows: i32, count: i32, stride: i32, traits: i32): i32 {
  if (!(traits & Layout.PLAIN)) tickFull(address(rows), count, bytes(stride), traits);
  else if (traits & Layout.ENDLESS) tickEndless(address(rows), count, bytes(stride), traits);
  else return tickOnce(address(rows), count, bytes(stride));
  return 0;
}

export function ease(rows: i32, count: i32, stride: i32, traits: i32): void {
  const curve = traits & CURVE_MASK;
  const params = address(rows + paramsOf(traits));
  if (curve === BEZIER) followBeziers(params, bytes(count), bytes(stride));
  else easeClassic(curve, params, bytes(count), bytes(stride));
}

export function spring(rows: i32, count: i32, stride: i32, traits: i32): void {
  springSpan(address(rows), paramsOf(traits), bytes(count), bytes(stride), (traits & CURVE_MASK) === Layout.CREEPING);
}

export function blend(ends: i32, count: i32, stride: i32): void {
  const one = all(1);
  let pair = address(ends);
  let at: usize = 0;
  do {
    const share = v128.load(at, Layout.PROGRESS_AT);
    const from = field(pair, 0);
    const to = field(pair, Layout.FIELD);
    const mixed = add(mul(from, sub(one, share)), mul(to, share));
    const moving = v128.and(v128.and(f64x2.ne(from, to), f64x2.ne(share, all(0))), same(mixed, mixed));
    v128.store(at, pick(same(share, one), to, pick(moving, mixed, from)), Layout.VALUES_AT);
    pair += bytes(stride);
    at += 16;
  } while (at < bytes(count));
}

export function extend(line: i32, count: i32, stride: i32, lane: i32): void {
  const out: usize = lane * Layout.LANE_BYTES;
  let pair = address(line);
  let at: usize = 0;
  do {
    const change = mul(field(pair, Layout.FIELD), v128.load(at, Layout.PROGRESS_AT));
    v128.store(out + at, add(field(pair, 0), change), Layout.VALUES_AT);
    pair += bytes(stride);
    at += 16;
  } while (at < bytes(count));
}

export function carry(velocity: i32, count: i32, stride: i32, lane: i32): void {
  const out: usize = lane * Layout.LANE_BYTES;
  let pair = address(velocity);
  let at: usize = 0;
  do {
    const value = v128.load(out + at, Layout.VALUES_AT);
    const push = mul(field(pair, 0), v128.load(at, Layout.REACH_AT));
    const sum = add(value, push);
    v128.store(out + at, pick(v128.and(f64x2.ne(push, all(0)), same(sum, sum)), sum, value), Layout.VALUES_AT);
    pair += bytes(stride);
    at += 16;
  } while (at < bytes(count));
}

export function land(ends: i32, count: i32, stride: i32, lane: i32): void {
  const out: usize = lane * Layout.LANE_BYTES;
  let pair = address(ends);
  let at: usize = 0;
  do {
    const share = v128.load(at, Layout.PROGRESS_AT);
    const value = v128.load(out + at, Layout.VALUES_AT);
    const early = pick(v128.and(f64x2.ne(share, all(0)), same(value, value)), value, field(pair, 0));
    v128.store(out + at, pick(same(share, all(1)), field(pair, Layout.FIELD), early), Layout.VALUES_AT);
    pair += bytes(stride);
    at += 16;
  } while (at < bytes(count));
}

function byteAt(at: usize, lane: i32): v128 {
  const level = v128.load(at + lane * Layout.LANE_BYTES, Layout.VALUES_AT);
  return atMost(atLeast(f64x2.floor(add(level, all(0.5))), all(0)), all(255));
}

export function packBytes(count: i32): void {
  let at: usize = 0;
  do {
    const upper = add(mul(byteAt(at, 2), all(256)), byteAt(at, 1));
    v128.store(at, add(mul(upper, all(256)), byteAt(at, 0)), Layout.VALUES_AT);
    at += 16;
  } while (at < bytes(count));
}

export function keep(cell: i32, count: i32, stride: i32): void {
  let pair = address(cell);
  let at: usize = 0;
  do {
    // With an odd count this also writes to the free place beside the last row.
    v128.store(pair, v128.load(at, Layout.VALUES_AT));
    pair += bytes(stride);
    at += 16;
  } while (at < bytes(count));
}

export function locate(stretch: i32, count: i32, stride: i32): i32 {
  return locateSpan(address(stretch), count, bytes(stride));
}

export function turn(goal: i32, count: i32, stride: i32): void {
  const even = (count + 1) & ~1;
  measureHalfAngles(bytes(even));
  sines(2 * even);
  turnGoals(address(goal), bytes(even), bytes(stride));
}
