import type { Kind } from '../rows/motion.js';
import { checkChoice } from '../support/input.js';
import { ANGLE } from './angle.js';
import { COLOR } from './color.js';
import { INTERPOLATED, type Interpolator, NUMBER } from './number.js';
import { OKLAB } from './oklab.js';
import { QUATERNION } from './quaternion.js';

/** `'angle'` takes the shortest turn. Colours are packed 0xRRGGBB. `'quat'` is a slerp over four fields. */
export type ValueKind = 'number' | 'angle' | 'color' | 'oklab' | 'quat' | Interpolator;

const KINDS = { number: NUMBER, angle: ANGLE, color: COLOR, oklab: OKLAB, quat: QUATERNION };
const NAMES = /* @__PURE__ */ Object.keys(KINDS) as (keyof typeof KINDS)[];

export function readKind(call: string, as: ValueKind = 'number'): Kind {
  if (typeof as === 'function') return INTERPOLATED;
  return KINDS[NAMES.includes(as) ? as : checkChoice(`${call}: as`, as, NAMES)];
}
