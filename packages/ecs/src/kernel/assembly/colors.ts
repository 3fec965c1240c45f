/** `mixColor` of `../js-kernel.ts`, with its shifts done as exact arithmetic on doubles. */
import { add, all, atLeast, atMost, mul, pick, same, sub } from './lanes';

function shiftedByByte(whole: v128): v128 {
  return f64x2.floor(mul(whole, all(1 / 256)));
}

function mixLowBytes(from: v128, to: v128, share: v128): v128 {
  const start = sub(from, mul(shiftedByByte(from), all(256)));
  const end = sub(to, mul(shiftedByByte(to), all(256)));
  return atMost(atLeast(f64x2.floor(add(add(start, mul(sub(end, start), share)), all(0.5))), all(0)), all(255));
}

export function mixColors(from: v128, to: v128, share: v128): v128 {
  const start = f64x2.trunc(from);
  const end = f64x2.trunc(to);
  const blue = mixLowBytes(start, end, share);
  const green = mixLowBytes(shiftedByByte(start), shiftedByByte(end), share);
  const red = mixLowBytes(shiftedByByte(shiftedByByte(start)), shiftedByByte(shiftedByByte(end)), share);
  const packed = add(mul(add(mul(red, all(256)), green), all(256)), blue);
  return pick(same(share, all(0)), from, pick(same(share, all(1)), to, packed));
}
