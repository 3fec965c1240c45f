/** Angles, by the shortest turn. A field that was given with `by` turns in full, so that it can spin. */
import { TAU } from '../../../../math/src/elementary.js';
import { FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, type MotionData } from '../../storage/rows/motion.js';
import { defineKind, landOnEnds } from './number.js';

const LINE = ENDS;

/** The `kindTable`, if there is one, says for each field whether it turns in full. */
function angleKind(turn: number): Kind {
  const change = (from: number, to: number, field: number, data: MotionData | undefined): number =>
    data?.kindTable?.[field] ? to - from : to - from - turn * Math.ceil((to - from) / turn - 0.5);
  return defineKind({
    width: 1,
    size: 1,
    cells: LINE + ENDS,
    line: LINE,
    change,
    prepare(cells, at, field, data) {
      cells[at + LINE] = cells[at];
      cells[at + LINE + FIELD] = change(cells[at], cells[at + FIELD], field, data);
    },
    locate: ({ kernel, count, stride }, at) => kernel.extend(at + LINE, count, stride, 0),
    finish: landOnEnds,
  });
}

export const ANGLE: Kind = /* @__PURE__ */ angleKind(TAU);
export const DEGREES: Kind = /* @__PURE__ */ angleKind(360);
