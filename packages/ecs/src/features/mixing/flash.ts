import type { EasingInput } from '../../../../easing/src/index.js';
import type { AnyTarget, ByField, Given, Values } from '../../bind/targets/types.js';
import { ValueReader } from '../../bind/targets/values.js';
import type { Clip } from '../../clips/clip.js';
import { readEase } from '../../clips/ease.js';
import { checkValues, readKinds, type ValueKind } from '../../clips/motions/kinds.js';
import { trackClip } from '../../clips/specs/track-clip.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from '../../clips/timing.js';
import { type Track, trackOf } from '../../clips/track.js';
import type { MixingTrack } from '../../compositor/stages.js';
import { MIXES } from '../../kernel/layout.js';
import { checkNonNegative, checkOptions } from '../../support/input.js';
import { FlashStage } from './flash-stage.js';

/** How a flash goes. */
export interface FlashSpec<Target> extends TimingOptions {
  /** The values that it shows at once. */
  readonly to: Values<Target>;
  /** What the numbers mean: all of them, or by field. The default is `'number'`. */
  readonly as?: ByField<Target, ValueKind>;
  /** One pass, in ms. The default is 150. */
  readonly duration?: number;
  /** Shapes the way back. The default is `'linear'`. */
  readonly ease?: EasingInput;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
}

const FLASH_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'to',
  'as',
  'duration',
  'ease',
  'entity',
  ...TIMING_KEYS,
]);

/**
 * A clip that shows `to` at once and eases back to whatever lies under it. It takes no column, and leaves no trace.
 * @example play(world, enemy, flash(Look, { to: { tint: 0xff0000 }, duration: 120 }));
 */
export function flash<Target extends AnyTarget>(target: Target, spec: Given<FlashSpec<Target>>): Clip {
  return trackClip('flash', target, spec as FlashSpec<Target>, readFlash);
}

const createStage: MixingTrack['createStage'] = (...parts) => new FlashStage(...parts);

function readFlash<Target>(call: string, target: Target, spec: FlashSpec<Target>): Track {
  checkOptions(call, 'spec', spec, FLASH_KEYS);
  const { as, duration = 150, ease = 'linear' } = spec;
  const reader = new ValueReader().open(call, target, as);
  const values = reader.readList('to', spec.to);
  const { motion, kindTable } = readKinds(call, as, reader);
  checkValues('flash: to', motion, values);
  const timing = readTiming(call, spec, checkNonNegative(call, 'duration', duration, 'To go on, set loops.'));
  // Its row only keeps these values, and the time.
  const ends = values.flatMap((value) => [value, value]);
  const track = trackOf(reader, motion, ends, timing, readEase(call, 'ease', ease));
  track.overlay = MIXES;
  track.kindTable = kindTable;
  return Object.assign(track.setEntity(call, spec.entity), { createStage });
}
