/** Takes rows through the stages that give their values: a chunk of a batch at a time, or one row. */

import { BY_FUNCTION, CURVE_MASK, LINEAR } from '../../../../easing/src/curves/ids.js';
import { easeSafely } from '../../../../easing/src/internal.js';
import { scatter } from '../../bind/targets/access.js';
import { storeVectors } from '../../bind/targets/object-access.js';
import { HOLDER } from '../../bind/targets/objects.js';
import { loopAt, timeAt, toProgress } from '../../kernel/fold.js';
import { isSpring, type Kernel } from '../../kernel/kernel.js';
import { CHUNK_ROWS, LANES } from '../../kernel/layout.js';
import type { ErrorSink } from '../../support/errors.js';
import type { Batch } from './batch.js';
import { type MotionData, Span } from './motion.js';
import type { Rows } from './rows.js';

const axes = /* @__PURE__ */ Array.from({ length: LANES }, () => new Float64Array(CHUNK_ROWS));

export class Evaluator {
  readonly span: Span;
  /** The clock reading that `loadRow` goes by. Infinity gives exactly the end that the row is heading for. */
  clock = NaN;

  constructor(
    private readonly rows: Rows,
    errors: ErrorSink,
  ) {
    const { kernel, cells, ints } = rows.heap;
    this.span = new Span(kernel, cells, ints, rows.clips as (MotionData | undefined)[], errors);
  }

  /** Makes a chunk the span, as of its channel's clock. Returns how many ids the kernel has `listed` as over. */
  loadChunk(batch: Batch, chunk: number): number {
    const { kernel } = this.rows.heap;
    const count = Math.min(batch.chunkRows, batch.count - chunk * batch.chunkRows);
    this.open(kernel, batch, batch.chunks[chunk], count);
    kernel.now[0] = batch.channel.now;
    const endedCount = kernel.tick(batch.chunks[chunk], count, batch.stride, batch.traits);
    this.ease(batch);
    return endedCount;
  }

  /** Makes one row the span, as of `clock`. */
  loadRow(id: number): void {
    const { rows } = this;
    const { scalar } = rows.heap;
    const batch = rows.batchOf(id);
    const row = rows.addressOf(id);
    this.open(scalar, batch, row, 1);
    this.span.isAtEnd = this.clock === Infinity;
    scalar.indices[0] = rows.indexOf(id);
    this.tickRow(batch.traits);
    this.ease(batch);
  }

  /** Eases the span's progress in place. */
  ease({ traits, motion }: Batch): void {
    const { span } = this;
    const { kernel, first, count, stride } = span;
    if (motion.needsLinear) for (let i = 0; i < count; i++) span.linear[i] = kernel.progress[i];
    const curve = traits & CURVE_MASK;
    if (curve === BY_FUNCTION) this.easeByFunctions();
    else if (isSpring(traits)) kernel.spring(first, count, stride, traits);
    else if (curve !== LINEAR) kernel.ease(first, count, stride, traits);
  }

  /** Sets the kernel's lanes to the span's value that starts at `field`. Call it for each value, in order. */
  evaluate(batch: Batch, field: number): void {
    batch.motions[field].evaluate(this.span, this.span.first + batch.starts[field], field);
  }

  /** Evaluates the span, and writes it to the columns that its rows hold. */
  write(batch: Batch): void {
    const { motion, columns, motions, vectors } = batch;
    const { kernel, count, errors } = this.span;
    const { bindings } = this.rows;
    if (motion.write) {
      motion.write(this.span, batch, bindings);
      return;
    }
    for (let field = 0, size = 0; field < columns.length; field += size) {
      let lanes = kernel.values;
      size = vectors[field] || motions[field].width;
      if (size === motions[field].width) this.evaluate(batch, field);
      else lanes = this.evaluateEach(batch, field, size);
      const { objects } = bindings;
      if (
        vectors[field] &&
        objects.areAllLive &&
        storeVectors(objects, kernel.indices, HOLDER + 2 * field, lanes, size, count, errors)
      )
        continue;
      for (let lane = 0; lane < size; lane++) {
        const column = columns[field + lane];
        if (!column) continue;
        bindings.columns.refresh(column);
        scatter(column, kernel.indices, lanes[lane], count, errors);
      }
    }
  }

  /**
   * Evaluates `size` values of one field each, and gives each in a lane of its own, so that they can be written as one
   * vector.
   */
  private evaluateEach(batch: Batch, first: number, size: number): readonly Float64Array[] {
    const { kernel, count } = this.span;
    const values = kernel.values[0];
    for (let lane = 0; lane < size; lane++) {
      this.evaluate(batch, first + lane);
      const out = axes[lane];
      for (let i = 0; i < count; i++) out[i] = values[i];
    }
    return axes;
  }

  private tickRow(traits: number): void {
    const { cells, kernel, first } = this.span;
    const time = timeAt(cells, first, traits, this.clock);
    kernel.passes[0] = loopAt(cells, first, traits, time);
    kernel.progress[0] = time;
    toProgress(cells, first, traits, kernel.progress);
  }

  private open(kernel: Kernel, { stride, traits }: Batch, first: number, count: number): void {
    const { span } = this;
    span.kernel = kernel;
    span.cells = this.rows.heap.cells;
    span.ints = this.rows.heap.ints;
    span.first = first;
    span.count = count;
    span.stride = stride;
    span.traits = traits;
    span.isAtEnd = false;
  }

  /** Neighbours that have the same curve are eased together. */
  private easeByFunctions(): void {
    const { span } = this;
    for (let first = 0, end = 1; first < span.count; first = end++) {
      const { curve } = span.dataOf(first) as MotionData;
      while (end < span.count && span.dataOf(end)?.curve === curve) end++;
      easeSafely(curve, span.kernel.progress, first, end, span.errors);
    }
  }
}
