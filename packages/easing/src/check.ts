/** Checks for a curve of the user's own. They sample it, so a fault narrower than the samples can slip through. */
import { refusal, show } from './input/refusals.js';
import type { EasingFunction } from './types.js';

declare const runsFromZeroToOne: unique symbol;
declare const staysWithinZeroAndOne: unique symbol;

/** A function that has been seen to run from 0 to 1. */
export type CheckedEasing = EasingFunction & { readonly [runsFromZeroToOne]: true };

/** A function that has been seen to run from 0 to 1 and to stay within them. */
export type BoundedEasing = CheckedEasing & { readonly [staysWithinZeroAndOne]: true };

/** A place where a curve fails. For `'below'` and `'above'` it is the worst place. */
export interface EasingFault {
  readonly kind: 'start' | 'end' | 'notFinite' | 'below' | 'above';
  readonly t: number;
  readonly value: number;
}

/** What `checkEasing` found. */
export interface EasingReport {
  /** It gives 0 at 0, 1 at 1, and finite numbers between. */
  readonly isEasing: boolean;
  /** It gives only numbers within 0..1. */
  readonly isBounded: boolean;
  /** At most one of each kind. */
  readonly faults: readonly EasingFault[];
}

const SAMPLES = 4096;
const TOLERANCE = 1e-9;

const FIXES: Readonly<Record<EasingFault['kind'], string>> = {
  start: 'It must start at 0: normalizeEasing can rescale it.',
  end: 'It must end at 1: normalizeEasing can rescale it.',
  notFinite: 'It must give a finite number everywhere in 0..1.',
  below: 'It must not go below 0.',
  above: 'It must not go above 1.',
};

function examine(call: string, fn: unknown): EasingReport {
  if (typeof fn !== 'function')
    throw refusal(`${call}: fn`, 'a function', fn, false, 'easing() makes one from a name.');
  const found = new Map<EasingFault['kind'], EasingFault>();
  const note = (kind: EasingFault['kind'], t: number, value: number): void => {
    const known = found.get(kind);
    if (!known || (kind !== 'notFinite' && Math.abs(value) > Math.abs(known.value)))
      found.set(kind, { kind, t, value });
  };
  for (let i = 0; i <= SAMPLES; i++) {
    const t = i / SAMPLES;
    const value: number = fn(t);
    if (!Number.isFinite(value)) note('notFinite', t, value);
    else {
      if ((t === 0 || t === 1) && Math.abs(value - t) > TOLERANCE) note(t === 0 ? 'start' : 'end', t, value);
      if (value < -TOLERANCE) note('below', t, value);
      if (value > 1 + TOLERANCE) note('above', t, value);
    }
  }
  const lacks = (...kinds: EasingFault['kind'][]): boolean => !kinds.some((kind) => found.has(kind));
  return {
    isEasing: lacks('notFinite', 'start', 'end'),
    isBounded: lacks('notFinite', 'below', 'above'),
    faults: [...found.values()],
  };
}

function assertNoFault(call: string, fn: unknown, allowed: readonly EasingFault['kind'][]): void {
  const fault = examine(call, fn).faults.find(({ kind }) => !allowed.includes(kind));
  if (fault) throw new RangeError(`${call}: fn(${fault.t}) is ${show(fault.value)}. ${FIXES[fault.kind]}`);
}

/** Whether `fn` runs from 0 to 1, whether it stays within 0..1, and where it fails. */
export function checkEasing(fn: EasingFunction): EasingReport {
  return examine('checkEasing', fn);
}

/** Throws unless `fn` runs from 0 to 1. It may overshoot on the way. */
export function assertEasing(fn: unknown): asserts fn is CheckedEasing {
  assertNoFault('assertEasing', fn, ['below', 'above']);
}

/** Throws unless `fn` runs from 0 to 1 and stays within them. */
export function assertBoundedEasing(fn: unknown): asserts fn is BoundedEasing {
  assertNoFault('assertBoundedEasing', fn, []);
}
