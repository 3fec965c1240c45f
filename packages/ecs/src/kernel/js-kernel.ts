/** The JavaScript kernel: the twin of `assembly/index.ts`. It also serves both for single rows. */
import { CURVE_MASK } from '../../../easing/src/curves/ids.js';
import { easeSpan, MOST_PARAMS, paramCount } from '../../../easing/src/internal.js';
import { sinTurns } from '../../../math/src/elementary.js';
import { clockAt, isDue, loopAt, progressIn, snap, timeAt } from './fold.js';
import { type Kernel, paramsOf, rowAt } from './kernel.js';
import { ANCHOR, CHUNK_ROWS, DURATION, ENDLESS, FIELD, IDS, LANES, PERIOD, PLAIN } from './layout.js';
import { springSpan } from './spring.js';

// One scratch serves every world, which keeps small worlds small.
const now = /* @__PURE__ */ new Float64Array(1);
const indices = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const progress = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const passes = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const overall = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const values = /* @__PURE__ */ Array.from({ length: LANES }, () => new Float64Array(CHUNK_ROWS));
const reach = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const waves = /* @__PURE__ */ new Float64Array(2 * CHUNK_ROWS);
const listed = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const params = /* @__PURE__ */ new Float64Array(CHUNK_ROWS * MOST_PARAMS);

export class JsKernel implements Kernel {
  readonly name = 'js';
  readonly now: Float64Array = now;
  readonly indices: Int32Array = indices;
  readonly progress: Float64Array = progress;
  readonly passes: Float64Array = passes;
  readonly overall: Float64Array = overall;
  readonly values: readonly Float64Array[] = values;
  readonly reach: Float64Array = reach;
  readonly waves: Float64Array = waves;
  readonly listed: Int32Array = listed;

  constructor(
    private readonly cells: Float64Array,
    private readonly ints: Int32Array,
  ) {}

  tick(rows: number, count: number, stride: number, traits: number): number {
    if (!(traits & PLAIN)) this.tickFull(rows, count, stride, traits);
    else if (traits & ENDLESS) this.tickEndless(rows, count, stride, traits);
    else return this.tickOnce(rows, count, stride);
    return 0;
  }

  ease(rows: number, count: number, stride: number, traits: number): void {
    const { cells } = this;
    const id = traits & CURVE_MASK;
    const perRow = paramCount(id);
    for (let param = 0; param < perRow; param++) {
      const first = rows + paramsOf(traits) + param * FIELD;
      for (let i = 0; i < count; i++) params[i * perRow + param] = cells[rowAt(first, i, stride)];
    }
    easeSpan(id, progress, count, params, perRow);
  }

  spring(rows: number, count: number, stride: number, traits: number): void {
    springSpan(this.cells, rows, count, stride, traits, progress, reach);
  }

  blend(ends: number, count: number, stride: number): void {
    const { cells } = this;
    const out = values[0];
    for (let i = 0; i < count; i++) {
      const at = rowAt(ends, i, stride);
      const from = cells[at];
      const to = cells[at + FIELD];
      const share = progress[i];
      // Weight both ends: `to - from` can overflow.
      const mixed = from * (1 - share) + to * share;
      out[i] = share === 1 ? to : from !== to && share !== 0 && !Number.isNaN(mixed) ? mixed : from;
    }
  }

  extend(line: number, count: number, stride: number, lane: number): void {
    const { cells } = this;
    const out = values[lane];
    for (let i = 0; i < count; i++) {
      const at = rowAt(line, i, stride);
      out[i] = cells[at] + cells[at + FIELD] * progress[i];
    }
  }

  carry(velocity: number, count: number, stride: number, lane: number): void {
    const { cells } = this;
    const out = values[lane];
    for (let i = 0; i < count; i++) {
      const push = cells[rowAt(velocity, i, stride)] * reach[i];
      if (push !== 0 && !Number.isNaN(out[i] + push)) out[i] += push;
    }
  }

  land(ends: number, count: number, stride: number, lane: number): void {
    const { cells } = this;
    const out = values[lane];
    for (let i = 0; i < count; i++) {
      if (progress[i] === 1) out[i] = cells[rowAt(ends + FIELD, i, stride)];
      else if (progress[i] === 0 || Number.isNaN(out[i])) out[i] = cells[rowAt(ends, i, stride)];
    }
  }

  packBytes(count: number): void {
    const low = values[0];
    const middle = values[1];
    const high = values[2];
    for (let i = 0; i < count; i++) low[i] = (toByte(high[i]) * 256 + toByte(middle[i])) * 256 + toByte(low[i]);
  }

  sines(count: number): void {
    for (let i = 0; i < count; i++) waves[i] = sinTurns(waves[i]);
  }

  keep(cell: number, count: number, stride: number): void {
    const { cells } = this;
    const lane = values[0];
    for (let i = 0; i < count; i++) cells[rowAt(cell, i, stride)] = lane[i];
  }

  extension(): undefined {
    return undefined;
  }

  private tickOnce(rows: number, count: number, stride: number): number {
    const { cells, ints } = this;
    let endedCount = 0;
    for (let i = 0; i < count; i++) {
      const row = rowAt(rows, i, stride);
      const time = snap(now[0] - cells[row + ANCHOR]);
      const isOver = isDue(time, cells[row + DURATION]);
      if (isOver) listed[endedCount++] = ints[2 * (row + IDS) + 1];
      progress[i] = isOver ? 1 : time > 0 ? time / cells[row + DURATION] : 0;
      passes[i] = 0;
      indices[i] = ints[2 * (row + IDS)];
    }
    return endedCount;
  }

  private tickEndless(rows: number, count: number, stride: number, traits: number): void {
    const { cells, ints } = this;
    for (let i = 0; i < count; i++) {
      const row = rowAt(rows, i, stride);
      const time = snap(now[0] - cells[row + ANCHOR]);
      const duration = cells[row + DURATION];
      const loop = time > 0 ? Math.floor(time / duration) : 0;
      progress[i] = progressIn(traits, loop, time - loop * duration, duration);
      passes[i] = loop;
      indices[i] = ints[2 * (row + IDS)];
    }
  }

  private tickFull(rows: number, count: number, stride: number, traits: number): void {
    const { cells, ints } = this;
    for (let i = 0; i < count; i++) {
      const row = rowAt(rows, i, stride);
      const time = timeAt(cells, row, traits, clockAt(cells, row, traits, now[0]));
      const loop = loopAt(cells, row, traits, time);
      progress[i] = progressIn(traits, loop, time - loop * cells[row + PERIOD], cells[row + DURATION]);
      passes[i] = loop;
      indices[i] = ints[2 * (row + IDS)];
    }
  }
}

export function toByte(level: number): number {
  const whole = Math.floor(level + 0.5);
  return whole > 0 ? (whole < 255 ? whole : 255) : 0;
}
