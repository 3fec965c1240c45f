/** Springs. The kernel solves one in closed form in place of a curve, and a row keeps the velocity that it started with. */

import { oneAtATime } from '../../../../easing/src/curves/formula.js';
import { log2, TAU } from '../../../../math/src/elementary.js';
import { checkNames, partAt } from '../../bind/targets/by-field.js';
import { pathText } from '../../bind/targets/field.js';
import { copyOf } from '../../bind/targets/object-fields.js';
import { valueKeysOf } from '../../bind/targets/values.js';
import { CREEPING, DURATION, FIELD, FULL_TIMING, LAST_LOOP, SWINGING } from '../../kernel/layout.js';
import { springSpan } from '../../kernel/spring.js';
import { type Kind, type Span, UNREAD, wrapperOf } from '../../storage/rows/motion.js';
import {
  checkFinite,
  checkNonNegative,
  checkOptions,
  checkPositive,
  conflict,
  numberRefusal,
  refusal,
} from '../../support/input.js';
import type { TimingOptions } from '../timing.js';
import type { Track } from '../track.js';
import { kindAt } from './kinds.js';

/** A mass on a spring. Rates are per second. */
export interface Spring {
  /** The pull for each unit of distance. The default is 100. */
  readonly stiffness?: number;
  /** The drag for each unit of velocity. The default is 10. With 0 it never completes. */
  readonly damping?: number;
  /** The default is 1. */
  readonly mass?: number;
  /** In place of the three above: about how many ms it takes to look at rest. The default is 500. */
  readonly duration?: number;
  /** With `duration`: 0 does not swing, 1 swings for ever, and below 0, down to −1, creeps. The default is 0. */
  readonly bounce?: number;
}

/** What a spring reads of a track's spec. */
interface SpringOptions extends TimingOptions {
  readonly spring?: Spring;
  readonly velocity?: unknown;
  readonly incremental?: boolean;
}

/** A curve's id, its two parameters, and the time until it has settled or, if it is undamped, of one swing. */
export type Solution = readonly [id: number, first: number, second: number, duration: number];

const CONSTANTS = ['stiffness', 'damping', 'mass'] as const;
const SPRING_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([...CONSTANTS, 'duration', 'bounce']);

/** It has settled when it can no longer stray by this share of its first swing. */
const SETTLED = 1e-4;
/** Nearer to critical damping than this, the two rates of an over-damped spring would cancel to noise. */
const NEARLY_CRITICAL = 1e-5;
/** Bounds on rates per ms, within which nothing overflows. */
const SLOWEST = 1e-30;
const FASTEST = 1e30;

const bounded = (rate: number): number => Math.min(Math.max(rate, SLOWEST), FASTEST);

function constantsOf(call: string, spring: Spring): Spring {
  checkOptions(call, 'spring', spring, SPRING_KEYS);
  if (spring.duration === undefined && spring.bounce === undefined) return spring;
  const rival = CONSTANTS.find((key) => spring[key] !== undefined);
  if (rival) throw conflict(call, 'spring.duration or spring.bounce', `spring.${rival}`);
  const { duration = 500, bounce = 0 } = spring;
  const rate = bounded(TAU / checkPositive(call, 'spring.duration', duration)) * 1000;
  if (typeof bounce !== 'number' || !(Math.abs(bounce) <= 1))
    throw numberRefusal(`${call}: spring.bounce`, 'from -1 to 1', bounce);
  return { stiffness: rate * rate, damping: 2 * rate * (1 - bounce) };
}

export function solveSpring(call: string, spring: Spring): Solution {
  const { stiffness = 100, damping = 10, mass = 1 } = constantsOf(call, spring);
  checkPositive(call, 'spring.stiffness', stiffness);
  checkPositive(call, 'spring.mass', mass);
  const natural = bounded(Math.sqrt(stiffness / mass) / 1000);
  if (checkNonNegative(call, 'spring.damping', damping) === 0) return [SWINGING, 0, natural, TAU / natural];

  const decay = bounded(damping / mass / 2000);
  const gap = Math.sqrt(Math.abs((natural - decay) * (natural + decay)));
  const push = decay + natural;
  if (decay > natural && gap > NEARLY_CRITICAL * decay) {
    const slow = (natural * natural) / (decay + gap);
    return [CREEPING, slow, decay + gap, settlingTime(slow, push, 0.5 / gap)];
  }
  // Critical damping is a swing too slow to see.
  const frequency = Math.max(decay < natural ? gap : 0, 1e-9 * decay);
  return [SWINGING, decay, frequency, settlingTime(decay, push, 1 / frequency)];
}

