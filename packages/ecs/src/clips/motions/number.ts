/** Plain numbers, in a straight line or by a function of the user's. */
import { rowAt } from '../../kernel/kernel.js';
import { FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, newMotionId, type Span } from '../../storage/rows/motion.js';

/** Blends one field. `t` is the eased progress, and may lie outside 0..1. */
export type Interpolator = (from: number, to: number, t: number) => number;

type KindSpec = Omit<Kind, 'id' | 'kind' | 'isStraight' | 'evaluate'>;

export function defineKind(spec: KindSpec): Kind {
  const { locate, finish } = spec;
  const kind: Kind = {
    id: newMotionId(),
    isStraight: true,
    ...spec,
    evaluate(span, at, field) {
      locate(span, at, field);
      finish(span, at);
    },
  };
  return Object.assign(kind, { kind });
}

/** Makes the ends of a value of one field exact, whatever the arithmetic has given there. */
export function landOnEnds({ kernel, count, stride }: Span, at: number): void {
  kernel.land(at, count, stride, 0);
}

const STRAIGHT: Omit<KindSpec, 'locate' | 'finish'> = {
  width: 1,
  size: 1,
  cells: ENDS,
  change: (from, to) => to - from,
};

export const NUMBER: Kind = /* @__PURE__ */ defineKind({
  ...STRAIGHT,
  locate: ({ kernel, count, stride }, at) => kernel.blend(at, count, stride),
  finish() {},
});

/** The `kindTable` has the user's function. Where that throws or gives NaN, the row shows its start value. */
export const INTERPOLATED: Kind = /* @__PURE__ */ defineKind({
  ...STRAIGHT,
  locate(span, at, field) {
    const { cells, kernel, stride } = span;
    for (let i = 0; i < span.count; i++) {
      const ends = rowAt(at, i, stride);
      const share = kernel.progress[i];
      kernel.values[0][i] = cells[ends];
      if (share === 0 || share === 1) continue;
      try {
        const interpolate = span.dataOf(i)?.kindTable?.[field] as Interpolator;
        kernel.values[0][i] = interpolate(cells[ends], cells[ends + FIELD], share);
      } catch (error) {
        span.errors.fail(error);
      }
    }
  },
  finish: landOnEnds,
});
