/** `turnRows` of `clips/motions/quaternion.ts`, operation for operation. Change both or neither. */
import * as Layout from '../layout';
import { add, all, below, field, mul, sub } from './lanes';

function lane(at: usize, number: i32): v128 {
  return v128.load(at + <usize>(number * Layout.LANE_BYTES), Layout.VALUES_AT);
}

function setLane(at: usize, number: i32, value: v128): void {
  v128.store(at + <usize>(number * Layout.LANE_BYTES), value, Layout.VALUES_AT);
}

/**
 * Leaves each half angle in lane 3, and its turns in the waves: those for the
 * sines, and from `end` on those for the cosines.
 */
export function measureHalfAngles(end: usize): void {
  let at: usize = 0;
  do {
    const x = lane(at, 0);
    const y = lane(at, 1);
    const z = lane(at, 2);
    const halfAngle = f64x2.sqrt(add(add(mul(x, x), mul(y, y)), mul(z, z)));
    const turns = mul(halfAngle, all(1 / (2 * Math.PI)));
    setLane(at, 3, halfAngle);
    v128.store(at, turns, Layout.WAVES_AT);
    v128.store(end + at, sub(all(0.25), turns), Layout.WAVES_AT);
    at += 16;
  } while (at < end);
}

export function turnGoals(pair: usize, end: usize, stride: usize): void {
  let at: usize = 0;
  do {
    const scale = v128.and(below(all(0), lane(at, 3)), f64x2.div(v128.load(at, Layout.WAVES_AT), lane(at, 3)));
    const x = mul(lane(at, 0), scale);
    const y = mul(lane(at, 1), scale);
    const z = mul(lane(at, 2), scale);
    const w = v128.load(end + at, Layout.WAVES_AT);
    const endX = field(pair, 0);
    const endY = field(pair, Layout.FIELD);
    const endZ = field(pair, 2 * Layout.FIELD);
    const endW = field(pair, 3 * Layout.FIELD);
    setLane(at, 0, sub(add(add(mul(w, endX), mul(x, endW)), mul(y, endZ)), mul(z, endY)));
    setLane(at, 1, sub(add(add(mul(w, endY), mul(y, endW)), mul(z, endX)), mul(x, endZ)));
    setLane(at, 2, sub(add(add(mul(w, endZ), mul(z, endW)), mul(x, endY)), mul(y, endX)));
    setLane(at, 3, sub(sub(sub(mul(w, endW), mul(x, endX)), mul(y, endY)), mul(z, endZ)));
    pair += stride;
    at += 16;
  } while (at < end);
}