/**
 * Solves e^(−decay·t) × (1 + push × min(t, longest)) = SETTLED. That bounds the distance from the goal for
 * any start value and velocity, so the duration depends on neither, and a sequence can be laid out round it.
 */
function settlingTime(decay: number, push: number, longest: number): number {
  let time = 0;
  for (let i = 0; i < 5; i++) time = (Math.LN2 * log2((1 + push * Math.min(time, longest)) / SETTLED)) / decay;
  return Math.ceil(time);
}

const row = /* @__PURE__ */ new Float64Array(FULL_TIMING + 2 * FIELD);
const reach = /* @__PURE__ */ new Float64Array(1);

/** Sets the track's timing, curve and motion. Its `table` holds the velocities that were given, in units a ms. */
export function readSpring(call: string, spec: SpringOptions, track: Track): void {
  const rival = ['duration', 'speed', 'ease', 'keyframes'].find(
    (key) => spec[key as keyof SpringOptions] !== undefined,
  );
  if (rival) throw conflict(call, 'spring', rival);
  const [id, first, second, duration] = solveSpring(call, spec.spring as Spring);
  const { timing } = track;
  timing.duration = duration;
  timing.read(call, spec);
  if (first === 0 && timing.loops > 0) {
    if (spec.incremental) throw conflict(call, 'incremental', 'an undamped spring');
    timing.read(call, { delay: timing.delay, loops: Infinity });
  }
  if (spec.velocity !== undefined) track.table = readVelocities(call, copyOf(spec.velocity), track);

  const at = oneAtATime((progress) => {
    row[DURATION] = duration;
    row[LAST_LOOP] = first > 0 ? 0 : Infinity;
    row[FULL_TIMING] = first;
    row[FULL_TIMING + FIELD] = second;
    springSpan(row, 0, 1, 0, id, progress, reach);
  });
  track.curve = { id, params: Float64Array.of(first, second), span: undefined, at };
  track.motion = springOf(track.motion);
}

/** By field, in units a ms, with NaN for one that has none. */
function readVelocities(call: string, given: unknown, { shape, motion }: Track): number[] {
  const paths = shape.fields.map((field) => valueKeysOf(shape.target, field));
  checkNames(`${call}: velocity`, given, paths, 'field that is animated');
  const velocities = paths.map((path, field) => {
    const velocity = partAt(given, path);
    if (velocity === undefined) return NaN;
    if (!kindAt(motion, field).change) throw conflict(call, 'velocity', 'a colour or a quaternion');
    return checkFinite(call, `velocity${pathText(path)}`, velocity) / 1000;
  });
  if (velocities.every(Number.isNaN))
    throw refusal(`${call}: velocity`, 'a number for at least one field', given, false);
  return velocities;
}

/** Sets a lane for each coordinate of a spring's value. */
export function locateSpring(span: Span, kind: Kind, at: number, field: number): void {
  kind.locate(span, at, field);
  for (let i = 0; i < kind.size; i++) span.kernel.carry(at + kind.cells + i * FIELD, span.count, span.stride, i);
}

/** A velocity that is `UNREAD` is to be taken over from the column's last writer, and until then counts as 0. */
const springOf = /* @__PURE__ */ wrapperOf((kind: Kind) => ({
  width: kind.width,
  cells: kind.cells + kind.size * FIELD,
  kind,
  isStraight: true,
  velocity: kind.cells,
  fill(cells, at, field, { table }) {
    const given = (table as readonly number[] | undefined)?.[field] ?? UNREAD;
    for (let i = 0; i < kind.size; i++) cells[at + kind.cells + i * FIELD] = given;
  },
  prepare: kind.prepare,
  evaluate(span, at, field) {
    locateSpring(span, kind, at, field);
    kind.finish(span, at);
  },
}));
