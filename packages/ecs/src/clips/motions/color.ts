/** Colours packed a byte to a channel. Each is clamped by itself, so an overshoot never spills into the next. */
import { toByte } from '../../kernel/js-kernel.js';
import { FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, type Span } from '../../storage/rows/motion.js';
import { refusal } from '../../support/input.js';
import { defineKind, landOnEnds } from './number.js';

const LINE = ENDS;

const unpacked = /* @__PURE__ */ new Float64Array(4);

/**
 * A kind of colour that has three or four channels, and blends in as many coordinates, which `unpack` gives.
 * `pack` takes them from the lanes to lane 0.
 */
export function colorKind(
  colorName: string,
  channels: number,
  unpack: (color: number, out: Float64Array) => void,
  pack: (span: Span) => void,
): Kind {
  const mask = channels === 3 ? 0xffffff : -1;
  function refine(cells: Float64Array, at: number, side: number, coordinates: Float64Array): void {
    for (let channel = 0, line = at + LINE; channel < channels; channel++, line += ENDS) {
      const end = side === 1 ? coordinates[channel] : cells[line] + cells[line + FIELD];
      if (side === 0) cells[line] = coordinates[channel];
      cells[line + FIELD] = end - cells[line];
    }
  }
  return defineKind({
    colorName,
    width: 1,
    size: channels,
    cells: LINE + channels * ENDS,
    line: LINE,
    check(where, [value]) {
      if (Number.isNaN(value) || (value & mask) >>> 0 === value) return;
      throw refusal(where, `a colour from 0x${'00'.repeat(channels)} to 0x${'FF'.repeat(channels)}`, value, true);
    },
    prepare(cells, at) {
      for (let side = 0; side < 2; side++) {
        unpack(cells[at + side * FIELD] & mask, unpacked);
        refine(cells, at, side, unpacked);
      }
    },
    refine,
    locate({ kernel, count, stride }, at) {
      for (let channel = 0; channel < channels; channel++)
        kernel.extend(at + LINE + channel * ENDS, count, stride, channel);
    },
    finish(span, at) {
      pack(span);
      landOnEnds(span, at);
    },
  });
}

function unpackBytes(color: number, out: Float64Array): void {
  for (let channel = 0; channel < 4; channel++) out[channel] = (color >> (8 * channel)) & 255;
}

function packFourBytes({ kernel, count }: Span): void {
  const { values } = kernel;
  kernel.packBytes(count);
  for (let i = 0; i < count; i++) values[0][i] += 0x1000000 * toByte(values[3][i]);
}

export const COLOR: Kind = /* @__PURE__ */ colorKind('color', 3, unpackBytes, ({ kernel, count }) =>
  kernel.packBytes(count),
);
export const ARGB: Kind = /* @__PURE__ */ colorKind('argb', 4, unpackBytes, packFourBytes);
export const RGBA: Kind = /* @__PURE__ */ colorKind('rgba', 4, unpackBytes, packFourBytes);

/** Where the channels of `COLOR_OR_NUMBER` lie. Its first coordinate is the number, or NaN for a colour. */
const CHANNELS = LINE + ENDS;

const isRgb = (value: number): boolean => (value & 0xffffff) === value;

/**
 * For a field that is named like a colour. It is one if both its ends are whole numbers up to 0xffffff and either is above
 * 255. A start value may be known only when the track begins, so each row decides for itself.
 */
export const COLOR_OR_NUMBER: Kind = /* @__PURE__ */ defineKind({
  width: 1,
  size: 4,
  cells: CHANNELS + 3 * ENDS,
  line: LINE,
  change: (from, to) => to - from,
  prepare(cells, at) {
    const from = cells[at];
    const to = cells[at + FIELD];
    const isColor = isRgb(from) && isRgb(to) && (from | to) > 255;
    cells[at + LINE] = isColor ? NaN : from;
    cells[at + LINE + FIELD] = isColor ? 0 : to - from;
    for (let shift = 0, line = at + CHANNELS; shift < 24; shift += 8, line += ENDS) {
      cells[line] = (from >> shift) & 255;
      cells[line + FIELD] = ((to >> shift) & 255) - cells[line];
    }
  },
  refine(cells, at, side, coordinates) {
    // A colour that is retargeted in mid-flight keeps its levels as they are, between whole numbers.
    if (Number.isNaN(coordinates[0])) COLOR.refine?.(cells, at + ENDS, side, coordinates.subarray(1));
  },
  locate({ kernel, count, stride }, at) {
    for (let lane = 0; lane < 4; lane++) kernel.extend(at + LINE + lane * ENDS, count, stride, lane);
  },
  finish(span, at) {
    const { values } = span.kernel;
    const numbers = values[0];
    for (let i = 0; i < span.count; i++)
      if (Number.isNaN(numbers[i]))
        numbers[i] = (toByte(values[3][i]) * 256 + toByte(values[2][i])) * 256 + toByte(values[1][i]);
    landOnEnds(span, at);
  },
});
