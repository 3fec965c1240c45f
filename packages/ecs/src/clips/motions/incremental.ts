/** Loops that carry on: each pass of another motion starts from where the last one ended. */
import { rowAt } from '../../kernel/kernel.js';
import { FIELD } from '../../kernel/layout.js';
import { type Motion, wrapperOf } from '../../storage/rows/motion.js';

/** For a motion of values that can be added up. It keeps one more cell: what a pass gains. */
export const incremental: (base: Motion) => Motion = /* @__PURE__ */ wrapperOf((base: Motion) => ({
  width: 1,
  cells: base.cells + FIELD,
  kind: base.kind,
  velocity: base.velocity,
  fill: base.fill,
  prepare(cells, at, field, data) {
    base.prepare?.(cells, at, field, data);
    cells[at + base.cells] = base.kind?.change?.(cells[at], cells[at + FIELD], field, data) ?? 0;
  },
  evaluate(span, at, field) {
    base.evaluate(span, at, field);
    const { cells, count, stride } = span;
    const { passes, values } = span.kernel;
    const out = values[0];
    for (let i = 0; i < count; i++) {
      const sum = out[i] + passes[i] * cells[rowAt(at + base.cells, i, stride)];
      if (passes[i] !== 0 && !Number.isNaN(sum)) out[i] = sum;
    }
  },
}));
