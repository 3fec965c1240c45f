/** The easings of GSAP and anime.js that take arguments, turned into specs of the same curves. */
import type { EaseDirection, EasingSpec } from '../types.js';
import { NUMBER } from './css.js';

const CALL = /^(back|elastic|power)(?:\.(?:ease)?(in|out|inout|outin))?(?:\.config)?\(([^()]*)\)$/;
/** anime.js puts the direction first, and with no family means a power. */
const ANIME = /^(inout|outin|in|out)(back)?(?=\([^)])/;

/** Undefined if `text` is no such easing. */
export function parseForeign(text: string): EasingSpec | undefined {
  // Phaser's wave is quicker than GSAP's.
  if (text === 'Elastic') return { type: 'outElastic', period: 0.1 };
  const call = text
    .trim()
    .toLowerCase()
    .replace(ANIME, (_, way, family = 'power') => `${family}.${way}`);
  const [, family, way = 'out', list] = CALL.exec(call) ?? [];
  const args = list?.trim() ? list.split(',').map((arg) => (NUMBER.test(arg.trim()) ? Number(arg) : NaN)) : [];
  if (!family || args.length > (family === 'elastic' ? 2 : 1)) return undefined;
  const direction = way.replace('no', 'nO').replace('ti', 'tI') as EaseDirection;
  const isInOut = direction === 'inOut';
  if (family === 'power') return { type: `${direction}Power`, power: args[0] };
  // Our inOutBack overshoots by 1.525 times its parameter, as Penner's does. Theirs does not.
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
