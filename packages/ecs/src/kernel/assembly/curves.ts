/** The easing package's `span.ts`, operation for operation. Change both or neither. */
import * as Id from '../../../../easing/src/curves/ids';
import { FIELD, PROGRESS_AT } from '../layout';
import { exp2, sinTurns } from './elementary';
import { add, all, below, field, mul, pick, same, sub } from './lanes';

/**
 * Eases the first `end` bytes of the progress, with the parameters at `pair`. Each
 * family gets a copy of the loop, with no branch left in it.
 */
export function easeClassic(curve: i32, pair: usize, end: usize, stride: usize): void {
  const direction = curve & Id.DIRECTION_MASK;
  const family = curve - direction;
  if (family === Id.QUAD) easeSpan(Id.QUAD, direction, pair, end, stride);
  else if (family === Id.CUBIC) easeSpan(Id.CUBIC, direction, pair, end, stride);
  else if (family === Id.QUART) easeSpan(Id.QUART, direction, pair, end, stride);
  else if (family === Id.QUINT) easeSpan(Id.QUINT, direction, pair, end, stride);
  else if (family === Id.SINE) easeSpan(Id.SINE, direction, pair, end, stride);
  else if (family === Id.EXPO) easeSpan(Id.EXPO, direction, pair, end, stride);
  else if (family === Id.CIRC) easeSpan(Id.CIRC, direction, pair, end, stride);
  else if (family === Id.BACK) easeSpan(Id.BACK, direction, pair, end, stride);
  else if (family === Id.ELASTIC) easeSpan(Id.ELASTIC, direction, pair, end, stride);
  else easeSpan(Id.BOUNCE, direction, pair, end, stride);
}

function easeSpan(family: i32, direction: i32, pair: usize, end: usize, stride: usize): void {
  const one = all(1);
  const hasHalves = direction >= Id.IN_OUT;
  // The direction, as numbers and masks.
  const speed = all(hasHalves ? 2 : 1);
  const middle = all(hasHalves ? 1 : 0);
  const scale = all(hasHalves ? 0.5 : 1);
  const falls = i64x2.splat(direction === Id.OUT || direction === Id.IN_OUT ? -1 : 0);
  const startsTurned = i64x2.splat(direction === Id.OUT || direction === Id.OUT_IN ? -1 : 0);
  const turnsAt = all(hasHalves ? 0.5 : 2);
  const joint = all(direction === Id.OUT_IN ? 0.5 : 0);
  const outScale = all(direction === Id.IN_OUT ? 1.0005 : 1.001);
  let lane: usize = 0;
  do {
    const t = v128.load(lane, PROGRESS_AT);
    const along = f64x2.abs(sub(v128.and(falls, one), f64x2.abs(sub(mul(t, speed), middle))));
    const turned = v128.xor(startsTurned, f64x2.ge(t, turnsAt));
    const height = mul(scale, inCurve(family, along, turned, outScale, pair));
    const base = v128.or(joint, v128.and(turned, v128.and(falls, one)));
    const pinned = v128.or(v128.or(same(t, all(0)), same(t, one)), same(t, joint));
    v128.store(lane, pick(pinned, t, add(base, negateWhere(turned, height))), PROGRESS_AT);
    pair += stride;
    lane += 16;
  } while (lane < end);
}

function negateWhere(mask: v128, value: v128): v128 {
  return v128.xor(value, i64x2.shl(mask, 63));
}

function inCurve(family: i32, u: v128, turned: v128, outScale: v128, pair: usize): v128 {
  const one = all(1);
  const square = mul(u, u);
  if (family === Id.QUAD) return square;
  if (family === Id.CUBIC) return mul(square, u);
  if (family === Id.QUART) return mul(square, square);
  if (family === Id.QUINT) return mul(mul(square, square), u);
  if (family === Id.SINE) return sub(one, sinTurns(mul(sub(one, u), all(0.25))));
  if (family === Id.CIRC) return sub(one, f64x2.sqrt(sub(one, square)));
  if (family === Id.BACK) return mul(square, add(u, mul(field(pair, 0), sub(u, one))));
  if (family === Id.BOUNCE) return bounce(sub(one, u), field(pair, 0));

  const fromPeak = sub(u, one);
  const growth = exp2(mul(all(10), fromPeak));
  if (family === Id.EXPO) return sub(mul(growth, pick(turned, outScale, one)), all(0.001));
  const amplitude = field(pair, 0);
  const frequency = field(pair, FIELD);
  const phase = field(pair, 2 * FIELD);
  return mul(mul(amplitude, growth), sinTurns(sub(phase, mul(negateWhere(turned, fromPeak), frequency))));
}

function eleventh(count: f64): v128 {
  return all(count / 11);
}

function bounce(t: v128, amplitude: v128): v128 {
  const falling = below(t, eleventh(4));
  const firstHop = below(t, eleventh(8));
  const secondHop = below(t, eleventh(10));
  const centre = v128.andnot(pick(firstHop, eleventh(6), pick(secondHop, eleventh(9), eleventh(10.5))), falling);
  const height = pick(falling, all(1), pick(firstHop, all(0.25), pick(secondHop, all(0.0625), all(0.015625))));
  const offset = sub(t, centre);
  return mul(pick(falling, all(1), amplitude), sub(height, mul(mul(all(7.5625), offset), offset)));
}
