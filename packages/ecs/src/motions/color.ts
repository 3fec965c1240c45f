/** Colours packed as 0xRRGGBB. Each channel is clamped by itself, so an overshoot never spills into the next. */
import { FIELD } from '../kernel/layout.js';
import { ENDS, type Kind, type Span } from '../rows/motion.js';
import { refusal } from '../support/input.js';
import { defineKind, landOnEnds } from './number.js';

const LINE = ENDS;
const CHANNELS = 3;

const unpacked = /* @__PURE__ */ new Float64Array(CHANNELS);

function refine(cells: Float64Array, at: number, side: number, coordinates: Float64Array): void {
  for (let channel = 0, line = at + LINE; channel < CHANNELS; channel++, line += ENDS) {
    const end = side === 1 ? coordinates[channel] : cells[line] + cells[line + FIELD];
    if (side === 0) cells[line] = coordinates[channel];
    cells[line + FIELD] = end - cells[line];
  }
}

/**
 * A kind of colour that blends in the three coordinates that `unpack`
 * gives. `pack` takes them from the lanes to lane 0.
 */
export function colorKind(unpack: (color: number, out: Float64Array) => void, pack: (span: Span) => void): Kind {
  return defineKind({
    width: 1,
    size: CHANNELS,
    cells: LINE + CHANNELS * ENDS,
    line: LINE,
    check(where, values) {
      const wrong = values.find((value) => !Number.isNaN(value) && (value & 0xffffff) !== value);
      if (wrong !== undefined) throw refusal(where, 'a colour from 0x000000 to 0xFFFFFF', wrong, true);
    },
    prepare(cells, at) {
      for (let side = 0; side < 2; side++) {
        unpack(cells[at + side * FIELD] & 0xffffff, unpacked);
        refine(cells, at, side, unpacked);
      }
    },
    refine,
    locate({ kernel, count, stride }, at) {
      for (let channel = 0; channel < CHANNELS; channel++)
        kernel.extend(at + LINE + channel * ENDS, count, stride, channel);
    },
    finish(span, at) {
      pack(span);
      landOnEnds(span, at);
    },
  });
}

export const COLOR: Kind = /* @__PURE__ */ colorKind(
  (color, out) => {
    for (let channel = 0; channel < CHANNELS; channel++) out[channel] = (color >> (8 * channel)) & 255;
  },
  ({ kernel, count }) => kernel.packBytes(count),
);
