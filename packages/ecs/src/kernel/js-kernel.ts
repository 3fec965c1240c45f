/** The JavaScript kernel: the twin of `assembly/index.ts`, and the scalar path of both. */
import { CURVE_MASK } from '../../../easing/src/curves/ids.js';
import { easeSpan, paramCount } from '../../../easing/src/internal.js';
import { progressAt, timeAt } from './fold.js';
import { type Kernel, rowAt } from './kernel.js';
import { CHUNK_ROWS, CLOCK, FIELD, IDS, PARAMS, QUIET, RATE, SLACK, UNTIL } from './layout.js';
import { springSpan } from './spring.js';

const MOST_PARAMS = 4;

// One scratch serves every world, which keeps small worlds small.
const delta = /* @__PURE__ */ new Float64Array(1);
const due = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const indices = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const progress = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const values = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const reach = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const params = /* @__PURE__ */ new Float64Array(CHUNK_ROWS * MOST_PARAMS);

/** A clock reading or a count, moved onto a whole number if rounding has left it just off one. */
export function snap(clock: number): number {
  const whole = Math.floor(clock + 0.5);
  return Math.abs(clock - whole) < SLACK ? whole : clock;
}

export class JsKernel implements Kernel {
  readonly name = 'js';
  readonly delta: Float64Array = delta;
  readonly due: Int32Array = due;
  readonly indices: Int32Array = indices;
  readonly progress: Float64Array = progress;
  readonly values: Float64Array = values;
  readonly reach: Float64Array = reach;

  constructor(
    private readonly cells: Float64Array,
    private readonly ints: Int32Array,
  ) {}

  tick(chunk: number, count: number, pairCells: number, traits: number): number {
    const { cells, ints } = this;
    const deltaMs = delta[0];
    let dueCount = 0;
    for (let i = 0; i < count; i++) {
      const row = rowAt(chunk, i, pairCells);
      const clock = snap(cells[row + CLOCK] + deltaMs * cells[row + RATE]);
      cells[row + CLOCK] = clock;
      if (clock + SLACK >= cells[row + UNTIL]) due[dueCount++] = ints[2 * (row + IDS) + 1];
      if (traits & QUIET) continue;
      progress[i] = progressAt(cells, row, traits, timeAt(cells, row, traits, clock));
      indices[i] = ints[2 * (row + IDS)];
    }
    return dueCount;
  }

  ease(chunk: number, count: number, pairCells: number, traits: number): void {
    const { cells } = this;
    const id = traits & CURVE_MASK;
    const perRow = paramCount(id);
    for (let param = 0; param < perRow; param++) {
      const first = chunk + PARAMS + param * FIELD;
      for (let i = 0; i < count; i++) params[i * perRow + param] = cells[rowAt(first, i, pairCells)];
    }
    easeSpan(id, progress, count, params, perRow);
  }

  blend(starts: number, count: number, pairCells: number): void {
    const { cells } = this;
    for (let i = 0; i < count; i++) {
      const start = rowAt(starts, i, pairCells);
      values[i] = mix(cells[start], cells[start + FIELD], progress[i]);
    }
  }

  blendColors(starts: number, count: number, pairCells: number): void {
    const { cells } = this;
    for (let i = 0; i < count; i++) {
      const start = rowAt(starts, i, pairCells);
      values[i] = mixColor(cells[start], cells[start + FIELD], progress[i]);
    }
  }

  spring(chunk: number, count: number, pairCells: number, traits: number): void {
    springSpan(this.cells, chunk, count, pairCells, traits, progress, reach);
  }

  carry(velocities: number, count: number, pairCells: number): void {
    const { cells } = this;
    for (let i = 0; i < count; i++) {
      const push = cells[rowAt(velocities, i, pairCells)] * reach[i];
      if (push !== 0 && !Number.isNaN(values[i] + push)) values[i] += push;
    }
  }
}

/** Exact at both ends and between equal values, and never NaN. */
export function mix(from: number, to: number, share: number): number {
  // Weight both ends: `to - from` can overflow.
  const mixed = from * (1 - share) + to * share;
  if (share === 1) return to;
  return from !== to && share !== 0 && !Number.isNaN(mixed) ? mixed : from;
}

/** For colours packed as 0xRRGGBB. Each channel is clamped by itself, so an overshoot never spills. */
export function mixColor(from: number, to: number, share: number): number {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  let packed = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    const start = (from >> shift) & 255;
    const level = Math.floor(start + (((to >> shift) & 255) - start) * share + 0.5);
    packed |= Math.min(Math.max(level, 0), 255) << shift;
  }
  return packed;
}
