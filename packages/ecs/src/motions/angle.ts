/** Angles, by the shortest turn. A field that was given with `by` turns in full, so that it can spin. */
import { TAU } from '../../../math/src/elementary.js';
import { FIELD } from '../kernel/layout.js';
import { ENDS, type Kind, type MotionData } from '../rows/motion.js';
import { defineKind, landOnEnds, lengthOf } from './number.js';

const LINE = ENDS;

/** The `kindTable`, if there is one, says for each field whether it turns in full. */
function change(from: number, to: number, field: number, data: MotionData | undefined): number {
  const turnsInFull = (data?.kindTable as readonly boolean[] | undefined)?.[field];
  return turnsInFull ? to - from : to - from - TAU * Math.ceil((to - from) / TAU - 0.5);
}

export const ANGLE: Kind = /* @__PURE__ */ defineKind({
  width: 1,
  size: 1,
  cells: LINE + ENDS,
  line: LINE,
  change,
  distance: (from, to, data) => lengthOf(from.map((start, i) => change(start, to[i], i, data))),
  prepare(cells, at, field, data) {
    cells[at + LINE] = cells[at];
    cells[at + LINE + FIELD] = change(cells[at], cells[at + FIELD], field, data);
  },
  locate: ({ kernel, count, stride }, at) => kernel.extend(at + LINE, count, stride, 0),
  finish: landOnEnds,
});
