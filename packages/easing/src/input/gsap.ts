/** GSAP's two easings that take arguments, turned into specs of the same curves. */
import type { Direction, EasingSpec } from '../types.js';
import { NUMBER } from './css.js';

const CALL = /^(back|elastic)(?:\.(?:ease)?(in|out|inout))?(?:\.config)?\(([^()]*)\)$/;

/** Undefined if `text` is no such easing. */
export function parseGsap(text: string): EasingSpec | undefined {
  const [, family, way = 'out', list] = CALL.exec(text.trim().toLowerCase()) ?? [];
  const args = list?.trim() ? list.split(',').map((arg) => (NUMBER.test(arg.trim()) ? Number(arg) : NaN)) : [];
  if (!family || args.length > (family === 'back' ? 1 : 2)) return undefined;
  const direction = way.replace('no', 'nO') as Direction;
  const isInOut = direction === 'inOut';
  // Our inOutBack overshoots by 1.525 times its parameter, as Penner's does. GSAP's does not.
  if (family === 'back') return { type: `${direction}Back`, overshoot: (args[0] ?? 1.70158) / (isInOut ? 1.525 : 1) };
  const [amplitude = 1, period = isInOut ? 0.45 : 0.3] = args;
  const spec = {
    type: `${direction}Elastic`,
    // A wave must be 1 high to reach its start, so GSAP lengthens a lower one instead.
    amplitude: Math.max(amplitude, 1),
    period: period / Math.min(amplitude, 1),
  } as const;
  return amplitude > 1 && direction !== 'out' ? { ...spec, mirrored: true } : spec;
}
