/** The easing package's `span.ts`, operation for operation. Change both or neither. */
import * as Id from '../../../../easing/src/curves/ids';
import { FIELD, PARAMS } from '../layout';
import { exp2, sinTurns } from './elementary';
import { add, all, below, field, mul, pick, same, sub } from './lanes';

/** Eases the progress `t` of the rows at `pair`. The branches go one way for a whole batch, so they cost little. */
export function eased(family: i32, direction: i32, t: v128, pair: usize): v128 {
  const one = all(1);
  const half = all(0.5);
  let pinned = v128.or(same(t, all(0)), same(t, one));
  let along = t;
  let turned = all(0);
  if (direction === Id.OUT) {
    along = sub(one, t);
    turned = v128.not(turned);
  } else if (direction === Id.IN_OUT) {
    along = sub(one, f64x2.abs(sub(add(t, t), one)));
    turned = f64x2.ge(t, half);
  } else if (direction === Id.OUT_IN) {
    along = f64x2.abs(sub(add(t, t), one));
    turned = below(t, half);
    pinned = v128.or(pinned, same(t, half));
  }

  let height = inCurve(family, direction, along, turned, pair);
  if (direction >= Id.IN_OUT) height = mul(half, height);
  const base = direction === Id.OUT_IN ? half : v128.and(turned, one);
  return pick(pinned, t, add(base, negateWhere(turned, height)));
}

function negateWhere(mask: v128, value: v128): v128 {
  return v128.xor(value, i64x2.shl(mask, 63));
}

function inCurve(family: i32, direction: i32, u: v128, turned: v128, pair: usize): v128 {
  const one = all(1);
  const square = mul(u, u);
  if (family === Id.QUAD) return square;
  if (family === Id.CUBIC) return mul(square, u);
  if (family === Id.QUART) return mul(square, square);
  if (family === Id.QUINT) return mul(mul(square, square), u);
  if (family === Id.SINE) return sub(one, sinTurns(mul(sub(one, u), all(0.25))));
  if (family === Id.CIRC) return sub(one, f64x2.sqrt(sub(one, square)));
  if (family === Id.BACK) return mul(square, add(u, mul(field(pair, PARAMS), sub(u, one))));
  if (family === Id.BOUNCE) return bounce(sub(one, u), field(pair, PARAMS));

  const fromPeak = sub(u, one);
  const growth = exp2(mul(all(10), fromPeak));
  if (family === Id.EXPO) {
    const outScale = all(direction === Id.IN_OUT ? 1.0005 : 1.001);
    return sub(mul(growth, pick(turned, outScale, one)), all(0.001));
  }
  const amplitude = field(pair, PARAMS);
  const frequency = field(pair, PARAMS + FIELD);
  const phase = field(pair, PARAMS + 2 * FIELD);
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
