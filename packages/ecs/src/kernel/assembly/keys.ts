/** The stages of `clips/motions/key-table.ts` and `clips/motions/sampling.ts`. They give the same bits, so change both or neither. */
import * as Keys from '../key-layout';
import * as Layout from '../layout';
import { sines } from './elementary';
import { add, address, all, atLeast, atMost, below, bytes, field, mul, pick, sub } from './lanes';

/** One cell of the keys of two rows. `at` is the place of the first row in a lane, and `offset` in bytes. */
function gather(at: usize, offset: usize): v128 {
  const first = v128.load64_zero(bytes(load<i32>(at >> 1, Layout.LISTED_AT)) + offset, Layout.SCRATCH_BYTES);
  return v128.load64_lane(bytes(load<i32>(at >> 1, Layout.LISTED_AT + 4)) + offset, first, 1, Layout.SCRATCH_BYTES);
}

/** Lists two whole numbers of cells. Adding 2⁵² leaves each in the low bits, which is far quicker than converting it. */
function list(at: usize, cells: v128): void {
  const bits = add(cells, all(4503599627370496));
  v128.store64_lane(at >> 1, i32x4.shuffle(bits, bits, 0, 2, 0, 2), 0, Layout.LISTED_AT);
}

/** Lists each row's table, and leaves it in the waves too. The half pair of an odd count gets its neighbour's. */
function listTables(pair: usize, count: i32, stride: usize): void {
  let at: usize = 0;
  do {
    const tables = at + 8 < bytes(count) ? field(pair, 0) : v128.load64_splat(pair);
    v128.store(at, tables, Layout.WAVES_AT);
    list(at, tables);
    pair += stride;
    at += 16;
  } while (at < bytes(count));
}

/** Lists the keys that would be right if they were evenly spaced. Returns 0 if all the times lie in their passes. */
function guessKeys(end: usize, keySize: f64, slack: f64): i32 {
  let outside = all(0);
  let at: usize = 0;
  do {
    const pass = gather(at, bytes(Keys.PASS));
    const time = add(mul(v128.load(at, Layout.PROGRESS_AT), pass), all(slack));
    const guess = mul(sub(time, gather(at, bytes(Keys.FIRST_KEY))), gather(at, bytes(Keys.KEYS_PER_MS)));
    const key = atMost(atLeast(f64x2.floor(guess), all(0)), gather(at, bytes(Keys.LAST_KEY)));
    list(at, add(add(v128.load(at, Layout.WAVES_AT), all(Keys.FIRST_KEY)), mul(key, all(keySize))));
    v128.store(at, time, Layout.OVERALL_AT);
    outside = v128.or(outside, v128.or(below(time, all(0)), f64x2.ge(time, pass)));
    at += 16;
  } while (at < end);
  return i64x2.bitmask(outside);
}

function search(at: usize, keySize: i32): void {
  const table = <i32>load<f64>(at, Layout.WAVES_AT);
  const time = load<f64>(at, Layout.OVERALL_AT);
  let low = 0;
  let high = <i32>load<f64>(bytes(table + Keys.LAST_KEY), Layout.SCRATCH_BYTES);
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (load<f64>(bytes(table + Keys.FIRST_KEY + middle * keySize), Layout.SCRATCH_BYTES) <= time) low = middle;
    else high = middle - 1;
  }
  store<i32>(at >> 1, table + Keys.FIRST_KEY + low * keySize, Layout.LISTED_AT);
}

function correctKeys(end: usize, keySize: i32): void {
  let at: usize = 0;
  do {
    const time = v128.load(at, Layout.OVERALL_AT);
    const areRight = i64x2.bitmask(v128.and(f64x2.ge(time, gather(at, 0)), below(time, gather(at, bytes(keySize)))));
    for (let half = 0; areRight !== 3 && half < 2; half++)
      if (!((areRight >> half) & 1)) search(at + bytes(half), keySize);
    at += 16;
  } while (at < end);
}

function measureSharesOf(end: usize, keyBytes: usize): void {
  let at: usize = 0;
  do {
    const start = gather(at, 0);
    const gone = sub(sub(v128.load(at, Layout.OVERALL_AT), all(Layout.SLACK)), start);
    const share = f64x2.div(gone, sub(gather(at, keyBytes), start));
    v128.store(at, v128.and(below(all(Layout.SLACK), gone), share), Layout.OVERALL_AT);
    at += 16;
  } while (at < end);
}

