/** Shakes and punches: offsets that die down to nothing. */

import type { AnyTarget, Given, Values } from '../../bind/targets/types.js';
import { ValueReader } from '../../bind/targets/values.js';
import { rowAt } from '../../kernel/kernel.js';
import { ADDS, FIELD } from '../../kernel/layout.js';
import { shakeBinary } from '../../kernel/shake-binary.js';
import { ENDS, type Motion, newMotionId, type Span } from '../../storage/rows/motion.js';
import { checkNonNegative, checkOptions, checkPositive, numberRefusal, refusal } from '../../support/input.js';
import type { Clip } from '../clip.js';
import { readEase } from '../ease.js';
import { readTiming, TIMING_KEYS, type TimingOptions } from '../timing.js';
import { type Track, trackOf } from '../track.js';
import { trackClip } from './track-clip.js';

/** How a punch goes. */
export interface PunchSpec<Target> extends TimingOptions {
  /** The largest offset: for some of the target's fields, or one number for all its columns. */
  readonly strength: Values<Target> | number;
  /** One pass, in ms. The default is 500. */
  readonly duration?: number;
  /** Swings out and back in a second. The default is 5 for a punch, and 15 for a shake. */
  readonly frequency?: number;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
}

/** How a shake goes. */
export interface ShakeSpec<Target> extends PunchSpec<Target> {
  /** A whole number. The same seed gives the same shake, everywhere. With `'entity'`, each entity's id is its seed. The default is 0. */
  readonly seed?: number | 'entity';
}

const PUNCH_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['strength', 'duration', 'frequency', 'entity'],
  ...TIMING_KEYS,
]);
const SHAKE_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([...PUNCH_KEYS, 'seed']);

/** The `table` of both motions. */
interface Wave {
  readonly strengths: readonly number[];
  /** How many swings a pass has. */
  readonly swings: number;
  /** Undefined where each entity has its own. */
  readonly seed: number | undefined;
}

function waveClip<Target>(call: string, target: Target, spec: PunchSpec<Target>, motion: Motion, seed?: number): Clip {
  return trackClip(call, target, spec, (_, each, values) => readWave(call, each, values, motion, seed));
}

function readWave<Target>(call: string, target: Target, spec: PunchSpec<Target>, motion: Motion, seed?: number): Track {
  const { duration = 500, frequency = motion === SHAKE ? 15 : 5 } = spec;
  const list = new ValueReader().open(call, target);
  const strengths = list.readList('strength', spec.strength);
  if ([...(list.meanings?.values() ?? [])].includes('colorText'))
    throw refusal(`${call}: strength`, 'numbers, and no colour', spec.strength, false);
  const timing = readTiming(call, spec, checkNonNegative(call, 'duration', duration, 'To go on, set loops.'));
  const swings = (checkPositive(call, 'frequency', frequency) * duration) / 1000;
  const ends = strengths.flatMap(() => [0, 0]);
  const track = trackOf(list, motion, ends, timing, readEase(call, 'ease', 'linear'));
  track.overlay = ADDS;
  track.table = { strengths, swings, seed } satisfies Wave;
  return track.setEntity(call, spec.entity);
}

/** Scrambles two integers into one of 30 bits. */
export function scramble(a: number, b: number): number {
  let bits = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) & 0x3fffffff;
}

const PER_UNIT = 1 / 0x40000000;

// A row's cells for each field.
const STRENGTH = ENDS;
const SWINGS = ENDS + FIELD;
/** For a shake: the integer from which the field's side, rate and heights are drawn. */
const STREAM = ENDS + 2 * FIELD;

/** Only a frequency near the largest number can give NaN. */
const orRest = (offset: number): number => (Number.isNaN(offset) ? 0 : offset + 0);

function shakeRows({ cells, kernel, count, stride }: Span, first: number): void {
  const { progress, waves } = kernel;
  const out = kernel.values[0];
  for (let i = 0; i < count; i++) {
    const at = rowAt(first, i, stride);
    const stream = cells[at + STREAM];
    // Each field has its own rate, or a shake of x and y would run along one diagonal.
    const halfSwings = 2 * progress[i] * cells[at + SWINGS] * (0.85 + 0.3 * stream * PER_UNIT);
    const height = 0.4 + 0.6 * scramble(stream | 0, halfSwings | 0) * PER_UNIT;
    out[i] = cells[at + STRENGTH] * height * (1 - progress[i]);
    waves[i] = halfSwings / 2;
  }
  kernel.sines(count);
  for (let i = 0; i < count; i++) out[i] = orRest(out[i] * waves[i]);
}

const SHAKE: Motion = {
  id: /* @__PURE__ */ newMotionId(),
  width: 1,
  cells: STREAM + FIELD,
  fill(cells, at, field, { table }, _, eid) {
    const { strengths, swings, seed = scramble(eid, 0) } = table as Wave;
    const stream = scramble(seed, field);
    cells[at + STRENGTH] = strengths[field] * (1 - 2 * (stream & 1));
    cells[at + SWINGS] = swings;
    cells[at + STREAM] = stream;
  },
  evaluate(span, first) {
    const simd = span.kernel.extension(shakeBinary);
    if (simd) simd.shake(first + STRENGTH, span.count, span.stride);
    else shakeRows(span, first);
  },
};

const PUNCH: Motion = {
  id: /* @__PURE__ */ newMotionId(),
  width: 1,
  cells: SWINGS + FIELD,
  fill(cells, at, field, { table }) {
    const { strengths, swings } = table as Wave;
    cells[at + STRENGTH] = strengths[field];
    // However short it is, it goes out and back.
    cells[at + SWINGS] = Math.max(swings, 0.5);
  },
  evaluate({ cells, kernel, count, stride }, first) {
    const { progress, waves } = kernel;
    const out = kernel.values[0];
    for (let i = 0; i < count; i++) {
      const at = rowAt(first, i, stride);
      // It dies down from its first peak, which comes a quarter of a swing in.
      const left = Math.min((1 - progress[i]) / (1 - 0.25 / cells[at + SWINGS]), 1);
      out[i] = cells[at + STRENGTH] * left * left;
      waves[i] = progress[i] * cells[at + SWINGS];
    }
    kernel.sines(count);
    for (let i = 0; i < count; i++) out[i] = orRest(out[i] * waves[i]);
  },
};

/**
 * A clip that rattles columns round wherever they are, less and less, and leaves no trace.
 * @example play(world, camera, shake(Position, { strength: 6, duration: 300 }));
 */
export function shake<Target extends AnyTarget>(target: Target, spec: Given<ShakeSpec<Target>>): Clip {
  checkOptions('shake', 'spec', spec, SHAKE_KEYS);
  const { seed = 0 } = spec;
  if (seed === 'entity') return waveClip('shake', target, spec, SHAKE);
  if (!Number.isSafeInteger(seed)) throw numberRefusal('shake: seed', "a whole number, or 'entity'", seed);
  return waveClip('shake', target, spec, SHAKE, scramble(seed | 0, (seed / 0x100000000) | 0));
}

/** A clip that knocks columns out by `strength`, lets them wobble back, and leaves no trace. */
export function punch<Target extends AnyTarget>(target: Target, spec: Given<PunchSpec<Target>>): Clip {
  checkOptions('punch', 'spec', spec, PUNCH_KEYS);
  return waveClip('punch', target, spec, PUNCH, 0);
}
