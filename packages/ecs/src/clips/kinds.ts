/** What a track's numbers mean, and so how they blend. */
import { TAU } from '../../../math/src/elementary.js';
import { slerp } from '../../../math/src/quat/blend.js';
import { atan2 } from '../../../math/src/trig.js';
import { dot, isZero, normalize } from '../../../math/src/vec4.js';
import { mix as mixNumber } from '../kernel/js-kernel.js';
import { checkChoice, refusal } from '../support/input.js';
import { mixOklab, mixSrgb } from './colors.js';
import type { FieldValues, Kind, Mixer } from './mixing.js';

/** Blends one field. `t` is the eased progress, and may lie outside 0..1. */
export type Interpolator = (from: number, to: number, t: number) => number;

/** `'angle'` takes the shortest turn. Colours are packed 0xRRGGBB. `'quat'` is a slerp over four fields. */
export type ValueKind = 'number' | 'angle' | 'color' | 'oklab' | 'quat' | Interpolator;

/** Makes the ends exact, whatever `mixer` gives there. */
function landing(mixer: Mixer): Mixer {
  return (mix, first, end) => {
    if (mix.share !== 0 && mix.share !== 1) mixer(mix, first, end);
    else for (let i = first; i < end; i++) mix.out[i] = mix.share === 0 ? mix.from[i] : mix.to[i];
  };
}

const shortestTurn = (change: number): number => change - TAU * Math.ceil(change / TAU - 0.5);

const lengthOf = (changes: readonly number[]): number => Math.sqrt(changes.reduce((sum, each) => sum + each * each, 0));

export const NUMBER: Kind = {
  width: 1,
  change: (from, to) => to - from,
  mixer({ from, to, out, share }, first, end) {
    for (let i = first; i < end; i++) out[i] = mixNumber(from[i], to[i], share);
  },
  distance: (from, to) => lengthOf(from.map((start, i) => to[i] - start)),
};

/** A change given with `by` is turned in full, so that it can spin. */
function angle(by: FieldValues): Kind {
  const change = (from: number, to: number, field: number): number =>
    by[field] === undefined ? shortestTurn(to - from) : to - from;
  return {
    width: 1,
    change,
    mixer: landing(({ from, to, out, share }, first, end) => {
      for (let i = first; i < end; i++) out[i] = from[i] + change(from[i], to[i], i) * share;
    }),
    distance: (from, to) => lengthOf(from.map((start, i) => change(start, to[i], i))),
  };
}

function color(mixer: Mixer): Kind {
  return {
    width: 1,
    mixer: landing(mixer),
    check(where, values) {
      for (const value of values) {
        if (value !== undefined && (value & 0xffffff) !== value)
          throw refusal(where, 'a colour from 0x000000 to 0xFFFFFF', value, true);
      }
    },
  };
}

export const SRGB: Kind = /* @__PURE__ */ color(mixSrgb);

const startTurn = /* @__PURE__ */ new Float64Array(4);
const endTurn = /* @__PURE__ */ new Float64Array(4);

/** A column that was never set holds four zeros, which is no rotation at all. The other end stands in for it. */
function normalizeTurns(from: ArrayLike<number>, to: ArrayLike<number>): void {
  normalize(startTurn, isZero(from) ? to : from);
  normalize(endTurn, isZero(to) ? from : to);
}

const quat = (): Kind => ({
  width: 4,
  mixer: landing((mix) => {
    normalizeTurns(mix.from, mix.to);
    slerp(mix.out, startTurn, endTurn, mix.share);
  }),
  check(where, values, fieldCount) {
    const given = values.filter((value) => value !== undefined);
    if (given.length !== 4 || fieldCount !== 4) {
      throw refusal(
        `${where}: the number of fields of a 'quat'`,
        '4: x, y, z and w',
        given.length === 4 ? fieldCount : given.length,
        true,
      );
    }
    if (isZero(given)) throw refusal(`${where}: the length of a 'quat'`, 'above 0', 0, true, 'No rotation has w: 1.');
  },
  distance(from, to) {
    normalizeTurns(from, to);
    const cosine = Math.min(Math.abs(dot(startTurn, endTurn)), 1);
    return 2 * atan2(Math.sqrt(1 - cosine * cosine), cosine);
  },
});

function interpolated(interpolate: Interpolator): Kind {
  return {
    ...NUMBER,
    mixer: landing(({ from, to, out, share }, first, end) => {
      for (let i = first; i < end; i++) out[i] = interpolate(from[i], to[i], share);
    }),
  };
}

export function readKind(call: string, kind: ValueKind, by: FieldValues): Kind {
  if (kind === 'number') return NUMBER;
  if (kind === 'color') return SRGB;
  if (typeof kind === 'function') return interpolated(kind);
  const name = checkChoice(`${call}: as`, kind, ['number', 'angle', 'color', 'oklab', 'quat']);
  if (name === 'angle') return angle(by);
  return name === 'quat' ? quat() : color(mixOklab);
}