function holdKeysOf(end: usize, value: usize, lane: usize): void {
  let at: usize = 0;
  do {
    v128.store(lane + at, gather(at, value), Layout.VALUES_AT);
    at += 16;
  } while (at < end);
}

function lerpKeysOf(end: usize, value: usize, keyBytes: usize): void {
  let at: usize = 0;
  do {
    const from = gather(at, value);
    const change = mul(sub(gather(at, value + keyBytes), from), v128.load(at, Layout.OVERALL_AT));
    v128.store(at, add(from, change), Layout.VALUES_AT);
    at += 16;
  } while (at < end);
}

/** Leaves the turns for the first rotation's weight in the waves, and from `end` on those for the second's. */
function splitAngles(end: usize, constants: usize): void {
  let at: usize = 0;
  do {
    const angle = gather(at, constants + bytes(Keys.ANGLE));
    const gone = mul(angle, v128.load(at, Layout.OVERALL_AT));
    v128.store(at, sub(angle, gone), Layout.WAVES_AT);
    v128.store(end + at, gone, Layout.WAVES_AT);
    at += 16;
  } while (at < end);
}

function weighRotations(end: usize, value: usize, constants: usize, keyBytes: usize): void {
  let at: usize = 0;
  do {
    const moving = mul(v128.load(at, Layout.WAVES_AT), gather(at, constants + bytes(Keys.FROM_FACTOR)));
    const fromWeight = pick(below(all(0), v128.load(at, Layout.OVERALL_AT)), moving, all(1));
    const toWeight = mul(v128.load(end + at, Layout.WAVES_AT), gather(at, constants + bytes(Keys.TO_FACTOR)));
    let lane = 0;
    do {
      const from = mul(fromWeight, gather(at, value + bytes(lane)));
      const to = mul(toWeight, gather(at, value + keyBytes + bytes(lane)));
      v128.store(at + lane * Layout.LANE_BYTES, add(from, to), Layout.VALUES_AT);
    } while (++lane < 4);
    at += 16;
  } while (at < end);
}

/** The whole of finding the keys, where their times are 0, 1, 2 and so on. The length of the pass follows the row's table. */
function countKeysOf(pair: usize, count: i32, stride: usize, keySize: f64, slack: f64): i32 {
  let outside = all(0);
  let at: usize = 0;
  do {
    const pass = field(pair, Layout.FIELD);
    const time = add(mul(v128.load(at, Layout.PROGRESS_AT), pass), all(slack));
    const key = atMost(atLeast(f64x2.floor(time), all(0)), sub(pass, all(1)));
    list(at, add(add(field(pair, 0), all(Keys.FIRST_KEY)), mul(key, all(keySize))));
    v128.store(at, time, Layout.OVERALL_AT);
    outside = v128.or(outside, v128.or(below(time, all(0)), f64x2.ge(time, pass)));
    pair += stride;
    at += 16;
  } while (at < bytes(count));
  if (count & 1) store<i32>(count << 2, Keys.FIRST_KEY, Layout.LISTED_AT);
  return i64x2.bitmask(outside);
}

export function findKeys(table: i32, count: i32, stride: i32, keySize: i32, way: i32): i32 {
  listTables(address(table), count, bytes(stride));
  const outside = guessKeys(bytes(count), <f64>keySize, <f64>way * Layout.SLACK);
  correctKeys(bytes(count), keySize);
  return outside;
}

export function countKeys(table: i32, count: i32, stride: i32, keySize: i32, way: i32): i32 {
  return countKeysOf(address(table), count, bytes(stride), <f64>keySize, <f64>way * Layout.SLACK);
}

export function measureShares(count: i32, keySize: i32): void {
  measureSharesOf(bytes(count), bytes(keySize));
}

export function holdKeys(value: i32, count: i32, lane: i32): void {
  holdKeysOf(bytes(count), bytes(value), lane * Layout.LANE_BYTES);
}

export function lerpKeys(value: i32, count: i32, keySize: i32): void {
  lerpKeysOf(bytes(count), bytes(value), bytes(keySize));
}

export function slerpKeys(value: i32, constants: i32, count: i32, keySize: i32): void {
  const even = (count + 1) & ~1;
  splitAngles(bytes(even), bytes(constants));
  sines(2 * even);
  weighRotations(bytes(even), bytes(value), bytes(constants), bytes(keySize));
}
