/** Quaternions to and from angles. */
import { anglesToSinCos, pointsToAngles, trig } from '../trig.js';
import type { Numbers, ReadonlyNumbers } from '../types.js';
import { identity } from './algebra.js';

/** Nearer to straight up or down than this, yaw and roll are one turn. It is a little above float32's rounding. */
const GIMBAL_LOCK = 1e-6;

/** A turn about `axis`, which may have any length. A zero axis gives no rotation. */
export function setAxisAngle<Out extends Numbers>(out: Out, axis: ReadonlyNumbers, radians: number): Out {
  const size = Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
  if (size === 0) return identity(out);
  trig[0] = radians / 2;
  anglesToSinCos(1);
  for (let i = 0; i < 3; i++) out[i] = (axis[i] / size) * trig[0];
  out[3] = trig[1];
  return out;
}

/** Writes the unit axis and returns the angle, 0..2π. With no rotation, both are zero. */
export function getAxisAngle(outAxis: Numbers, q: ReadonlyNumbers): number {
  const size = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2]);
  trig[0] = size;
  trig[1] = size === 0 ? 1 : q[3];
  pointsToAngles(1);
  for (let i = 0; i < 3; i++) outAxis[i] = q[i] / (size || 1);
  return 2 * trig[0];
}

/** Rolls about z, then pitches about x, then yaws about y. */
export function fromPitchYawRoll<Out extends Numbers>(out: Out, pitch: number, yaw: number, roll: number): Out {
  trig[0] = pitch / 2;
  trig[2] = yaw / 2;
  trig[4] = roll / 2;
  anglesToSinCos(3);
  // The product of yaw and pitch, which is then multiplied by roll.
  const x = trig[3] * trig[0];
  const y = trig[2] * trig[1];
  const z = -trig[2] * trig[0];
  const w = trig[3] * trig[1];
  out[0] = x * trig[5] + y * trig[4];
  out[1] = y * trig[5] - x * trig[4];
  out[2] = z * trig[5] + w * trig[4];
  out[3] = w * trig[5] - z * trig[4];
  return out;
}

/** `[pitch, yaw, roll]`, with pitch in ±π/2 and the others in ±π. Straight up or down, roll is 0. */
export function getPitchYawRoll<Out extends Numbers>(out: Out, q: ReadonlyNumbers): Out {
  const x = q[0];
  const y = q[1];
  const z = q[2];
  const w = q[3];
  // Every term is of degree two in q, so its length cancels.
  const rollY = 2 * (x * y + z * w);
  const rollX = w * w - x * x + y * y - z * z;
  const level = Math.sqrt(rollX * rollX + rollY * rollY);
  const rise = 2 * (x * w - y * z);
  const isLocked = level <= GIMBAL_LOCK * Math.abs(rise);
  trig[0] = rise;
  trig[1] = level;
  trig[2] = 2 * (isLocked ? y * w - x * z : x * z + y * w);
  trig[3] = w * w - y * y + (isLocked ? x * x - z * z : z * z - x * x);
  trig[4] = isLocked ? 0 : rollY;
  trig[5] = isLocked ? 1 : rollX;
  pointsToAngles(3);
  for (let i = 0; i < 3; i++) out[i] = trig[2 * i];
  return out;
}
